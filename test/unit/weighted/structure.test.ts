import assert from 'node:assert/strict';
import { Blossoms } from '../../../src/matching/weighted/blossoms';
import { firstArcs } from '../../../src/matching/weighted/gains';
import { unpack } from '../../../src/matching/weighted/optimum';
import { Search } from '../../../src/matching/weighted/search';
import { WEIGHTED_OBJECTIVES } from '../../../src/matching/weighted/solution';
import { assertBest } from '../../../src/matching/solveAndProve';
import { Random } from '../../support/random';
import {
  completeEdges,
  onion,
  problemOf,
  randomEdges,
  solveEdges,
  WEIGHTS,
  type Edge,
} from '../../support/weighted';

function depthOf(parents: Int32Array) {
  const depths: number[] = [];
  for (const parent of parents) depths.push(1 + (depths[parent] ?? 0));
  return depths.reduce((most, depth) => Math.max(most, depth), 0);
}

describe('the weighted search', () => {
  const DEPTH = 20_000;

  it('nests blossoms far deeper than the stack could', () => {
    const { size, weighted } = solveEdges(onion(DEPTH), 'max-weight');
    assert.equal(size, DEPTH);
    assert.equal(depthOf(weighted.duals.blossomParents), DEPTH);
  });

  it('augments through such a nest to its centre', () => {
    const outside = 2 * DEPTH + 1;
    for (const objective of WEIGHTED_OBJECTIVES) {
      assert.equal(solveEdges([...onion(DEPTH), [0, outside, 1]], objective).mate[0], outside);
    }
  });

  it('copes with equal weights on a long cycle and on a complete graph', () => {
    const cycle = Array.from({ length: 20_001 }, (_, v): Edge => [v, (v + 1) % 20_001, 7]);
    for (const objective of WEIGHTED_OBJECTIVES) {
      assert.equal(solveEdges(cycle, objective).weighted.total, 70_000);
      assert.equal(
        solveEdges(
          completeEdges(101, () => 7),
          objective,
        ).weighted.total,
        350,
      );
    }
  });

  it('leaves out the least priority of a complete graph', () => {
    const priority = new Random(6).permutation(201);
    const { mate } = solveEdges(
      completeEdges(201, () => 1),
      'pairs-min-weight',
      { priority },
    );
    assert.equal(mate.indexOf(-1), priority.indexOf(0));
  });

  // Without the auction the search has everything to do; without patience it uses the tournament and restarts at once.
  for (const budget of [0, 3, Infinity]) {
    for (const patience of [0, undefined]) {
      it(`is right from an empty start, with budget ${budget} and ${patience ?? 'the usual'} patience`, () => {
        const random = new Random(7);
        for (let i = 0; i < 100; i++) {
          const edges = randomEdges(random, 10 + random.below(60), 3 + random.below(4), WEIGHTS.close);
          const { graph, weights } = problemOf(edges, 'max-weight');
          const blossoms = new Blossoms(graph.vertexCount);
          blossoms.dual.set(blossoms.dual.map(() => 120 + random.below(10)));
          const gains = firstArcs(
            graph.offsets,
            graph.neighbors,
            weights.map((weight) => 2 * weight),
          );
          const search = new Search(gains, blossoms, true, patience);
          const roots = random.permutation(graph.vertexCount);
          for (const root of roots) if (search.needsTree(root)) search.growAlone(root, budget);
          while (!search.growTogether(roots));

          const { mate, ...duals } = unpack(blossoms, 0);
          const usual = solveEdges(edges, 'max-weight');
          assertBest(
            graph,
            { ...usual, mate, weighted: { ...usual.weighted, duals: { decimals: 0, ...duals } } },
            weights,
          );
        }
      });
    }
  }
});
