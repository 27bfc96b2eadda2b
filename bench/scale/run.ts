// Usage: npm run bench:scale [-- [--prepare] PART…]. Runs the built command line from file to verified answer. Each
// part's table is kept, and once all are there they replace their section of docs/performance.md. With --prepare,
// only builds and writes the input files.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { count, duration, median, megabytes, table, times } from '../common/figures';
import {
  buildPeers,
  bundle,
  cachePath,
  graphFile,
  machine,
  publish,
  ROOT,
  type Shape,
} from '../common/workspace';
import { spelledFiles, spellings } from './spellings';

const RUNS = 3;
const probe = bundle(path.join(__dirname, 'probe.ts'));
/** Each has about five million edges. */
const FILES: [Shape, number][] = [
  ['random10', 1e6],
  ['geometric', 1_670_000],
  ['random3', 3_340_000],
];
const SIZES = [1e5, 1e6, 1e7];

type Figures = Record<'edges' | 'readMs' | 'solveMs' | 'verifyMs' | 'phases' | 'peakBytes', number>;

function runCommandLine(file: string, runCount = RUNS): Figures {
  const words = ['--require', probe, path.join(ROOT, 'dist/cli.js'), file, '--json', '--stats'];
  const runs = Array.from({ length: runCount }, (): Figures => {
    const { status, output } = spawnSync(process.execPath, words, {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: 2 ** 30,
    });
    if (status !== 0) throw new Error(`The command line failed on ${file}: ${output[2]}`);
    const { edges, stats } = JSON.parse(String(output[1]));
    return { edges, ...stats, peakBytes: Number(output[3]) };
  });
  const keys = Object.keys(runs[0]) as (keyof Figures)[];
  return Object.fromEntries(keys.map((key) => [key, median(runs.map((run) => run[key]))])) as Figures;
}

function fileToAnswer(peers: string): string {
  const rows = FILES.map(([shape, size]) => {
    const file = graphFile(shape, size, 1);
    const scan = (): number => JSON.parse(execFileSync(peers, ['fscanf', file], { encoding: 'utf8' })).ms;
    const fscanfMs = median(Array.from({ length: RUNS }, scan));
    const { edges, readMs, solveMs, verifyMs, peakBytes } = runCommandLine(file);
    const reading = [duration(fscanfMs), `${duration(readMs)} (${times(readMs / fscanfMs)})`];
    const memory = [megabytes(peakBytes), (peakBytes / edges).toFixed(0)];
    return [
      `${shape}, ${count(size)} vertices`,
      count(edges),
      ...reading,
      duration(solveMs),
      duration(verifyMs),
      ...memory,
    ];
  });
  return table(
    ['graph', 'edges', '`fscanf`', 'read', 'solve', 'verify', 'peak memory', 'bytes an edge'],
    rows,
  );
}

/** The largest graph is run once, since it takes as long as all the rest. */
function growth(shape: Shape): string {
  const idle = runCommandLine(graphFile('cubic', 10, 1)).peakBytes;
  const runs = SIZES.map((size) => runCommandLine(graphFile(shape, size, 1), size < 1e7 ? RUNS : 1));
  const rows = runs.map((run, at) => {
    const growing = (key: 'readMs' | 'solveMs' | 'verifyMs'): string =>
      duration(run[key]) + (at > 0 ? ` (${times(run[key] / runs[at - 1][key])})` : '');
    const memory = [megabytes(run.peakBytes), ((run.peakBytes - idle) / run.edges).toFixed(0)];
    const steps = [growing('readMs'), growing('solveMs'), growing('verifyMs')];
    return [count(SIZES[at]), count(run.edges), ...steps, String(run.phases), ...memory];
  });
  const header = [`${shape}, vertices`, 'edges', 'read', 'solve', 'verify', 'phases', 'peak memory'];
  return table([...header, `bytes an edge above the idle ${megabytes(idle)}`], rows);
}

interface Part {
  readonly prepare: () => unknown;
  readonly measure: () => string;
}

const growthOf = (shape: Shape): Part => ({
  prepare: () => SIZES.map((size) => graphFile(shape, size, 1)),
  measure: () => growth(shape),
});
const PARTS: Readonly<Record<string, Part>> = {
  files: {
    prepare: () => FILES.map(([shape, size]) => graphFile(shape, size, 1)),
    measure: () => fileToAnswer(buildPeers()),
  },
  spellings: { prepare: spelledFiles, measure: () => spellings(RUNS) },
  random3: growthOf('random3'),
  trimesh: growthOf('trimesh'),
};

const { values, positionals } = parseArgs({
  options: { prepare: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
const keptTable = (name: string): string => cachePath(`scale-${name}.md`);

execFileSync(process.execPath, ['scripts/build.mjs', '--library'], { cwd: ROOT, stdio: 'inherit' });
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  PARTS[name].prepare();
  if (values.prepare) continue;
  const markdown = PARTS[name].measure();
  console.log(markdown);
  writeFileSync(keptTable(name), markdown);
}
const kept = Object.keys(PARTS).map(keptTable);
if (!values.prepare && kept.every(existsSync)) {
  const tables = kept.map((file) => readFileSync(file, 'utf8'));
  void publish('scale', [`Measured on ${machine()}.`, ...tables].join('\n\n'));
}
