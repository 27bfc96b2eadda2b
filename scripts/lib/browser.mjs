import path from 'node:path';
import { findProgram, retried, ROOT, run, Unavailable } from './project.mjs';

const INSTALLED = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

/** The path of a Chromium: `CHROME_BIN`, one on this machine, or else Playwright's, installed now. */
export async function ensureBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !findProgram(chosen)) throw new Error(`CHROME_BIN is "${chosen}", which is not a program.`);
  if (chosen) return findProgram(chosen);
  const { chromium } = await import('playwright-core');
  return findProgram(...INSTALLED, chromium.executablePath()) ?? download(chromium.executablePath());
}

function download(destination) {
  const installer = path.join(ROOT, 'node_modules/playwright-core/cli.js');
  try {
    retried(() => run(process.execPath, [installer, 'install', 'chromium']));
    return destination;
  } catch {
    throw new Unavailable(
      'no browser was found or could be downloaded. Install Chromium (on Debian: apt-get install chromium) or set CHROME_BIN.',
    );
  }
}

/** A headless browser that can reach this machine alone. */
export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: await ensureBrowser(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
