import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import {
  checkWeightedCertificate,
  createWeightedGraph,
  maximumWeightMatching,
  parseGraph,
  solveWeightedGraph,
} from '../../../src/library';
import blossom from '../../../src/library/edmondsBlossom';
import { Random } from '../../support/random';
import { randomEdges, WEIGHTS, type Edge } from '../../support/weighted';

describe('maximumWeightMatching', () => {
  const path = [
    ['a', 'b', 1],
    ['b', 'c', 10],
    ['c', 'd', 1],
  ];

  it('gives the greatest total unless pairs are put first', () => {
    assert.deepEqual(maximumWeightMatching(path, { vertices: ['e'] }), {
      size: 1,
      weight: 10,
      matching: [['b', 'c']],
      exposed: ['a', 'd', 'e'],
      warnings: [],
    });
    assert.equal(maximumWeightMatching(path, { objective: 'pairs-max-weight' }).weight, 2);
    assert.equal(maximumWeightMatching(new Set(path), { objective: 'pairs-min-weight' }).size, 2);
    assert.equal(maximumWeightMatching([]).weight, 0);
  });

  it('says when it rounds', () => {
    assert.equal(maximumWeightMatching([[1, '1', Math.PI]]).rounding, 1e-13);
  });

  it('counts the better of two weights, and warns', () => {
    const edges = [
      ['a', 'b', 1],
      ['b', 'a', 9],
      ['c', 'd', 2],
      ['c', 'd', 2],
    ];
    const least = maximumWeightMatching(edges, { objective: 'pairs-min-weight' });
    assert.deepEqual([maximumWeightMatching(edges).weight, least.weight], [11, 3]);
    assert.deepEqual(least.warnings, [
      'The edge between "a" and "b" is given the weights 9 and 1; 1 counts.',
    ]);
    const many = Array.from({ length: 60 }, (_, i) => [i >> 1, -1, i]);
    assert.deepEqual(maximumWeightMatching(many).warnings.slice(10), [
      'In all, 30 edges are given different weights.',
    ]);
  });

  it('names the edge or the argument at fault', () => {
    const refuses = (edge: unknown, message: RegExp) =>
      assert.throws(() => maximumWeightMatching([...path, edge] as never), message);
    refuses(['x', 'y'], /between "x" and "y" has no weight/);
    refuses(['x', 'y', NaN], /between "x" and "y" weighs NaN/);
    refuses(['x', 'y', Infinity], /between "x" and "y" weighs Infinity/);
    refuses(['x', 'y', '3'], /between "x" and "y" weighs "3"/);
    refuses(['x', 'y', 1e30], /between "x" and "y" weighs 1e\+30, which is too large/);
    refuses(['x', null, 1], /edges\[3\] holds null/);
    refuses('xy1', /edges\[3\] must be \[a, b, weight\]/);
    assert.throws(() => maximumWeightMatching(path, { objective: 'min' as never }), /must be one of/);
    assert.throws(() => maximumWeightMatching(path, { maxCardinality: true } as never), /no option/);
  });
});

describe('solveWeightedGraph and checkWeightedCertificate', () => {
  const input = createWeightedGraph(4, Int32Array.of(0, 1, 1, 2, 0, 2, 2, 3), Float64Array.of(5, 5, 5, 0.5));

  it('give a proof that can be checked again, and that proves nothing else', () => {
    const result = solveWeightedGraph(input);
    assert.deepEqual([...result.mate], [1, 0, 3, 2]);
    assert.deepEqual(checkWeightedCertificate(input, result), { valid: true, size: 2, weight: 5.5 });
    assert.equal(checkWeightedCertificate(input, { ...result, mate: [-1, 2, 1, -1] }).valid, false);
    assert.equal(checkWeightedCertificate(input, { ...result, weight: 6 }).valid, false);
  });

  it('take what parseGraph returns, and use its names', () => {
    assert.equal(solveWeightedGraph(parseGraph('a b 0.1\nc d 0.2\n', { weights: true })).weight, 0.3);
    assert.throws(
      () => solveWeightedGraph(parseGraph('a b 1\nc d 1e40\n', { weights: true })),
      /"c" and "d"/,
    );
    assert.throws(() => solveWeightedGraph(parseGraph('a b 1\n')), /weights: true/);
  });

  it('refuse arguments of the wrong kind', () => {
    const result = solveWeightedGraph(input);
    assert.throws(() => createWeightedGraph(2, [0, 1], [1, 2]), /one for each edge/);
    assert.throws(() => createWeightedGraph(2, [0, 1], [NaN]), /between 0 and 1 weighs NaN/);
    assert.throws(() => solveWeightedGraph(input.graph as never), /must come from createWeightedGraph/);
    assert.throws(() => checkWeightedCertificate(input, result.mate as never), /must have duals/);
    assert.throws(
      () => checkWeightedCertificate(input, { ...result, objective: undefined as never }),
      /objective/,
    );
  });
});

