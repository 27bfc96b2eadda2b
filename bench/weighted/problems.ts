/** Seeded weighted graphs: the sparse families with random weights, and complete graphs. */
import { existsSync } from 'node:fs';
import { buildGraph } from '../../src/graph/graph';
import { arcWeights } from '../../src/graph/weights';
import { Random } from '../../test/support/random';
import { generate, type Family } from '../common/families';
import { cachePath } from '../common/workspace';
import { writeProblem, type Problem } from './problemFile';

export const SPARSE_FAMILIES: Family[] = ['random3', 'random10', 'trimesh', 'geometric', 'powerlaw'];

const SWISS_ROUNDS = 5;

/** Each makes the weight of any pair, or `undefined` for a pair that may not meet. */
const DENSE_FAMILIES = { points, swiss, 'swiss-ranked': rankedSwiss };
export type DenseFamily = keyof typeof DENSE_FAMILIES;

/** Rounded distances in a square of side 10⁶. */
function points(vertexCount: number, random: Random) {
  const [x, y] = [0, 1].map(() => Array.from({ length: vertexCount }, () => 1e6 * random.fraction()));
  return (u: number, v: number) => Math.round(Math.hypot(x[u] - x[v], y[u] - y[v]));
}

/** The squared difference in score. */
function swiss(vertexCount: number, random: Random) {
  const { scores, haveMet } = playSwiss(vertexCount, random);
  return (u: number, v: number) => (haveMet(u, v) ? undefined : (scores[u] - scores[v]) ** 2);
}

/** The same, but a difference counts for more among the leaders, and two who are owed the same colour cost a little. */
function rankedSwiss(vertexCount: number, random: Random) {
  const { scores, haveMet } = playSwiss(vertexCount, random);
  const colours = scores.map(() => random.below(2));
  const gap = (u: number, v: number) => (scores[u] - scores[v]) ** 2 * Math.max(scores[u], scores[v]);
  return (u: number, v: number) =>
    haveMet(u, v) ? undefined : 10 * gap(u, v) + Number(colours[u] === colours[v]);
}

/** Some rounds in which neighbours in the standings meet. */
function playSwiss(vertexCount: number, random: Random) {
  const scores = new Int32Array(vertexCount);
  const met = new Set<number>();
  for (let round = 0; round < SWISS_ROUNDS; round++) {
    const standings = random.permutation(vertexCount).sort((u, v) => scores[u] - scores[v]);
    for (let i = 1; i < vertexCount; i += 2) {
      const [u, v] = standings.subarray(i - 1);
      met.add(u * vertexCount + v).add(v * vertexCount + u);
      const result = random.below(3);
      scores[u] += result;
      scores[v] += 2 - result;
    }
  }
  return { scores, haveMet: (u: number, v: number) => met.has(u * vertexCount + v) };
}

export function denseFile(family: DenseFamily, vertexCount: number, seed: number): string {
  return cached(`${family}-${vertexCount}-${seed}`, () => {
    const weigh = DENSE_FAMILIES[family](vertexCount, new Random(seed));
    const endpoints = [];
    const weights = [];
    for (let u = 0; u < vertexCount; u++) {
      for (let v = u + 1; v < vertexCount; v++) {
        const weight = weigh(u, v);
        if (weight === undefined) continue;
        endpoints.push(u, v);
        weights.push(weight);
      }
    }
    return problemOf(vertexCount, endpoints, weights);
  });
}

/** Weights are uniform in 1 … `heaviest`. */
export function sparseFile(family: Family, vertexCount: number, heaviest: number, seed: number): string {
  return cached(`${family}-${vertexCount}-${heaviest}-${seed}`, () => {
    const endpoints = generate(family, vertexCount, seed);
    const random = new Random(~seed);
    const weights = new Float64Array(endpoints.length / 2).map(() => 1 + random.below(heaviest));
    return problemOf(vertexCount, endpoints, weights);
  });
}

function problemOf(vertexCount: number, endpoints: ArrayLike<number>, weights: ArrayLike<number>): Problem {
  const graph = buildGraph(vertexCount, endpoints);
  return { graph, weights: arcWeights(graph, endpoints, weights, 'greatest') };
}

function cached(name: string, make: () => Problem): string {
  const file = cachePath(`weighted-${name}.bin`);
  if (!existsSync(file)) writeProblem(file, make());
  return file;
}
