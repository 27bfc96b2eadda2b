import { NONE } from '../../graph/graph';
import { scratchList, type IntList } from '../../graph/intList';
import { scratchInts } from '../../graph/scratch';
import { Label, type Labels } from './labels';
import { Side, Visit, type Visits } from './visits';

/** A node of the union-find structure (§7.6), in which a set is a base* and all the blooms on it. */
const enum BloomSet {
  /** Itself for the root of a set. */
  Parent,
  /** For a root: the base* of the set. */
  BaseStar,
  /** For a root: a bound on the height of the set's tree. */
  Rank,
  Size,
}

/** The blooms of a phase (§7): how one is formed, and base*. */
export class Blooms {
  private readonly sets: Int32Array;
  private setsEnd = 0;
  private readonly inners = scratchList();

  constructor(
    private readonly labels: Labels,
    private readonly visits: Visits,
  ) {
    // A bloom has at least two members of its own and starts at most one set.
    this.sets = scratchInts((labels.graph.vertexCount >> 1) * BloomSet.Size);
  }

  reset(): void {
    this.setsEnd = 0;
  }

  /** For a vertex with an even-level: the root of its set, or NONE if it is neither in a bloom nor a base. */
  setOf(vertex: number): number {
    const set = this.labels.records[vertex * Label.Size + Label.BloomSet];
    return set <= NONE ? NONE : this.findRoot(set);
  }

  /** base* of the vertex's bloom, or the vertex itself if it is in none. */
  baseStarOf(vertex: number): number {
    const set = this.labels.hasEvenLevel(vertex) ? this.setOf(vertex) : NONE;
    return set === NONE ? vertex : this.sets[set + BloomSet.BaseStar];
  }

  /** Whether Level(v) is odd, for a vertex that has been reached. */
  isInner(vertex: number): boolean {
    return (
      !this.labels.hasEvenLevel(vertex) || (this.setOf(vertex) !== NONE && this.visits.marks[vertex] >= 0)
    );
  }

  /**
   * Makes a bloom of all that the latest double search stepped from, given its two visits to the base.
   * Returns the inner members, in a list that is reused; the caller must give each an even-level.
   */
  form(leftBase: number, rightBase: number): IntList {
    const { labels, visits, inners } = this;
    const { records } = labels;
    const { fields, marks } = visits;
    const base = visits.vertexOf(rightBase);
    let set = this.setOn(base);
    inners.length = 0;
    for (let visit = visits.first; visit < visits.end; visit += Visit.Size) {
      const member = fields[visit + Visit.Vertex];
      const holder = fields[visit + Visit.Holder];
      if (member === base || holder === NONE) continue;
      const inner = labels.hasEvenLevel(member) ? labels.mate[member] : member;
      const embedded = inner === member ? NONE : this.setOf(member);
      if (embedded !== NONE) set = this.unite(set, embedded);
      records[member * Label.Size + Label.BloomSet] = set;
      records[inner * Label.Size + Label.BloomSet] = set;
      marks[inner] = visit;
      fields[visit + Visit.OppositeBase] = holder === Side.Left ? rightBase : leftBase;
      inners.push(inner);
    }
    this.sets[set + BloomSet.BaseStar] = base;
    return inners;
  }

  /**
   * The commonest bloom needs no double search: it is just s, an outer vertex in no set, and its mate, if that has a
   * predecessor with the same base* as t. Forms it if so. Other predecessors are left to be seen later, as bridges.
   */
  formPair(s: number, t: number, predecessor: number): boolean {
    const { labels, visits } = this;
    const { records } = labels;
    const base = this.baseStarOf(t);
    if (this.baseStarOf(predecessor) !== base) return false;
    const inner = labels.mate[s];
    const set = this.setOn(base);
    records[s * Label.Size + Label.BloomSet] = records[inner * Label.Size + Label.BloomSet] = set;
    visits.marks[inner] = visits.addPeaks(s, t, base, predecessor);
    return true;
  }

  /** The root of the set whose base* is this vertex, made if there is none. */
  private setOn(base: number): number {
    const set = this.setOf(base);
    return set === NONE
      ? (this.labels.records[base * Label.Size + Label.BloomSet] = this.makeSet(base))
      : set;
  }

  private makeSet(base: number): number {
    const set = this.setsEnd;
    this.setsEnd += BloomSet.Size;
    this.sets[set + BloomSet.Parent] = set;
    this.sets[set + BloomSet.BaseStar] = base;
    this.sets[set + BloomSet.Rank] = 0;
    return set;
  }

  private findRoot(set: number): number {
    const { sets } = this;
    for (let parent = sets[set + BloomSet.Parent]; parent !== set; parent = sets[set + BloomSet.Parent]) {
      set = sets[set + BloomSet.Parent] = sets[parent + BloomSet.Parent];
    }
    return set;
  }

  /** Joins two roots by rank and returns the root of the union. */
  private unite(first: number, second: number): number {
    const { sets } = this;
    const lead = sets[first + BloomSet.Rank] - sets[second + BloomSet.Rank];
    const root = lead >= 0 ? first : second;
    sets[(lead >= 0 ? second : first) + BloomSet.Parent] = root;
    if (lead === 0) sets[root + BloomSet.Rank]++;
    return root;
  }
}
