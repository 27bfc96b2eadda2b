// Only Node's own modules here: this runs on a fresh clone, before anything is installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, mkdtempSync, realpathSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(fileURLToPath(import.meta.url), '../../..');
export const CACHE = path.join(ROOT, '.cache');
export const VSIX = path.join(ROOT, 'graph-matching.vsix');

export const WINDOWS = process.platform === 'win32';

/** Something that this machine lacks, as opposed to a fault of the project's. */
export class Unavailable extends Error {}
/** How a script says so to the one that ran it. */
export const UNAVAILABLE = { status: 77, prefix: 'Cannot run here: ' };

/** Runs a program on this terminal and throws if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) throw new Error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`"${path.basename(program)} ${args.join(' ')}" failed.`);
}

/** For work that downloads, since a connection may drop. */
export function retried(work, pausesMs = [2_000, 10_000]) {
  for (const pause of pausesMs) {
    try {
      return work();
    } catch (error) {
      console.log(`${error.message} Trying again …`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return work();
}

/** Its path is plain and short where that matters: make fails on a space, and a socket on macOS's long one. */
export function makeScratchFolder() {
  const parent = WINDOWS || /^[\w/.-]{1,30}$/.test(os.tmpdir()) ? os.tmpdir() : '/tmp';
  return realpathSync.native(mkdtempSync(path.join(parent, 'graph-matching-')));
}

/** The first of these names or full paths that is a program on this machine. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = WINDOWS ? ['.cmd', '.exe', ''] : [''];
  return names
    .flatMap((name) => (path.isAbsolute(name) ? [name] : folders.map((folder) => path.join(folder, name))))
    .flatMap((file) => endings.map((ending) => file + ending))
    .find(isProgram);
}

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Whether a desktop program can open a window here. */
export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Runs a script's body, and reports a failure as one line instead of a stack trace. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const unavailable = error instanceof Unavailable;
    if (unavailable) console.log(UNAVAILABLE.prefix + error.message);
    else console.error(`\n${error.message}`);
    process.exitCode = unavailable ? UNAVAILABLE.status : 1;
  }
}
