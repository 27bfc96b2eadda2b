import { NONE, type Graph } from '../../graph/graph';
import { VertexClass, type Solution } from '../cardinality/solution';
import { solve } from '../cardinality/solve';
import { Scaler, type GainGraph, type Scaled } from './gains';
import { greatestTotal } from './greatestTotal';
import { mostPairs } from './mostPairs';
import type { Optimum } from './optimum';
import { DualOverflow } from './overflow';
import { isDense, solveByPricing } from './pricing';
import type { WeightedObjective, WeightedOptions, WeightedSolution } from './solution';
import { pairAtNoLoss, tieBreaker } from './ties';
import { totalsOf } from './totals';

/** The digits that the heaviest weight keeps when weights must be rounded. */
const DIGITS = 14;
/** Forcing the most pairs on a large graph spreads the duals, which then need room. */
const DIGITS_WITH_ROOM = 12;
const LARGE_GRAPH = 1_000;

/** Finds a best matching. `weights` has one for each arc, the same for both arcs of an edge. */
export function solveWeighted(
  graph: Graph,
  weights: Float64Array,
  objective: WeightedObjective,
  { priority, takesAnyRange = false }: WeightedOptions = {},
): WeightedSolution {
  const sign = objective === 'pairs-min-weight' ? -1 : 1;
  const scaler = new Scaler(graph, weights, sign, takesAnyRange);
  const largest = objective === 'max-weight' ? undefined : solve(graph, { strategy: 'fast' });
  const [scaled, optimum] = solveAsFinelyAsFits(scaler, largest);

  const { mate: found, ...duals } = optimum;
  const mate = priority ? breakTies(scaled.graph, optimum, priority, largest) : found;
  if (!largest) pairAtNoLoss(scaled.graph, mate);
  const totals = totalsOf(scaled, weights, sign, mate);
  if (!takesAnyRange && !(Number.isFinite(totals.total) && Number.isFinite(totals.bound))) {
    throw scaler.errorAtHeaviest('weighs so much that the total is too large for a number');
  }
  return {
    strategy: 'fast',
    size: countPairs(mate),
    mate,
    classes: largest?.classes ?? new Uint8Array(graph.vertexCount).fill(VertexClass.Optional),
    barrier: largest?.barrier ?? new Int32Array(0),
    phaseCount: 0,
    sizes: [],
    phases: [],
    weighted: { objective, ...totals, duals: { decimals: scaled.decimals, ...duals } },
  };
}

function solveAsFinelyAsFits(scaler: Scaler, largest: Solution | undefined): [Scaled, Optimum] {
  const needsRoom = largest !== undefined && largest.mate.length > LARGE_GRAPH;
  for (let scaled = scaler.finest(needsRoom ? DIGITS_WITH_ROOM : DIGITS); ; scaled = scaler.coarser(scaled)) {
    try {
      return [scaled, findOptimum(scaled.graph, largest)];
    } catch (error) {
      if (!(error instanceof DualOverflow)) throw error;
    }
  }
}

/** Where pairs come first, `largest` is any maximum matching of the graph. */
function findOptimum(graph: GainGraph, largest: Solution | undefined): Optimum {
  const solvePart = (part: GainGraph): Optimum => {
    if (!largest) return greatestTotal(part);
    // A part holds the largest matching. If that is perfect, the part's classes too are all the same.
    const hasSameClasses = part === graph || !largest.mate.includes(NONE);
    const { classes } = hasSameClasses ? largest : solve(part, { strategy: 'fast', start: largest.mate });
    return mostPairs(part, classes);
  };
  return isDense(graph) ? solveByPricing(graph, largest?.mate, solvePart) : solvePart(graph);
}

function breakTies(
  graph: GainGraph,
  optimum: Optimum,
  priority: Int32Array,
  largest: Solution | undefined,
): Int32Array {
  if (largest && !largest.mate.includes(NONE)) return optimum.mate;
  const tight = tieBreaker(graph, optimum, priority);
  return findOptimum(tight, largest && solve(tight, { strategy: 'fast', start: optimum.mate })).mate;
}

function countPairs(mate: Int32Array): number {
  let pairs = 0;
  for (let v = 0; v < mate.length; v++) if (mate[v] > v) pairs++;
  return pairs;
}
