/** The one way to an answer, for the editor, the command line and the library: none goes out unchecked. */
import type { Graph } from '../graph/graph';
import { assertProven } from './cardinality/certificate';
import type { Solution, SolveOptions } from './cardinality/solution';
import { solve } from './cardinality/solve';

export interface ProofOptions extends SolveOptions {
  /** Called when the matching is found and its check begins. */
  readonly onSolved?: () => void;
}

export function solveAndProve(graph: Graph, options: ProofOptions = {}): Solution {
  const solution = solve(graph, options);
  options.onSolved?.();
  assertProven(graph, solution);
  return solution;
}
