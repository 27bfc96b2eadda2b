import { buildGraph } from '../graph/graph';
import { IntList } from '../graph/intList';
import { LIMITS } from '../graph/limits';
import { exposedOf, pairsOf } from '../graph/mates';
import { checkIterable, checkLimit, checkOptions, isList, isVertex, notAVertex, show } from './checks';
import { Numbering } from './numbering';
import { solveNamed, type WeightedGraphOptions } from './solveWeightedGraph';
import type { WeightedGraph } from './weightedGraph';

export interface WeightedMatchingOptions<Vertex> extends WeightedGraphOptions {
  /** Vertices that count even if no edge names them. */
  readonly vertices?: Iterable<Vertex>;
}

export interface WeightedMatchingResult<Vertex> {
  /** The number of pairs. */
  readonly size: number;
  /** The total of the pairs' weights. */
  readonly weight: number;
  readonly matching: [Vertex, Vertex][];
  /** The vertices that this matching leaves out. */
  readonly exposed: Vertex[];
  /** Present if the weights could not be held exactly: the power of ten to which each was rounded. */
  readonly rounding?: number;
  /** Sentences about pairs that were given with different weights, of which the better counts. */
  readonly warnings: string[];
}

/**
 * A best matching of the undirected graph with these `[a, b, weight]` edges, its certificate already checked.
 * Vertices are compared with `===`, so `1` and `'1'` differ. Loops are ignored.
 */
export function maximumWeightMatching<Vertex extends string | number>(
  edges: Iterable<readonly [Vertex, Vertex, number]>,
  options?: WeightedMatchingOptions<Vertex>,
): WeightedMatchingResult<Vertex>;
/** A plain array type is accepted because that is what TypeScript infers for `['a', 'b', 1]`. */
export function maximumWeightMatching<Vertex extends string | number>(
  edges: Iterable<readonly Vertex[]>,
  options?: WeightedMatchingOptions<Vertex>,
): WeightedMatchingResult<Vertex>;
export function maximumWeightMatching<Vertex extends string | number>(
  edges: Iterable<readonly (Vertex | number)[]>,
  options: WeightedMatchingOptions<Vertex> = {},
): WeightedMatchingResult<Vertex> {
  checkOptions(options, ['objective', 'vertices']);
  const numbering = new Numbering<Vertex>();
  const { values } = numbering;
  const input = numberedEdges(edges, options.vertices ?? [], numbering);
  const { size, weight, mate, rounding, warnings } = solveNamed(input, options, (v) => show(values[v]));
  return {
    size,
    weight,
    matching: Array.from(pairsOf(mate), ([u, v]): [Vertex, Vertex] => [values[u], values[v]]),
    exposed: Array.from(exposedOf(mate), (v) => values[v]),
    ...(rounding === undefined ? {} : { rounding }),
    warnings,
  };
}

/** Numbers the vertices of the edges, then any others. The weights are not yet checked. */
export function numberedEdges<Vertex extends string | number>(
  edges: Iterable<readonly (Vertex | number)[]>,
  vertices: Iterable<Vertex>,
  numbering: Numbering<Vertex>,
): WeightedGraph {
  checkIterable(edges, 'edges', '[a, b, weight]');
  checkIterable(vertices, 'options.vertices', 'strings or numbers');
  const numberOf = (vertex: unknown, edge?: number): number => {
    if (isVertex(vertex)) return numbering.add(vertex as Vertex);
    throw notAVertex(edge === undefined ? 'options.vertices' : `edges[${edge}]`, vertex);
  };
  // Growing these would cost more than filling them.
  const expected = Array.isArray(edges) ? Math.min(edges.length, LIMITS.edges) : 0;
  const endpoints = new IntList(2 * expected);
  const weights = new Array<number>(expected);
  for (const edge of edges) {
    const index = endpoints.length / 2;
    // A pair goes on, to be refused by name for want of a weight.
    if (!isList(edge) || edge.length < 2 || edge.length > 3) {
      throw new TypeError(`edges[${index}] must be [a, b, weight], but is ${show(edge)}.`);
    }
    checkLimit(index + 1, LIMITS.edges, 'edges');
    endpoints.push(numberOf(edge[0], index));
    endpoints.push(numberOf(edge[1], index));
    weights[index] = edge[2] as number;
  }
  for (const vertex of vertices) numberOf(vertex);
  const written = endpoints.view();
  return { graph: buildGraph(numbering.values.length, written), written, weights };
}
