// npm, and the packages that it installs. Only Node's own modules here: this runs before anything is installed.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { retried, ROOT, run } from './project.mjs';

/** The program and arguments that run npm without a shell, which on Windows would split a path at its spaces. */
export function npmCommand(args) {
  const besideNode = path.join(path.dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  const script = [process.env.npm_execpath, besideNode].find(
    (file) => file?.endsWith('npm-cli.js') && existsSync(file),
  );
  return script ? [process.execPath, [script, ...args]] : ['npm', args];
}

/** Installs the dependencies unless those of the lockfile are all there. */
export function ensureDependencies() {
  if (missingPackages(ROOT).length === 0) return;
  console.log('Installing the dependencies …');
  const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  retried(() => {
    run(...npmCommand(['ci', ...flags]));
    // npm passes over an optional package that it fails to download, and esbuild's program is one.
    const missing = missingPackages(ROOT);
    if (missing.length > 0)
      throw new Error(`npm did not install ${missing.length} of the packages, ${missing[0]} among them.`);
  });
}

/** The lockfile's packages that this machine needs and lacks, or has in another version. */
export function missingPackages(folder) {
  const { packages } = readJson(path.join(folder, 'package-lock.json'));
  return Object.keys(packages).filter((name) => {
    const { version, optional, os, cpu, libc } = packages[name];
    const isNeeded = !optional || (os?.includes(process.platform) && cpu?.includes(process.arch) && !libc);
    return name !== '' && isNeeded && versionIn(path.join(folder, name)) !== version;
  });
}

function versionIn(folder) {
  try {
    return readJson(path.join(folder, 'package.json')).version;
  } catch {
    return undefined;
  }
}

function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}
