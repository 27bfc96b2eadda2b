import assert from 'node:assert/strict';
import { buildGraph, NONE } from '../../../src/graph/graph';
import { ExtendedSearch } from '../../../src/matching/cardinality/extendedSearch';
import { findAll } from '../../../src/matching/cardinality/solution';
import { Search } from '../../../src/matching/cardinality/search';
import { bloomsOf, eventsOf, pathsOf } from '../../../src/matching/cardinality/trace';
import { solveProven } from '../../support/assertions';
import { edmondsSize } from '../../support/oracles';
import { Random, randomMatching, sparseGraph } from '../../support/random';
import { longAugmentingPath, nestedBlooms, staircase } from '../../support/shapes';

describe('the engine at its extremes', () => {
  it('opens blooms nested 100,000 deep', () => {
    const { vertexCount, endpoints, start } = nestedBlooms(100_000);
    const graph = buildGraph(vertexCount, endpoints);
    const { size, phases } = solveProven(graph, { strategy: 'paper', start, trace: 'all' });
    assert.equal(size, vertexCount / 2);

    const blooms = bloomsOf(phases[0]);
    let depth = 0;
    for (let index = 0; index !== NONE; index = blooms[index].parent) depth++;
    assert.equal(depth, 100_000);
    assert.equal([...eventsOf(phases[0])].filter(({ type }) => type === 'open').length, 100_000);
    assert.equal(solveProven(graph, { strategy: 'fast', start }).size, size);
  });

  it('augments along a path through a million vertices', () => {
    const { vertexCount, endpoints, start } = longAugmentingPath(1_000_000);
    const graph = buildGraph(vertexCount, endpoints);
    const { phases } = solveProven(graph, { strategy: 'paper', start, trace: 'all' });
    assert.equal(pathsOf(phases[0])[0].length, 1_000_000);
    assert.equal(solveProven(graph, { strategy: 'fast', start }).size, 500_000);
  });

  it('takes √n phases on the staircase under `paper`, and one under `fast`', () => {
    const numberOf = new Map<number, number>();
    const inOrderOfMention = staircase(10_000).map((v) => {
      if (!numberOf.has(v)) numberOf.set(v, numberOf.size);
      return numberOf.get(v)!;
    });
    const graph = buildGraph(numberOf.size, inOrderOfMention);
    assert.equal(solveProven(graph, { strategy: 'paper' }).phaseCount, 100);
    assert.equal(solveProven(graph, { strategy: 'fast' }).phaseCount, 1);
  });

  it("reaches the maximum by single-root searches, then extended phases, then the paper's", () => {
    const random = new Random(6);
    for (let i = 0; i < 10_000; i++) {
      const graph = sparseGraph(random, 60);
      const mate = randomMatching(random, graph);
      const search = new ExtendedSearch(graph, mate, i % 2 === 0);
      for (const root of random.permutation(graph.vertexCount).subarray(0, 5)) {
        if (mate[root] === NONE) search.augmentFrom(root);
      }
      const exposed = findAll(mate, NONE);
      for (let left = random.below(4); left > 0; left--) search.runPhase(exposed);
      const last = i % 3 ? search : new Search(graph, mate);
      while ((last instanceof Search ? last.runPhase() : last.runPhase(exposed)) > 0);
      assert.equal(mate.filter((partner) => partner !== NONE).length, 2 * edmondsSize(graph));
    }
  });

  it('gives the same classes under both strategies on graphs of thousands of vertices', () => {
    const random = new Random(7);
    for (let i = 0; i < 60; i++) {
      const graph = sparseGraph(random, 20_000);
      const start = i % 2 ? randomMatching(random, graph) : undefined;
      const { classes } = solveProven(graph, { strategy: 'paper' });
      assert.deepEqual(solveProven(graph, { strategy: 'fast', start }).classes, classes);
    }
  });

  it('agrees with the oracle where a dense core has a sparse fringe', () => {
    const random = new Random(8);
    for (let i = 0; i < 300; i++) {
      const [core, fringe] = [66 + random.below(40), random.below(i % 2 ? 60 : 6000)];
      const endpoints: number[] = [];
      const first = random.below(fringe + 1);
      for (let u = first; u < first + core; u++) {
        for (let v = first; v < u; v++) if (random.below(10) > 0) endpoints.push(u, v);
      }
      for (let v = 1; v < core + fringe; v++) endpoints.push(v, Math.max(0, v - 1 - random.below(3)));
      const graph = buildGraph(core + fringe, endpoints);
      const start = i % 3 ? undefined : randomMatching(random, graph);
      const { size, classes } = solveProven(graph, { strategy: 'fast', start });
      assert.deepEqual(classes, solveProven(graph, { strategy: 'paper' }).classes);
      if (fringe < 60) assert.equal(size, edmondsSize(graph));
    }
  });

  it('takes `paper` for 20,000 edges and `fast` for one more', () => {
    const pathOf = (edgeCount: number) =>
      buildGraph(edgeCount + 1, longAugmentingPath(edgeCount + 1).endpoints);
    assert.equal(solveProven(pathOf(20_000)).strategy, 'paper');
    assert.equal(solveProven(pathOf(20_001)).strategy, 'fast');
  });
});
