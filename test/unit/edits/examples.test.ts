import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { EXAMPLES } from '../../../src/edits/examples';
import { readGraph } from '../../../src/formats/readGraph';
import { nameOf } from '../../../src/graph/names';
import { checkCertificate } from '../../../src/matching/cardinality/certificate';
import { solve } from '../../../src/matching/cardinality/solve';
import { bloomsOf, defaultPhaseIndex, NOT_REACHED, pathsOf } from '../../../src/matching/cardinality/trace';
import { edited } from './support';

const textOf = (file: string) => readFileSync(`examples/${file}`, 'utf8');

/** What the preview opens on, by name. */
function opening(text: string) {
  const { graph, names, start } = readGraph(text);
  const solution = solve(graph, { start, trace: 'all' });
  const phase = solution.phases[defaultPhaseIndex(solution.phases)];
  const named = (vertices: Iterable<number>) => Array.from(vertices, (vertex) => nameOf(names, vertex));
  const where = (test) =>
    named([...phase.mate.keys()].filter(test))
      .sort()
      .join(' ');
  return {
    graph,
    solution,
    barrier: named(solution.barrier),
    exposed: where((vertex) => phase.mate[vertex] < 0),
    withBothLevels: where(
      (vertex) => ![phase.evenLevel[vertex], phase.oddLevel[vertex]].includes(NOT_REACHED),
    ),
    // A path may be found from either end.
    paths: pathsOf(phase).map((path) => [named(path).join(' '), named(path.reverse()).join(' ')].sort()[1]),
    blooms: bloomsOf(phase).map(({ vertices, base, peaks, tenacity, parent }) => {
      const [members, bridge] = [vertices, peaks].map((each) => named(each).sort().join(''));
      return `${members} on ${named([base])}, bridge ${bridge} of ${tenacity}${parent < 0 ? '' : ', embedded'}`;
    }),
  };
}

describe('the examples', () => {
  it('are all offered, draw no diagnostic and are formatted', () => {
    assert.deepEqual(EXAMPLES.map(({ file }) => file).sort(), readdirSync('examples').sort());
    for (const { file } of EXAMPLES) {
      assert.deepEqual(readGraph(textOf(file), { weights: true }).diagnostics, [], file);
      assert.equal(edited(textOf(file), { kind: 'format' }), textOf(file));
    }
  });

  it('one bloom: four vertices on C, and a path the long way round once the tail is added', () => {
    const text = textOf('one-bloom.graph');
    const { exposed, blooms, withBothLevels } = opening(text);
    assert.deepEqual([exposed, blooms, withBothLevels], ['A', ['DEFG on C, bridge EF of 9'], 'D E F G']);
    const line = /adding this line:\n# +(.*)/.exec(text)[1];
    assert.deepEqual(opening(text + line).paths, ['L K J I H D E F G C B A']);
  });

  it('nested blooms: the first is embedded in the second', () => {
    const { exposed, blooms } = opening(textOf('nested-blooms.graph'));
    assert.equal(exposed, 'A');
    assert.deepEqual(blooms, ['DE on C, bridge DE of 7, embedded', 'BCFGHI on A, bridge EI of 9']);
  });

  it("Figure 8: the paper's blooms, and its path once P is added", () => {
    const text = textOf('figure-8.graph');
    const { exposed, blooms } = opening(text);
    assert.equal(exposed, 'A');
    assert.deepEqual(blooms, ['HIKL on F, bridge KL of 13, embedded', 'DEFGJM on C, bridge LM of 13']);
    assert.deepEqual(opening(text.replace('# H -- P', 'H -- P')).paths, ['P H K L I F D C B A']);
  });

  it('Petersen: one path to a perfect matching, and no bloom', () => {
    const { graph, solution, exposed, paths, blooms } = opening(textOf('petersen.graph'));
    assert.deepEqual([...graph.offsets], [0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30]);
    assert.deepEqual([exposed, paths, blooms, solution.size], ['I J', ['J E D I'], [], 5]);
  });

  it('room-mates: 4 pairs, since three odd groups are left without Maya', () => {
    const { graph, solution, barrier } = opening(textOf('room-mates.graph'));
    assert.deepEqual([graph.vertexCount, barrier], [10, ['Maya']]);
    const verdict = checkCertificate(graph, solution.mate, solution.barrier);
    assert.deepEqual(verdict, { valid: true, size: 4, oddComponents: 3 });
  });
});
