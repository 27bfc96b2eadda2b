/** The proof that a matching is maximum. On purpose this shares no code with the search. */
import type { Graph } from '../../graph/graph';

export type Verdict =
  | { readonly valid: true; readonly size: number; readonly oddComponents: number }
  | { readonly valid: false; readonly reason: string };

/**
 * Checks in linear time that `mate` (each vertex's mate, or −1) is a matching of the graph, and that it meets
 * the Tutte–Berge bound of `barrier`: 2·size = n + |barrier| − (odd components without the barrier).
 * No matching can exceed that bound, whatever the set, so one that meets it is maximum.
 */
export function checkCertificate(graph: Graph, mate: ArrayLike<number>, barrier: ArrayLike<number>): Verdict {
  const fault = findMatchingFault(graph, mate) ?? findBarrierFault(graph, barrier);
  if (fault !== undefined) return { valid: false, reason: fault };

  let matched = 0;
  for (let v = 0; v < graph.vertexCount; v++) if (mate[v] !== -1) matched++;
  const oddComponents = countOddComponents(graph, barrier);
  const size = matched / 2;
  const bound = (graph.vertexCount + barrier.length - oddComponents) / 2;
  if (size === bound) return { valid: true, size, oddComponents };
  return { valid: false, reason: `the matching has size ${size}, but the barrier allows ${bound}` };
}

/** For the engine's own answers, where a failed check means a fault in the engine. */
export function assertProven(graph: Graph, answer: { mate: Int32Array; barrier: Int32Array }): void {
  const verdict = checkCertificate(graph, answer.mate, answer.barrier);
  if (verdict.valid) return;
  throw new Error(
    `The matching failed its own check, which is a fault in Graph Matching: ${verdict.reason}.`,
  );
}

function isVertex(graph: Graph, value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < graph.vertexCount;
}

/** Why `mate` is not a matching of the graph, if it is not. */
export function findMatchingFault(graph: Graph, mate: ArrayLike<number>): string | undefined {
  const { vertexCount, offsets, neighbors } = graph;
  if (mate.length !== vertexCount) return `there are ${mate.length} mates for ${vertexCount} vertices`;
  for (let v = 0; v < vertexCount; v++) {
    const u = mate[v];
    if (u === -1) continue;
    if (!isVertex(graph, u)) return `the mate of ${v} is ${u}, which is not a vertex`;
    if (mate[u] !== v) return `the mate of ${v} is ${u}, but the mate of ${u} is ${mate[u]}`;
    let arc = offsets[v];
    while (arc < offsets[v + 1] && neighbors[arc] !== u) arc++;
    if (arc === offsets[v + 1]) return `${v} and ${u} are paired, but no edge joins them`;
  }
  return undefined;
}

function findBarrierFault(graph: Graph, barrier: ArrayLike<number>): string | undefined {
  const listed = new Uint8Array(graph.vertexCount);
  for (let i = 0; i < barrier.length; i++) {
    if (!isVertex(graph, barrier[i])) return `the barrier holds ${barrier[i]}, which is not a vertex`;
    if (listed[barrier[i]]++ > 0) return `the barrier holds ${barrier[i]} twice`;
  }
  return undefined;
}

function countOddComponents({ vertexCount, offsets, neighbors }: Graph, removed: ArrayLike<number>): number {
  const seen = new Uint8Array(vertexCount);
  for (let i = 0; i < removed.length; i++) seen[removed[i]] = 1;
  const component = new Int32Array(vertexCount);
  let oddComponents = 0;
  for (let root = 0; root < vertexCount; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    component[0] = root;
    let size = 1;
    for (let i = 0; i < size; i++) {
      for (let arc = offsets[component[i]], end = offsets[component[i] + 1]; arc < end; arc++) {
        if (seen[neighbors[arc]]) continue;
        seen[neighbors[arc]] = 1;
        component[size++] = neighbors[arc];
      }
    }
    oddComponents += size % 2;
  }
  return oddComponents;
}
