/** Finds, round a vertex that is left over, a set of people who have too few partners between them. */
import { degreeOf, neighborsOf, NONE } from '../graph/graph';
import { IntList } from '../graph/intList';
import { membersOf, type OddGroups } from './oddGroups';
import { STEP, type Steps } from './steps';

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
  /** Kept only for partners with many rivals: those are slow to find, and there are few. */
  private readonly ofSolePartner = new Map<number, Shortage>();
  /** For a group or a partner, the first group of all that compete with it, however indirectly; otherwise NONE. */
  private readonly fieldOf: Int32Array;
  /** The shortages of the fields too large to be searched for each vertex. */
  private readonly ofField = new Map<number, Shortage>();
  private readonly hasLeftOver: Uint8Array;

  private constructor(
    private readonly groups: OddGroups,
    private readonly mate: Int32Array,
  ) {
    this.fieldOf = new Int32Array(mate.length).fill(NONE);
    this.hasLeftOver = new Uint8Array(mate.length);
  }

  static *find(groups: OddGroups, mate: Int32Array, leftOver: Int32Array): Steps<Shortages> {
    const shortages = new Shortages(groups, mate);
    const { fieldOf, hasLeftOver, ofField } = shortages;
    const { groupOf, sizes, links } = groups;
    const reached = new IntList();
    for (let next = 0, work = 0; next < leftOver.length; next++) {
      const field = groupOf[leftOver[next]];
      hasLeftOver[field] = 1;
      if (fieldOf[field] !== NONE) continue;
      fieldOf[field] = field;
      reached.length = 0;
      reached.push(field);
      let [people, rivals] = [0, 0];
      for (let i = 0; i < reached.length; i++) {
        const from = reached.items[i];
        people += sizes[from];
        rivals += Number(sizes[from] > 0);
        for (let link = links.offsets[from]; link < links.offsets[from + 1]; link++) {
          const to = links.neighbors[link];
          if (fieldOf[to] === NONE) reached.push(to);
          fieldOf[to] = field;
          if (++work % STEP === 0) yield;
        }
      }
      if (reached.length > MOST_LISTED)
        ofField.set(field, shortages.shortageOf(reached.view(), people, rivals));
    }
    return shortages;
  }

  around(vertex: number): Shortage {
    const group = this.groups.groupOf[vertex];
    // The search gives up only in a field large enough to have been kept.
    return this.narrowest(group) ?? (this.ofField.get(this.fieldOf[group]) as Shortage);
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
    const people = [...rivals].reduce((total, group) => total + this.groups.sizes[group], 0);
    const shortage = this.shortageOf(Int32Array.from([...rivals, ...partners]), people, rivals.size);
    if (partners.size === 1 && degreeOf(links, first) > MOST_LISTED) this.ofSolePartner.set(first, shortage);
    return shortage;
  }

  /** `involved` holds both the groups and their partners. */
  private shortageOf(involved: Int32Array, peopleCount: number, groupCount: number): Shortage {
    const { groups } = this;
    function* people(): Generator<number> {
      for (const v of involved) if (groups.groupOf[v] !== NONE) yield* membersOf(groups, v);
    }
    function* partners(): Generator<number> {
      for (const v of involved) if (groups.groupOf[v] === NONE) yield v;
    }
    return {
      people: someOf(people(), peopleCount),
      groupCount,
      partners: someOf(partners(), involved.length - groupCount),
    };
  }
}
