import assert from 'node:assert/strict';
import { buildGraph, neighborsOf } from '../../../src/graph/graph';
import { VertexSet } from '../../../src/graph/vertexSet';
import { assertProven, checkCertificate } from '../../../src/matching/cardinality/certificate';
import { countOddComponents } from '../../../src/matching/cardinality/oddComponents';
import { Random, sparseGraph } from '../../support/random';

describe('the certificate checker', () => {
  // Vertex 0 joins a triangle and two single vertices.
  const graph = buildGraph(6, [0, 1, 1, 2, 2, 3, 3, 1, 0, 4, 0, 5]);
  const maximum = [4, -1, 3, 2, 0, -1];

  it('accepts a maximum matching with its barrier', () => {
    assert.deepEqual(checkCertificate(graph, maximum, [0]), { valid: true, size: 2, oddComponents: 3 });
  });

  for (const [what, mate, barrier, reason] of [
    ['a vertex in two pairs', [4, -1, 3, 2, 0, 0], [0], /mate of 5 is 0, but the mate of 0 is 4/],
    ['a pair that is no edge', [1, 0, 3, 2, 5, 4], [], /4 and 5 are paired, but no edge/],
    ['a vertex paired with itself', [4, 1, 3, 2, 0, 5], [], /1 and 1 are paired/],
    ['a mate that is no vertex', [4, 6, 3, 2, 0, -1], [0], /6, which is not a vertex/],
    ['too few mates', [4, -1, 3, 2, 0], [0], /5 mates for 6 vertices/],
    ['a matching that is too small', [1, 0, -1, -1, -1, -1], [0], /size 1, but the barrier allows 2/],
    ['a false barrier', maximum, [1], /size 2, but the barrier allows 3/],
    ['a missing barrier', maximum, [], /size 2, but the barrier allows 3/],
    ['a barrier with a vertex twice', maximum, [0, 0], /holds 0 twice/],
    ['a barrier with a stranger', maximum, [0.5], /0.5, which is not a vertex/],
  ] as const) {
    it(`rejects ${what}`, () => {
      const verdict = checkCertificate(graph, mate, barrier);
      assert.match(verdict.valid ? 'accepted' : verdict.reason, reason);
    });
  }

  it('counts the odd components that a search finds, whatever is taken out', () => {
    const random = new Random(1);
    for (let i = 0; i < 200; i++) {
      const graph = sparseGraph(random, i % 2 ? 30 : 1_500);
      const removed = new VertexSet(graph.vertexCount);
      const left = new Set(random.permutation(graph.vertexCount));
      for (const v of [...left].slice(0, random.below(graph.vertexCount / 2))) {
        left.delete(v);
        removed.add(v);
      }
      let odd = 0;
      for (const root of left) {
        left.delete(root);
        const component = [root];
        for (const v of component) component.push(...neighborsOf(graph, v).filter((u) => left.delete(u)));
        odd += component.length % 2;
      }
      assert.equal(countOddComponents(graph, removed), odd);
    }
  });

  it("stops one of the engine's answers that fails it", () => {
    const answer = { mate: Int32Array.from(maximum), barrier: Int32Array.of(1) };
    assert.throws(() => assertProven(graph, answer), /failed its own check/);
  });
});
