import { dropRepeats, sortArcs } from './adjacency';
import { arcsOfFullGrid } from './fullGrid';
import type { VertexSet } from './vertexSet';

/** Stands where a vertex is expected and there is none, such as the mate of an exposed vertex. */
export const NONE = -1;

/** An immutable undirected graph on the vertices 0 … vertexCount − 1, without loops or repeated edges. */
export interface Graph {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The neighbours of v are `neighbors[offsets[v]]` up to, but not including, `neighbors[offsets[v + 1]]`. */
  readonly offsets: Int32Array;
  /** Each edge appears once from either end, in the order in which the edges were first given. */
  readonly neighbors: Int32Array;
}

/**
 * Builds a graph from the pairs (endpoints[0], endpoints[1]), (endpoints[2], endpoints[3]), …
 * Loops and repeats are dropped, and the ends of the repeats are added to `repeated`.
 * The caller guarantees that every endpoint is a vertex.
 */
export function buildGraph(vertexCount: number, endpoints: ArrayLike<number>, repeated?: VertexSet): Graph {
  const offsets = new Int32Array(vertexCount + 1);
  const full = arcsOfFullGrid(offsets, endpoints);
  const arcs = full ?? sortArcs(offsets, endpoints);
  const arcCount = full?.length ?? dropRepeats(offsets, arcs, repeated);
  const neighbors = arcCount === arcs.length ? arcs : arcs.subarray(0, arcCount);
  return { vertexCount, edgeCount: arcCount / 2, offsets, neighbors };
}

/** A matching is each vertex's mate, or NONE. */
export function emptyMatching(graph: Graph): Int32Array {
  return new Int32Array(graph.vertexCount).fill(NONE);
}

export function degreeOf(graph: Graph, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex];
}

/** A view, not a copy. */
export function neighborsOf(graph: Graph, vertex: number): Int32Array {
  return graph.neighbors.subarray(graph.offsets[vertex], graph.offsets[vertex + 1]);
}

export function hasEdge(graph: Graph, u: number, v: number): boolean {
  return degreeOf(graph, u) <= degreeOf(graph, v)
    ? neighborsOf(graph, u).includes(v)
    : neighborsOf(graph, v).includes(u);
}
