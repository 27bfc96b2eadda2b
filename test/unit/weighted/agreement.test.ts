import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { readGraph } from '../../../src/formats/readGraph';
import { arcWeights, weightOf } from '../../../src/graph/weights';
import { keepFor, solveAndProve } from '../../../src/matching/solveAndProve';
import { WEIGHTED_OBJECTIVES } from '../../../src/matching/weighted/solution';
import { Random } from '../../support/random';
import {
  bruteForce,
  completeEdges,
  problemOf,
  randomEdges,
  solveEdges,
  WEIGHTS,
  WHOLE_WEIGHTS,
  type Edge,
} from '../../support/weighted';

const FIXTURES = path.join(__dirname, '../../fixtures/weighted');
const peer = createRequire(__filename)('edmonds-blossom-fixed');

describe('weighted matching of the files in fixtures/weighted', () => {
  const [, ...rows] = readFileSync(path.join(FIXTURES, 'expected.tsv'), 'utf8').trim().split('\n');
  for (const [fileName, pairs, ...totals] of rows.map((row) => row.split('\t'))) {
    it(`gives the totals of ${fileName}`, () => {
      const { graph, written, weights } = readGraph(readFileSync(path.join(FIXTURES, fileName)), {
        fileName,
        weights: true,
      });
      assert.equal(solveAndProve(graph).size, Number(pairs));
      WEIGHTED_OBJECTIVES.forEach((objective, i) => {
        const { size, weighted } = solveAndProve(graph, {
          objective,
          weights: arcWeights(graph, written, weights!, keepFor(objective)),
        });
        assert.deepEqual(
          [weighted!.total, weighted!.bound, weighted!.rounding],
          [Number(totals[i]), Number(totals[i]), undefined],
        );
        if (objective !== 'max-weight') assert.equal(size, Number(pairs));
      });
    });
  }
});

describe('weighted matching against brute force', () => {
  for (const [kind, weigh] of Object.entries(WHOLE_WEIGHTS)) {
    it(`has the best total, and breaks ties by priority, with ${kind} weights`, () => {
      const random = new Random(1);
      for (let i = 0; i < 400; i++) {
        const edges = randomEdges(random, 2 + random.below(10), 1 + 5 * random.fraction(), weigh);
        for (const objective of WEIGHTED_OBJECTIVES) {
          const { graph, weights } = problemOf(edges, objective);
          const priority = new Int32Array(graph.vertexCount).map(() => random.below(5));
          const best = bruteForce(graph, weights, objective, priority);
          assert.equal(solveEdges(edges, objective).weighted.total, best.total);
          const { size, mate, weighted } = solveEdges(edges, objective, { priority });
          const favour = mate.reduce((sum, u, v) => sum + (u < 0 ? 0 : priority[v]), 0);
          assert.deepEqual([weighted.total, favour], [best.total, best.favour]);
          if (objective !== 'max-weight') assert.equal(size, best.size);
        }
      }
    });
  }
});

describe('weighted matching against edmonds-blossom-fixed', () => {
  /** The peer is given whole numbers, since its floating-point duals can mislead it. */
  function assertAgrees(edges: Edge[]) {
    for (const objective of WEIGHTED_OBJECTIVES) {
      const { graph, weights } = problemOf(edges, objective);
      const factor = objective === 'pairs-min-weight' ? -1e9 : 1e9;
      const whole = edges
        .filter(([u, v]) => u !== v)
        .map(([u, v, weight]) => [u, v, Math.round(factor * weight)]);
      const mate: number[] = peer(whole, objective !== 'max-weight');
      const theirs = mate.flatMap((u, v) => (u > v ? [weightOf(graph, weights, u, v)] : []));
      const total = theirs.reduce((sum, weight) => sum + weight, 0);
      const { size, weighted } = solveEdges(edges, objective);
      assert.ok(Math.abs(weighted.total - total) < 1e-7, `${objective}: ${weighted.total}, not ${total}`);
      if (objective !== 'max-weight') assert.equal(size, theirs.length);
    }
  }

  for (const [kind, weigh] of Object.entries(WEIGHTS)) {
    it(`agrees on sparse graphs with ${kind} weights`, () => {
      const random = new Random(2);
      for (let i = 0; i < 12; i++)
        assertAgrees(randomEdges(random, 20 + random.below(150), 1.5 + i / 2, weigh));
    });
  }

  const random = new Random(3);
  const [x, y] = [0, 1].map(() => Array.from({ length: 61 }, () => random.below(100)));
  const dense = {
    distances: (u: number, v: number) => Math.round(Math.hypot(x[u] - x[v], y[u] - y[v])),
    'odd clusters far apart': (u: number, v: number) => (u % 4 === v % 4 ? 0 : 1000) + ((x[u] ^ x[v]) & 15),
    products: (u: number, v: number) => x[u] * x[v],
    'few scores': (u: number, v: number) => ((x[u] % 5) - (x[v] % 5)) ** 2,
  };
  for (const [kind, weigh] of Object.entries(dense)) {
    it(`agrees on complete graphs of ${kind}, which are priced`, () => {
      assertAgrees(completeEdges(60, weigh));
      assertAgrees(completeEdges(61, weigh));
    });
  }

  it('agrees on a dense graph that leaves many out', () => {
    assertAgrees(completeEdges(110, (u, v) => (u * v) % 17).filter(([u]) => u < 35));
  });
});
