import { buildGraph, NONE } from '../graph/graph';
import { IntList } from '../graph/intList';
import { LIMITS } from '../graph/limits';
import { arcWeights } from '../graph/weights';
import { solveAndProveMatrix, solveAndProveWeighted, WeightError } from '../matching/solveAndProve';
import {
  WEIGHTED_OBJECTIVES,
  type WeightedObjective,
  type WeightedSolution,
} from '../matching/weighted/solution';
import { checkChoice, checkLimit, checkOptions } from './checks';
import { badCell, matrixOf, rowsOf, type Rows } from './matrixInput';

export interface AssignmentOptions {
  /** The greatest total in place of the least. Short for `objective: 'pairs-max-weight'`. */
  readonly maximize?: boolean;
  /** `pairs-min-weight` by default. Under `max-weight`, a row is left out rather than given a negative cell. */
  readonly objective?: WeightedObjective;
  /** The length of a row. A flat matrix needs it. */
  readonly columnCount?: number;
}

export interface AssignmentResult {
  /** The number of pairs. It is less than the shorter side if forbidden cells allow no more. */
  readonly size: number;
  /** The total of the chosen cells. */
  readonly weight: number;
  /** The rows that are assigned, ascending. */
  readonly rows: number[];
  /** The column of each of those. */
  readonly columns: number[];
  /** Present if the cells could not be held exactly: the power of ten to which each was rounded. */
  readonly rounding?: number;
}

/**
 * Gives as many rows as possible a column each, at the least total cost, its certificate already checked. `costs` is a
 * list of rows, or one flat list of them end to end. `Infinity` forbids a cell.
 */
export function linearSumAssignment(
  costs: readonly ArrayLike<number>[] | ArrayLike<number>,
  options: AssignmentOptions = {},
): AssignmentResult {
  checkOptions(options, ['maximize', 'objective', 'columnCount']);
  const objective = objectiveOf(options);
  const given = rowsOf(costs, options.columnCount);
  const matrix = matrixOf(given);
  const direct = solveAndProveMatrix(matrix, objective);
  const { mate, weighted } = direct ?? solveAsGraph(given, objective);
  // A tall matrix is solved on its side, so its columns are the first vertices.
  const [firstRow, firstColumn] =
    direct && matrix.rowCount < given.length ? [matrix.rowCount, 0] : [0, given.length];
  const rows: number[] = [];
  const columns: number[] = [];
  for (let row = 0; row < given.length; row++) {
    if (mate[firstRow + row] === NONE) continue;
    rows.push(row);
    columns.push(mate[firstRow + row] - firstColumn);
  }
  const { total, rounding } = weighted;
  return { size: rows.length, weight: total, rows, columns, ...(rounding === undefined ? {} : { rounding }) };
}

function objectiveOf({ maximize, objective }: AssignmentOptions): WeightedObjective {
  checkChoice(maximize, 'options.maximize', [true, false]);
  checkChoice(objective, 'options.objective', WEIGHTED_OBJECTIVES);
  if (objective === undefined) return maximize ? 'pairs-max-weight' : 'pairs-min-weight';
  if (maximize === undefined) return objective;
  throw new TypeError('Give options.maximize or options.objective, not both.');
}

function solveAsGraph(rows: Rows, objective: WeightedObjective): WeightedSolution {
  const ends = new IntList();
  const cells: number[] = [];
  rows.forEach((row, r) => {
    for (let c = 0; c < row.length; c++) {
      if (row[c] === Infinity || (row[c] === -Infinity && objective !== 'pairs-min-weight')) continue;
      if (!Number.isFinite(row[c])) throw badCell(r, c, row[c]);
      checkLimit(cells.push(row[c]), LIMITS.edges, 'edges');
      ends.push(r);
      ends.push(rows.length + c);
    }
  });
  const graph = buildGraph(rows.length + (rows[0]?.length ?? 0), ends.view());
  try {
    return solveAndProveWeighted(graph, objective, {
      weights: arcWeights(graph, ends.view(), cells, 'least'),
    });
  } catch (error) {
    if (!(error instanceof WeightError)) throw error;
    const [row, column] = [Math.min(error.u, error.v), Math.max(error.u, error.v) - rows.length];
    throw new RangeError(`The cell at row ${row}, column ${column} ${error.fault}. Infinity forbids a cell.`);
  }
}
