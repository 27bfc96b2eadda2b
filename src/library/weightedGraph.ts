import type { Graph } from '../graph/graph';
import { arcWeights } from '../graph/weights';
import { keepFor, WeightError, type WeightedObjective } from '../matching/solveAndProve';
import { checkGraph, checkList, isList, show } from './checks';
import { createGraph } from './solveGraph';

/** What `createWeightedGraph` returns. So does `parseGraph`, given `weights: true`. */
export interface WeightedGraph {
  readonly graph: Graph;
  /** The edges as they were given, laid end to end, loops and repeats too. */
  readonly written: ArrayLike<number>;
  /** One for each written edge. */
  readonly weights: ArrayLike<number> | undefined;
}

/** More repeats than this are counted, not listed. */
const MOST_WARNINGS = 10;

/** Like `createGraph`, with one weight for each edge. The two lists are kept, not copied. */
export function createWeightedGraph(
  vertexCount: number,
  endpoints: ArrayLike<number>,
  weights: ArrayLike<number>,
): WeightedGraph {
  const input = { graph: createGraph(vertexCount, endpoints), written: endpoints, weights };
  checkList(weights, 'weights', 'numbers');
  checkWeights(endpoints, weights);
  return input;
}

/** One weight for each arc: of a pair given twice, the better. */
export function arcWeightsOf(input: WeightedGraph | undefined, objective: WeightedObjective): Float64Array {
  if (!isList(input?.written)) {
    throw new TypeError(`input must come from createWeightedGraph or parseGraph, but is ${show(input)}.`);
  }
  const { graph, written, weights = written.length === 0 ? [] : undefined } = input;
  checkGraph(graph);
  if (!isList(weights)) {
    throw new TypeError(
      'input has no weights. parseGraph reads those of a file when it is given weights: true.',
    );
  }
  checkWeights(written, weights);
  return arcWeights(graph, written, weights, keepFor(objective));
}

/** A sentence for each pair that was given with different weights. `kept` is from `arcWeightsOf`. */
export function warnOfRepeats(
  { graph, written, weights = [] }: WeightedGraph,
  objective: WeightedObjective,
  kept: Float64Array,
  nameOf: (vertex: number) => string,
): string[] {
  if (weights.length === graph.edgeCount) return [];
  const worst = arcWeights(graph, written, weights, keepFor(objective) === 'least' ? 'greatest' : 'least');
  const warnings: string[] = [];
  let count = 0;
  for (let v = 0; v < graph.vertexCount; v++) {
    for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
      const u = graph.neighbors[arc];
      if (u < v || worst[arc] === kept[arc] || ++count > MOST_WARNINGS) continue;
      warnings.push(
        `The edge between ${nameOf(v)} and ${nameOf(u)} is given the weights ${worst[arc]} and ${kept[arc]}; ${kept[arc]} counts.`,
      );
    }
  }
  if (count > MOST_WARNINGS) warnings.push(`In all, ${count} edges are given different weights.`);
  return warnings;
}

function checkWeights(written: ArrayLike<number>, weights: ArrayLike<number>): void {
  if (2 * weights.length !== written.length) {
    throw new RangeError(
      `weights must have one for each edge, which is ${written.length / 2}, but is ${show(weights)}.`,
    );
  }
  for (let i = 0; i < weights.length; i++) {
    if (Number.isFinite(weights[i])) continue;
    const fault =
      weights[i] === undefined ? 'has no weight' : `weighs ${show(weights[i])}, which is not a finite number`;
    throw new WeightError(written[2 * i], written[2 * i + 1], fault);
  }
}
