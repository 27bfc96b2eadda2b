import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { median } from '../common/figures';

const MOST_RUNS = 5;
/** Past this much time on one graph no more runs are made, so that only the short ones, which vary most, are repeated. */
const PATIENCE_MS = 2_000;

export interface Finished {
  readonly kind: 'finished';
  readonly ms: number;
  readonly size: number;
  readonly peakBytes: number;
}

/** `capped` took longer than `ms`; `crashed` ended without an answer. */
export type Measurement =
  Finished | { readonly kind: 'capped'; readonly ms: number } | { readonly kind: 'crashed' };

/** The median of several fresh processes. One that passes the cap or crashes ends the series. */
export async function measure(
  command: readonly string[],
  capMs: number,
  mostRuns = MOST_RUNS,
): Promise<Measurement> {
  const runs: Finished[] = [];
  let spent = 0;
  while (runs.length < mostRuns && spent < PATIENCE_MS) {
    const run = await runOnce(command, capMs);
    if (run.kind !== 'finished') return run;
    runs.push(run);
    spent += run.ms;
  }
  const [ms, peakBytes] = [median(runs.map((run) => run.ms)), median(runs.map((run) => run.peakBytes))];
  return { ...runs[0], ms, peakBytes };
}

/** A driver prints a line when it has loaded the graph, which starts the cap's clock, and then its result. */
async function runOnce([program, ...words]: readonly string[], capMs: number): Promise<Measurement> {
  const child = spawn(program, words, { stdio: ['ignore', 'pipe', 'ignore'] });
  let output = '';
  let timer: NodeJS.Timeout | undefined;
  child.stdout.on('data', (data) => {
    output += data;
    timer ??= setTimeout(() => child.kill('SIGKILL'), capMs);
  });
  const [code] = await once(child, 'close');
  clearTimeout(timer);
  if (child.killed) return { kind: 'capped', ms: capMs };
  return code === 0 ? { kind: 'finished', ...JSON.parse(output.split('\n')[1]) } : { kind: 'crashed' };
}
