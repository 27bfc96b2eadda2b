// A real VS Code for one test run: code-server, a headless browser, and a profile and workspace of its own.
import fs from 'node:fs';
import path from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { ensureBrowser, launchBrowser } from '../../scripts/lib/browser.mjs';
import { installExtension, startCodeServer } from '../../scripts/lib/codeServer.mjs';
import { ensureCodeServer } from '../../scripts/lib/installCodeServer.mjs';
import { makeScratchFolder, ROOT, VSIX } from '../../scripts/lib/project.mjs';

export interface SessionOptions {
  /** The workspace's files, by relative path. */
  files?: Record<string, string | Uint8Array>;
  /** User settings, on top of `QUIET_SETTINGS`. */
  settings?: Record<string, unknown>;
  /**
   * `folder` is what `npm run build` last wrote, `vsix` is the package, and `web` is the folder without its
   * Node entry, so that it runs in the web-worker host. The default is $GRAPH_MATCHING_EXTENSION or `folder`.
   */
  extension?: 'folder' | 'vsix' | 'web' | 'none';
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

/** Nothing pops up, saves or completes unless a test asks for it. */
export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.editor.enablePreview': false,
  'workbench.editor.languageDetection': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  'extensions.ignoreRecommendations': true,
  'extensions.autoCheckUpdates': false,
  'telemetry.telemetryLevel': 'off',
  'chat.commandCenter.enabled': false,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
};

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Throws an `Unavailable` if this machine can have no session. */
export async function prepareSessions() {
  ensureCodeServer();
  await ensureBrowser();
}

/** Starts everything and leaves the page blank. `close` stops it all and deletes its files. */
export async function startSession(options: SessionOptions = {}) {
  const scratch = makeScratchFolder();
  const workspace = path.join(scratch, 'graphs');
  const profile = path.join(scratch, 'profile');
  const cleanups: (() => unknown)[] = [() => fs.rmSync(scratch, { recursive: true, maxRetries: 5 })];
  const close = async () => {
    while (cleanups.length > 0) await cleanups.pop()();
  };
  try {
    writeFiles(workspace, options.files ?? {});
    writeFiles(profile, {
      'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...options.settings }),
    });
    await addExtension(profile, options.extension ?? process.env.GRAPH_MATCHING_EXTENSION ?? 'folder');
    const server = await startCodeServer({ profile, workspaceTrust: options.restricted });
    cleanups.push(server.stop);
    const browser = await launchBrowser();
    cleanups.push(() => browser.close());
    const context = await browser.newContext({
      viewport: options.viewport ?? { width: 1400, height: 900 },
      deviceScaleFactor: options.deviceScaleFactor,
      permissions: ['clipboard-read', 'clipboard-write'],
      locale: 'en-US',
    });
    context.setDefaultTimeout(60_000);
    // tsx names functions through this helper, which code passed to `evaluate` must then find in the page.
    await context.addInitScript('globalThis.__name = (target) => target');
    const address = `${server.url}/?folder=${encodeURIComponent(workspace)}`;
    return { page: await context.newPage(), address, workspace, close };
  } catch (error) {
    await close();
    throw error;
  }
}

export type Session = Awaited<ReturnType<typeof startSession>>;

async function addExtension(profile: string, kind: string) {
  if (kind === 'none') return;
  if (kind === 'vsix') return installExtension(profile, VSIX);
  const folder = path.join(profile, 'extensions/graph-matching');
  for (const file of await listFiles({ cwd: ROOT, packageManager: PackageManager.None })) {
    fs.cpSync(path.join(ROOT, file), path.join(folder, file));
  }
  if (kind === 'web') {
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    writeFiles(folder, { 'package.json': JSON.stringify({ ...manifest, main: undefined }) });
  }
}
