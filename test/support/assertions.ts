import assert from 'node:assert/strict';
import { hasEdge, NONE, type Graph } from '../../src/graph/graph';
import { checkCertificate } from '../../src/matching/cardinality/certificate';
import type { SolveOptions } from '../../src/matching/cardinality/solution';
import { solve } from '../../src/matching/cardinality/solve';
import { bloomsOf, NOT_REACHED, pathsOf, type PhaseTrace } from '../../src/matching/cardinality/trace';
import { enumerateLevels } from './oracles';

/** Solves, and checks the certificate and that the starting matching's vertices stay matched. */
export function solveProven(graph: Graph, options: SolveOptions = {}) {
  const solution = solve(graph, options);
  const verdict = checkCertificate(graph, solution.mate, solution.barrier);
  assert.equal(verdict.valid ? verdict.size : verdict.reason, solution.size);
  options.start?.forEach((mate, v) => assert.ok(mate === NONE || solution.mate[v] !== NONE));
  return solution;
}

/** Holds one of the paper's phases against an enumeration of all alternating paths. */
export function assertExactPhase(graph: Graph, phase: PhaseTrace) {
  const truth = enumerateLevels(graph, phase.mate);
  assertLevels(phase, truth);
  assertBlooms(phase);

  const paths = pathsOf(phase);
  assert.equal(paths.length, phase.pathCount);
  for (const path of paths) {
    assertAugmenting(graph, phase.mate, path);
    assert.equal(path.length - 1, truth.shortestAugmenting, 'a path is not shortest');
  }
  const used = paths.flat();
  assert.equal(new Set(used).size, used.length, 'the paths are not disjoint');
  const another = enumerateLevels(graph, phase.mate, used).shortestAugmenting;
  assert.ok(another === Infinity || another > truth.shortestAugmenting, 'the paths are not maximal');
}

/** Every level that is set is right, and only those that the phase stopped short of are missing. */
function assertLevels(
  phase: PhaseTrace,
  { even, odd, shortestAugmenting }: ReturnType<typeof enumerateLevels>,
) {
  for (let v = 0; v < even.length; v++) {
    for (const [found, right] of [
      [phase.evenLevel[v], even[v]],
      [phase.oddLevel[v], odd[v]],
    ]) {
      const isFirst = right === Math.min(even[v], odd[v]);
      const isDue = isFirst ? 2 * right < shortestAugmenting : even[v] + odd[v] < shortestAugmenting;
      if (found !== NOT_REACHED || isDue) assert.equal(found, right, `a level of vertex ${v}`);
    }
  }
}

function assertBlooms(phase: PhaseTrace) {
  for (const { index, base, vertices, tenacity, parent } of bloomsOf(phase)) {
    assert.ok(vertices.length > 0 && !vertices.includes(base));
    assert.ok(parent === NONE || parent > index);
    for (const v of vertices) {
      assert.equal(phase.evenLevel[v] + phase.oddLevel[v], tenacity);
      assert.equal(phase.bloomOf[phase.mate[v]], index);
    }
  }
}

function assertAugmenting(graph: Graph, mate: Int32Array, path: number[]) {
  assert.equal(mate[path[0]], NONE);
  assert.equal(mate[path.at(-1)!], NONE);
  for (let i = 1; i < path.length; i++) {
    assert.ok(hasEdge(graph, path[i - 1], path[i]));
    assert.equal(mate[path[i - 1]] === path[i], i % 2 === 0);
  }
}
