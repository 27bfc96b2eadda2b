import type { Graph } from '../../graph/graph';

/** How many vertices to fetch at a time: enough to overlap the waits, few enough to stay in the cache. */
export const BATCH = 64;

/** Receives what was read, so that the compiler cannot drop the reads. */
const sink = new Int32Array(1);

/**
 * Pulls the neighbour lists of `vertices[from … to)` into the cache. JavaScript has no prefetch instruction,
 * but in a loop without unpredictable branches the processor waits for many reads at once, not one by one.
 */
export function prefetchNeighbors(graph: Graph, vertices: Int32Array, from: number, to: number): void {
  if (to - from < 4 || graph.edgeCount === 0) return;
  const { offsets, neighbors } = graph;
  let read = 0;
  for (let i = from; i < to; i++) read ^= offsets[vertices[i]];
  for (let i = from; i < to; i++) {
    const first = Math.min(offsets[vertices[i]], neighbors.length - 1);
    const last = Math.max(offsets[vertices[i] + 1] - 1, 0);
    read ^= neighbors[first] ^ neighbors[last];
  }
  sink[0] = read;
}
