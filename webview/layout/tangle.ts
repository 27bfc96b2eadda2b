/** Tells, before any layout, whether single edges could be told apart in a drawing of the whole graph. */
import type { Graph } from '../../src/graph/graph';

/** Up to this many vertices there is room for names, and up to this many edges for following one by eye. */
const MOST_SMALL = { vertices: 60, edges: 750 };
/** A wave spreading over a flat mesh crosses a few times √m edges at once. */
const MOST_WAVE_FRONT = 9;

/** In a small world most edges lie at the same few distances from any vertex, and so on top of one another. */
export function isTangle({ vertexCount, edgeCount, offsets, neighbors }: Graph): boolean {
  if (vertexCount <= MOST_SMALL.vertices || edgeCount <= MOST_SMALL.edges) return false;
  const seen = new Uint8Array(vertexCount);
  for (let root = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    for (let front = [root]; front.length > 0;) {
      const next: number[] = [];
      let arcs = 0;
      for (const vertex of front) {
        arcs += offsets[vertex + 1] - offsets[vertex];
        for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
          if (!seen[neighbors[arc]]) next.push(neighbors[arc]);
          seen[neighbors[arc]] = 1;
        }
      }
      if (arcs / 2 > MOST_WAVE_FRONT * Math.sqrt(edgeCount)) return true;
      front = next;
    }
  }
  return false;
}
