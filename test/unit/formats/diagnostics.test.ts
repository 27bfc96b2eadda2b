import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/readGraph';
import { applyEdits, codesOf, entriesOf, read, textIn } from './support';

describe('diagnostics', () => {
  // Text, severity and code, what is underlined, and the text after the first quick fix.
  const CASES = [
    ['a --', 'error missing-endpoint', '--', 'a'],
    ['-- b', 'error missing-endpoint', '--', 'b'],
    ['x y\na,', 'error missing-endpoint', ',', 'x y\na'],
    ['a,,b', 'error missing-endpoint', ',', 'a,b'],
    ['a -- b == # x', 'error missing-endpoint', '==', 'a -- b # x'],
    ['"New York Boston', 'error unclosed-quote', '"New York Boston', '"New York" Boston'],
    ['"New York -- Boston', 'error unclosed-quote', '"New York -- Boston', '"New York" -- Boston'],
    ['a "b c ', 'error unclosed-quote', '"b c', 'a "b c" '],
    ["a b {'w': 1", 'error unclosed-attributes', "{'w': 1", "a b {'w': 1}"],
    ['a b c', 'error third-name', 'c', 'a -- b -- c'],
    ['😀 b c d # x', 'error third-name', 'c d', '"😀" -- b -- c -- d # x'],
    ['a,b,c', 'error third-name', 'c', 'a -- b -- c'],
    ['New York -- Los Angeles', 'error third-name', 'Los Angeles', '"New York" -- "Los Angeles"'],
    ['Ann & Bo', 'error third-name', 'Bo', 'Ann -- Bo'],
    ['1,2 2,3', 'error third-name', '2,3', '1,2\n2,3'],
    ['(0,0) (0,1)', 'error stray-punctuation', '(0,0) (0,1)', '0,0\n0,1'],
    ['a b: 3', 'warning dangling-colon', 'b:', 'a b # 3'],
    ['Edges:\na b', 'warning dangling-colon', 'Edges:', '# Edges:\na b'],
    ['a = b', 'error third-name', 'b', 'a == b'],
    ['1 2, 2 3', 'error third-name', '2 3', '1 2\n2 3'],
    ['a -- b; c -- d', 'error third-name', 'c -- d', 'a -- b\nc -- d'],
    ['1-2, 2-3, 3-4', 'error third-name', '3-4', '1 -- 2\n2 -- 3\n3 -- 4'],
    ['a: b, c', 'error stray-punctuation', ':', 'a b\na c'],
    ['(1, 2), (2, 3)', 'error stray-punctuation', '(1, 2), (2, 3)', '1, 2\n2, 3'],
    ['a == b\nc == b', 'error matched-twice', 'b', 'a == b\nc -- b'],
    ['a b\na a\nb c', 'warning loop', 'a a', 'a b\nb c'],
    ['a b\nc c', 'warning loop', 'c c', 'a b\nc'],
    ['Cy,Di\nAl - Bo,Al - Bo', 'warning loop', 'Al - Bo,Al - Bo', 'Cy,Di\n"Al - Bo"'],
    ['a -- b -- b -- c', 'warning loop', 'b -- b', 'a -- b -- c'],
    ['a b\nb a # again', 'warning repeated-edge', 'b a', 'a b\n# again'],
    ['b c\na -- b -- c -- d', 'warning repeated-edge', 'b -- c', 'b c\na -- b\nc -- d'],
    ['Source,Target\na,b\nb,c\nb,a\n', 'warning repeated-edge', 'b,a', 'Source,Target\na,b\nb,c\n'],
    ['x y\na-b', 'warning lone-pair', 'a-b', 'x y\na -- b'],
    ['张三，李四', 'warning lone-pair', '张三，李四', '张三 -- 李四'],
    ['1. Ann, Bo', 'warning list-marker', '1. Ann', 'Ann, Bo'],
    ['• Ann, Bo', 'warning list-marker', '• Ann', 'Ann, Bo'],
    ['a b\n```', 'warning list-marker', '```', 'a b\n'],
    ['x y\na -b', 'warning dangling-hyphen', '-b', 'x y\na b'],
    ['Ann Team #1', 'warning number-sign', '#1', 'Ann "Team #1"'],
    ['Ann Bo\nann Cy\nDag ann', 'warning name-case', 'ann', 'Ann Bo\nAnn Cy\nDag Ann'],
    ['0 1 2\n1 2', 'warning uneven-rows', '0 1 2', '0 1\n0 2\n1 2'],
    ['3 2\n1 2\n1 3', 'warning ambiguous-format', '3 2', '# format: edges\n3 2\n1 2\n1 3'],
    ['p edge 3 1\ne 1 2\ne 2 3', 'warning edge-count', '1', 'p edge 3 2\ne 1 2\ne 2 3'],
    ['from to\na b', 'information column-titles', 'from to', '# from to\na b'],
  ];
  for (const [text, kind, underlined, mended] of CASES) {
    it(`underlines and mends ${JSON.stringify(text)}`, () => {
      const found = read(text).diagnostics.find(({ severity, code }) => `${severity} ${code}` === kind);
      assert.ok(found, `no ${kind}`);
      assert.equal(textIn(text, found.range), underlined);
      assert.equal(applyEdits(text, found.fixes![0].edits), mended);
      for (const { edits, title } of found.fixes!) {
        assert.ok(!codesOf(read(applyEdits(text, edits))).includes(found.code), title);
      }
    });
  }

  it('points to the other == edge and to the first of a repeated edge', () => {
    for (const [text, other] of [
      ['x y\na == b\nc == b', 'a == b'],
      ['x y\na b\nc d\nb a', 'a b'],
    ]) {
      assert.equal(textIn(text, read(text).diagnostics[0].related!.range), other);
    }
  });

  it('gives one notice where every edge is listed both ways, and one for all weights or directions', () => {
    const { diagnostics } = read('a -> b 1\nb -> c 2\nb -> a 1\nc -> b 2');
    assert.deepEqual(diagnostics.map(({ code }) => code).sort(), [
      'both-ways',
      'directions-ignored',
      'weights-ignored',
    ]);
  });

  it('gives one notice for the edges that a directed SNAP file has both ways', () => {
    const { diagnostics } = read('# Directed graph: votes.txt\n1\t2\n2\t1\n2\t3\n3\t2\n3\t4');
    assert.deepEqual(
      diagnostics.map(({ severity, code }) => `${severity} ${code}`),
      ['information directions-ignored', 'information repeated-edge'],
    );
  });

  it('folds after 100 of a kind, unless asked for all', () => {
    for (const text of ['a b\n'.repeat(251), 'a b c\n'.repeat(250)]) {
      const { diagnostics } = read(text);
      assert.equal(diagnostics.length, 101);
      assert.match(diagnostics[100].message, /149 more/);
      assert.equal(read(text, { unfolded: true }).diagnostics.length, 250);
    }
  });

  it('offers uneven rows as lists, and rewrites them only if it has seen each whole', () => {
    const long = `${Array.from({ length: 1500 }, (_, v) => v).join(' ')}\n1 2`;
    for (const [text, fixCount, edgeCount] of [
      ['0 1 2\n1 2', 1, 3],
      [long, 0, 1500],
    ] as const) {
      const { diagnostics, alternatives } = read(text, { format: 'edges' });
      assert.equal(diagnostics.find(({ code }) => code === 'uneven-rows')!.fixes!.length, fixCount);
      assert.equal(read(text, alternatives[0].options).graph.edgeCount, edgeCount);
    }
  });

  it('removes all loops and repeats at once without changing the graph', () => {
    const text = 'a b\nb -- a -- b\nc -- c -- c\nd -- a -- b -- b -- e\nf f\nf f\ne b';
    const edits = read(text).diagnostics.flatMap(({ fixes }) => fixes?.[0].edits ?? []);
    const mended = read(applyEdits(text, edits));
    assert.deepEqual(entriesOf(mended), entriesOf(read(text)));
    assert.deepEqual(codesOf(mended), []);
  });

  it('finds the line of a repeat in a file too large for a source map', () => {
    const lines = Array.from({ length: 150_000 }, (_, i) =>
      i % 7000 === 1 ? '# a comment' : `${i} ${i + 1}`,
    );
    lines[140_000] = '20001 20000';
    const [{ code, range, related }, ...rest] = readGraph(lines.join('\r\n')).diagnostics;
    assert.deepEqual(
      [code, range.start.line, related?.range.start.line, rest],
      ['repeated-edge', 140_000, 20_000, []],
    );
  });
});
