/** The table of pairs as text for a spreadsheet. */
import type { Reading } from '../formats/core/reading';
import { csvCell } from '../formats/table/cells';
import type { Answer } from '../pairing/question';
import { inChunks } from './chunks';
import { PairTable } from './pairTable';

export const ROUND_TITLE = 'Round';
export const WHY_TITLE = 'Why left over';

/** A signed number is no formula, and a guard would turn it into text. */
const NEGATIVE = /^-\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** Every round's pairs, each followed by who is left over. The byte-order mark makes Excel read UTF-8. */
export function writeTable(
  reading: Reading,
  answer: Answer,
  spelling = (cell: string): string => cell,
): Iterable<string> {
  // Where lists are saved with semicolons, a spreadsheet would open one with commas as a single column.
  const delimiter = reading.plan.delimiter === ';' ? ';' : ',';
  function* lines(): Generator<string> {
    yield '\ufeff';
    for (const row of rowsOf(reading, answer, delimiter === ';' ? ',' : '.'))
      yield `${row.map((cell) => cellText(spelling(cell), delimiter)).join(delimiter)}\r\n`;
  }
  return inChunks(lines());
}

/** The same with tabs, which pastes into columns. */
export function writeTabbed(reading: Reading, answer: Answer): Iterable<string> {
  function* lines(): Generator<string> {
    for (const row of rowsOf(reading, answer, reading.plan.delimiter === ';' ? ',' : '.'))
      yield `${row.map((cell) => cellText(cell, '\t')).join('\t')}\n`;
  }
  return inChunks(lines());
}

function* rowsOf(reading: Reading, answer: Answer, decimalMark: string): Generator<string[]> {
  const isNumbered = (answer.question.rounds ?? 1) > 1;
  const isExplained = answer.rounds.some(({ solution }) => 2 * solution.size < solution.mate.length);
  const framed = (round: string, cells: string[], why: string): string[] => [
    ...(isNumbered ? [round] : []),
    ...cells,
    ...(isExplained ? [why] : []),
  ];
  for (let round = 0; round < answer.rounds.length; round++) {
    const table = new PairTable(reading, answer, round);
    const titles = table.columns.map(({ title }) => title);
    const scoreAt = table.columns.findIndex(({ kind }) => kind === 'score');
    const roundTitle = titles.includes(ROUND_TITLE) ? 'New round' : ROUND_TITLE;
    if (round === 0) yield framed(roundTitle, titles, WHY_TITLE);
    for (let row = 0; row < table.pairCount; row++) {
      const cells = table.pairCells(row);
      if (scoreAt >= 0) cells[scoreAt] = cells[scoreAt].replace('.', decimalMark);
      yield framed(String(round + 1), cells, '');
    }
    for (let row = 0; row < table.leftOverCount; row++)
      yield framed(String(round + 1), table.leftOverCells(row), Object.values(table.why(row)).join(' '));
  }
}

/** In quotes only where a spreadsheet or a reader would otherwise take it for something else. */
function cellText(cell: string, delimiter: string): string {
  if (cell.includes(delimiter) && NEGATIVE.test(cell)) return `"${cell}"`;
  const isPlain = /^[\p{L}\p{N}][^\p{C}\u2028\u2029",;|]*(?<!\s)$/u.test(cell);
  return cell === '' || isPlain || NEGATIVE.test(cell) ? cell : csvCell(cell);
}
