import assert from 'node:assert/strict';
import { applyEdits, difference } from '../../../src/edits/textEdits';

describe('the edit between two texts', () => {
  function lastLineEdited(changedLines: number, laterLines: number) {
    const [before, after] = ['a b\n', 'c b\n'].map(
      (line) => line.repeat(changedLines) + 'x y\n'.repeat(laterLines),
    );
    const edits = difference(before, after);
    assert.ok(applyEdits(before, edits) === after);
    return edits[0].range.end.line;
  }

  it('ends at the last change', () => {
    assert.equal(lastLineEdited(2_000, 2_000), 1_999);
    assert.equal(lastLineEdited(1, 200_000), 0);
  });

  it('runs to the end of the text where many lines would be inserted above many more', () => {
    assert.equal(lastLineEdited(20_000, 200_000), 220_000);
  });
});
