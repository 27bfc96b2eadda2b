/**
 * The time to read grids of costs, for each byte, against a list of integer pairs: on a process's first read, and at
 * the best of three. Each figure is the median of ROUNDS processes. `npm run bench:grid [-- SIDE [ROUNDS]]`;
 * with no arguments it rewrites docs/performance.md.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Random } from '../../test/support/random';
import { count, duration, median, megabytes, table, times } from '../common/figures';
import { bundle, cachePath, machine, publish } from '../common/workspace';

const [side = 2000, rounds = 3] = process.argv.slice(2).map(Number);

interface Input {
  readonly title: string;
  readonly file: string;
  /** Of a grid. */
  readonly cells?: number;
}

const KINDS: readonly { title: string; delimiter?: string; cell: (random: Random) => string | number }[] = [
  { title: 'costs to 100', cell: (random) => 1 + random.below(100) },
  { title: 'costs to 1,000', cell: (random) => 1 + random.below(1000) },
  { title: 'costs to 1,000,000', cell: (random) => 1 + random.below(1e6) },
  { title: 'two decimals', cell: (random) => (100 * random.fraction()).toFixed(2) },
  { title: 'full doubles', cell: (random) => 100 * Math.sqrt(random.fraction()) },
  {
    title: '`numpy.savetxt`',
    delimiter: ' ',
    cell: (random) => (100 * Math.sqrt(random.fraction())).toExponential(18).replace(/e./, '$&0'),
  },
];

function fileOf(title: string, lineCount: number, line: (at: number, random: Random) => string): string {
  const file = cachePath(`grid-${side}-${title.replace(/\W+/g, '-')}.txt`);
  if (existsSync(file)) return file;
  const random = new Random(1);
  const lines = Array.from({ length: lineCount }, (_, at) => Buffer.from(`${line(at, random)}\n`));
  writeFileSync(file, Buffer.concat(lines));
  return file;
}

function gridOf(kind: (typeof KINDS)[number], height: number, width: number, hasLabels: boolean): Input {
  const title = `${kind.title}, ${count(height)} × ${count(width)}, ${hasLabels ? 'labelled' : 'bare'}`;
  const file = fileOf(title, height + Number(hasLabels), (row, random) => {
    const isTop = hasLabels && row === 0;
    const cells = Array.from({ length: width }, (_, job) => (isTop ? `Job${job}` : kind.cell(random)));
    const label = isTop ? 'Worker' : `Worker${row}`;
    return (hasLabels ? [label, ...cells] : cells).join(kind.delimiter);
  });
  return { title, file, cells: height * width };
}

function integerPairs(): Input {
  const title = 'integer pairs';
  const vertices = Math.ceil(side ** 2 / 16);
  const lineCount = side * Math.ceil(side / 3);
  const file = fileOf(title, lineCount, (_, random) => `${random.below(vertices)} ${random.below(vertices)}`);
  return { title, file };
}

const driver = bundle(path.join(__dirname, 'timeReads.ts'));

function timesOf({ title, file, cells }: Input): number[] {
  const output = execFileSync(process.execPath, [driver, file, cells ? 'costs' : '']);
  const run: { times: number[]; edges: number } = JSON.parse(String(output));
  if (cells && run.edges !== cells) throw new Error(`${title}: read ${run.edges} edges, not ${cells}.`);
  return run.times;
}

const inputs = [
  integerPairs(),
  ...KINDS.flatMap((kind, at) => [
    gridOf(kind, side, side, at % 2 === 0),
    gridOf(kind, Math.ceil(side / 5), 2 * side, at % 2 === 1),
  ]),
];
const runs = Array.from({ length: rounds }, () => inputs.map(timesOf));
const measured = inputs.map(({ title, file }, at) => ({
  title,
  bytes: statSync(file).size,
  figures: [median(runs.map((run) => run[at][0])), median(runs.map((run) => Math.min(...run[at])))],
}));
const [pairs] = measured;
const rows = measured.map(({ title, bytes, figures }) => [
  title,
  megabytes(bytes),
  ...figures.flatMap((ms, at) => [duration(ms), times(ms / bytes / (pairs.figures[at] / pairs.bytes))]),
]);
const header = ['input', 'file', 'first read', 'for each byte', 'best of three', 'for each byte'];
const markdown = `${table(header, rows)}\n\nMeasured on ${machine()}.`;
console.log(markdown);
if (process.argv.length === 2) void publish('grid', markdown);
