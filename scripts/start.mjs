// Builds the extension and opens examples/ with it: in the installed VS Code, or else in one fetched for the purpose.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installExtension, startCodeServer } from './lib/codeServer.mjs';
import { downloadDesktop, runDesktop } from './lib/desktop.mjs';
import { CACHE, findProgram, hasDisplay, main, ROOT, run, VSIX, WINDOWS } from './lib/project.mjs';

const EXAMPLES = path.join(ROOT, 'examples');
const FIRST_EXAMPLE = path.join(EXAMPLES, 'figure-8.graph');
const DESKTOP = [
  'code',
  'code-insiders',
  'codium',
  '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
];
const OPEN_EXAMPLES = ['--new-window', `--extensionDevelopmentPath=${ROOT}`, EXAMPLES, FIRST_EXAMPLE];
const HOW_TO_BEGIN = 'Press F1 and run "Graph: Compute Maximum Matching".';
const FIRST_SETTINGS = {
  // In a browser VS Code saves as you type, which would change the examples.
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
};

await main(async () => {
  // In a remote terminal, `code` is a stand-in that cannot load an extension from a folder.
  const remote = process.env.VSCODE_IPC_HOOK_CLI !== undefined;
  const installed = hasDisplay() && !remote && findProgram(...DESKTOP);
  if (installed) return openInInstalled(installed);
  await (WINDOWS ? openInDownloaded() : openInCodeServer());
});

function openInInstalled(program) {
  run(process.execPath, ['scripts/build.mjs', '--extension']);
  // On Windows `code` is a batch file, which only a shell can start.
  if (WINDOWS) run([program, ...OPEN_EXAMPLES].map((word) => `"${word}"`).join(' '), [], { shell: true });
  else run(program, OPEN_EXAMPLES);
  console.log(`Opened examples/ in VS Code. ${HOW_TO_BEGIN}`);
}

async function openInDownloaded() {
  run(process.execPath, ['scripts/build.mjs', '--extension']);
  const program = await downloadDesktop();
  console.log(`Opening examples/ in a copy of VS Code in .cache/. ${HOW_TO_BEGIN}`);
  await runDesktop(program, path.join(CACHE, 'desktop-profile'), OPEN_EXAMPLES);
}

async function openInCodeServer() {
  run(process.execPath, ['scripts/package.mjs']);
  const profile = path.join(CACHE, 'profile');
  writeFirstSettings(path.join(profile, 'data/User/settings.json'));
  installExtension(profile, VSIX);
  const password = randomBytes(12).toString('hex');
  const server = await startCodeServer({ profile, password, folder: EXAMPLES });
  console.log(`
Graph Matching is running in VS Code, on this machine only.

  Open      ${server.url}
  Password  ${password}

Click a file in the Explorer. ${HOW_TO_BEGIN} Ctrl+C stops the server.`);
  await server.exited;
  throw new Error('code-server stopped.');
}

function writeFirstSettings(file) {
  if (existsSync(file)) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(FIRST_SETTINGS, null, 2));
}
