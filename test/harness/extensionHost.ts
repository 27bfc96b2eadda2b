// Runs mocha files inside an extension host: desktop VS Code's where that can be had, otherwise code-server's.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { downloadDesktop, runDesktop } from '../../scripts/lib/desktop.mjs';
import { hasDisplay, makeScratchFolder, ROOT, run, WINDOWS } from '../../scripts/lib/project.mjs';
import { QUIET_SETTINGS, startSession, writeFiles } from './session';

const OUT = path.join(ROOT, 'out/integration');
const SUITE = path.join(OUT, 'test/harness/hostSuite.js');
const REPORT = path.join(OUT, 'report.txt');
const TIME_LIMIT_MS = 15 * 60_000;

interface Selection {
  files: string[];
  grep?: string;
}

export async function runInExtensionHost(selection: Selection) {
  run(process.execPath, ['scripts/build.mjs', '--extension']);
  await bundleTests(selection);
  const desktop = await findDesktop();
  console.log(`Running in ${desktop ? 'desktop VS Code' : 'code-server'}.`);
  const stopPrinting = printReport();
  try {
    await (desktop ? runInDesktop(desktop) : runInCodeServer());
  } finally {
    stopPrinting();
  }
}

async function bundleTests({ files, grep }: Selection) {
  fs.rmSync(OUT, { recursive: true, force: true });
  const bundled = files.map((file) => path.join(OUT, path.relative(ROOT, file)).replace(/ts$/, 'js'));
  await build({
    entryPoints: [path.join(__dirname, 'hostSuite.ts'), ...files],
    outbase: ROOT,
    outdir: OUT,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
    define: { PLAN: JSON.stringify({ files: bundled, grep, report: REPORT }) },
  });
  fs.writeFileSync(REPORT, '');
}

async function findDesktop() {
  if (!hasDisplay()) return undefined;
  try {
    return await downloadDesktop();
  } catch (error) {
    if (WINDOWS) throw error;
    console.log(`Falling back on code-server: ${error.message}`);
    return undefined;
  }
}

async function runInDesktop(program: string) {
  const scratch = makeScratchFolder();
  const [workspace, profile] = ['graphs', 'profile'].map((name) => path.join(scratch, name));
  writeFiles(workspace, {});
  writeFiles(profile, { 'data/User/settings.json': JSON.stringify(QUIET_SETTINGS) });
  try {
    await runDesktop(program, profile, [
      workspace,
      // Chromium's sandbox does not start in most containers and CI runners.
      '--no-sandbox',
      '--disable-workspace-trust',
      `--extensionDevelopmentPath=${ROOT}`,
      `--extensionTestsPath=${SUITE}`,
    ]);
  } finally {
    fs.rmSync(scratch, { recursive: true, maxRetries: 5 });
  }
}

async function runInCodeServer() {
  const { page, address, close } = await startSession({ extension: 'none' });
  const remote = (file: string) => `vscode-remote://${new URL(address).host}${pathToFileURL(file).pathname}`;
  const payload = JSON.stringify([
    ['extensionDevelopmentPath', remote(ROOT)],
    ['extensionTestsPath', remote(SUITE)],
  ]);
  const errors: string[] = [];
  try {
    await page.exposeFunction('codeAutomationLog', (type: string, parts: unknown[]) => {
      if (type === 'error') errors.push(parts.join(' '));
    });
    await page.addInitScript('globalThis.codeAutomationExit = (code) => (globalThis.exit = { code })');
    await page.goto(`${address}&payload=${encodeURIComponent(payload)}`);
    const exit = await page.waitForFunction('globalThis.exit', null, {
      timeout: TIME_LIMIT_MS,
      polling: 200,
    });
    if ((await exit.jsonValue())['code'] === 0) return;
    const finished = /\d+ passing/.test(fs.readFileSync(REPORT, 'utf8'));
    throw new Error(
      finished ? 'Integration tests failed.' : `The tests did not finish:\n${errors.join('\n')}`,
    );
  } finally {
    await close();
  }
}

/** Copies the report to the terminal as it grows, until the function returned is called. */
function printReport() {
  let printed = 0;
  const print = () => {
    const report = fs.readFileSync(REPORT);
    process.stdout.write(report.subarray(printed));
    printed = report.length;
  };
  const timer = setInterval(print, 300);
  return () => {
    clearInterval(timer);
    print();
  };
}
