import type { Reading } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import type { Solution } from '../matching/cardinality/solution';
import { solveAndProve } from '../matching/solveAndProve';
import { writeCsv } from '../results/csv';
import { writePairs } from '../results/edgeList';
import { type Stats, writeJson } from '../results/json';
import { counted } from '../text/wording';
import type { Request } from './arguments';
import { ExitCode } from './failure';
import { displayName, readInput } from './input';
import { diagnosticLine, statsLine, summaryLine, traceLines } from './report';
import type { Terminal } from './terminal';

/** Reads, solves, verifies and prints; returns the exit code. */
export async function run(request: Request, terminal: Terminal): Promise<number> {
  const [reading, readMs] = await read(request, terminal);
  for (const diagnostic of reading.diagnostics)
    terminal.say(diagnosticLine(displayName(request.file), diagnostic));
  if (reading.diagnostics.some(({ severity }) => severity === 'error')) return ExitCode.BadInput;

  const began = performance.now();
  let solved = began;
  const solution = solveAndProve(reading.graph, {
    strategy: request.strategy,
    start: reading.start,
    trace: request.trace ? 'all' : undefined,
    onPhase: (phase, size) => terminal.progress(`Solving: phase ${phase}, ${counted(size, 'pair')}`),
    onSolved: () => (solved = performance.now()),
  });
  const [solveMs, verifyMs] = [elapsed(began, solved), elapsed(solved)];

  const stats = request.stats ? { readMs, solveMs, verifyMs, phases: solution.phaseCount } : undefined;
  await print(request, terminal, reading, solution, stats);
  return ExitCode.Solved;
}

/** A function of its own, so that the file's bytes can be freed before the solver takes its memory. */
async function read({ file, format }: Request, terminal: Terminal): Promise<[Reading, number]> {
  const start = performance.now();
  const bytes = await readInput(file);
  const onProgress = (fraction: number): void => terminal.progress(`Reading: ${Math.floor(100 * fraction)}%`);
  return [readGraph(bytes, { format, onProgress }), elapsed(start)];
}

async function print(
  request: Request,
  terminal: Terminal,
  reading: Reading,
  solution: Solution,
  stats?: Stats,
): Promise<void> {
  if (request.output === 'json') {
    await terminal.print(writeJson(reading, solution, { trace: request.trace, stats }));
    return;
  }
  const chunks =
    request.output === 'csv' ? writeCsv(reading, solution, terminal.spelling) : writePairs(reading, solution);
  if (!(await terminal.print(chunks))) return;
  for (const line of traceLines(reading, solution)) terminal.say(line);
  terminal.say(summaryLine(reading, solution));
  if (stats) terminal.say(statsLine(stats));
}

/** In milliseconds, to two decimals. */
function elapsed(start: number, end = performance.now()): number {
  return Math.round(100 * (end - start)) / 100;
}
