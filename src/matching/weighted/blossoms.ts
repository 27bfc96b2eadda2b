import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { Cycle } from './cycle';

/** The label of an outermost blossom is also the rate at which its vertices' duals change as time passes. */
export const EVEN = -1;
export const FREE = 0;
export const ODD = 1;
/** The label of a vertex that is not a leader. */
export const LED = 2;

/**
 * The nested blossoms, with the matching and the duals. A lone vertex counts as a blossom.
 *
 * An outermost blossom goes by one of its vertices, its leader, which it takes over from its largest child. So
 * shrinking and expanding touch only the smaller children, and any one vertex O(log n) times in a stage. The
 * matching is kept between outermost blossoms only; inside one it follows from the base, when that is expanded.
 */
export class Blossoms {
  readonly leader: Int32Array;
  readonly label: Int8Array;
  /** A leader's dual is this plus its label times the time. Any other vertex's is this plus its leader's. */
  readonly dual: Float64Array;
  /** A blossom's vertices are the first `size` of the list that starts at its leader. */
  readonly next: Int32Array;

  // By leader.
  readonly size: Int32Array;
  /** The one vertex that is not matched inside the blossom. */
  readonly base: Int32Array;
  /** The vertex outside that is matched to the base, or NONE. */
  readonly mate: Int32Array;
  private readonly last: Int32Array;
  /** The number of the blossom's record, if it is more than a vertex. */
  private readonly record: Int32Array;
  /** For a smaller child, the edge to the next child round the cycle: tail, then head. */
  private readonly edge: Int32Array;

  // By record.
  /** The blossom's own dual. While it is outermost, that plus twice its leader's: a sum that time leaves alone. */
  private readonly ownDual: Float64Array;
  /** The `record`, `last` and `edge` of the largest child, whose places the blossom has taken. */
  private readonly largestChild: Int32Array;
  private readonly spareRecords = new IntList();
  private recordCount = 0;

  constructor(vertexCount: number) {
    this.leader = countUpTo(vertexCount);
    this.label = new Int8Array(vertexCount);
    this.dual = new Float64Array(vertexCount);
    this.next = new Int32Array(vertexCount);
    this.size = new Int32Array(vertexCount).fill(1);
    this.base = this.leader.slice();
    this.mate = new Int32Array(vertexCount).fill(NONE);
    this.last = this.leader.slice();
    this.record = new Int32Array(vertexCount);
    this.edge = new Int32Array(2 * vertexCount);
    this.ownDual = new Float64Array(vertexCount >> 1);
    this.largestChild = new Int32Array(4 * (vertexCount >> 1));
  }

  /** The vertex's dual at time 0, had its blossom always had its present label. */
  dualOf(v: number): number {
    return this.label[v] === LED ? this.dual[v] + this.dual[this.leader[v]] : this.dual[v];
  }

  /** Likewise the dual of an outermost blossom that is more than a vertex. */
  ownDualOf(leader: number): number {
    return this.ownDual[this.record[leader]] - 2 * this.dual[leader];
  }

  /** Makes v the base of its blossom, and `partner` its mate. */
  match(v: number, partner: number): void {
    const leader = this.leader[v];
    this.base[leader] = v;
    this.mate[leader] = partner;
  }

  /** Joins a cycle of free blossoms, whose first has the base, into one with dual 0. Returns its leader. */
  shrink(cycle: Cycle): number {
    const { size, last, edge, largestChild } = this;
    const { length } = cycle;
    const children = cycle.leaders.items;
    let largest = 0;
    for (let i = 0; i < length; i++) {
      const child = children[i];
      if (size[child] > size[children[largest]]) largest = i;
      if (size[child] > 1) this.ownDual[this.record[child]] -= 2 * this.dual[child];
    }
    const leader = children[largest];
    const record = this.spareRecords.length > 0 ? this.spareRecords.pop() : this.recordCount++;
    largestChild[4 * record] = this.record[leader];
    largestChild[4 * record + 1] = last[leader];
    largestChild[4 * record + 2] = cycle.tails.items[largest];
    largestChild[4 * record + 3] = cycle.heads.items[largest];
    this.record[leader] = record;
    this.ownDual[record] = 2 * this.dual[leader];
    this.base[leader] = this.base[children[0]];
    this.mate[leader] = this.mate[children[0]];
    for (let step = 1; step < length; step++) {
      const i = (largest + step) % length;
      const child = children[i];
      edge[2 * child] = cycle.tails.items[i];
      edge[2 * child + 1] = cycle.heads.items[i];
      this.absorb(child, leader);
    }
    return leader;
  }

  /** Takes a free outermost blossom apart, matches its children, and writes them to `cycle`. */
  expand(leader: number, cycle: Cycle): void {
    const { size, last, edge, largestChild } = this;
    const record = this.record[leader];
    this.spareRecords.push(record);
    const end = last[leader];
    this.record[leader] = largestChild[4 * record];
    last[leader] = largestChild[4 * record + 1];
    cycle.clear();
    cycle.add(leader, largestChild[4 * record + 2], largestChild[4 * record + 3]);
    for (let child = leader; last[child] !== end;) {
      child = this.next[last[child]];
      this.release(child, leader);
      cycle.add(child, edge[2 * child], edge[2 * child + 1]);
    }
    for (let i = 0; i < cycle.length; i++) {
      const child = cycle.leaders.items[i];
      if (size[child] > 1) this.ownDual[this.record[child]] += 2 * this.dual[child];
    }
    this.matchRound(cycle, this.base[leader], this.mate[leader]);
  }

  private absorb(child: number, leader: number): void {
    const { dual, next, size, last } = this;
    const shift = dual[child] - dual[leader];
    dual[child] = 0;
    for (let v = child, left = size[child]; left > 0; left--, v = next[v]) {
      dual[v] += shift;
      this.leader[v] = leader;
    }
    this.label[child] = LED;
    next[last[leader]] = child;
    last[leader] = last[child];
    size[leader] += size[child];
  }

  private release(child: number, leader: number): void {
    const { dual, next, size } = this;
    const shift = dual[child];
    for (let v = child, left = size[child]; left > 0; left--, v = next[v]) {
      dual[v] -= shift;
      this.leader[v] = child;
    }
    dual[child] = shift + dual[leader];
    this.label[child] = FREE;
    size[leader] -= size[child];
  }

  private matchRound(cycle: Cycle, base: number, mate: number): void {
    const { length } = cycle;
    const first = cycle.indexOf(this.leader[base]);
    this.match(base, mate);
    for (let step = 1; step < length; step += 2) {
      const i = (first + step) % length;
      this.match(cycle.tails.items[i], cycle.heads.items[i]);
      this.match(cycle.heads.items[i], cycle.tails.items[i]);
    }
  }
}

function countUpTo(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}
