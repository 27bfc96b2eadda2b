import { degreeOf, neighborsOf, NONE, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { BATCH, prefetchNeighbors } from './prefetch';
import { findAll } from './solution';
import type { ExtendedSearch } from './extendedSearch';

/** All repairs together may cost about as much as this many phases, which keeps the warm start linear. */
const REPAIR_BUDGET_IN_PHASES = 10;
/** A phase scans the arcs of about half the vertices. */
const ARCS_SCANNED = 0.5;
/** Two vertices with more exposed neighbours than this are paired without telling those neighbours. */
const DENSE_DEGREE = 64;

/**
 * Extends `mate` to a maximal matching by the rule of Karp and Sipser: a vertex with one exposed neighbour
 * left takes it, which never loses; failing that, a vertex guesses its neighbour of least degree.
 *
 * On a mesh in order, a vertex that is left without exposed neighbours at once looks for an augmenting path:
 * the vertices still to be matched form one shrinking ball, never far away, whereas later the few left exposed would lie a whole graph apart.
 */
export function warmStart(graph: Graph, mate: Int32Array, search: ExtendedSearch, isMesh: boolean): void {
  const start = new WarmStart(graph, mate, search, isMesh);
  if (isMesh) start.runOnMesh();
  else start.runOnScattered();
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
    private readonly search: ExtendedSearch,
    private readonly isMesh: boolean,
  ) {}

  runOnMesh(): void {
    this.budget = REPAIR_BUDGET_IN_PHASES * ARCS_SCANNED * this.graph.neighbors.length;
    this.countDegrees();
    // One at a time, so that the work stays in one part of memory.
    this.pairFirstPendants(1);
    this.guessUpToDegree(this.graph.vertexCount);
  }

  runOnScattered(): void {
    const wasEmpty = this.countDegrees();
    this.pairFirstPendants(this.graph.vertexCount);
    // If nothing has been guessed, those left out have no augmenting path. Settled now, they burden no phase.
    if (wasEmpty) this.search.runPhase(findAll(this.mate, NONE));
    // A choice of two is the safest guess. On a mesh, keeping the ball whole matters more.
    this.guessUpToDegree(2);
    this.guessUpToDegree(this.graph.vertexCount);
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
    this.pendants.length = 0;
    return matched.length === 0;
  }

  private pairFirstPendants(atOnce: number): void {
    const { mate, pendants } = this;
    for (let v = mate.indexOf(~1); v >= 0; v = mate.indexOf(~1, v + 1)) {
      pendants.push(v);
      if (pendants.length >= atOnce) this.pairPendants();
    }
    this.pairPendants();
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
      if (!this.isMesh && i % BATCH === 0)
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
    const farEnd = this.search.augmentFrom(stranded);
    // A search that fails is free: what it reached is settled, and never searched again.
    if (farEnd === NONE) return;
    this.retire(farEnd);
    this.budget -= this.search.work;
  }
}
