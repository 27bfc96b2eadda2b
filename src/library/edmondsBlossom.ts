/** `graph-matching/edmonds-blossom`: the calling convention of the `edmonds-blossom` package, on our solver. */
import { buildGraph, NONE } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { solveAndProveWeighted, WeightError, type WeightedObjective } from '../matching/solveAndProve';
import { checkLimit, checkList, isList, show } from './checks';
import { Numbering } from './numbering';
import { arcWeightsOf } from './weightedGraph';

/**
 * A matching of the greatest total weight; with `maxCardinality`, the greatest among those with the most pairs.
 * Edges are `[i, j, weight]`, with ids from 0. Returns the mate of every id up to the largest, or −1.
 */
export default function blossom(edges: readonly (readonly number[])[], maxCardinality?: boolean): number[] {
  checkList(edges, 'edges', '[i, j, weight]');
  checkLimit(edges.length, LIMITS.edges, 'edges');
  // Renumbered, so that the solver's memory does not follow the largest id.
  const numbering = new Numbering<number>();
  const written = new Int32Array(2 * edges.length);
  for (let i = 0; i < edges.length; i++) {
    written[2 * i] = numbering.add(idAt(edges, i, 0));
    written[2 * i + 1] = numbering.add(idAt(edges, i, 1));
  }
  const ids = numbering.values;
  const objective = maxCardinality ? 'pairs-max-weight' : 'max-weight';
  try {
    const mate = solve(ids.length, written, weightsOf(edges), objective);
    const mates = new Array<number>(ids.reduce((count, id) => Math.max(count, id + 1), 0)).fill(NONE);
    mate.forEach((u, v) => (mates[ids[v]] = u === NONE ? NONE : ids[u]));
    return mates;
  } catch (error) {
    throw error instanceof WeightError ? new RangeError(error.describe((v) => String(ids[v]))) : error;
  }
}

/**
 * Callers forbid a pair with a weight such as −1e18, beside which the others are rounded away. So after any rounding,
 * the edges too bad to be in a better matching are dropped, and the rest solved more finely.
 */
function solve(
  vertexCount: number,
  written: Int32Array,
  given: number[],
  objective: WeightedObjective,
): Int32Array {
  for (;;) {
    const graph = buildGraph(vertexCount, written);
    const weights = arcWeightsOf({ graph, written, weights: given }, objective);
    const { mate, weighted } = solveAndProveWeighted(graph, objective, { weights, takesAnyRange: true });
    if (weighted.rounding === undefined) return mate;
    const greatest = given.reduce((most, weight) => Math.max(most, weight), 0);
    const hopeless = -2 * Math.abs(weighted.total) - vertexCount * greatest;
    if (!given.some((weight) => weight < hopeless)) return mate;
    written = written.filter((_, i) => given[i >> 1] >= hopeless);
    given = given.filter((weight) => weight >= hopeless);
  }
}

function idAt(edges: readonly (readonly number[])[], index: number, end: number): number {
  const edge = edges[index];
  if (!isList(edge)) throw new TypeError(`edges[${index}] must be [i, j, weight], but is ${show(edge)}.`);
  const id = edge[end];
  if (Number.isInteger(id) && id >= 0 && id < LIMITS.vertices) return id;
  const limit = LIMITS.vertices.toLocaleString('en');
  throw new RangeError(`edges[${index}] holds ${show(id)}, but an id must be a whole number below ${limit}.`);
}

/** That package's arithmetic also takes numerals, such as `toFixed` gives, and edges that all lack a weight. */
function weightsOf(edges: readonly (readonly unknown[])[]): number[] {
  if (edges.every((edge) => edge[2] === undefined)) return edges.map(() => 1);
  return edges.map(
    (edge) => (typeof edge[2] === 'string' && edge[2].trim() ? Number(edge[2]) : edge[2]) as number,
  );
}
