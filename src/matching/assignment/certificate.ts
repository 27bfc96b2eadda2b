/** The proof for a matrix that was never made into a graph. On purpose this shares no arithmetic with the solver. */
import { findTotalFault, isHeld } from '../weighted/certificate';
import type { WeightedProof } from '../weighted/solution';
import { CERTIFICATE } from './assembled';
import type { Matrix } from './matrix';
import { startModule } from './webAssembly';

/** Described in certificate.wat. */
interface RowCheck {
  isCovered(rowDual: number): number;
}

/**
 * Why the claim is false, if it is. The conditions are those of `checkWeightedCertificate`, without blossoms, and with a
 * search for more pairs in place of the barrier.
 */
export function findMatrixFault(
  matrix: Matrix,
  mate: Int32Array,
  weighted: WeightedProof,
): string | undefined {
  const { objective, duals } = weighted;
  const { rowCount, columnCount } = matrix;
  if (mate.length !== rowCount + columnCount) return `there are not ${rowCount + columnCount} mates`;
  if (objective === 'max-weight' ? duals.floor !== 0 : hasAugmentingPath(matrix, mate)) {
    return 'more pairs might be better';
  }
  return (
    findPairFault(matrix, mate, weighted) ??
    findCellFault(matrix, weighted) ??
    findTotalFault(
      mate.subarray(0, rowCount),
      weighted,
      (row) => matrix.cellAt(row, mate[row] - rowCount),
      0n,
    )
  );
}

/** Whether a row that is left out could get a column, perhaps by moving others. If not, no matching has more pairs. */
export function hasAugmentingPath(matrix: Matrix, mate: Int32Array): boolean {
  const { rowCount, columnCount } = matrix;
  if (!mate.subarray(0, rowCount).includes(-1)) return false;
  const reached = [...Array(rowCount).keys()].filter((row) => mate[row] === -1);
  const cells = new Float64Array(columnCount);
  const isSeen = new Uint8Array(columnCount);
  for (const row of reached) {
    matrix.readRow(row, cells);
    for (let column = 0; column < columnCount; column++) {
      if (isSeen[column] || !Number.isFinite(cells[column])) continue;
      if (mate[rowCount + column] === -1) return true;
      isSeen[column] = 1;
      reached.push(mate[rowCount + column]);
    }
  }
  return false;
}

function findPairFault(
  matrix: Matrix,
  mate: Int32Array,
  { objective, duals }: WeightedProof,
): string | undefined {
  const { rowCount } = matrix;
  const { vertexDuals, floor } = duals;
  const power = Number(`1e${duals.decimals}`);
  const factor = objective === 'pairs-min-weight' ? -2 : 2;
  for (let v = 0; v < mate.length; v++) {
    const u = mate[v];
    const dual = vertexDuals[v];
    if (u === -1 && dual === floor) continue;
    if (mate[u] !== v || u < rowCount === v < rowCount) return `${v} is above the floor, or wrongly paired`;
    if (!isHeld(dual) || !(dual >= floor)) return `the dual of ${v} is out of range`;
    if (v < u && dual + vertexDuals[u] !== factor * Math.round(matrix.cellAt(v, u - rowCount) * power)) {
      return `${v} and ${u} are paired, but their cell does not equal their duals`;
    }
  }
  return undefined;
}

function findCellFault(matrix: Matrix, { objective, rounding, duals }: WeightedProof): string | undefined {
  const width = 8 * Math.ceil(matrix.columnCount / 8);
  const started = startModule<RowCheck>(CERTIFICATE, 16 * width, {
    rowBytes: 8 * width,
    power: Number(`1e${duals.decimals}`),
    factor: objective === 'pairs-min-weight' ? -2 : 2,
    mustBeExact: Number(rounding === undefined),
  });
  if (!started) return 'there is no memory for the check';
  const cells = new Float64Array(started.buffer, 0, width).fill(Infinity);
  new Float64Array(started.buffer, 8 * width).set(duals.vertexDuals.subarray(matrix.rowCount));
  for (let row = 0; row < matrix.rowCount; row++) {
    matrix.readRow(row, cells);
    if (started.exports.isCovered(duals.vertexDuals[row])) continue;
    return `a cell of row ${row} gains more than its duals allow, or needs more than ${duals.decimals} decimals`;
  }
  return undefined;
}
