import assert from 'node:assert/strict';
import { planEdit } from '../../../src/edits/planEdit';
import { difference } from '../../../src/edits/textEdits';
import { readGraph } from '../../../src/formats/readGraph';
import { solve } from '../../../src/matching/cardinality/solve';
import { rangeOn } from '../../../src/text/positions';
import { pathText } from '../../harness/graphs';
import { edited, meaningOf, refusal, vertexIn } from './support';

const ends = (text: string, names: string[]) => names.map((name) => vertexIn(text, name)) as [number, number];
const addVertex = (text: string, name: string) => edited(text, { kind: 'addVertex', name });
const addEdge = (text: string, from: string, toName: string) =>
  edited(text, { kind: 'addEdge', from: vertexIn(text, from), toName });
const remove = (text: string, ...names: string[]) =>
  edited(text, { kind: 'delete', target: ends(text, names) });
const toggle = (text: string, ...names: string[]) =>
  edited(text, { kind: 'toggleStart', ends: ends(text, names) });
const rename = (text: string, old: string, name: string) =>
  edited(text, { kind: 'rename', vertex: vertexIn(text, old), name });
const write = (text: string) =>
  edited(text, { kind: 'writeMatching', mate: solve(readGraph(text).graph).mate });
const clear = (text: string) => edited(text, { kind: 'clearMatching' });
const format = (text: string) => edited(text, { kind: 'format' });

describe('adding', () => {
  it("writes an edge in the file's own manner, with its line breaks", () => {
    assert.equal(addEdge('a b\n', 'b', 'c'), 'a b\nb c\n');
    assert.equal(addEdge('a -- b\r\nb == c', 'c', 'New York'), 'a -- b\r\nb == c\r\nc -- "New York"');
    assert.equal(addEdge('Ann Lee;Cy\n', 'Cy', 'Bob Ray'), 'Ann Lee;Cy\nCy;Bob Ray\n');
    assert.equal(addEdge('1-2\n2-3\n', '3', '4'), '1-2\n2-3\n3-4\n');
    assert.equal(addEdge('a\n', 'a', 'b'), 'a\na -- b\n');
  });

  it('quotes a lone name that would pass for an edge or for graph6', () => {
    assert.equal(addVertex('a b\n', 'Anne-Marie'), 'a b\n"Anne-Marie"\n');
    assert.equal(addVertex('', 'Bo'), '"Bo"\n');
  });

  it('keeps the first line from becoming a header', () => {
    assert.equal(addEdge('3 2\n1 2\n', '1', '3'), '3 -- 2\n1 2\n1 3\n');
  });

  it('is refused for what is already there, a loop and a blank name', () => {
    assert.match(refusal('a b', { kind: 'addVertex', name: 'a' }), /already a vertex “a”/);
    assert.match(refusal('a b', { kind: 'addEdge', from: 1, toName: 'a' }), /already joined/);
    assert.match(refusal('a b', { kind: 'addEdge', from: 0, toName: 'a' }), /two different ends/);
    assert.match(refusal('a b', { kind: 'addVertex', name: ' ' }), /needs a name/);
    assert.match(refusal('a b', { kind: 'addVertex', name: 'x'.repeat(1001) }), /at most 1,000/);
  });
});

describe('deleting', () => {
  it('takes out every copy of an edge, and keeps its ends and its comment', () => {
    assert.equal(remove('a b 2 # why\nb c\nb a\n', 'a', 'b'), 'a # why\nb c\n');
    assert.equal(remove('a b # why\nb c\nc a\n', 'a', 'b'), '# why\nb c\nc a\n');
  });

  it('splits a chain, and each part keeps the attributes', () => {
    assert.equal(remove('a -- b -- c == d 5\n', 'b', 'c'), 'a -- b 5\nc == d 5\n');
  });

  it("keeps a vertex's neighbours", () => {
    assert.equal(remove('a -- b -- c -- d\nb\nb e\n', 'b'), 'a\nc -- d\ne\n');
  });

  it('keeps the next line from becoming titles', () => {
    assert.equal(
      remove('a b\nsource target\n1 2\n1 a\n2 b\n', 'a', 'b'),
      'source -- target\n1 2\n1 a\n2 b\n',
    );
  });

  it('is refused for an edge that is not there', () => {
    assert.match(refusal('a b\nc', { kind: 'delete', target: [0, 2] }), /“a” and “c” are not joined/);
  });
});

