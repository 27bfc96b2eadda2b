import { degreeOf, NONE, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { ExtendedSearch } from './extendedSearch';
import { BATCH, prefetchNeighbors } from './prefetch';
import { isInOrder } from './renumber';
import { findAll } from './solution';

/**
 * All repairs together may scan this many arcs for each vertex, which keeps the warm start linear. That is fewer
 * phases' worth where degrees are high, as in three dimensions, where paths are short and phases do well.
 */
const REPAIR_ARCS_PER_VERTEX = 15;
/** Two vertices with more exposed neighbours than this are paired without telling those neighbours. */
const DENSE_DEGREE = 64;
/** Guesses far apart do not disturb each other, and made together their waits for memory overlap. */
const GUESSES_AT_ONCE = 32;

/**
 * Extends `mate` to a maximal matching by the rule of Karp and Sipser: a vertex with one exposed neighbour
 * left takes it, which never loses; failing that, a vertex guesses its neighbour of least degree.
 *
 * On a mesh in order, a vertex that is left without exposed neighbours at once looks for an augmenting path:
 * the vertices still to be matched form one shrinking ball, never far away, whereas later the few left exposed
 * would lie a whole graph apart.
 */
export function warmStart(graph: Graph, mate: Int32Array, search: ExtendedSearch, isMesh: boolean): void {
  const start = new WarmStart(graph, mate, search);
  if (isMesh) start.runOnMesh();
  else start.runOnScattered();
}

/**
 * While this runs, `mate` holds for an exposed vertex ~d, where d is its degree: the number of its exposed
 * neighbours, or a bound on that. One array means half the cache misses, and in the end ~0 is NONE.
 */
class WarmStart {
  /** The vertices that are to choose: guessers, then those whose degree has fallen to 1, and perhaps since to 0. */
  private readonly queue = new IntList();
  /** Those that a batch of the queue has chosen. */
  private readonly partners = new Int32Array(BATCH);
  /** On a mesh: those left without an exposed neighbour, who look for a path once the queue is empty. */
  private readonly stranded = new IntList();
  /** How many more arcs repairs may scan. */
  private budget = 0;

  constructor(
    private readonly graph: Graph,
    private readonly mate: Int32Array,
    private readonly search: ExtendedSearch,
  ) {}

  runOnMesh(): void {
    this.budget = REPAIR_ARCS_PER_VERTEX * this.graph.vertexCount;
    this.countDegrees();
    this.pairOneByOne(1);
    this.pairOneByOne(this.graph.vertexCount);
  }

  runOnScattered(): void {
    const wasEmpty = this.countDegrees();
    this.pairInBatches(1, this.graph.vertexCount);
    // If nothing has been guessed, those left out have no augmenting path. Settled now, they burden no phase.
    if (wasEmpty) this.search.runPhase(findAll(this.mate, NONE));
    // Where the vertices are in order, consecutive ones are not far apart.
    const atOnce = isInOrder(this.graph) ? 1 : GUESSES_AT_ONCE;
    // A choice of two is the safest guess. On a mesh, keeping the ball whole matters more.
    this.pairInBatches(2, atOnce);
    this.pairInBatches(this.graph.vertexCount, atOnce);
  }

  /** Returns whether the matching is empty. */
  private countDegrees(): boolean {
    const { graph, mate } = this;
    const matched = new IntList();
    for (let v = 0; v < mate.length; v++) {
      if (mate[v] !== NONE) matched.push(v);
      else mate[v] = ~degreeOf(graph, v);
    }
    for (let i = 0; i < matched.length; i++) this.retire(matched.items[i]);
    this.queue.length = 0;
    return matched.length === 0;
  }

  /** From the last vertex down, lets those of at most that degree choose, each with all that follows from it. */
  private pairOneByOne(mostDegree: number): void {
    for (let end = this.mate.length; end > 0;) {
      end = this.pairUntilStranded(end, mostDegree);
      while (this.stranded.length > 0) this.repair(this.stranded.pop());
    }
  }

  /** Returns where it stopped. */
  private pairUntilStranded(end: number, mostDegree: number): number {
    while (end > 0 && this.stranded.length === 0) {
      end = this.queueBelow(end, mostDegree, 1);
      this.pairQueue();
    }
    return end;
  }

  private pairQueue(): void {
    const { mate, queue } = this;
    for (let i = 0; i < queue.length; i++) {
      const v = queue.items[i];
      if (mate[v] < NONE) mate[v] = this.choose(v);
      else if (mate[v] !== NONE) continue;
      if (mate[v] === NONE) {
        this.stranded.push(v);
        continue;
      }
      mate[mate[v]] = v;
      this.retire(mate[v]);
    }
    queue.length = 0;
  }

  private repair(stranded: number): void {
    if (this.budget <= 0 || this.mate[stranded] !== NONE) return;
    const farEnd = this.search.augmentFrom(stranded);
    // A search that fails is free: what it reached is settled, and never searched again.
    if (farEnd === NONE) return;
    this.budget -= this.search.work;
    this.retire(farEnd);
    this.pairQueue();
  }

  /** As `pairOneByOne`, but so many choose at once, and nothing is repaired. */
  private pairInBatches(mostDegree: number, atOnce: number): void {
    for (let end = this.mate.length; end > 0;) {
      end = this.queueBelow(end, mostDegree, atOnce);
      for (let from = 0; from < this.queue.length;) {
        const to = Math.min(from + BATCH, this.queue.length);
        this.pairBatch(from, to);
        from = to;
      }
      this.queue.length = 0;
    }
  }

  /** Returns where it stopped. */
  private queueBelow(end: number, mostDegree: number, atOnce: number): number {
    const { mate, queue } = this;
    while (end > 0 && queue.length < atOnce) {
      const degree = ~mate[--end];
      if (degree <= 0 || degree > mostDegree) continue;
      if (degree <= DENSE_DEGREE || !this.pairInDenseCore(end)) queue.push(end);
    }
    return end;
  }

  private pairInDenseCore(v: number): boolean {
    const { mate } = this;
    const { offsets, neighbors } = this.graph;
    for (let arc = offsets[v + 1] - 1; arc >= offsets[v]; arc--) {
      if (~mate[neighbors[arc]] <= DENSE_DEGREE) continue;
      mate[v] = neighbors[arc];
      mate[neighbors[arc]] = v;
      return true;
    }
    return false;
  }

  /** All choose before the partners' neighbours are told, so that those can be fetched together. */
  private pairBatch(from: number, to: number): void {
    const { graph, mate, partners } = this;
    const { items } = this.queue;
    prefetchNeighbors(graph, items, from, to);
    let count = 0;
    for (let i = from; i < to; i++) {
      const partner = mate[items[i]] < NONE ? this.choose(items[i]) : NONE;
      if (partner === NONE) continue;
      mate[items[i]] = partner;
      mate[partner] = items[i];
      partners[count++] = partner;
    }
    prefetchNeighbors(graph, partners, 0, count);
    for (let i = 0; i < count; i++) this.retire(partners[i]);
    // A degree that was only a bound has not come down to 0 by itself.
    for (let i = from; i < to; i++) if (mate[items[i]] < NONE) mate[items[i]] = NONE;
  }

  /** Takes v out of its neighbours' degrees. */
  private retire(v: number): void {
    const { mate } = this;
    const { offsets, neighbors } = this.graph;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      // Skipping matched neighbours would be an unpredictable branch, so they gain 0.
      if ((mate[u] += mate[u] >>> 31) === ~1) this.queue.push(u);
    }
  }

  /** Retires v, and returns its exposed neighbour of least degree. */
  private choose(v: number): number {
    const { mate } = this;
    const { vertexCount, offsets, neighbors } = this.graph;
    let best = NONE;
    let leastDegree = vertexCount;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      // Matched neighbours count as huge.
      const degree = ~(mate[u] += mate[u] >>> 31) & 0x3fffffff;
      if (degree === 1) this.queue.push(u);
      if (degree < leastDegree) {
        leastDegree = degree;
        best = u;
      }
    }
    return best;
  }
}
