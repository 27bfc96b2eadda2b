import assert from 'node:assert/strict';
import { buildGraph } from '../../../src/graph/graph';
import { arcWeights, weightOf } from '../../../src/graph/weights';
import { solveEdges, type Edge } from '../../support/weighted';

/** Edges that share no vertex, so that all are matched. */
const apart = (...weights: number[]) => weights.map((weight, i): Edge => [2 * i, 2 * i + 1, weight]);
const totalOf = (edges: Edge[]) => {
  const { total, bound, rounding } = solveEdges(edges, 'pairs-max-weight').weighted;
  return { total, bound, rounding };
};
const exactly = (total: number) => ({ total, bound: total, rounding: undefined });

/** A path whose only perfect matching shuns every heavy edge, which spreads the duals over its length. */
const zigzag = (pairs: number, light: number, heavy: number) =>
  Array.from({ length: 2 * pairs - 1 }, (_, i): Edge => [i, i + 1, i % 2 ? heavy : light]);

describe('weights as numbers', () => {
  it('adds decimals exactly', () => {
    assert.deepEqual(totalOf(apart(0.1, 0.2)), exactly(0.3));
    assert.deepEqual(totalOf(apart(-1.005, 1e-7, 1234567)), exactly(1234565.9950001));
    assert.deepEqual(totalOf(apart(1e-20, 2e-20)), exactly(3e-20));
  });

  it('holds fifteen digits, and large round numbers', () => {
    assert.deepEqual(totalOf(apart(999_999_999_999_999, 2)), exactly(1_000_000_000_000_001));
    assert.deepEqual(totalOf(apart(1e20, 3e18)), exactly(1.03e20));
  });

  it('tells apart weights that differ in the fifteenth digit', () => {
    const edges: Edge[] = [
      [0, 1, 5e14],
      [1, 2, 999_999_999_999_999],
      [2, 3, 499_999_999_999_998],
    ];
    assert.deepEqual([...solveEdges(edges, 'max-weight').mate], [-1, 2, 1, -1]);
  });

  it('keeps a total exact past 2⁵³', () => {
    const weights = [...new Array(20).fill(900_000_000_000_001), ...new Array(20).fill(-9e14)];
    assert.deepEqual(totalOf(apart(...weights)), exactly(20));
  });

  it('rounds other doubles, says to what, and totals the weights as given', () => {
    assert.deepEqual(totalOf(apart(1 / 3, 1 / 3, 1 / 3)), {
      total: 1,
      bound: 0.99999999999999,
      rounding: 1e-14,
    });
    assert.equal(totalOf(apart(1000 * Math.PI, 6e-17)).rounding, 1e-10);
  });

  it('takes the largest and the smallest doubles', () => {
    assert.equal(totalOf(apart(1e300, 5e299)).total, 1.5e300);
    assert.equal(totalOf(apart(5e-324, 1e-323)).total, 1.5e-323);
  });

  it('puts pairs first where a bonus on every edge would pass 2⁵³', () => {
    const edges = apart(...new Array(10_000).fill(1e13 + 1)).flatMap(([u, v, weight]): Edge[] => [
      [2 * u, 2 * u + 1, 1],
      [2 * u + 1, 2 * v, weight],
      [2 * v, 2 * v + 1, 2],
    ]);
    assert.deepEqual(totalOf(edges), exactly(30_000));
  });

  it('rounds more coarsely when the duals outgrow a double', () => {
    const { total, rounding } = totalOf(zigzag(400, 1 / 7, 1 / 1.1));
    assert.equal(rounding, 1e-12);
    assert.ok(Math.abs(total - 400 / 7) < 1e-12);
  });

  it('refuses, by the edge, to round whole numbers away', () => {
    assert.throws(() => totalOf(apart(1, 1e300)), {
      u: 2,
      v: 3,
      message:
        'The edge between 2 and 3 weighs 1e+300, which is too large to be added up exactly beside a weight of 1.',
    });
    assert.throws(() => totalOf(zigzag(400, 1, 1e14)), { name: 'WeightError', u: 1, v: 2 });
    assert.throws(() => totalOf(apart(1e308, 1.5e308)), /between 2 and 3 .* total is too large/);
  });

  it('refuses, by the edge, what is not a finite number', () => {
    assert.throws(() => totalOf(apart(1, NaN, 2)), /between 2 and 3 has no weight that is a number/);
    assert.throws(() => totalOf(apart(1, 2, -Infinity)), /between 4 and 5 weighs -Infinity/);
  });

  it('uses an edge of weight 0, and a negative one only where pairs come first', () => {
    assert.deepEqual([...solveEdges(apart(0, -1), 'max-weight').mate], [1, 0, -1, -1]);
    assert.deepEqual(totalOf(apart(0, -1)), exactly(-1));
    assert.deepEqual(totalOf([]), exactly(0));
  });
});

describe('arcWeights', () => {
  const graph = buildGraph(4, [0, 1, 1, 2]);

  it('keeps the better of repeats, and ignores loops and pairs that the graph lacks', () => {
    const written = [0, 1, 1, 0, 1, 1, 0, 2, 2, 1, 3, 0];
    const weights = [1, 9, 50, 60, 5, 70];
    assert.deepEqual([...arcWeights(graph, written, weights, 'greatest')], [9, 9, 5, 5]);
    assert.deepEqual([...arcWeights(graph, written, weights, 'least')], [1, 1, 5, 5]);
  });

  it('gives NaN to an edge without a weight, even if a repeat has one', () => {
    const weights = arcWeights(graph, [0, 1, 0, 1], [NaN, 2], 'greatest');
    assert.deepEqual([weightOf(graph, weights, 0, 1), weightOf(graph, weights, 2, 1)], [NaN, NaN]);
  });
});
