import assert from 'node:assert/strict';
import { describeResult, writeForClipboard, writeReport } from '../../../src/extension/workbench/resultText';
import { readGraph } from '../../../src/formats/readGraph';
import { solve } from '../../../src/matching/cardinality/solve';

function solved(text: string) {
  const reading = readGraph(text);
  return [reading, solve(reading.graph, { start: reading.start })] as const;
}

describe('a result in words', () => {
  it('names those left over while they are few', () => {
    assert.equal(describeResult(...solved('a b\n')), '1 pair, none of 2 vertices left over');
    assert.equal(describeResult(...solved('a b\nc\nd\n')), '1 pair, 2 of 4 vertices left over (“c”, “d”)');
    assert.equal(describeResult(...solved('a b\nc\nd\ne\nf\ng\n')), '1 pair, 5 of 7 vertices left over');
  });

  it('is copied as columns from a table, and as edges from anything else', () => {
    const copied = (text: string) => [...writeForClipboard(...solved(text))].join('');
    assert.equal(copied('From,To\nJo Ann,=Di\n'), `"Jo Ann"\t"'=Di"\n`);
    assert.equal(copied('Al;Bo\nCy;Di\n'), 'Al\tBo\nCy\tDi\n');
    assert.equal(copied('"Jo Ann" Di\n'), '"Jo Ann" -- Di\n');
  });

  it('opens as a clean graph with every vertex, whatever the names', () => {
    for (const text of ['3 -- 2\n2 -- 1\n4\n', '"a,b" "c\\td"\n"x-y"\n', '"A_"\n', '"3"\n"1"\n']) {
      const [reading, solution] = solved(text);
      const report = readGraph([...writeReport('two\nlines.csv', reading, solution)].join(''));
      assert.deepEqual(
        [report.format, report.diagnostics, report.graph.vertexCount, report.graph.edgeCount],
        ['edges', [], reading.graph.vertexCount, solution.size],
      );
    }
  });
});
