/** The proof that a matching has the best total. On purpose this shares no code with the solver. */
import type { Graph } from '../../graph/graph';
import { checkCertificate, findMatchingFault } from '../cardinality/certificate';
import { Nest } from './certificateNest';
import type { Duals, WeightedProof } from './solution';

export type WeightedVerdict =
  | { readonly valid: true; readonly size: number; readonly weight: number }
  | { readonly valid: false; readonly reason: string };

export interface WeightedClaim {
  readonly mate: ArrayLike<number>;
  readonly barrier: ArrayLike<number>;
  readonly weighted: WeightedProof;
}

/** Three whole numbers of this size add up exactly. */
const LARGEST = 3e15;

/**
 * Checks every edge, in O(m log n). Duals that cover every gain bound the total of any matching. This one meets the
 * bound if its edges have no slack, its exposed vertices are at the floor, and it fills each blossom. A floor other
 * than 0 bounds only matchings with as many pairs, so then the barrier must prove that none has more.
 */
export function checkWeightedCertificate(
  graph: Graph,
  weights: ArrayLike<number>,
  claim: WeightedClaim,
): WeightedVerdict {
  const { mate, weighted } = claim;
  const reason =
    findSizeFault(graph, claim) ??
    findShapeFault(graph, weighted.duals) ??
    findVertexFault(mate, weighted.duals) ??
    findProofFault(graph, weights, claim);
  if (reason !== undefined) return { valid: false, reason };
  let size = 0;
  for (let v = 0; v < graph.vertexCount; v++) if (mate[v] > v) size++;
  return { valid: true, size, weight: weighted.total };
}

/** For the engine's own answers, where a failed check means a fault in the engine. */
export function assertWeightProven(graph: Graph, weights: ArrayLike<number>, claim: WeightedClaim): void {
  const verdict = checkWeightedCertificate(graph, weights, claim);
  if (!verdict.valid) throw failedCheck(verdict.reason);
}

export function failedCheck(reason: string): Error {
  return new Error(
    `The weighted matching failed its own check, which is a fault in Graph Matching: ${reason}.`,
  );
}

function findSizeFault(graph: Graph, { mate, barrier, weighted }: WeightedClaim): string | undefined {
  if (weighted.objective !== 'max-weight') {
    const verdict = checkCertificate(graph, mate, barrier);
    return verdict.valid ? undefined : verdict.reason;
  }
  if (weighted.duals.floor !== 0) return `the floor is ${weighted.duals.floor}, but max-weight needs 0`;
  return findMatchingFault(graph, mate);
}

export function isHeld(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) <= LARGEST;
}

function findShapeFault({ vertexCount }: Graph, duals: Duals): string | undefined {
  const { decimals, floor, vertexDuals, blossomOf, blossomParents, blossomDuals } = duals;
  const isBelow = (value: number, limit: number): boolean =>
    Number.isInteger(value) && value >= -1 && value < limit;
  if (!Number.isInteger(decimals) || Math.abs(decimals) > 400) return `there cannot be ${decimals} decimals`;
  if (!isHeld(floor)) return `the floor is ${floor}, which is not a whole number in range`;
  if (vertexDuals.length !== vertexCount || blossomOf.length !== vertexCount) {
    return `the duals are not for ${vertexCount} vertices`;
  }
  if (blossomDuals.length !== blossomParents.length) {
    return `there are ${blossomDuals.length} duals for ${blossomParents.length} blossoms`;
  }
  for (let v = 0; v < vertexCount; v++) {
    if (!isHeld(vertexDuals[v]))
      return `the dual of ${v} is ${vertexDuals[v]}, which is not a whole number in range`;
    if (!isBelow(blossomOf[v], blossomParents.length))
      return `${v} is in ${blossomOf[v]}, which is not a blossom`;
  }
  for (let b = 0; b < blossomParents.length; b++) {
    if (!isBelow(blossomParents[b], b))
      return `blossom ${b} is in ${blossomParents[b]}, which is not an earlier one`;
    if (!Number.isSafeInteger(blossomDuals[b]) || blossomDuals[b] < 0) {
      return `the dual of blossom ${b} is ${blossomDuals[b]}, which is not a whole number, 0 or more`;
    }
  }
  return undefined;
}

function findVertexFault(mate: ArrayLike<number>, { vertexDuals, floor }: Duals): string | undefined {
  for (let v = 0; v < mate.length; v++) {
    if (vertexDuals[v] < floor) return `the dual of ${v} is below the floor`;
    if (mate[v] === -1 && vertexDuals[v] !== floor) return `${v} is exposed, but its dual is above the floor`;
  }
  return undefined;
}

