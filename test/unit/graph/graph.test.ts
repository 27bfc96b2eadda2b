import assert from 'node:assert/strict';
import { buildGraph, degreeOf, hasEdge, neighborsOf } from '../../../src/graph/graph';
import { scratchInts } from '../../../src/graph/scratch';
import { VertexSet } from '../../../src/graph/vertexSet';
import { arcWeights } from '../../../src/graph/weights';
import { Random } from '../../support/random';

describe('buildGraph', () => {
  it('lists neighbours in the order first given, without loops or repeats', () => {
    const graph = buildGraph(5, [0, 3, 1, 1, 2, 0, 3, 0, 0, 1, 0, 2]);
    assert.equal(graph.edgeCount, 3);
    assert.deepEqual([...neighborsOf(graph, 0)], [3, 2, 1]);
    assert.deepEqual([...neighborsOf(graph, 1)], [0]);
    assert.equal(degreeOf(graph, 4), 0);
    assert.ok(hasEdge(graph, 3, 0));
    assert.ok(!hasEdge(graph, 1, 2));
  });

  it('does so for a full grid, and for one with any single vertex changed', () => {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      const order = [...random.permutation(40)];
      const vertices = order.with(random.below(40), order[random.below(round % 3 === 1 ? 40 : 1)]);
      const [rows, columns] = [vertices.slice(1, 2 + random.below(4)), vertices.slice(6)];
      const pairs = rows.flatMap((row) => columns.map((column) => [row, column]));
      if (round % 3 === 2) pairs[random.below(pairs.length)][random.below(2)] = random.below(40);
      const graph = buildGraph(40, pairs.flat());
      for (const v of order) {
        const others = pairs.filter(([a, b]) => (a === v) !== (b === v)).map(([a, b]) => a + b - v);
        assert.deepEqual([...neighborsOf(graph, v)], [...new Set(others)]);
      }
    }
  });

  for (const vertexCount of [2 ** 15, 2 ** 20 - 1, 2 ** 20]) {
    it(`does so on ${vertexCount} vertices, and tells which had repeats`, () => {
      const random = new Random(vertexCount);
      // Some share their last bits and some lie at the ends of blocks; the first few have long lists.
      const some = Array.from({ length: 600 }, () =>
        Math.max(0, 1024 * random.below(vertexCount / 1024) - random.below(3)),
      );
      some.push(vertexCount - 1);
      const endpoints = Array.from({ length: 6_000 }, () => some[random.below(random.below(4) ? 601 : 8)]);
      const repeated = new VertexSet(vertexCount);
      const graph = buildGraph(vertexCount, endpoints, repeated);
      let arcCount = 0;
      for (const v of new Set(some)) {
        const written = endpoints.filter((u, i) => u !== v && endpoints[i ^ 1] === v);
        assert.deepEqual([...neighborsOf(graph, v)], [...new Set(written)]);
        assert.equal(repeated.has(v), degreeOf(graph, v) < written.length);
        arcCount += degreeOf(graph, v);
      }
      assert.equal(2 * graph.edgeCount, arcCount);
    });
  }

  it('builds the empty graph', () => {
    assert.deepEqual([...buildGraph(0, []).offsets], [0]);
  });
});

describe('scratch arrays', () => {
  it('start as zeros and never overlap', () => {
    const arrays = Array.from({ length: 1_100 }, (_, length) => {
      const array = scratchInts(length);
      assert.equal(array.length, length);
      assert.ok(array.every((value) => value === 0));
      return array.fill(length);
    });
    for (const array of arrays) assert.ok(array.every((value) => value === array.length));
  });
});

describe('arcWeights', () => {
  it('gives both arcs of a full grid their weight, whatever order the graph keeps', () => {
    const [rows, columns] = [
      Array.from({ length: 70 }, (_, at) => 2 * at),
      Array.from({ length: 33 }, (_, at) => 2 * at + 1),
    ];
    const pairsOf = (some: number[], others: number[]) =>
      some.flatMap((row) => others.map((column) => [row, column]));
    const pairs = pairsOf(rows, columns);
    for (const order of [pairs, pairsOf(rows.toReversed(), columns), pairsOf(rows, columns.toReversed())]) {
      const graph = buildGraph(140, order.flat());
      const weights = arcWeights(graph, pairs.flat(), [...pairs.keys()], 'least');
      for (let v = 0; v < 140; v++) {
        const edges = [...neighborsOf(graph, v)].map((u) =>
          v % 2 ? (33 * u + v - 1) / 2 : (33 * v + u - 1) / 2,
        );
        assert.deepEqual([...weights.subarray(graph.offsets[v], graph.offsets[v + 1])], edges);
      }
    }
  });
});
