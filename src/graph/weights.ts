/** Weights lie beside a graph, one for each arc: `weights[arc]` belongs to `graph.neighbors[arc]`. */
import { spreadOverFullGrid } from './fullGrid';
import { degreeOf, NONE, type Graph } from './graph';

/** Which weight counts when a pair is given more than once. */
export type Keep = 'greatest' | 'least';

/**
 * Spreads the weights of the edges (written[0], written[1]), (written[2], written[3]), … over both arcs of
 * each. Pairs that the graph lacks are ignored. An arc that is given no weight, or NaN, gets NaN.
 */
export function arcWeights(
  graph: Graph,
  written: ArrayLike<number>,
  weights: ArrayLike<number>,
  keep: Keep,
): Float64Array {
  const { vertexCount, offsets, neighbors } = graph;
  const result = new Float64Array(neighbors.length);
  const isOneEach = written.length === neighbors.length;
  if (isOneEach && spreadOverFullGrid(offsets, neighbors, written, weights, result)) return result;
  if (isOneEach && spreadInOrder(graph, written, weights, result)) return result;
  result.fill(NaN);
  const { starts, ends } = sortEndsByVertex(vertexCount, written);
  const given = new Uint8Array(neighbors.length);
  const arcTo = new Int32Array(vertexCount).fill(NONE);
  const better = keep === 'greatest' ? Math.max : Math.min;
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) arcTo[neighbors[arc]] = arc;
    for (let i = starts[v]; i < starts[v + 1]; i++) {
      const arc = arcTo[written[ends[i] ^ 1]];
      if (arc < offsets[v]) continue;
      const weight = weights[ends[i] >> 1];
      result[arc] = given[arc] ? better(result[arc], weight) : weight;
      given[arc] = 1;
    }
  }
  return result;
}

/** Without loops or repeats, a vertex's arcs are in the order written, so one pass does. Returns whether that held. */
function spreadInOrder(
  { offsets, neighbors }: Graph,
  written: ArrayLike<number>,
  weights: ArrayLike<number>,
  result: Float64Array,
): boolean {
  const next = offsets.slice();
  for (let i = 0; i < written.length; i++) {
    const v = written[i];
    const arc = next[v]++;
    if (arc === offsets[v + 1] || neighbors[arc] !== written[i ^ 1]) return false;
    result[arc] = weights[i >> 1];
  }
  return true;
}

/** The weight of the edge between u and v, or NaN if there is none. */
export function weightOf(graph: Graph, weights: ArrayLike<number>, u: number, v: number): number {
  const [from, to] = degreeOf(graph, u) <= degreeOf(graph, v) ? [u, v] : [v, u];
  for (let arc = graph.offsets[from]; arc < graph.offsets[from + 1]; arc++) {
    if (graph.neighbors[arc] === to) return weights[arc];
  }
  return NaN;
}

/** The places in `written` that hold v are `ends[starts[v]]` up to `ends[starts[v + 1]]`. */
function sortEndsByVertex(
  vertexCount: number,
  written: ArrayLike<number>,
): { starts: Int32Array; ends: Int32Array } {
  const starts = new Int32Array(vertexCount + 1);
  for (let i = 0; i < written.length; i++) starts[written[i]]++;
  for (let v = 0; v < vertexCount; v++) starts[v + 1] += starts[v];
  const ends = new Int32Array(written.length);
  for (let i = written.length - 1; i >= 0; i--) ends[--starts[written[i]]] = i;
  return { starts, ends };
}
