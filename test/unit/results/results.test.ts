import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildGraph } from '../../../src/graph/graph';
import { namesFrom } from '../../../src/graph/names';
import { solve } from '../../../src/matching/cardinality/solve';
import { writeCsv } from '../../../src/results/csv';
import { writeEdgeList, writePairs } from '../../../src/results/edgeList';
import { writeJson } from '../../../src/results/json';
import { exposedOf, pairsOf } from '../../../src/results/pairs';
import { entriesOfModel, models, RUNS } from '../formats/arbitraries';
import { entriesOf, errorsOf, read } from '../formats/support';
import { type Model, WRITERS } from '../formats/writers';

const joined = (chunks: Iterable<string>) => [...chunks].join('');

function solved(model: Model) {
  const graph = buildGraph(model.names.length, model.edges.flat());
  const written = Int32Array.from(model.edges.flat());
  const reading = { ...read(''), graph, written, names: namesFrom(model.names) };
  const solution = solve(graph);
  return { reading, solution, matching: { ...model, edges: [...pairsOf(solution.mate, reading)] } };
}

function assertReadsBack(text: string, format: string, entries: string[]): void {
  const reading = read(Buffer.from(text));
  assert.deepEqual([reading.format, errorsOf(reading), entriesOf(reading)], [format, [], entries]);
}

describe('results', () => {
  it('as pairs read back as those pairs, with no control character', () => {
    const property = fc.property(models(), (model) => {
      const { reading, solution, matching } = solved(model);
      const text = joined(writePairs(reading, solution));
      const pairs = matching.edges.map((pair) =>
        pair
          .map((vertex) => model.names[vertex])
          .sort()
          .join('~'),
      );
      assertReadsBack(text, 'edges', pairs.sort());
      assert.doesNotMatch(text.replaceAll('\n', ''), /\p{Cc}/u);
    });
    fc.assert(property, RUNS);
  });

  it('as an edge list read back as the whole graph', () => {
    const property = fc.property(models(), (model) => {
      assertReadsBack(joined(writeEdgeList(solved(model).reading)), 'edges', entriesOfModel(model));
    });
    fc.assert(property, RUNS);
  });

  it('as an edge list keep the starting matching', () => {
    assert.equal(joined(writeEdgeList(read('x\na b\nc == b'))), 'a -- b\nc == b\nx\n');
  });

  it('as CSV read back as the pairs and the exposed vertices', () => {
    const property = fc.property(
      models((name) => WRITERS.csv.holds!(name.replace(/^'+/, 'x'))),
      (model) => {
        const { reading, solution, matching } = solved(model);
        assertReadsBack(joined(writeCsv(reading, solution)), 'csv', entriesOfModel(matching));
      },
    );
    fc.assert(property, RUNS);
  });

  it('as CSV start no cell with a formula', () => {
    const reading = read('"=1+1" "@x"\n"+a" " -b"\n"a,\\"b"');
    const expected = '\ufeffVertex,Mate\r\n"\'=1+1","\'@x"\r\n"\'+a","\' -b"\r\n"a,""b",\r\n';
    assert.equal(joined(writeCsv(reading, solve(reading.graph))), expected);
  });

  it('as JSON keep every name', () => {
    const property = fc.property(models(), (model) => {
      const { reading, solution, matching } = solved(model);
      const spell = (vertices: Iterable<number>) => Array.from(vertices, (vertex) => model.names[vertex]);
      assert.deepEqual(JSON.parse(Buffer.from(joined(writeJson(reading, solution))).toString()), {
        format: 'edges',
        vertices: model.names.length,
        edges: model.edges.length,
        size: solution.size,
        matching: matching.edges.map(spell),
        exposed: spell(exposedOf(solution.mate)),
        barrier: spell(solution.barrier),
        reading: reading.plan,
        doubts: [],
      });
    });
    fc.assert(property, RUNS);
  });

  it('come in chunks', () => {
    const reading = read(Array.from({ length: 30_000 }, (_, i) => `a${i} b${i}`).join('\n'));
    const solution = solve(reading.graph);
    for (const write of [writePairs, writeCsv, writeJson, writeEdgeList]) {
      const lengths = Array.from(write(reading, solution), (chunk) => chunk.length);
      assert.ok(lengths.length > 1 && Math.max(...lengths) < 100_000);
    }
  });
});
