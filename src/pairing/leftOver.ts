/** Why a vertex is left over, read from the proof. After one pass over the graph, each answer takes little time. */
import { degreeOf, neighborsOf, NONE } from '../graph/graph';
import { findOddGroups, membersOf, type OddGroups } from './oddGroups';
import type { Round } from './question';
import { type Shortage, Shortages, type Some, someOf } from './shortage';

export type Cause =
  | { readonly kind: 'no-partner' }
  | ({ readonly kind: 'shortage' } & Shortage)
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

const MOST_REPLACED = 5;

export class LeftOver {
  /** The vertices that are left over, ascending. */
  readonly vertices: Int32Array;
  private proof?: { readonly groups: OddGroups; readonly shortages: Shortages };
  private bySide?: Int32Array[];

  constructor(
    private readonly round: Round,
    private readonly side?: Uint8Array,
  ) {
    const { mate, size } = round.solution;
    this.vertices = new Int32Array(mate.length - 2 * size);
    for (let v = 0, count = 0; v < mate.length; v++) if (mate[v] === NONE) this.vertices[count++] = v;
  }

  explain(vertex: number): Explanation {
    const { graph, solution } = this.round;
    const maximisesPairs = solution.weighted?.objective !== 'max-weight';
    const newPartner = maximisesPairs ? this.newPartnerFor(vertex) : NONE;
    const irreplaceable = { couldReplace: [], couldReplaceMore: false, newPartner };
    if (degreeOf(graph, vertex) === 0) return { cause: { kind: 'no-partner' }, ...irreplaceable };
    if (!maximisesPairs) return { cause: this.noGain(vertex), ...irreplaceable };

    if (!this.proof) {
      const groups = findOddGroups(graph, solution);
      this.proof = { groups, shortages: new Shortages(groups, solution.mate) };
    }
    const replaced = firstOf(this.replaceableBy(vertex, this.proof.groups), MOST_REPLACED + 1);
    return {
      cause: { kind: 'shortage', ...this.proof.shortages.around(vertex) },
      couldReplace: replaced.slice(0, MOST_REPLACED),
      couldReplaceMore: replaced.length > MOST_REPLACED,
      newPartner,
    };
  }

  private noGain(vertex: number): Cause {
    const { graph, weights } = this.round;
    const own = weights?.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
    const allNegative = own?.every((weight) => weight < 0) === true;
    return {
      kind: 'no-gain',
      partners: someOf(neighborsOf(graph, vertex), degreeOf(graph, vertex)),
      allNegative,
    };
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

  /** Those left over are offered to each other two by two, so that the advice can all be taken at once. */
  private newPartnerFor(vertex: number): number {
    const { side, vertices } = this;
    if (!side) {
      const index = indexIn(vertices, vertex);
      return vertices[index ^ 1] ?? vertices[index - 1] ?? NONE;
    }
    this.bySide ??= [0, 1].map((own) => vertices.filter((v) => side[v] === own));
    const others = this.bySide[1 - side[vertex]];
    return others[indexIn(this.bySide[side[vertex]], vertex) % others.length] ?? NONE;
  }
}

function firstOf(items: Iterable<number>, count: number): number[] {
  const first: number[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

function indexIn(ascending: Int32Array, value: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
