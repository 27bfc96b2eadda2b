import assert from 'node:assert/strict';
import { checkWeightedCertificate } from '../../../src/matching/weighted/certificate';
import { WEIGHTED_OBJECTIVES } from '../../../src/matching/weighted/solution';
import { Random } from '../../support/random';
import { problemOf, randomEdges, solveEdges, WEIGHTS, type Edge } from '../../support/weighted';

/** A triangle, whose dual is needed, with a tail; and a vertex left out. */
const EDGES: Edge[] = [
  [0, 1, 5],
  [1, 2, 5],
  [0, 2, 5],
  [2, 3, 2],
  [3, 4, 1],
];
const TRUE_CLAIM = {
  objective: 'max-weight',
  mate: [1, 0, 3, 2, -1],
  barrier: [],
  total: 7,
  bound: 7,
  rounding: undefined,
  decimals: 0,
  floor: 0,
  vertexDuals: [2, 2, 2, 2, 0],
  blossomOf: [0, 0, 0, -1, -1],
  blossomParents: [-1],
  blossomDuals: [6],
};

function verdictOn(changes: object, edges = EDGES) {
  const { objective, mate, barrier, total, bound, rounding, ...duals } = { ...TRUE_CLAIM, ...changes };
  const { graph, weights } = problemOf(edges, 'max-weight');
  const weighted = { objective, total, bound, rounding, duals } as never;
  return checkWeightedCertificate(graph, weights, { mate, barrier, weighted });
}

describe('the weighted certificate', () => {
  it('accepts a true one', () => {
    assert.deepEqual(verdictOn({}), { valid: true, size: 2, weight: 7 });
    assert.equal(verdictOn({ objective: 'pairs-max-weight' }).valid, true);
  });

  const falsehoods: [string, object, RegExp, Edge[]?][] = [
    ['mates who disagree', { mate: [1, 2, 3, 2, -1] }, /the mate of 0 is 1, but/],
    ['a pair that is no edge', { mate: [4, -1, 3, 2, 0] }, /no edge joins them/],
    ['an uncovered edge', { vertexDuals: [2, 2, 3, 1, 0] }, /between 3 and 4 gains more/],
    ['an uncovered edge inside a blossom', { vertexDuals: [1, 3, 2, 2, 0] }, /between 0 and 2 gains more/],
    ['a matched edge with slack', { blossomDuals: [8] }, /0 and 1 are paired, but their edge has slack/],
    ['a negative dual', { vertexDuals: [2, 2, 5, -1, 0] }, /dual of 3 is below the floor/],
    ['an exposed vertex above the floor', { vertexDuals: [2, 2, 2, 2, 1] }, /4 is exposed/],
    ['a floor under max-weight', { floor: 1, vertexDuals: [2, 2, 2, 2, 1] }, /max-weight needs 0/],
    ['a negative dual of a blossom', { blossomDuals: [-6] }, /dual of blossom 0 is -6/],
    [
      'a blossom that is not full',
      { mate: [-1, -1, -1, 4, 3], vertexDuals: [0, 0, 0, 2, 0], blossomDuals: [10] },
      /has 3 vertices, but only 0 pairs/,
      EDGES.toSpliced(3, 1),
    ],
    [
      'an even blossom',
      { blossomOf: [0, 0, 0, 1, 1], blossomParents: [-1, -1], blossomDuals: [6, 2] },
      /2 vertices, which is not odd/,
    ],
    ['blossoms inside each other', { blossomParents: [1, 0], blossomDuals: [6, 0] }, /not an earlier one/],
    ['a blossom that does not exist', { blossomOf: [0, 0, 0, 1, -1] }, /not a blossom/],
    ['too few duals', { vertexDuals: [2, 2, 2, 2] }, /not for 5 vertices/],
    ['a blossom without a dual', { blossomDuals: [] }, /0 duals for 1 blossoms/],
    ['a dual that is NaN', { vertexDuals: [NaN, 2, 2, 2, 0] }, /dual of 0 is NaN/],
    [
      'a dual too large to add exactly',
      { vertexDuals: [2 ** 60, 2, 2, 2, 0] },
      /not a whole number in range/,
    ],
    ['a floor that is NaN', { objective: 'pairs-max-weight', floor: NaN }, /floor is NaN/],
    ['a fractional scale', { decimals: 0.5 }, /0.5 decimals/],
    [
      'rounding that is not owned',
      {},
      /weighs 1.2, which 0 decimals cannot hold/,
      EDGES.with(4, [3, 4, 1.2]),
    ],
    [
      'rounding that is understated',
      { rounding: 0.1 },
      /rounding is given as 0.1/,
      EDGES.with(4, [3, 4, 1.2]),
    ],
    ['a weight that is NaN', { rounding: 1 }, /weighs NaN/, EDGES.with(4, [3, 4, NaN])],
    ['a wrong total', { total: 8 }, /total is given as 8/],
    ['a wrong total of rounded weights', { rounding: 1 }, /add up to 7.25/, EDGES.with(3, [2, 3, 2.25])],
    ['a wrong bound', { bound: 8, total: 8 }, /bound is given as 8/],
    ['the wrong direction', { objective: 'pairs-min-weight' }, /their edge has slack/],
    ['too few pairs', { objective: 'pairs-max-weight', mate: [1, 0, -1, -1, -1] }, /the barrier allows 2/],
  ];
  for (const [falsehood, changes, reason, edges] of falsehoods) {
    it(`rejects ${falsehood}`, () => {
      const verdict = verdictOn(changes, edges);
      assert.match(verdict.valid ? 'accepted' : verdict.reason, reason);
    });
  }

  it('looks at every edge, however deep in blossoms', () => {
    const random = new Random(4);
    const edges = randomEdges(random, 61, 6, WEIGHTS.close);
    for (const objective of WEIGHTED_OBJECTIVES) {
      const { graph, weights } = problemOf(edges, objective);
      const solution = solveEdges(edges, objective);
      weights.forEach((weight, arc) => {
        const better = weights.with(arc, weight + (objective === 'pairs-min-weight' ? -1000 : 1000));
        assert.equal(checkWeightedCertificate(graph, better, solution).valid, false);
      });
    }
  });
});
