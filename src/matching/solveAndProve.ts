/** The one way to an answer, for the editor, the command line and the library: none goes out unchecked. */
import type { Graph } from '../graph/graph';
import { findMatrixFault, hasAugmentingPath } from './assignment/certificate';
import type { Matrix } from './assignment/matrix';
import { solveMatrix } from './assignment/solveMatrix';
import { FEWEST_CELLS, solveTwoSided } from './assignment/twoSided';
import { assertProven } from './cardinality/certificate';
import type { Solution, SolveOptions } from './cardinality/solution';
import { solve } from './cardinality/solve';
import type { Objective } from './objectives';
import { assertWeightProven, failedCheck } from './weighted/certificate';
import type {
  WeightedObjective,
  WeightedOptions,
  WeightedProof,
  WeightedSolution,
} from './weighted/solution';
import { solveWeighted } from './weighted/solve';
import { totalsOf } from './weighted/totals';

export { keepFor, type WeightedObjective, type WeightedProof } from './weighted/solution';
export { WeightError } from './weighted/weightError';

/** A weighted objective ignores `strategy`, `start`, `trace` and `onPhase`, which are the paper's. */
export interface ProofOptions extends SolveOptions, WeightedOptions {
  /** `pairs`, the default, is the most pairs whatever their weights. */
  readonly objective?: Objective;
  /** One for each arc, from `arcWeights`. Without them, every edge weighs 1. */
  readonly weights?: Float64Array;
  /** Called when the matching is found and its check begins. */
  readonly onSolved?: () => void;
}

/**
 * With `weighted` there are no phases. Under `max-weight` the matching need not have the most pairs, so `barrier`
 * is empty and `classes` says nothing.
 */
export type ProvenMatching = Solution & { readonly weighted?: WeightedProof };

/** Throws a `WeightError` for a weight that cannot be used. */
export function solveAndProve(graph: Graph, options: ProofOptions = {}): ProvenMatching {
  const { objective = 'pairs' } = options;
  if (objective !== 'pairs') return solveAndProveWeighted(graph, objective, options);
  const solution = solve(graph, options);
  options.onSolved?.();
  assertProven(graph, solution);
  return solution;
}

export function solveAndProveWeighted(
  graph: Graph,
  objective: WeightedObjective,
  options: ProofOptions,
): WeightedSolution {
  const weights = options.weights ?? equalWeights(graph);
  const solution = solveWeighted(graph, weights, objective, options, solveTwoSided);
  options.onSolved?.();
  assertWeightProven(graph, weights, solution);
  return solution;
}

/**
 * The same for a matrix, without the cost of making a graph. `undefined` if it must be made into one after all: when it
 * is small, has a cell that cannot be used, or leaves no room for a penalty that puts pairs first.
 */
export function solveAndProveMatrix(
  matrix: Matrix,
  objective: WeightedObjective,
): Pick<WeightedSolution, 'mate' | 'weighted'> | undefined {
  const { rowCount, columnCount } = matrix;
  const found = rowCount * columnCount < FEWEST_CELLS ? undefined : solveMatrix(matrix, objective);
  if (!found) return undefined;
  const { mate, ...duals } = found.optimum;
  if (objective !== 'max-weight' && hasAugmentingPath(matrix, mate)) return undefined;
  const totals = totalsOf(found.scale, mate.subarray(0, rowCount), (row, v) =>
    matrix.cellAt(row, v - rowCount),
  );
  const weighted = { objective, ...totals, duals: { decimals: found.scale.decimals, ...duals } };
  const fault = findMatrixFault(matrix, mate, weighted);
  if (fault !== undefined) throw failedCheck(fault);
  return { mate, weighted };
}

/** The check that `solveAndProve` ends with, for an answer that has since been renumbered or given other pairs. */
export function assertBest(graph: Graph, solution: ProvenMatching, weights?: Float64Array): void {
  const { mate, barrier, weighted } = solution;
  if (weighted) assertWeightProven(graph, weights ?? equalWeights(graph), { mate, barrier, weighted });
  else assertProven(graph, solution);
}

function equalWeights(graph: Graph): Float64Array {
  return new Float64Array(graph.neighbors.length).fill(1);
}
