import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { WeightedObjective } from '../../src/matching/solveAndProve';
import { median } from '../common/figures';
import { bundle, cachePath } from '../common/workspace';

export type Solver = 'ours' | 'warmed' | 'lemon' | 'edmonds-blossom-fixed';

export interface Timing {
  readonly ms: number;
  readonly size: number;
  readonly total: number;
  readonly peakBytes: number;
  /** The check of the certificate, which `ms` leaves out. Ours only. */
  readonly checkMs?: number;
}

export type Timings = Partial<Record<Solver, Timing>>;

let commands: Record<Solver, string[]> | undefined;

export function buildDrivers(): Record<Solver, string[]> {
  if (commands) return commands;
  const driver = [process.execPath, bundle(path.join(__dirname, 'weightedDriver.ts'))];
  return (commands = {
    ours: [...driver, 'ours'],
    warmed: [...driver, 'warmed'],
    lemon: [buildLemon()],
    'edmonds-blossom-fixed': [...driver, 'edmonds-blossom-fixed'],
  });
}

function buildLemon(): string {
  const program = cachePath('weighted-lemon');
  const source = path.join(__dirname, 'lemon.cpp');
  if (existsSync(program) && statSync(program).mtimeMs > statSync(source).mtimeMs) return program;
  try {
    execFileSync('g++', ['-O3', '-DNDEBUG', '-std=c++17', source, '-o', program, '-llemon'], {
      stdio: 'pipe',
    });
  } catch (cause) {
    throw new Error('The LEMON driver did not compile. On Debian: apt-get install g++ liblemon-dev', {
      cause,
    });
  }
  return program;
}

/**
 * The median of fresh processes. The solvers take turns, so that a slow spell of the machine falls on all alike.
 * Throws if any disagrees with our proven answer.
 */
export function measureRow(
  file: string,
  objective: WeightedObjective,
  peers: readonly Solver[],
  runs: number,
): Timings {
  const solvers = ['ours', ...peers] as const;
  const turns = Array.from({ length: runs }, () => solvers.map((solver) => runOnce(solver, objective, file)));
  const proven = turns[0][0];
  const timings: Timings = {};
  solvers.forEach((solver, i) => {
    const series = turns.map((turn) => turn[i]);
    const wrong = series.find(
      ({ total, size }) => total !== proven.total || (objective !== 'max-weight' && size !== proven.size),
    );
    if (wrong) {
      throw new Error(
        `On ${file}, ${solver} has ${wrong.size} pairs worth ${wrong.total}, but ${proven.size} worth ${proven.total} are proven.`,
      );
    }
    timings[solver] = {
      ...series[0],
      ms: median(series.map(({ ms }) => ms)),
      checkMs: median(series.map(({ checkMs }) => checkMs ?? 0)),
    };
  });
  return timings;
}

function runOnce(solver: Solver, objective: WeightedObjective, file: string): Timing {
  const [program, ...words] = buildDrivers()[solver];
  const { status, stdout, stderr } = spawnSync(program, [...words, objective, file], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${solver} failed on ${file}: ${stderr}`);
  return JSON.parse(stdout);
}
