// Times warm calls on many tiny graphs, from the list of edges to the answer, and prints a sentence.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { maximumMatching } from '../../src/library/maximumMatching';
import { Random } from '../../test/support/random';
import { median } from '../common/figures';

const [VERTICES, EDGES] = [20, 30];
const GRAPHS = 2_000;
const [WARM_UP_ROUNDS, ROUNDS] = [5, 15];
const blossom: (edges: number[][], maxCardinality: boolean) => number[] = createRequire(
  path.resolve('package.json'),
)('edmonds-blossom-fixed');

const random = new Random(1);
const pairs = Array.from({ length: VERTICES }, (_, v) => Array.from({ length: v }, (_, u) => [u, v])).flat();
const graphs = Array.from({ length: GRAPHS }, () =>
  Array.from(random.permutation(pairs.length).subarray(0, EDGES), (i) => pairs[i]),
);
const weighted = graphs.map((edges) => edges.map((edge) => [...edge, 1]));

function microsecondsEach(inputs: number[][][], solve: (edges: number[][]) => unknown): number {
  const start = performance.now();
  for (const edges of inputs) solve(edges);
  return (1000 * (performance.now() - start)) / inputs.length;
}

graphs.forEach((edges, i) => {
  assert.equal(
    2 * maximumMatching(edges).size,
    blossom(weighted[i], true).filter((mate) => mate >= 0).length,
  );
});
const rounds = Array.from({ length: WARM_UP_ROUNDS + ROUNDS }, () => [
  microsecondsEach(graphs, (edges) => maximumMatching(edges)),
  microsecondsEach(weighted, (edges) => blossom(edges, true)),
]).slice(WARM_UP_ROUNDS);
const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])).toFixed(1));
console.log(
  `On random graphs of ${VERTICES} vertices and ${EDGES} edges, a warm call of \`maximumMatching\` takes ${ours} µs, ` +
    `with its check, and one of edmonds-blossom-fixed ${theirs} µs.`,
);
