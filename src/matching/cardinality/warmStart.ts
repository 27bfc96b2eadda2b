import { degreeOf, neighborsOf, NONE, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { BATCH, prefetchNeighbors } from './prefetch';
import type { Search } from './search';

/** All repairs together may cost about as much as this many phases, which keeps the warm start linear. */
const REPAIR_BUDGET_IN_PHASES = 10;
/** Two vertices with more exposed neighbours than this are paired without telling those neighbours. */
const DENSE_DEGREE = 64;

/**
 * Extends `mate` to a maximal matching by the rule of Karp and Sipser: a vertex with one exposed neighbour
 * left takes it, which never loses; failing that, a vertex guesses its neighbour of least degree.
 *
 * Given a search on the same matching, a vertex that a guess has left without exposed neighbours at once looks
 * for an augmenting path. That pays on a mesh numbered breadth-first: the vertices still to be matched form
 * one shrinking ball, never far away, whereas later the few left exposed would lie a whole graph apart.
 */
export function warmStart(graph: Graph, mate: Int32Array, repairs?: Search): void {
  new WarmStart(graph, mate, repairs).run();
}

/**
 * While this runs, `mate` holds for an exposed vertex ~d, where d is its degree: the number of its exposed
 * neighbours, or a bound on that. One array means half the cache misses, and in the end ~0 is NONE.
 */
class WarmStart {
  /** The vertices whose degree has fallen to 1, and perhaps since to 0. */
  private readonly pendants = new IntList();
  /** How many more arcs repairs may reach. */
  private budget = 0;

  constructor(
    private readonly graph: Graph,
    private readonly mate: Int32Array,
    private readonly repairs: Search | undefined,
  ) {}

  run(): void {
    this.countDegrees();
    this.pairPendants();
    if (this.repairs) this.budget = REPAIR_BUDGET_IN_PHASES * this.graph.neighbors.length;
    // A choice of two is the safest guess. On a mesh, keeping the ball whole matters more.
    else this.guessUpToDegree(2);
    this.guessUpToDegree(this.graph.vertexCount);
  }

  private countDegrees(): void {
    const { graph, mate } = this;
    const matched = new IntList();
    for (let v = 0; v < mate.length; v++) {
      if (mate[v] !== NONE) matched.push(v);
      else if ((mate[v] = ~degreeOf(graph, v)) === ~1) this.pendants.push(v);
    }
    while (matched.length > 0) this.retire(matched.pop());
  }

  private guessUpToDegree(mostDegree: number): void {
    const { mate } = this;
    for (let v = mate.length - 1; v >= 0; v--) {
      const degree = ~mate[v];
      if (degree <= 0 || degree > mostDegree) continue;
      if (degree > DENSE_DEGREE && this.pairInDenseCore(v)) continue;
      this.pair(v);
      this.pairPendants();
    }
  }

  private pairInDenseCore(v: number): boolean {
    const { mate } = this;
    const partner = neighborsOf(this.graph, v).find((u) => ~mate[u] > DENSE_DEGREE);
    if (partner === undefined) return false;
    mate[v] = partner;
    mate[partner] = v;
    return true;
  }

  private pairPendants(): void {
    const { pendants, mate } = this;
    for (let i = 0; i < pendants.length; i++) {
      if (i % BATCH === 0)
        prefetchNeighbors(this.graph, pendants.items, i, Math.min(i + BATCH, pendants.length));
      const v = pendants.items[i];
      if (mate[v] < NONE) this.pair(v);
      else if (this.budget > 0 && mate[v] === NONE) this.repair(v);
    }
    pendants.length = 0;
  }

  private pair(v: number): void {
    const partner = this.retire(v);
    this.mate[v] = partner;
    if (partner === NONE) return;
    this.mate[partner] = v;
    this.retire(partner);
  }

  /** Takes v out of its neighbours' degrees, and returns its exposed neighbour of least degree. */
  private retire(v: number): number {
    const { mate } = this;
    const { vertexCount, offsets, neighbors } = this.graph;
    let best = NONE;
    let leastDegree = vertexCount;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      // Skipping matched neighbours would be an unpredictable branch. They gain 0, and count as huge.
      const degree = ~(mate[u] += mate[u] >>> 31) & 0x3fffffff;
      if (degree === 1) this.pendants.push(u);
      if (degree < leastDegree) {
        leastDegree = degree;
        best = u;
      }
    }
    return best;
  }

  private repair(stranded: number): void {
    const search = this.repairs!;
    const farEnd = search.augmentFrom(stranded);
    // A search that fails is free: what it reached is settled, and never searched again.
    if (farEnd === NONE) return;
    this.retire(farEnd);
    const { reached, reachedCount } = search.labels;
    for (let i = 0; i < reachedCount; i++) this.budget -= degreeOf(this.graph, reached[i]);
  }
}
