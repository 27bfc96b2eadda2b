import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildGraph, neighborsOf } from '../../../src/graph/graph';
import { parseGraph } from '../../../src/library/index';
import {
  bloomsOf,
  eventsOf,
  NOT_REACHED,
  pathsOf,
  tenacityOf,
} from '../../../src/matching/cardinality/trace';
import { assertExactPhase, solveProven } from '../../support/assertions';
import { Random, randomMatching, shuffled, sparseGraph } from '../../support/random';

const fixture = (name: string) => readFileSync(path.join(__dirname, '../../fixtures', name), 'utf8');

function firstPhaseOf(text: string) {
  const { graph, start, nameOf, vertexOf } = parseGraph(text);
  const [phase] = solveProven(graph, { strategy: 'paper', start, trace: 'all' }).phases;
  const spell = (vertices: readonly number[]) => vertices.map(nameOf).sort().join('');
  const blooms = bloomsOf(phase).map((bloom) => {
    return `${spell(bloom.vertices)} on ${nameOf(bloom.base)}, peaks ${spell(bloom.peaks)}`;
  });
  return { phase, blooms, nameOf, vertexOf };
}

describe('Figure 8 of the paper', () => {
  const figure8 = fixture('typed/figure-8.graph');

  it('has the levels found by enumeration', () => {
    const { phase, vertexOf } = firstPhaseOf(figure8);
    const expected = { A: [0, NOT_REACHED], B: [NOT_REACHED, 1], C: [2, NOT_REACHED] };
    for (const [names, levels] of Object.entries({
      ...expected,
      DE: [10, 3],
      FG: [4, 9],
      HIJ: [8, 5],
      KLM: [6, 7],
    })) {
      for (const v of [...names].map(vertexOf))
        assert.deepEqual([phase.evenLevel[v], phase.oddLevel[v]], levels);
    }
    assert.equal(tenacityOf(phase, vertexOf('K'), vertexOf('L')), 13);
    assert.equal(tenacityOf(phase, vertexOf('A'), vertexOf('B')), undefined);
  });

  it('has one bloom embedded in another when (K, L) comes first (§7.5)', () => {
    assert.deepEqual(firstPhaseOf(figure8).blooms, ['HIKL on F, peaks KL', 'DEFGJM on C, peaks LM']);
  });

  it('has two blooms on one base when (L, M) comes first (§7.5)', () => {
    // SEARCH must come to L before K, and from L to M before K.
    const swapped = figure8
      .replace(/(F H)\n(F I)|(K L)\n(L M)/g, '$2$4\n$1$3')
      .replace('H == K\nI == L', 'I == L\nH == K');
    assert.deepEqual(firstPhaseOf(swapped).blooms, ['DEFGIJLM on C, peaks LM', 'HK on C, peaks KL']);
  });

  it('has the augmenting path of §7.7 once P is joined to H', () => {
    const { phase, nameOf } = firstPhaseOf(`${figure8}H P\n`);
    const [found] = pathsOf(phase).map((vertices) => vertices.map(nameOf));
    assert.equal((found[0] === 'P' ? found : found.reverse()).join(' '), 'P H K L I F D C B A');
  });
});

describe("graphs on which the appendix's pseudocode fails", () => {
  const rows = fixture('expected.tsv').split('\n');
  const traps = rows.filter((row) => row.startsWith('traps/')).map((row) => row.split('\t'));
  it('are all listed', () => assert.equal(traps.length, 11));

  for (const [file, , , size] of traps) {
    it(`${file}, as written and in 300 other orders`, () => {
      const random = new Random(8);
      const endpoints = fixture(file).trim().split(/\s+/).map(Number);
      const vertexCount = Math.max(...endpoints) + 1;
      const graphs = [parseGraph(fixture(file)).graph, buildGraph(vertexCount, endpoints)];
      for (let i = 0; i < 300; i++)
        graphs.push(buildGraph(vertexCount, shuffled(random, vertexCount, endpoints)));
      for (const graph of graphs) {
        const solution = solveProven(graph, { strategy: 'paper', trace: 'all' });
        assert.equal(solution.size, Number(size));
        for (const phase of solution.phases) assertExactPhase(graph, phase);
        assert.equal(solveProven(graph, { strategy: 'fast' }).size, Number(size));
      }
    });
  }
});

describe('the trace', () => {
  const random = new Random(9);
  const cases = Array.from({ length: 2_000 }, () => {
    const graph = sparseGraph(random, 40);
    return { graph, start: randomMatching(random, graph) };
  });

  it('changes nothing, and neither does a second run', () => {
    for (const { graph, start } of cases) {
      for (const strategy of ['paper', 'fast'] as const) {
        const plain = solveProven(graph, { strategy, start });
        const { newcomers, ...traced } = solveProven(graph, { strategy, start, trace: 'all' });
        assert.deepEqual({ ...traced, phases: [] }, plain);
        assert.equal(newcomers.length, plain.phaseCount + 1);
      }
    }
  });

  it('keeps, when asked for the last, the last phase that labelled anything', () => {
    for (const { graph } of cases) {
      const { phases } = solveProven(graph, { trace: 'all' });
      const expected = phases.findLast(({ labelledCount }) => labelledCount > 0);
      assert.deepEqual(solveProven(graph, { trace: 'last' }).phases, [expected]);
    }
  });

  it('moves each search of BLOSS-AUG along edges, from where it stands, and over all of a bloom', () => {
    for (const { graph, start } of cases) {
      for (const phase of solveProven(graph, { start, trace: 'all' }).phases) {
        const at = { left: -1, right: -1 };
        let seen = new Set<number>();
        for (const event of eventsOf(phase)) {
          if (event.type === 'doubleSearch') {
            [at.left, at.right] = event.roots;
            seen = new Set(event.roots);
          } else if (event.type === 'advance' || event.type === 'meet' || event.type === 'backtrack') {
            assert.equal(event.from, at[event.side]);
            if (event.type !== 'backtrack') assert.ok(neighborsOf(graph, event.from).includes(event.via));
            if (event.type !== 'meet' || event.side === 'left') at[event.side] = event.to;
            seen.add(event.to);
          } else if (event.type === 'claim') {
            at.right = event.vertex;
          } else if (event.type === 'bloom') {
            assert.deepEqual(new Set([...event.vertices, at.right]), seen);
          }
        }
      }
    }
  });
});
