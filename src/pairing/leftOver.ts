/** Why a vertex is left over, read from the proof. After one pass over the graph, each answer takes little time. */
import { degreeOf, neighborsOf, NONE } from '../graph/graph';
import { findAll, type Solution } from '../matching/cardinality/solution';
import { solveAndProve } from '../matching/solveAndProve';
import { countBefore } from '../text/binarySearch';
import { countBetweenSides } from './allowed';
import { findOddGroups, membersOf, type OddGroups } from './oddGroups';
import type { Round } from './question';
import { findRivalries, type Rivalries, type Shortage, Shortages, type Some, someOf } from './shortage';

export type Cause =
  | { readonly kind: 'no-partner' }
  | ({ readonly kind: 'shortage' } & Shortage)
  /** The vertex's side has `own` members, and all the `others` across from it are paired. */
  | { readonly kind: 'outnumbered'; readonly side: number; readonly own: number; readonly others: number }
  /** Under `max-weight`, where a pair is made only if the total gains by it. */
  | { readonly kind: 'no-gain'; readonly partners: Some; readonly allNegative: boolean };

export interface Explanation {
  readonly cause: Cause;
  /** Any one of these could be left over instead, with everyone else still paired. Nearest first. */
  readonly couldReplace: readonly number[];
  readonly couldReplaceMore: boolean;
  /** Someone else who is left over, so that allowing the two to pair would add a pair; or NONE. */
  readonly newPartner: number;
}

/** All that takes a pass over the graph. Plain data, so that the worker can make it. */
export interface Evidence {
  /** Absent if the matching is not known to have the most pairs. */
  readonly rivalries?: Rivalries;
  /** There are sides, and every edge joins them. */
  readonly isTwoSided: boolean;
}

const MOST_REPLACED = 3;
/** With more partners than this, the sizes of the sides are the plainer reason. */
const MOST_PARTNERS_OF_SIDE = 2;
/** Up to this size, it takes no time to ask whether the greatest total happens to have the most pairs too. */
const MOST_EDGES_RESOLVED = 200_000;

export function findEvidence({ graph, solution }: Round, side?: Uint8Array): Evidence {
  const leftOver = findAll(solution.mate, NONE);
  if (leftOver.length === 0) return { isTwoSided: false };
  const isTwoSided = side !== undefined && countBetweenSides(graph, side) === graph.edgeCount;
  let largest: Solution = solution;
  if (solution.weighted?.objective === 'max-weight') {
    if (graph.edgeCount > MOST_EDGES_RESOLVED) return { isTwoSided };
    largest = solveAndProve(graph, { strategy: 'fast', start: solution.mate });
    if (largest.size > solution.size) return { isTwoSided };
  }
  return { isTwoSided, rivalries: findRivalries(findOddGroups(graph, largest), leftOver) };
}

export class LeftOver {
  /** The vertices that are left over, ascending. */
  readonly vertices: Int32Array;
  private shortages?: Shortages;
  private sides?: { readonly size: number; readonly leftOver: Int32Array }[];

  constructor(
    readonly round: Round,
    private readonly side?: Uint8Array,
    private readonly evidence = findEvidence(round, side),
  ) {
    this.vertices = findAll(round.solution.mate, NONE);
  }

  explain(vertex: number): Explanation {
    const { graph, weights, solution } = this.round;
    const onlyTotalCounts = solution.weighted?.objective === 'max-weight';
    const newPartner = onlyTotalCounts ? NONE : this.newPartnerFor(vertex);
    const irreplaceable = { couldReplace: [], couldReplaceMore: false, newPartner };
    const degree = degreeOf(graph, vertex);
    if (degree === 0) return { cause: { kind: 'no-partner' }, ...irreplaceable };

    const { rivalries } = this.evidence;
    const own = onlyTotalCounts
      ? weights?.subarray(graph.offsets[vertex], graph.offsets[vertex + 1])
      : undefined;
    const allNegative = own?.every((weight) => weight < 0) === true;
    if (!rivalries || allNegative) {
      const partners = someOf(neighborsOf(graph, vertex), degree);
      return { cause: { kind: 'no-gain', partners, allNegative }, ...irreplaceable };
    }
    this.shortages ??= new Shortages(rivalries, solution.mate);
    const shortage = this.shortages.around(vertex);
    const outnumbered =
      shortage.partners.count > MOST_PARTNERS_OF_SIDE ? this.outnumbered(vertex) : undefined;
    const replaced: number[] = [];
    for (const other of this.replaceableBy(vertex, rivalries.groups))
      if (replaced.push(other) > MOST_REPLACED) break;
    return {
      cause: outnumbered ?? { kind: 'shortage', ...shortage },
      couldReplace: replaced.slice(0, MOST_REPLACED),
      couldReplaceMore: replaced.length > MOST_REPLACED,
      newPartner,
    };
  }

  private outnumbered(vertex: number): Cause | undefined {
    const { side } = this;
    if (!side || !this.evidence.isTwoSided) return undefined;
    const [own, others] = this.ownSideAndOther(side, vertex);
    if (others.leftOver.length > 0) return undefined;
    return { kind: 'outnumbered', side: side[vertex], own: own.size, others: others.size };
  }

  /** The ends of the even alternating paths from the vertex: its own group, and each whose partner that could take. */
  private *replaceableBy(vertex: number, groups: OddGroups): Generator<number> {
    const reached = new Set([groups.groupOf[vertex]]);
    for (const member of membersOf(groups, groups.groupOf[vertex])) if (member !== vertex) yield member;
    for (const group of reached) {
      for (const partner of neighborsOf(groups.links, group)) {
        const rival = groups.groupOf[this.round.solution.mate[partner]];
        if (reached.has(rival)) continue;
        reached.add(rival);
        yield* membersOf(groups, rival);
      }
    }
  }

  /** Those left over are offered to each other two by two, so that most of the advice can be taken at once. */
  private newPartnerFor(vertex: number): number {
    const { side, vertices } = this;
    if (!side) {
      const index = countBefore(vertices.length, (at) => vertices[at] < vertex);
      return vertices[index ^ 1] ?? vertices[index - 1] ?? NONE;
    }
    const [own, { leftOver: others }] = this.ownSideAndOther(side, vertex);
    return others.length === 0
      ? NONE
      : others[countBefore(own.leftOver.length, (at) => own.leftOver[at] < vertex) % others.length];
  }

  private ownSideAndOther(side: Uint8Array, vertex: number): NonNullable<LeftOver['sides']> {
    this.sides ??= [0, 1].map((which) => ({
      size: side.reduce((count, own) => count + Number(own === which), 0),
      leftOver: this.vertices.filter((v) => side[v] === which),
    }));
    return side[vertex] === 0 ? this.sides : this.sides.toReversed();
  }
}
