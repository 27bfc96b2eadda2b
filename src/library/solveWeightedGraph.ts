import { solveAndProveWeighted, WeightError } from '../matching/solveAndProve';
import * as certificate from '../matching/weighted/certificate';
import { WEIGHTED_OBJECTIVES, type Duals, type WeightedObjective } from '../matching/weighted/solution';
import { checkChoice, checkList, checkOptions, show } from './checks';
import { arcWeightsOf, warnOfRepeats, type WeightedGraph } from './weightedGraph';

export interface WeightedGraphOptions {
  /** The greatest total (the default); or the most pairs, and among those the greatest or the least total. */
  readonly objective?: WeightedObjective;
}

/** A matching, what is claimed of it, and the proof. */
export interface WeightedCertificate {
  readonly objective: WeightedObjective;
  /** Each vertex's mate, or −1. */
  readonly mate: ArrayLike<number>;
  /** The total of the pairs' weights. */
  readonly weight: number;
  /** The total that the duals prove best. It equals `weight` unless there is `rounding`. */
  readonly bound: number;
  /** Present if the weights could not be held exactly: the power of ten to which each was rounded. */
  readonly rounding?: number;
  /** The Tutte–Berge set that proves the size. Empty under `max-weight`. */
  readonly barrier: ArrayLike<number>;
  readonly duals: Duals;
}

export interface WeightedGraphResult extends WeightedCertificate {
  /** The number of pairs. */
  readonly size: number;
  readonly mate: Int32Array;
  readonly barrier: Int32Array;
  /** Sentences about pairs that were given with different weights. */
  readonly warnings: string[];
}

/** A best matching of a graph from `createWeightedGraph` or `parseGraph`, its certificate already checked. */
export function solveWeightedGraph(
  input: WeightedGraph,
  options: WeightedGraphOptions = {},
): WeightedGraphResult {
  checkOptions(options, ['objective']);
  const names = input as { nameOf?: (vertex: number) => string } | undefined;
  return solveNamed(input, options, (v) => show(names?.nameOf?.(v) ?? v));
}

/** The same, with the caller's names in errors and warnings. */
export function solveNamed(
  input: WeightedGraph,
  { objective = 'max-weight' }: WeightedGraphOptions,
  nameOf: (vertex: number) => string,
): WeightedGraphResult {
  checkChoice(objective, 'options.objective', WEIGHTED_OBJECTIVES);
  try {
    const weights = arcWeightsOf(input, objective);
    const { size, mate, barrier, weighted } = solveAndProveWeighted(input.graph, objective, { weights });
    const { total, ...proof } = weighted;
    return {
      size,
      weight: total,
      mate,
      barrier,
      ...proof,
      warnings: warnOfRepeats(input, objective, weights, nameOf),
    };
  } catch (error) {
    throw error instanceof WeightError ? new RangeError(error.describe(nameOf)) : error;
  }
}

/** Checks over all edges that the matching, which may come from anywhere, is what it is claimed to be. */
export function checkWeightedCertificate(
  input: WeightedGraph,
  claim: WeightedCertificate,
): certificate.WeightedVerdict {
  if (typeof claim?.duals !== 'object' || claim.duals === null) {
    throw new TypeError(
      `The certificate must have duals, as a result of solveWeightedGraph does, but is ${show(claim)}.`,
    );
  }
  const { objective, mate, barrier, weight, bound, rounding, duals } = claim;
  checkChoice(objective ?? null, 'objective', WEIGHTED_OBJECTIVES);
  checkList(mate, 'mate', "each vertex's mate");
  checkList(barrier, 'barrier', 'vertices');
  for (const name of ['vertexDuals', 'blossomOf', 'blossomParents', 'blossomDuals'] as const) {
    checkList(duals[name], `duals.${name}`, 'whole numbers');
  }
  const weights = arcWeightsOf(input, objective);
  const weighted = { objective, total: weight, bound, rounding, duals };
  return certificate.checkWeightedCertificate(input.graph, weights, { mate, barrier, weighted });
}
