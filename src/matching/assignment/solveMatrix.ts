/** The best assignment of a matrix: by shortest paths, and if those grow long, by an auction first. */
import { NONE } from '../../graph/graph';
import type { Scale } from '../weighted/gains';
import type { Optimum } from '../weighted/optimum';
import type { WeightedObjective } from '../weighted/solution';
import { leastOf, refinePrices } from './auction';
import type { Matrix } from './matrix';
import { scaleCosts, type ScaledCosts } from './scaledCosts';
import { ShortestPaths } from './shortestPaths';

/** Paths are given up when they promise to take more scans than this for each column: at first, and after an auction. */
const PATIENCE = 8;
const LATER_PATIENCE = 3;
/** The scans for each row are averaged over about this many rows. */
const RECENT_ROWS = 16;

/**
 * `undefined` if the general solver must take over. Where pairs come first and a row is left out, the caller must make
 * sure that no matching has more pairs.
 */
export function solveMatrix(
  matrix: Matrix,
  objective: WeightedObjective,
  patience = PATIENCE,
): { scale: Scale; optimum: Optimum } | undefined {
  const costs = scaleCosts(matrix, objective);
  if (!costs) return undefined;
  let paths = new ShortestPaths(costs);
  // The wider the matrix, the more of an auction goes on spare rows.
  patience *= Math.sqrt(matrix.columnCount / matrix.rowCount);
  for (let epsilon: number | undefined; !assignAll(paths, costs, patience);) {
    epsilon = refinePrices(costs, epsilon);
    patience = epsilon > 1 ? Math.min(patience, LATER_PATIENCE) : Infinity;
    paths = new ShortestPaths(costs);
    paths.seatSpareRows();
  }
  return { scale: costs.scale, optimum: optimumOf(costs) };
}

/** Returns false if it gave up. */
function assignAll(paths: ShortestPaths, { matrix, columnOf }: ScaledCosts, patience: number): boolean {
  const waiting = columnOf.subarray(0, matrix.rowCount);
  let recentScans = 0;
  for (let row = waiting.indexOf(NONE), last = row; row !== -1; row = waiting.indexOf(NONE, (last = row))) {
    // The rows in between already had a column, and took no scans.
    recentScans *= (1 - 1 / RECENT_ROWS) ** (row - last);
    if (recentScans * (waiting.length - row) > patience * matrix.columnCount) return false;
    recentScans += paths.assign(row) / RECENT_ROWS;
  }
  return true;
}

/** Drops the pairs that stand for a row left out, and turns prices into the duals of gains, with −cap as the floor. */
function optimumOf(costs: ScaledCosts): Optimum {
  const { matrix, prices, columnOf, cap } = costs;
  const { rowCount, columnCount } = matrix;
  const floor = 0 - cap;
  const least = leastOf(prices);
  const mate = new Int32Array(rowCount + columnCount).fill(NONE);
  const vertexDuals = new Float64Array(mate.length).fill(floor);
  for (let row = 0; row < rowCount; row++) {
    const column = columnOf[row];
    const weight = matrix.cellAt(row, column);
    const cost = costs.costOf(weight);
    if (!Number.isFinite(weight) || cost > cap) continue;
    mate[row] = rowCount + column;
    mate[rowCount + column] = row;
    vertexDuals[rowCount + column] = floor + 2 * (prices[column] - least);
    vertexDuals[row] = 0 - 2 * cost - vertexDuals[rowCount + column];
  }
  const blossomOf = new Int32Array(mate.length).fill(NONE);
  return {
    mate,
    vertexDuals,
    floor,
    blossomOf,
    blossomParents: new Int32Array(0),
    blossomDuals: new Float64Array(0),
  };
}
