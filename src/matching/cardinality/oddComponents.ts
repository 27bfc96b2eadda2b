/** For the certificate, so it shares no code with the search. */
import type { Graph } from '../../graph/graph';
import { scratchInts } from '../../graph/scratch';
import type { VertexSet } from '../../graph/vertexSet';

/** How many vertices have their edges gathered at a time. */
const BATCH = 256;

/** Counts the components of odd size that are left when some vertices are taken out of a graph. */
export function countOddComponents(graph: Graph, removed: VertexSet): number {
  const components = new Components(graph, removed);
  for (let first = 0; first < graph.vertexCount; first += BATCH) {
    components.addVertices(first, Math.min(first + BATCH, graph.vertexCount));
  }
  return components.oddCount;
}

/** Union-find, which unlike a search reads the graph from end to end, and so is quick at any size. */
class Components {
  oddCount = 0;
  /** The parent of each vertex that has been added; for a root, minus the size of its component. */
  private readonly parents: Int32Array;
  /** Receives what was read ahead, so that the compiler cannot drop the reads. */
  fetched = 0;
  private readonly ends: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly removed: VertexSet,
  ) {
    this.parents = scratchInts(graph.vertexCount);
    this.ends = scratchInts(Math.min(2 * BATCH, graph.neighbors.length + 2));
  }

  /** Adds these vertices, with their edges to earlier ones. */
  addVertices(from: number, to: number): void {
    const { parents, removed, ends } = this;
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let v = from; v < to; v++) {
      if (removed.has(v)) continue;
      parents[v] = -1;
      this.oddCount++;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        if (neighbors[arc] > v || removed.has(neighbors[arc])) continue;
        ends[count++] = v;
        ends[count++] = neighbors[arc];
        if (count === ends.length) count = this.joinEnds(count);
      }
    }
    this.joinEnds(count);
  }

  private joinEnds(count: number): 0 {
    const { parents, ends } = this;
    // Reading parents and grandparents first, without a branch, lets the waits for memory overlap.
    let fetched = 0;
    for (let i = 1; i < count; i += 2) fetched ^= parents[ends[i]];
    for (let i = 1; i < count; i += 2) fetched ^= parents[parents[ends[i]] & ~(parents[ends[i]] >> 31)];
    this.fetched = fetched;
    for (let i = 0; i < count; i += 2) this.join(this.rootOf(ends[i]), this.rootOf(ends[i + 1]));
    return 0;
  }

  private join(first: number, second: number): void {
    if (first === second) return;
    const { parents } = this;
    this.oddCount -= 2 * (parents[first] & parents[second] & 1);
    const larger = parents[first] < parents[second] ? first : second;
    const smaller = first + second - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
  }

  private rootOf(vertex: number): number {
    const { parents } = this;
    for (let parent = parents[vertex]; parent >= 0; parent = parents[vertex]) {
      if (parents[parent] < 0) return parent;
      vertex = parents[vertex] = parents[parent];
    }
    return vertex;
  }
}
