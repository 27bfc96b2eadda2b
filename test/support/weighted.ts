import { buildGraph, NONE, type Graph } from '../../src/graph/graph';
import { arcWeights } from '../../src/graph/weights';
import {
  keepFor,
  solveAndProveWeighted,
  type ProofOptions,
  type WeightedObjective,
} from '../../src/matching/solveAndProve';
import type { Random } from './random';

export type Edge = [number, number, number];

export function problemOf(edges: Edge[], objective: WeightedObjective) {
  const written = new Int32Array(2 * edges.length).map((_, i) => edges[i >> 1][i & 1]);
  const graph = buildGraph(
    written.reduce((count, v) => Math.max(count, v + 1), 0),
    written,
  );
  return {
    graph,
    weights: arcWeights(
      graph,
      written,
      edges.map((edge) => edge[2]),
      keepFor(objective),
    ),
  };
}

/** The answer, its certificate checked. */
export function solveEdges(edges: Edge[], objective: WeightedObjective, options: ProofOptions = {}) {
  const { graph, weights } = problemOf(edges, objective);
  return solveAndProveWeighted(graph, objective, { weights, ...options });
}

/** Each draws the weights of one graph. */
export const WHOLE_WEIGHTS = {
  equal: () => 1,
  ties: (random: Random) => 1 + random.below(3),
  close: (random: Random) => 100 + random.below(20),
  negative: (random: Random) => random.below(13) - 6,
  wide: (random: Random) => random.below(1e6),
};
export const WEIGHTS = {
  ...WHOLE_WEIGHTS,
  cents: (random: Random) => (random.below(600) - 100) / 100,
  doubles: (random: Random) => random.fraction() / 3,
};

/** Joining near vertices only makes long paths and nested blossoms. Loops and repeats occur. */
export function randomEdges(
  random: Random,
  vertexCount: number,
  degree: number,
  weigh: (random: Random) => number,
) {
  const reach = degree > 8 || random.below(2) ? vertexCount : 2 + random.below(6);
  return Array.from({ length: Math.ceil((vertexCount * degree) / 2) }, (): Edge => {
    const u = random.below(vertexCount);
    return [u, (u + 1 + random.below(reach)) % vertexCount, weigh(random)];
  });
}

export function completeEdges(vertexCount: number, weigh: (u: number, v: number) => number) {
  const edges: Edge[] = [];
  for (let v = 0; v < vertexCount; v++) for (let u = 0; u < v; u++) edges.push([u, v, weigh(u, v)]);
  return edges;
}

/** Tries every matching, and returns the best by the objective and then by priority. */
export function bruteForce(
  graph: Graph,
  weights: Float64Array,
  objective: WeightedObjective,
  priority?: Int32Array,
) {
  const sign = objective === 'pairs-min-weight' ? -1 : 1;
  const mate = new Int32Array(graph.vertexCount).fill(NONE);
  let best = { size: 0, total: 0, favour: 0 };
  const visit = (v: number, size: number, total: number, favour: number) => {
    if (v === graph.vertexCount) {
      const more = objective === 'max-weight' ? 0 : size - best.size;
      if ((more || sign * (total - best.total) || favour - best.favour) > 0) best = { size, total, favour };
      return;
    }
    visit(v + 1, size, total, favour);
    if (mate[v] !== NONE) return;
    for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
      const u = graph.neighbors[arc];
      if (u < v || mate[u] !== NONE) continue;
      mate[u] = v;
      visit(v + 1, size + 1, total + weights[arc], favour + (priority ? priority[u] + priority[v] : 0));
      mate[u] = NONE;
    }
  };
  visit(0, 0, 0, 0);
  return best;
}

/**
 * Blossoms nested `depth` deep, with vertex 0 innermost: layer i is the heavy edge from 2i − 1 to 2i, both joined to the
 * layer before by edges that grow lighter outwards.
 */
export function onion(depth: number) {
  const edges: Edge[] = [];
  for (let i = 1; i <= depth; i++) {
    const weight = 4 * depth - i;
    edges.push(
      [2 * i - 1, 2 * i, weight],
      [2 * i - 1, 2 * i - 2, weight],
      [2 * i, Math.max(2 * i - 3, 0), weight],
    );
  }
  return edges;
}
