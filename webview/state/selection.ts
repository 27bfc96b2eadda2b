import { hasEdge } from '../../src/graph/graph';
import type { Picture, Target } from '../../src/protocol/picture';

/** The same for an edge whichever way round it is given. */
export function keyOf(target: Target | undefined): string {
  return target?.toSorted((a, b) => a - b).join() ?? '';
}

/** The same vertex or edge in another picture, if it is still there. */
export function renumber(target: Target, from: Picture, to: Picture): Target | undefined {
  const [u, v] = target.map((vertex) => to.names.indexOf(from.names[vertex]));
  if (u < 0 || v < 0) return undefined;
  if (target.length === 1) return [u];
  return hasEdge(to.graph, u, v) ? [u, v] : undefined;
}
