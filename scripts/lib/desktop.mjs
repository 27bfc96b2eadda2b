// A desktop VS Code of the project's own, which leaves the installed one and its settings alone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { damageIn, writeInventory } from './inventory.mjs';
import { CACHE, Unavailable } from './project.mjs';

/**
 * The oldest that the extension supports. From 1.110 the executable on macOS has another name, which only the releases of
 * @vscode/test-electron that need Node 22 can find.
 */
const VERSION = '1.100.3';
const HOME = path.join(CACHE, `vscode-${VERSION}`);

/** The path of its executable. The downloader retries by itself. */
export async function downloadDesktop() {
  const { downloadAndUnzipVSCode } = await import('@vscode/test-electron');
  const isWhole = damageIn(HOME) === undefined;
  if (!isWhole) rmSync(HOME, { recursive: true, force: true });
  const program = await downloadAndUnzipVSCode({ version: VERSION, cachePath: HOME }).catch((error) => {
    throw new Unavailable(`VS Code ${VERSION} could not be downloaded (${error.message || error.code}).`);
  });
  if (!isWhole) writeInventory(HOME);
  return program;
}

/** Not by @vscode/test-electron's `runTests`, whose shell on Windows splits a path at its spaces. */
export async function runDesktop(program, profile, args) {
  const options = [
    `--user-data-dir=${path.join(profile, 'data')}`,
    `--extensions-dir=${path.join(profile, 'extensions')}`,
    '--disable-updates',
    '--skip-welcome',
    '--skip-release-notes',
  ];
  // Set in some of VS Code's own terminals, this would make the program a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const [status, signal] = await once(
    spawn(program, [...args, ...options], { env, stdio: 'inherit' }),
    'exit',
  );
  if (status !== 0) throw new Error(`VS Code ended with ${signal ?? `status ${status}`}.`);
}
