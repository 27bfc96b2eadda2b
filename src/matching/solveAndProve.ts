/** The one way to an answer, for the editor, the command line and the library: none goes out unchecked. */
import type { Graph } from '../graph/graph';
import { assertProven } from './cardinality/certificate';
import type { Solution, SolveOptions } from './cardinality/solution';
import { solve } from './cardinality/solve';
import { WEIGHTED_OBJECTIVES, type WeightedProof } from './weighted/solution';

export { keepFor, type WeightedObjective, type WeightedProof } from './weighted/solution';
export { WeightError } from './weighted/weightError';

export const OBJECTIVES = ['pairs', ...WEIGHTED_OBJECTIVES] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** A weighted objective ignores `strategy`, `start`, `trace` and `onPhase`, which are the paper's. */
export interface ProofOptions extends SolveOptions {
  /** `pairs`, the default, is the most pairs whatever their weights. */
  readonly objective?: Objective;
  /** One for each arc, from `arcWeights`. Without them, every edge weighs 1. */
  readonly weights?: Float64Array;
  /**
   * Breaks ties under a weighted objective: a small whole number, 0 or more, for each vertex. Of the best
   * matchings, one is returned whose matched vertices have the greatest sum of these.
   */
  readonly priority?: Int32Array;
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
  if (objective !== 'pairs') throw new Error(`The objective ${objective} has no solver yet.`);
  const solution = solve(graph, options);
  options.onSolved?.();
  assertProven(graph, solution);
  return solution;
}
