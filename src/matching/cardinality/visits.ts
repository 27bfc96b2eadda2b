import { NONE } from '../../graph/graph';
import { scratchInts } from '../../graph/scratch';

export const enum Side {
  Left,
  Right,
}

/** The arrival of the left or the right search at a vertex. A contested vertex has one visit from each. */
export const enum Visit {
  /** In no bloom at the time; outer, unless it is an end of a matched bridge. */
  Vertex,
  /** The real predecessor (for a root, the end of the bridge) whose base* is `Vertex`. */
  Via,
  /** Parent of §5.1: the visit that this one was made from, or NONE for a root. */
  Parent,
  /** The `Side` that made it, or NONE while the other side holds the vertex instead. */
  Holder,
  /** While searching: the first arc to a predecessor that may be unused, or NONE before any has been tried. */
  NextArc,
  /** Once the search has ended in a bloom: the other side's visit to the base. */
  OppositeBase = NextArc,
  /** The first predecessor that was tried from here, which in a bloom is a way down to the base. */
  Predecessor,
  Size,
}

/**
 * The trees that the double searches of a phase have grown. They are kept so that a bloom can be opened
 * by following them, where the paper's FINDPATH searches again.
 */
export class Visits {
  /** Replaced when it grows. */
  fields: Int32Array;
  /** The visits of the latest double search run from `first` up to `end`. */
  first = 0;
  end = 0;
  /**
   * For an inner vertex of a bloom, the visit that led through it. For any other vertex that has been
   * visited, the negative `stamp` of that double search: this is the "left" or "right" mark.
   */
  readonly marks: Int32Array;
  private stamp = 0;

  constructor(vertexCount: number) {
    // Ample, since memory costs nothing until it is written and growing would write it all twice.
    this.fields = scratchInts(2 * (vertexCount + 1) * Visit.Size);
    this.marks = scratchInts(vertexCount);
  }

  reset(): void {
    this.end = 0;
    if (this.stamp > -(2 ** 29)) return;
    this.marks.fill(0);
    this.stamp = 0;
  }

  beginSearch(): void {
    this.first = this.end;
    this.stamp--;
  }

  /** A double search that found a path leaves no bloom to open later. */
  discardSearch(): void {
    this.end = this.first;
  }

  add(vertex: number, via: number, parent: number, side: Side): number {
    if (this.end === this.fields.length) this.grow();
    const { fields, end: visit } = this;
    fields[visit + Visit.Vertex] = vertex;
    fields[visit + Visit.Via] = via;
    fields[visit + Visit.Parent] = parent;
    fields[visit + Visit.Holder] = side;
    fields[visit + Visit.NextArc] = NONE;
    this.marks[vertex] = this.stamp;
    this.end = visit + Visit.Size;
    return visit;
  }

  /** The two roots of a double search that goes no further: s, and the base* of t. Returns the visit to s. */
  addPeaks(s: number, t: number, base: number, predecessor: number): number {
    if (this.end + 2 * Visit.Size > this.fields.length) this.grow();
    const { fields, marks, end: left } = this;
    marks[s] = marks[base] = --this.stamp;
    const right = left + Visit.Size;
    fields[left + Visit.Vertex] = fields[left + Visit.Via] = s;
    fields[left + Visit.OppositeBase] = right;
    fields[left + Visit.Predecessor] = predecessor;
    fields[right + Visit.Vertex] = base;
    fields[right + Visit.Via] = t;
    fields[left + Visit.Parent] = fields[right + Visit.Parent] = NONE;
    this.end = right + Visit.Size;
    return left;
  }

  isMarked(vertex: number): boolean {
    return this.marks[vertex] === this.stamp;
  }

  vertexOf(visit: number): number {
    return this.fields[visit + Visit.Vertex];
  }

  viaOf(visit: number): number {
    return this.fields[visit + Visit.Via];
  }

  parentOf(visit: number): number {
    return this.fields[visit + Visit.Parent];
  }

  /** Gives a contested vertex to the side of `winner`. */
  award(winner: number, side: Side, loser: number): void {
    this.fields[winner + Visit.Holder] = side;
    this.fields[loser + Visit.Holder] = NONE;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.fields.length);
    larger.set(this.fields);
    this.fields = larger;
  }
}
