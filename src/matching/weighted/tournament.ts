import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { EVEN, FREE, type Blossoms } from './blossoms';
import type { EventQueue } from './eventQueue';
import type { GainGraph } from './gains';

/**
 * Finds the earliest edge into a free blossom in O(log n), without looking at its vertices again. Peeling a deep nest
 * frees much the same vertices time after time, and without this a stage could cost O(nm). Most never need it.
 *
 * A blossom's vertices take consecutive places, and so do those of each blossom inside it, whose duals all move
 * together. Each place holds its vertex's earliest edge from an even vertex, under a tree of minima. It is good for one
 * stage, in which even vertices stay even.
 */
export class Tournament {
  /** In order of place. */
  readonly entrants = new IntList();
  private readonly placeOf: Int32Array;

  // By place.
  private readonly dualAtEntry: Float64Array;
  /** When the earliest edge would be tight, were the vertex free with the dual that it entered with. */
  private readonly times: Float64Array;
  private readonly tails: Int32Array;
  private readonly arcs: Int32Array;
  /** Node i plays off nodes 2i and 2i + 1; node n + p is place p. */
  private readonly winners: Int32Array;

  constructor(
    private readonly graph: GainGraph,
    private readonly blossoms: Blossoms,
    private readonly queue: EventQueue,
  ) {
    const { vertexCount } = graph;
    this.placeOf = new Int32Array(vertexCount).fill(NONE);
    this.dualAtEntry = new Float64Array(vertexCount);
    this.times = new Float64Array(vertexCount);
    this.tails = new Int32Array(vertexCount);
    this.arcs = new Int32Array(vertexCount);
    this.winners = new Int32Array(2 * vertexCount).fill(NONE);
  }

  has(u: number): boolean {
    return this.placeOf[u] !== NONE;
  }

  /** Queues the earliest edge into a free blossom. */
  watch(free: number): void {
    if (!this.has(free)) this.enter(free);
    let winner = NONE;
    let from = this.graph.vertexCount + this.placeOf[free];
    for (let to = from + this.blossoms.size[free]; from < to; from >>= 1, to >>= 1) {
      if (from & 1) winner = this.earlier(winner, this.winners[from++]);
      if (to & 1) winner = this.earlier(winner, this.winners[--to]);
    }
    if (winner !== NONE) this.queueEdgeAt(winner);
  }

  /** Takes note of the edges of a vertex that has just become even. */
  offerArcsOf(v: number): void {
    const { offsets, neighbors } = this.graph;
    const { leader, label } = this.blossoms;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = neighbors[arc];
      if (this.has(u) && this.offer(u, v, v, arc) && label[leader[u]] === FREE)
        this.queueEdgeAt(this.placeOf[u]);
    }
  }

  private enter(free: number): void {
    const { offsets, neighbors } = this.graph;
    const { leader, label, size, next } = this.blossoms;
    for (let u = free, left = size[free]; left > 0; left--, u = next[u]) {
      const place = (this.placeOf[u] = this.entrants.length);
      this.entrants.push(u);
      this.dualAtEntry[place] = this.blossoms.dualOf(u);
      this.times[place] = Infinity;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        if (label[leader[neighbors[arc]]] === EVEN) this.offer(u, neighbors[arc], u, arc);
      }
    }
  }

  /** Returns whether the edge between u and `even`, given by its arc from `tail`, is now u's earliest. */
  private offer(u: number, even: number, tail: number, arc: number): boolean {
    const { winners } = this;
    const place = this.placeOf[u];
    const time = this.blossoms.dualOf(even) + this.dualAtEntry[place] - this.graph.gains[arc];
    if (time >= this.times[place]) return false;
    this.times[place] = time;
    this.tails[place] = tail;
    this.arcs[place] = arc;
    for (let node = this.graph.vertexCount + place; node > 0; node >>= 1) {
      winners[node] = this.earlier(winners[node], place);
    }
    return true;
  }

  private earlier(one: number, other: number): number {
    return one === NONE || (other !== NONE && this.times[other] < this.times[one]) ? other : one;
  }

  private queueEdgeAt(place: number): void {
    const risen = this.blossoms.dualOf(this.entrants.items[place]) - this.dualAtEntry[place];
    this.queue.push(this.times[place] + risen, this.tails[place], this.arcs[place]);
  }
}
