/** The table of pairs as text for a spreadsheet. */
import type { Reading } from '../formats/core/reading';
import { csvCell } from '../formats/table/cells';
import type { Answer } from '../pairing/question';
import { inChunks, withPauses } from './chunks';
import { PairTable } from './pairTable';

/** A signed number is no formula, and a guard would turn it into text. */
const NEGATIVE = /^-\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** Every round's pairs, each followed by who is left over. The byte-order mark makes Excel read UTF-8. */
export function writeTable(
  reading: Reading,
  answer: Answer,
  spelling = (cell: string): string => cell,
): Iterable<string> {
  const delimiter = usesSemicolons(reading) ? ';' : ',';
  function* pieces(): Generator<string> {
    yield '\ufeff';
    yield* linesOf(
      reading,
      answer,
      (cells) => `${cells.map((cell) => cellText(spelling(cell), delimiter)).join(delimiter)}\r\n`,
    );
  }
  return inChunks(pieces());
}

/** The same with tabs, which pastes into columns. */
export function writeTabbed(reading: Reading, answer: Answer): Iterable<string> {
  return inChunks(
    linesOf(reading, answer, (cells) => `${cells.map((cell) => cellText(cell, '\t')).join('\t')}\n`),
  );
}

/** A spreadsheet that saves semicolons expects them, and decimal commas. */
function usesSemicolons({ plan }: Reading): boolean {
  return plan.delimiter === ';';
}

function* linesOf(reading: Reading, answer: Answer, join: (cells: string[]) => string): Generator<string> {
  const isNumbered = (answer.question.rounds ?? 1) > 1;
  const isExplained = answer.rounds.some(({ solution }) => 2 * solution.size < solution.mate.length);
  const line = (round: string, cells: string[], why: string): string =>
    join([...(isNumbered ? [round] : []), ...cells, ...(isExplained ? [why] : [])]);
  for (let round = 0; round < answer.rounds.length; round++) {
    const table = yield* withPauses(PairTable.inSteps(reading, answer, round));
    const titles = table.columns.map(({ title }) => title);
    const commaAt = usesSemicolons(reading) ? table.columns.findIndex(({ kind }) => kind === 'score') : -1;
    if (round === 0) yield line(titles.includes('Round') ? 'New round' : 'Round', titles, 'Why left over');
    for (let row = 0; row < table.pairCount; row++) {
      const cells = table.pairCells(row);
      if (commaAt >= 0) cells[commaAt] = cells[commaAt].replace('.', ',');
      yield line(String(round + 1), cells, '');
    }
    yield* withPauses(table.prepareReasons());
    for (let row = 0; row < table.leftOverCount; row++)
      yield line(String(round + 1), table.leftOverCells(row), Object.values(table.why(row)).join(' '));
  }
}

/** In quotes only where a spreadsheet or a reader would otherwise take it for something else. */
function cellText(cell: string, delimiter: string): string {
  if (cell.includes(delimiter) && NEGATIVE.test(cell)) return `"${cell}"`;
  const isPlain = /^[\p{L}\p{N}][^\p{C}\u2028\u2029",;|]*(?<!\s)$/u.test(cell);
  return cell === '' || isPlain || NEGATIVE.test(cell) ? cell : csvCell(cell);
}
