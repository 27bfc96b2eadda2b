/** The files that the benchmarks need, made on demand in a git-ignored folder. */
import { execFileSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { staircase } from '../../test/support/shapes';
import { generate, type Family, type Order } from './families';

export const ROOT = path.join(__dirname, '../..');
const CACHE = path.join(ROOT, '.cache/bench');

/** The staircase is left unshuffled: it is its order that forces the phases. */
export type Shape = Family | 'staircase';

export function cachePath(name: string): string {
  mkdirSync(CACHE, { recursive: true });
  return path.join(CACHE, name);
}

export function graphFile(
  shape: Shape,
  vertexCount: number,
  seed: number,
  order: Order = 'shuffled',
): string {
  const file = cachePath(`${shape}-${vertexCount}-${seed}-${order}.txt`);
  if (existsSync(file)) return file;
  const endpoints =
    shape === 'staircase' ? staircase(vertexCount) : generate(shape, vertexCount, seed, order);
  const handle = openSync(`${file}.part`, 'w');
  let text = '';
  for (let i = 0; i < endpoints.length; i += 2) {
    text += `${endpoints[i]} ${endpoints[i + 1]}\n`;
    if (text.length < 1 << 16 && i + 2 < endpoints.length) continue;
    writeSync(handle, text);
    text = '';
  }
  closeSync(handle);
  renameSync(`${file}.part`, file);
  return file;
}

/** Compiles the driver for LEMON, Boost and the `fscanf` loop. */
export function buildPeers(): string {
  const program = cachePath('peers');
  const source = path.join(__dirname, 'peers.cpp');
  try {
    execFileSync('g++', ['-O3', '-DNDEBUG', '-std=c++17', source, '-o', program, '-llemon'], {
      stdio: 'pipe',
    });
  } catch (cause) {
    throw new Error(
      'The C++ peers did not compile. On Debian: apt-get install g++ liblemon-dev libboost-graph-dev',
      { cause },
    );
  }
  return program;
}

/** Bundles a script as the product is bundled, and returns its path. */
export function bundle(entry: string): string {
  const outfile = cachePath(`${path.parse(entry).name}.cjs`);
  buildSync({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    minifySyntax: true,
  });
  return outfile;
}

export function machine(): string {
  const compiler = execFileSync('g++', ['-dumpfullversion'], { encoding: 'utf8' }).trim();
  return `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}, g++ ${compiler}`;
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in docs/performance.md. */
export async function publish(name: string, markdown: string): Promise<void> {
  const filepath = path.join(ROOT, 'docs/performance.md');
  const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
  const page = readFileSync(filepath, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no section marked ${name}.`);
  const updated = page.replace(section, () => `<!-- ${name} -->\n\n${markdown}\n\n<!-- /${name} -->`);
  writeFileSync(filepath, await format(updated, { ...(await resolveConfig(filepath)), filepath }));
}
