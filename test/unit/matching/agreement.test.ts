import assert from 'node:assert/strict';
import { buildGraph } from '../../../src/graph/graph';
import { VertexClass } from '../../../src/matching/cardinality/solution';
import { assertExactPhase, solveProven } from '../../support/assertions';
import { bruteForceSize, edmondsSize } from '../../support/oracles';
import { Random, randomMatching, sparseGraph } from '../../support/random';

const STRATEGIES = ['paper', 'fast'] as const;

function* labelledGraphs(vertexCount: number) {
  const pairs = [];
  for (let v = 0; v < vertexCount; v++) for (let u = 0; u < v; u++) pairs.push([u, v]);
  for (let chosen = 0; chosen < 2 ** pairs.length; chosen++) {
    yield buildGraph(vertexCount, pairs.filter((_, i) => chosen & (1 << i)).flat());
  }
}

describe('the engine agrees', () => {
  it('with brute force on every labelled graph of up to 6 vertices', () => {
    const random = new Random(1);
    let count = 0;
    for (let vertexCount = 0; vertexCount <= 6; vertexCount++) {
      for (const graph of labelledGraphs(vertexCount)) {
        const size = bruteForceSize(graph);
        for (const strategy of STRATEGIES) {
          assert.equal(solveProven(graph, { strategy }).size, size);
          assert.equal(solveProven(graph, { strategy, start: randomMatching(random, graph) }).size, size);
        }
        count++;
      }
    }
    assert.equal(count, 1 + 1 + 2 + 8 + 64 + 1024 + 32768);
  });

  it("with Edmonds' algorithm on 100,000 sparse graphs, also from random starting matchings", () => {
    const random = new Random(2);
    for (let i = 0; i < 100_000; i++) {
      const graph = sparseGraph(random, 40);
      const size = edmondsSize(graph);
      const start = randomMatching(random, graph);
      assert.equal(solveProven(graph, { strategy: 'paper' }).size, size);
      assert.equal(solveProven(graph, { strategy: 'paper', start }).size, size);
      assert.equal(solveProven(graph, { strategy: 'fast', start: i % 2 ? start : undefined }).size, size);
    }
  }).timeout(600_000);

  it('with an enumeration of alternating paths on the levels and paths of every phase', () => {
    const random = new Random(3);
    for (let i = 0; i < 10_000; i++) {
      const graph = sparseGraph(random, 26);
      const start = i % 2 ? randomMatching(random, graph) : undefined;
      const { phases, phaseCount } = solveProven(graph, { strategy: 'paper', start, trace: 'all' });
      assert.equal(phases.length, phaseCount);
      for (const phase of phases) assertExactPhase(graph, phase);
    }
  });

  it('with that enumeration on the last search of `fast`, the only one it shows', () => {
    const random = new Random(4);
    for (let i = 0; i < 2_000; i++) {
      const graph = sparseGraph(random, 26);
      const { phases, phaseCount, mate } = solveProven(graph, { strategy: 'fast', trace: 'all' });
      assert.equal(phases.length, 1);
      assert.equal(phases[0].number, phaseCount);
      assert.deepEqual(phases[0].mate, mate);
      assertExactPhase(graph, phases[0]);
    }
  });

  it('with the definition of the Gallai–Edmonds classes', () => {
    const random = new Random(5);
    for (let i = 0; i < 1_000; i++) {
      const graph = sparseGraph(random, 30);
      const size = edmondsSize(graph);
      const optional = Array.from({ length: graph.vertexCount }, (_, v) => edmondsSize(graph, v) === size);
      const expected = optional.map((isOptional, v) => {
        if (isOptional) return VertexClass.Optional;
        const neighbors = graph.neighbors.subarray(graph.offsets[v], graph.offsets[v + 1]);
        return neighbors.some((u) => optional[u]) ? VertexClass.Barrier : VertexClass.Paired;
      });
      for (const strategy of STRATEGIES)
        assert.deepEqual([...solveProven(graph, { strategy }).classes], expected);
    }
  });
});