describe('graph-matching/edmonds-blossom', () => {
  it('keeps the calling convention', () => {
    assert.deepEqual(blossom([]), []);
    assert.deepEqual(blossom([[0, 1, 0]]), [1, 0]);
    assert.deepEqual(
      blossom([
        [3, 1, 2],
        [5, 5, 9],
      ]),
      [-1, 3, -1, 1, -1, -1],
    );
    assert.deepEqual(
      blossom([
        [0, 1, 1],
        [1, 2, 5],
        [1, 0, 9],
      ]),
      [1, 0, -1],
    );
    assert.deepEqual(
      [blossom([[0, 1, -1]]), blossom([[0, 1, -1]], true)],
      [
        [-1, -1],
        [1, 0],
      ],
    );
    assert.deepEqual(
      blossom(
        [
          [1, 2],
          [0, 1],
          [2, 3],
        ],
        true,
      ),
      [1, 0, 3, 2],
    );
    assert.deepEqual(
      blossom([
        [0, 1, '1.50'],
        [1, 2, '10.25'],
      ] as never),
      [-1, 2, 1],
    );
  });

  it('takes any finite weights', () => {
    assert.deepEqual(
      blossom([
        [0, 1, 1e300],
        [1, 2, 1],
        [2, 3, 1e-300],
      ]),
      [1, 0, 3, 2],
    );
    assert.deepEqual(
      blossom(
        [
          [0, 1, Number.MAX_VALUE],
          [2, 3, Number.MAX_VALUE],
        ],
        true,
      ),
      [1, 0, 3, 2],
    );
    assert.deepEqual(
      blossom([
        [0, 1, -Number.MAX_SAFE_INTEGER],
        [1, 2, 1],
        [2, 3, 2],
        [3, 4, 2],
        [4, 5, 2],
        [5, 2, 3],
      ]),
      [-1, -1, 5, 4, 3, 2],
    );
  });

  it('loses nothing beside a weight that forbids a pair', () => {
    const edges = [
      [0, 1, 1],
      [2, 3, 1],
      [1, 2, 2],
      [0, 3, 0.5],
      [0, 2, -1e30],
      [1, 3, -1e18],
    ];
    assert.deepEqual(
      [blossom(edges), blossom(edges, true)],
      [
        [3, 2, 1, 0],
        [3, 2, 1, 0],
      ],
    );
  });

  it('names the edge at fault', () => {
    assert.throws(
      () =>
        blossom([
          [0, 1, 1],
          [7, 4],
        ]),
      /between 7 and 4 has no weight/,
    );
    assert.throws(() => blossom([[0, -1, 1]]), /edges\[0\] holds -1/);
  });

  it('gives the totals of the package that it replaces', () => {
    const original = createRequire(__filename)('edmonds-blossom-fixed');
    const totalOf = (edges: Edge[], mates: number[]) => {
      const weightOf = (u: number, v: number) =>
        Math.max(...edges.filter(([i, j]) => i + j === u + v && (i === u || j === u)).map((edge) => edge[2]));
      return mates.reduce((sum, u, v) => sum + (u > v ? weightOf(u, v) : 0), 0);
    };
    const random = new Random(5);
    for (let i = 0; i < 200; i++) {
      const edges = randomEdges(random, 2 + random.below(30), 3, WEIGHTS.negative);
      const [ours, theirs] = [blossom(edges, i % 2 === 0), original(edges, i % 2 === 0)];
      assert.deepEqual([ours.length, totalOf(edges, ours)], [theirs.length, totalOf(edges, theirs)]);
    }
  });
});
