import assert from 'node:assert/strict';
import { nameFromInput, nameSlotAt } from '../../../src/edits/typedName';
import type { Dialect } from '../../../src/formats/core/reading';

/** The line with the slot at the `|` in brackets. */
function slotIn(marked: string, dialect: Dialect = 'spaces') {
  const text = marked.replace('|', '');
  const slot = nameSlotAt(text, marked.indexOf('|'), dialect);
  return slot && `${text.slice(0, slot.start)}[${text.slice(slot.start, slot.end)}]${text.slice(slot.end)}`;
}

describe('the name being typed', () => {
  it('is at the start of a line, after one name, or after an operator', () => {
    const lines = [
      '|',
      'An|ne b',
      'a |',
      'a,|',
      'a --|',
      'a -- b -- c|',
      'a "New Y|"',
      '"Ne| -- b',
      'a | # why',
    ];
    assert.deepEqual(
      lines.map((line) => slotIn(line)),
      [
        '[]',
        '[Anne] b',
        'a []',
        'a,[]',
        'a --[]',
        'a -- b -- [c]',
        'a ["New Y"]',
        '["Ne] -- b',
        'a [] # why',
      ],
    );
  });

  it('is not in a comment, an operator or the attributes', () => {
    for (const line of ['# a|', 'a # b|', 'a -|- b', 'a b |', 'a b 2|', 'a b w|', 'a b {x|}']) {
      assert.equal(slotIn(line), undefined, line);
    }
  });

  it('goes on past a space between columns', () => {
    assert.equal(slotIn('Cy,Ann |', 'comma'), 'Cy,[Ann ]');
    assert.equal(slotIn('Ann Lee\t|', 'tab'), 'Ann Lee\t[]');
  });

  it('may be given to rename with or without quotes', () => {
    assert.deepEqual([' New York ', '"New York"', '5" disk'].map(nameFromInput), [
      'New York',
      'New York',
      '5" disk',
    ]);
  });
});
