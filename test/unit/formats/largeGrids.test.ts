import assert from 'node:assert/strict';
import { readGraph } from '../../../src/formats/readGraph';
import { rangeOfMentions } from '../../../src/formats/core/sourceMap';
import { codesOf } from './support';

const WIDTH = 40;
/** Enough for a file that is read without a source map. */
const HEIGHT = 1400;
const OPTIONS = { fileName: 'costs.csv', weights: true, costs: true };
const COSTS = Array.from({ length: HEIGHT * WIDTH }, (_, cell) => Math.sqrt(cell + 0.5) / 7);

function linesOf(spell: (cost: number) => string) {
  const rows = Array.from({ length: HEIGHT }, (_, row) =>
    [`Zoë ${row}`, ...COSTS.slice(row * WIDTH, (row + 1) * WIDTH).map(spell)].join(),
  );
  return [['Worker', ...Array.from({ length: WIDTH }, (_, job) => `Job ${job}`)].join(), ...rows];
}

describe('a large grid', () => {
  it('has every quoted cell’s number and place', () => {
    const lines = linesOf((cost) => `"${cost}"`);
    const { weights, source } = readGraph(lines.join('\r\n'), { ...OPTIONS, positions: true });
    assert.deepEqual([...weights!], COSTS);
    for (let edge = 0; edge < COSTS.length; edge += 7) {
      const { start, end } = rangeOfMentions(source!, source!.edges[2 * edge + 1]);
      assert.equal(lines[start.line].slice(start.character, end.character), `"${COSTS[edge]}"`);
    }
  });

  it('takes two rows with no label for no sign of merged cells', () => {
    const lines = linesOf((cost) => cost.toExponential(18));
    for (const row of [900, 1000]) lines[row] = lines[row].replace(/^[^,]*/, '');
    lines[1100] = lines[1100].replace(/[^,]*$/, '5%');
    const reading = readGraph(lines.join('\n'), OPTIONS);
    assert.deepEqual([reading.graph.edgeCount, codesOf(reading)], [(HEIGHT - 2) * WIDTH, ['column-titles']]);
  });
});
