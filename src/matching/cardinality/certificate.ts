/** The proof that a matching is maximum. On purpose this shares no code with the search. */
import type { Graph } from '../../graph/graph';
import { VertexSet } from '../../graph/vertexSet';
import { countOddComponents } from './oddComponents';

export type Verdict =
  | { readonly valid: true; readonly size: number; readonly oddComponents: number }
  | { readonly valid: false; readonly reason: string };

/**
 * Checks in almost linear time that `mate` (each vertex's mate, or −1) is a matching of the graph, and that it meets
 * the Tutte–Berge bound of `barrier`: 2·size = n + |barrier| − (odd components without the barrier).
 * No matching can exceed that bound, whatever the set, so one that meets it is maximum.
 */
export function checkCertificate(graph: Graph, mate: ArrayLike<number>, barrier: ArrayLike<number>): Verdict {
  const removed = new VertexSet(graph.vertexCount);
  const fault = findMatchingFault(graph, mate) ?? findBarrierFault(graph, barrier, removed);
  if (fault !== undefined) return { valid: false, reason: fault };

  const exposed = countExposed(mate);
  // Without a barrier, a component whose vertices are all paired is even, and one with a single exception is odd.
  const oddComponents = barrier.length === 0 && exposed < 2 ? exposed : countOddComponents(graph, removed);
  const size = (graph.vertexCount - exposed) / 2;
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
  if (mate.length !== graph.vertexCount)
    return `there are ${mate.length} mates for ${graph.vertexCount} vertices`;
  // In two passes, since the reads of the first overlap only if no branch between them is hard to predict.
  return findUnreturnedMate(graph, mate) ?? findMissingEdge(graph, mate);
}

function findUnreturnedMate(graph: Graph, mate: ArrayLike<number>): string | undefined {
  for (let v = 0; v < mate.length; v++) {
    const u = mate[v];
    if (u === -1) continue;
    if (!isVertex(graph, u)) return `the mate of ${v} is ${u}, which is not a vertex`;
    if (mate[u] !== v) return `the mate of ${v} is ${u}, but the mate of ${u} is ${mate[u]}`;
  }
  return undefined;
}

function findMissingEdge({ offsets, neighbors }: Graph, mate: ArrayLike<number>): string | undefined {
  for (let v = 0; v < mate.length; v++) {
    const u = mate[v];
    if (u < v) continue;
    const end = offsets[v + 1];
    let arc = offsets[v];
    while (arc < end && neighbors[arc] !== u) arc++;
    if (arc === end) return `${v} and ${u} are paired, but no edge joins them`;
  }
  return undefined;
}

function findBarrierFault(graph: Graph, barrier: ArrayLike<number>, listed: VertexSet): string | undefined {
  for (let i = 0; i < barrier.length; i++) {
    if (!isVertex(graph, barrier[i])) return `the barrier holds ${barrier[i]}, which is not a vertex`;
    if (listed.has(barrier[i])) return `the barrier holds ${barrier[i]} twice`;
    listed.add(barrier[i]);
  }
  return undefined;
}

function countExposed(mate: ArrayLike<number>): number {
  let exposed = 0;
  for (let v = 0; v < mate.length; v++) if (mate[v] === -1) exposed++;
  return exposed;
}
