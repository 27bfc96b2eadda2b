import assert from 'node:assert/strict';
import { IntList } from '../../../src/graph/intList';
import { nameOf } from '../../../src/graph/names';
import { NameTable } from '../../../src/graph/nameTable';
import { Random } from '../../support/random';

describe('the name table', () => {
  it('numbers names alike as strings, as UTF-8 and in batches', () => {
    const random = new Random(1);
    const letters = ['a', 'B', 'é', 'ß', '李', '€', '😀', '\u{10ffff}', 'long '.repeat(90)];
    const word = () => Array.from({ length: 1 + random.below(4) }, () => letters[random.below(9)]).join('');
    const names = Array.from({ length: 3_001 }, () => (random.below(4) ? word() : random.below(200)));
    const bytes = Buffer.from(names.join(''));
    let end = 0;
    const spans = names.map((name) => {
      const from = end;
      end += Buffer.byteLength(String(name));
      return typeof name === 'number' ? [~name, 0] : [from, end];
    });
    const distinct = [...new Set(names)];
    const expected = names.map((name) => distinct.indexOf(name));

    const table = new NameTable(100);
    const vertices = new Int32Array(names.length);
    table.ofSpans(bytes, Int32Array.from(spans.flat()), names.length, vertices);
    assert.deepEqual([...vertices], expected);
    names.forEach((name, i) => {
      assert.equal(table.ofName(String(name)), expected[i]);
      if (typeof name === 'string') assert.equal(table.ofUtf8(bytes, spans[i][0], spans[i][1]), expected[i]);
    });
    const finished = table.finish();
    assert.equal(table.count, distinct.length);
    distinct.forEach((name, vertex) => assert.equal(nameOf(finished, vertex), String(name)));
  });

  it('numbers a batch of integers, small and large, in order of first appearance', () => {
    const random = new Random(2);
    const keys = Int32Array.from({ length: 1_000 }, () => random.below(400));
    const distinct = [...new Set(keys)];
    const vertices = new IntList();
    new NameTable(200).ofIntegers(keys, 999, vertices);
    assert.deepEqual(
      vertices.view(),
      keys.slice(0, 999).map((key) => distinct.indexOf(key)),
    );
  });
});
