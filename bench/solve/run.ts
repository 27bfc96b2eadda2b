// Usage: npm run bench [-- PART OPTIONS]. Without a part it runs the first three, which rewrite docs/performance.md.
//   million   The table and chart at 10^6 vertices, against LEMON. --resume keeps the rows of a run that was cut off.
//   small     Smaller graphs against all peers, and tiny ones through the library.
//   weighted  Takes the options of bench/weighted/run.ts.
//   compare   Only prints: --sizes 1e4,1e5 --families grid,cubic --orders shuffled --solvers fast,lemon --seed 2.
// --cap SECONDS stops a slow peer sooner. --prepare only makes the inputs.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { FAMILIES, ORDERS } from '../common/families';
import { chosen } from '../common/options';
import { bundle, cachePath, machine, publish, ROOT, type Shape } from '../common/workspace';
import { chart } from './chart';
import { headline } from './headline';
import { solverTable, type Row } from './report';
import { casesOf, Runner, type Case } from './rows';
import { SOLVERS, type SolverName } from './solvers';

const SHAPES = [...Object.keys(FAMILIES), 'staircase'] as Shape[];
const SOLVER_NAMES = Object.keys(SOLVERS) as SolverName[];
const [text, yes] = [{ type: 'string' }, { type: 'boolean' }] as const;
const OPTIONS = {
  sizes: text,
  families: text,
  orders: text,
  solvers: text,
  seed: text,
  cap: text,
  prepare: yes,
  resume: yes,
};

type Flags = ReturnType<typeof flagsOf>;

function flagsOf(args: string[]) {
  return parseArgs({ args, options: OPTIONS }).values;
}

/** Each row is saved as it is measured. With `--prepare` there are none. */
async function measureRows(part: string, cases: Case[], solvers: SolverName[], flags: Flags): Promise<Row[]> {
  const runner = new Runner(Number(flags.seed ?? 1), flags.cap ? 1000 * Number(flags.cap) : undefined);
  for (const graph of cases) runner.fileOf(graph);
  if (flags.prepare) return [];
  const saved = cachePath(`${part}.json`);
  const rows: Row[] = flags.resume && existsSync(saved) ? JSON.parse(readFileSync(saved, 'utf8')) : [];
  for (const graph of cases.slice(rows.length)) {
    rows.push(await runner.measureRow(graph, solvers));
    writeFileSync(saved, JSON.stringify(rows));
  }
  return rows;
}

async function show(section: string, ...paragraphs: string[]): Promise<void> {
  const markdown = [...paragraphs, `Measured on ${machine()}.`].join('\n\n');
  console.log(markdown);
  await publish(section, markdown);
}

const PARTS = {
  async million(args: string[]): Promise<void> {
    const rows = await measureRows(
      'million',
      casesOf(SHAPES, ORDERS, [1e6]),
      ['fast', 'lemon'],
      flagsOf(args),
    );
    if (rows.length === 0) return;
    writeFileSync(path.join(ROOT, 'docs/images/performance.svg'), chart(rows));
    await show('solve', headline(rows));
  },

  async small(args: string[]): Promise<void> {
    const cases = casesOf(['random3'], ['shuffled'], [1e3, 1e4, 1e5]);
    const rows = await measureRows('small', cases, SOLVER_NAMES, flagsOf(args));
    if (rows.length === 0) return;
    const tiny = execFileSync(process.execPath, [bundle(path.join(__dirname, 'tiny.ts'))], {
      encoding: 'utf8',
    });
    await show('small', solverTable(rows), tiny.trim());
  },

  async weighted(args: string[]): Promise<void> {
    execFileSync('npm', ['run', '--silent', 'bench:weighted', '--', ...args], {
      cwd: ROOT,
      stdio: 'inherit',
    });
  },

  async compare(args: string[]): Promise<void> {
    const flags = flagsOf(args);
    const sizes = (flags.sizes ?? '1e5').split(',').map(Number);
    const cases = casesOf(chosen(flags.families, SHAPES), chosen(flags.orders, ORDERS), sizes);
    const rows = await measureRows('compare', cases, chosen(flags.solvers, SOLVER_NAMES), flags);
    if (rows.length > 0) console.log(solverTable(rows));
  },
};

async function main(words: string[]): Promise<void> {
  const isNamed = words.length > 0 && !words[0].startsWith('-');
  const parts = chosen(
    isNamed ? words[0] : 'million,small,weighted',
    Object.keys(PARTS) as (keyof typeof PARTS)[],
  );
  const args = words.slice(isNamed ? 1 : 0);
  const narrowing = args.find((word) => /^--(sizes|families|orders|solvers|seed)/.test(word));
  if (narrowing && parts.some((part) => part === 'million' || part === 'small')) {
    throw new Error(
      `The published tables take no ${narrowing}. Use: npm run bench -- compare ${args.join(' ')}`,
    );
  }
  for (const part of parts)
    await PARTS[part](isNamed || part !== 'weighted' ? args : args.filter((word) => word === '--prepare'));
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
