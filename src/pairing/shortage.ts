/** Finds, round a vertex that is left over, a set of people who have too few partners between them. */
import { degreeOf, neighborsOf, NONE } from '../graph/graph';
import { IntList } from '../graph/intList';
import { membersOf, type OddGroups } from './oddGroups';

/** A set of vertices: how many, and up to `MOST_LISTED` of them. */
export interface Some {
  readonly count: number;
  readonly listed: readonly number[];
}

/**
 * `people` form `groupCount` odd groups, and can pair only within their group or with `partners`.
 * So at least `groupCount − partners.count` of them are left over in any matching, and exactly that many are here.
 */
export interface Shortage {
  readonly people: Some;
  readonly groupCount: number;
  readonly partners: Some;
}

export const MOST_LISTED = 12;
/** The links that may be looked at for one vertex's own shortage, before the shared, wider one is given. */
const MOST_LINKS = 400;

export function someOf(vertices: Iterable<number>, count: number): Some {
  const listed: number[] = [];
  for (const vertex of vertices) if (listed.push(vertex) === MOST_LISTED) break;
  return { count, listed: listed.sort((u, v) => u - v) };
}

export class Shortages {
  /** Only shortages of many groups are kept: they are the ones that are slow to find, and they are few. */
  private readonly ofSolePartner = new Map<number, Shortage>();
  private readonly wide: Shortage[] = [];
  /** For a group or a partner, one more than the index in `wide` of the shortage that holds it. */
  private readonly wideOf: Int32Array;
  private readonly hasLeftOver: Uint8Array;

  constructor(
    private readonly groups: OddGroups,
    private readonly mate: Int32Array,
  ) {
    this.wideOf = new Int32Array(mate.length);
    this.hasLeftOver = new Uint8Array(mate.length);
    for (let v = 0; v < mate.length; v++) if (mate[v] === NONE) this.hasLeftOver[groups.groupOf[v]] = 1;
  }

  around(vertex: number): Shortage {
    const group = this.groups.groupOf[vertex];
    return this.narrowest(group) ?? this.widest(group);
  }

  /** The group's partners, the groups that took them, their partners, and so on; then all who miss out on just those. */
  private narrowest(start: number): Shortage | undefined {
    const { links, groupOf } = this.groups;
    const rivals = new Set([start]);
    const partners = new Set<number>();
    let budget = MOST_LINKS;
    for (const group of rivals) {
      if ((budget -= degreeOf(links, group)) < 0) return undefined;
      for (const partner of neighborsOf(links, group)) {
        partners.add(partner);
        rivals.add(groupOf[this.mate[partner]]);
      }
      if (partners.size > MOST_LISTED) return undefined;
    }
    const [first] = partners;
    const known = partners.size === 1 && this.ofSolePartner.get(first);
    if (known) return known;
    for (const partner of partners) {
      if (partners.size > 1 && (budget -= degreeOf(links, partner)) < 0) return undefined;
      for (const group of neighborsOf(links, partner)) {
        if (this.hasLeftOver[group] && neighborsOf(links, group).every((other) => partners.has(other)))
          rivals.add(group);
      }
    }
    const shortage = this.shortageOf(Int32Array.from(rivals), Int32Array.from(partners));
    if (partners.size === 1 && degreeOf(links, first) > MOST_LISTED) this.ofSolePartner.set(first, shortage);
    return shortage;
  }

  /** All the groups that compete with this one, however indirectly. */
  private widest(start: number): Shortage {
    const { links, groupOf } = this.groups;
    if (this.wideOf[start] > 0) return this.wide[this.wideOf[start] - 1];
    const reached = new IntList();
    const reach = (vertex: number): void => {
      if (this.wideOf[vertex] > 0) return;
      this.wideOf[vertex] = this.wide.length + 1;
      reached.push(vertex);
    };
    reach(start);
    for (let i = 0; i < reached.length; i++) {
      const from = reached.items[i];
      for (let arc = links.offsets[from]; arc < links.offsets[from + 1]; arc++) reach(links.neighbors[arc]);
    }
    const rivals = reached.view().filter((v) => groupOf[v] !== NONE);
    const partners = reached.view().filter((v) => groupOf[v] === NONE);
    this.wide.push(this.shortageOf(rivals, partners));
    return this.wide[this.wide.length - 1];
  }

  private shortageOf(rivals: Int32Array, partners: Int32Array): Shortage {
    const { groups } = this;
    function* people(): Generator<number> {
      for (const group of rivals) yield* membersOf(groups, group);
    }
    const count = rivals.reduce((total, group) => total + groups.sizes[group], 0);
    return {
      people: someOf(people(), count),
      groupCount: rivals.length,
      partners: someOf(partners, partners.length),
    };
  }
}