describe('the starting matching', () => {
  it('loses the edges that share an end with the one put in', () => {
    assert.equal(toggle('a == b -- c == d\n', 'b', 'c'), 'a -- b == c -- d\n');
    assert.equal(toggle('a b\nb == c\n', 'b', 'c'), 'a b\nb c\n');
  });

  it('is written and cleared again without a trace', () => {
    assert.equal(write('a b 2 # x\nb c\nc d\n'), 'a == b 2 # x\nb c\nc == d\n');
    for (const text of [
      'a b\nb c\n',
      'a -> b\nb -> c',
      'Ann Lee,Cy,3\nCy,Bob Ray,4\n',
      '1-2\n2-3\n',
      'a b\nb a\n',
    ]) {
      assert.equal(clear(write(text)), text);
    }
  });

  it('leaves no repeat where an edge was written again only to mark it', () => {
    assert.equal(clear('a b\nb c\na == b\n'), 'a b\nb c\n');
  });

  it('can be cleared when it is no matching', () => {
    assert.equal(clear('a == b\nb == c\n'), 'a -- b\nb -- c\n');
  });

  it('is one edit when very many lines change', () => {
    const text = pathText(5000).replaceAll('\n', '\r\n');
    const plan = planEdit(text, { kind: 'writeMatching', mate: solve(readGraph(text).graph).mate });
    assert.equal('edits' in plan && plan.edits.length, 1);
    assert.equal(meaningOf(write(text)).start.size, 2500);
    assert.equal(clear(write(text)), text);
  });
});

describe('renaming', () => {
  it('quotes only where needed, and leaves comments and attributes alone', () => {
    assert.equal(rename('a b # a\n"a" c 1\n', 'a', 'Anne-Marie'), 'Anne-Marie b # a\nAnne-Marie c 1\n');
    assert.equal(rename('1 2 1\n2 x 1\n', '1', 'a "b"'), '"a \\"b\\"" 2 1\n2 x 1\n');
    assert.equal(rename('Ann Lee,Cy\n', 'Cy', 'Cy Young'), 'Ann Lee,Cy Young\n');
  });

  it('leaves a merged vertex one mate', () => {
    assert.equal(rename('a == b\nc == d\n', 'c', 'a'), 'a == b\na -- d\n');
  });

  it('is refused if a line with the name has an error', () => {
    assert.equal(
      refusal('a b\na c d\n', { kind: 'rename', vertex: 0, name: 'x' }),
      'Mend the error on line 2 first.',
    );
  });
});

describe('formatting', () => {
  it('tidies space, dashes and blank lines', () => {
    const text = '\n  # note \n a--b-> c   2   # lined up\n\n\n\nc    d \nd - e==f';
    assert.equal(format(text), '# note\na -- b -> c 2   # lined up\n\nc d\nd -- e == f\n');
  });

  it('keeps dialects, and lines with errors', () => {
    assert.equal(format('Ann Lee \t\t Cy\n'), 'Ann Lee\tCy\n');
    assert.equal(format('1-2 \n2-3\n\n'), '1-2\n2-3\n');
    assert.equal(format('a  b\n c  d  e \n'), 'a b\n c  d  e \n');
  });
});

describe('fixing', () => {
  const text = 'a b\nb a\nc c\nb a\nd --\ne-f\nA x\n';

  it('removes one repeat, or all of them', () => {
    const codes = ['repeated-edge'];
    assert.equal(
      edited(text, { kind: 'fix', codes, at: { line: 1, character: 0 } }),
      text.replace('b a\n', ''),
    );
    assert.equal(edited(text, { kind: 'fix', codes }), text.replaceAll('b a\n', ''));
  });

  it('mends everything but what is for the user to decide', () => {
    assert.equal(edited(text, { kind: 'fixAll' }), 'a b\nc\nd\ne -- f\nA x\n');
  });

  it('goes past the problems that are folded', () => {
    assert.equal(edited('a b\n'.repeat(300), { kind: 'fixAll' }), 'a b\n');
    assert.equal(
      edited('a b\n' + 'c --\n'.repeat(300), { kind: 'fix', codes: ['missing-endpoint'] }),
      'a b\n' + 'c\n'.repeat(300),
    );
  });
});

describe('any edit', () => {
  it('is refused in a format that is not written, naming it', () => {
    const metis = '3 2\n2 3\n1\n1\n';
    for (const request of [{ kind: 'format' }, { kind: 'addVertex', name: 'x' }] as const) {
      assert.match(refusal(metis, request), /read as METIS/);
    }
    assert.match(refusal('<?xml version="1.0"?>\n<graphml>', { kind: 'format' }), /GraphML/);
  });

  it('follows the format that the user chose', () => {
    const plan = planEdit('3 2\n1 2\n1 3\n', { kind: 'addVertex', name: '4' }, { format: 'edges' });
    assert.deepEqual(plan, { edits: [{ range: rangeOn(3, 0, 0), newText: '4\n' }] });
  });

  it('touches only what differs, but never half a character', () => {
    assert.deepEqual(difference('a -- b', 'a == b'), [{ range: rangeOn(0, 2, 4), newText: '==' }]);
    assert.deepEqual(difference('a 😀', 'a 😁'), [{ range: rangeOn(0, 2, 4), newText: '😁' }]);
  });
});