function findProofFault(graph: Graph, weights: ArrayLike<number>, claim: WeightedClaim): string | undefined {
  const { mate, weighted } = claim;
  const nest = new Nest(weighted.duals);
  const weightAt = (v: number): number => weights[graph.neighbors.indexOf(mate[v], graph.offsets[v])];
  const inBlossoms = weighted.duals.blossomDuals.reduce(
    (sum, dual, b) => sum + BigInt(dual) * BigInt(nest.sizes[b + 1] >> 1),
    0n,
  );
  return (
    findEdgeFault(graph, weights, claim, nest) ??
    findBlossomFault(claim, nest) ??
    findTotalFault(mate, weighted, weightAt, inBlossoms)
  );
}

function findEdgeFault(
  graph: Graph,
  weights: ArrayLike<number>,
  { mate, weighted }: WeightedClaim,
  nest: Nest,
): string | undefined {
  const { vertexCount, offsets, neighbors } = graph;
  const { vertexDuals, decimals } = weighted.duals;
  if (weights.length !== neighbors.length)
    return `there are ${weights.length} weights for ${neighbors.length} arcs`;
  const factor = weighted.objective === 'pairs-min-weight' ? -2 : 2;
  const mustBeExact = weighted.rounding === undefined;
  const [times, timesMore, over] = [Math.min(decimals, 300), decimals - 300, -decimals].map((power) =>
    Number(`1e${Math.max(power, 0)}`),
  );
  // As a function of its own this is compiled with the constants above built in.
  const findFaultAt = (v: number): string | undefined => {
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      const scaled = (weights[arc] * times * timesMore) / over;
      // Math.round, without its branch, which real weights take at random.
      const half = Math.ceil(scaled) - 0.5;
      const units = half + 0.5 - Number(half > scaled);
      if (!(Math.abs(2 * units) <= LARGEST) || (mustBeExact && (units * over) / times !== weights[arc])) {
        return `the edge between ${v} and ${u} weighs ${weights[arc]}, which ${decimals} decimals cannot hold`;
      }
      const uncovered = factor * units - vertexDuals[v] - vertexDuals[u];
      if (uncovered <= 0 && mate[v] !== u) continue;
      const covered = nest.dualAround[nest.smallestAround(v, u)];
      if (uncovered > covered) return `the edge between ${v} and ${u} gains more than its duals allow`;
      if (uncovered < covered && mate[v] === u) return `${v} and ${u} are paired, but their edge has slack`;
    }
    return undefined;
  };
  let fault: string | undefined;
  for (let v = 0; v < vertexCount && fault === undefined; v++) fault = findFaultAt(v);
  return fault;
}

function findBlossomFault({ mate, weighted }: WeightedClaim, nest: Nest): string | undefined {
  const { blossomDuals } = weighted.duals;
  const pairs = new Int32Array(nest.sizes.length);
  for (let v = 0; v < mate.length; v++) if (mate[v] > v) pairs[nest.smallestAround(v, mate[v])]++;
  for (let b = blossomDuals.length - 1; b >= 0; b--) {
    const [size, inside] = [nest.sizes[b + 1], pairs[b + 1]];
    pairs[nest.parents[b + 1]] += inside;
    if (blossomDuals[b] === 0) continue;
    if (size % 2 === 0) return `blossom ${b} has ${size} vertices, which is not odd`;
    if (2 * inside + 1 !== size) return `blossom ${b} has ${size} vertices, but only ${inside} pairs`;
  }
  return undefined;
}

/** `weightAt` gives the weight of a pair from its lower vertex. `inBlossoms` is the blossoms' share of the duals. */
export function findTotalFault(
  mate: ArrayLike<number>,
  weighted: WeightedProof,
  weightAt: (vertex: number) => number,
  inBlossoms: bigint,
): string | undefined {
  const { vertexDuals, decimals } = weighted.duals;
  let doubled = inBlossoms;
  let sum = 0;
  let sumOfSizes = 0;
  for (let v = 0; v < mate.length; v++) {
    if (mate[v] < v) continue;
    doubled += BigInt(vertexDuals[v] + vertexDuals[mate[v]]);
    if (weighted.rounding === undefined) continue;
    const weight = weightAt(v);
    sum += weight;
    sumOfSizes += Math.abs(weight);
  }
  const bound = Number(`${doubled / (weighted.objective === 'pairs-min-weight' ? -2n : 2n)}e${-decimals}`);
  if (weighted.bound !== bound)
    return `the bound is given as ${weighted.bound}, but the duals add up to ${bound}`;
  const total = weighted.rounding === undefined ? bound : sum;
  const tolerance = mate.length * Number.EPSILON * sumOfSizes;
  if (weighted.total !== total && !(Math.abs(weighted.total - total) <= tolerance)) {
    return `the total is given as ${weighted.total}, but the pairs add up to ${total}`;
  }
  const unit = Number(`1e${-decimals}`) || Number.MIN_VALUE;
  return (weighted.rounding ?? unit) === unit
    ? undefined
    : `the rounding is given as ${weighted.rounding}, but is ${unit}`;
}
