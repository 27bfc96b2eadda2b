// Usage: npm run bench:pairing [-- --print]. Runs the built command line from files to the table of pairs, and
// rewrites its part of docs/performance.md unless --print is given.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { duration, median, table, times } from '../common/figures';
import { bundle, cachePath, machine, publish, ROOT } from '../common/workspace';

const RUNS = 3;
const PAST_ROUNDS = 10;
const cli = bundle(path.join(ROOT, 'src/cli/main.ts'));

function run(words: string[]): { ms: number; output: string } {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...words], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`The command line failed: ${stderr}`);
  return { ms: performance.now() - began, output: stdout };
}

function saved(name: string, content: string): string {
  writeFileSync(cachePath(name), content);
  return cachePath(name);
}

const pairsIn = (exported: string): string[] =>
  Array.from(exported.matchAll(/(Person \d+),(Person \d+)/g), ([, a, b]) => [a, b].sort().join());

/** The history is the product's own export, and the new round is checked against it. */
function measure(count: number, options: string[]): number {
  const people = Array.from({ length: count }, (_, i) => `Person ${i},person${i}@example.org\n`);
  const asked = [saved('roster.csv', `Name,Email\n${people.join('')}`), '--complement', '--table'];
  const past = run([...asked, '--rounds', String(PAST_ROUNDS), '--seed', '1']).output;
  const words = [...asked, '--except', saved('past.csv', past), ...options];
  const runs = Array.from({ length: RUNS }, () => run(words));
  const different = new Set([...pairsIn(past), ...pairsIn(runs[0].output)]).size;
  if (different !== (PAST_ROUNDS + 1) * Math.floor(count / 2))
    throw new Error('A pair is missing or repeated.');
  return median(runs.map(({ ms }) => ms));
}

const idle = median(Array.from({ length: RUNS }, () => run(['--version']).ms));
const QUESTIONS: [string, number, string[]][] = [
  ['2,000 names', 2000, []],
  ['2,001 names, so that one sits out', 2001, []],
  ['2,001 names, with `--seed`', 2001, ['--seed', '2']],
];
const rows = QUESTIONS.map(([title, count, options]) => {
  const ms = measure(count, options);
  return [title, duration(ms), times(ms / idle)];
});
const header = ['roster, with ten past rounds', 'files to table', `against starting up (${duration(idle)})`];
const markdown = `Measured on ${machine()}.\n\n${table(header, rows)}`;
console.log(markdown);
if (!process.argv.includes('--print')) void publish('pairing', markdown);
