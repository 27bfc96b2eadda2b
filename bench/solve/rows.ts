/** Runs solvers on one graph, each in fresh processes, and holds their answers against our proven one. */
import path from 'node:path';
import type { Order } from '../common/families';
import { buildPeers, bundle, graphFile, type Shape } from '../common/workspace';
import { measure } from './measure';
import { cellText, type Row } from './report';
import { SOLVERS, type Solver, type SolverName } from './solvers';

export interface Case {
  readonly shape: Shape;
  readonly order: Order;
  readonly size: number;
}

/** The staircase exists only in order, since it is its order that forces the phases. */
export function casesOf(
  shapes: readonly Shape[],
  orders: readonly Order[],
  sizes: readonly number[],
): Case[] {
  return sizes
    .flatMap((size) => shapes.flatMap((shape) => orders.map((order) => ({ shape, order, size }))))
    .filter(({ shape, order }) => shape !== 'staircase' || order === 'ordered');
}

export class Runner {
  private readonly drivers = {
    'c++': [buildPeers()],
    javascript: [process.execPath, bundle(path.join(__dirname, 'driver.ts'))],
  };

  /** `peerCapMs` replaces each peer's own cap. */
  constructor(
    private readonly seed: number,
    private readonly peerCapMs: number | undefined,
  ) {}

  fileOf({ shape, size, order }: Case): string {
    return graphFile(shape, size, this.seed, order);
  }

  async measureRow(graph: Case, solvers: readonly SolverName[]): Promise<Row> {
    const file = this.fileOf(graph);
    const row: Row = { ...graph, results: {} };
    for (const name of solvers) {
      const solver: Solver = SOLVERS[name];
      if (graph.size > solver.largestSize) continue;
      const capMs = solver.isOurs ? solver.capMs : (this.peerCapMs ?? solver.capMs);
      const result = await measure([...this.drivers[solver.language], name, file], capMs, solver.mostRuns);
      row.results[name] = result;
      console.error(`${graph.shape} ${graph.order} ${graph.size} ${name}: ${cellText(result)}`);
      if (solver.isOurs && result.kind === 'crashed') throw new Error(`${name} crashed on ${file}.`);
      const proven = row.results.fast;
      if (result.kind !== 'finished' || proven?.kind !== 'finished' || result.size === proven.size) continue;
      // A wrong answer from an npm package is a finding, and stands in the table.
      if (solver.isOurs || solver.language === 'c++') {
        throw new Error(`${name} found ${result.size} pairs in ${file}, but ${proven.size} is proven.`);
      }
    }
    return row;
  }
}
