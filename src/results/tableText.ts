/** The table of pairs as text for a spreadsheet. */
import { csvCell } from '../formats/table/rows/cells';
import { nameOf } from '../graph/names';
import { meetingsIn } from '../pairing/details';
import { inChunks } from './chunks';
import { pairsIn } from './pairList';
import { sheetRows } from './pairTable';
import type { Result } from './result';

/** A signed number is no formula, and a guard would turn it into text. */
const NEGATIVE = /^-\d+(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** Every round's pairs, each followed by who is left over. The byte-order mark makes Excel read UTF-8. */
export function* writeTable(result: Result, spelling = (cell: string): string => cell): Generator<string> {
  yield '\ufeff';
  yield* inChunks(linesOf(result, usesSemicolons(result) ? ';' : ',', '\r\n', spelling));
}

/** The same with tabs, which pastes into columns. */
export function writeTabbed(result: Result): Iterable<string> {
  return inChunks(linesOf(result, '\t', '\n', (cell) => cell));
}

/** For programs: the pairs of one round, all three of a trio's, then each exposed vertex beside an empty cell. */
export function writeCsv(
  { reading, rounds }: Result,
  round = 0,
  spelling = (name: string): string => name,
): Iterable<string> {
  const cell = (vertex: number): string => csvCell(spelling(nameOf(reading.names, vertex)));
  function* rows(): Generator<string> {
    yield '\ufeffVertex,Mate\r\n';
    for (const [u, v] of pairsIn({ pairs: meetingsIn(rounds[round]) })) yield `${cell(u)},${cell(v)}\r\n`;
    for (const vertex of rounds[round].leftOver) yield `${cell(vertex)},\r\n`;
  }
  return inChunks(rows());
}

/** A spreadsheet that saves semicolons expects them, and decimal commas. */
function usesSemicolons({ reading }: Result): boolean {
  return reading.plan.delimiter === ';';
}

function* linesOf(
  result: Result,
  delimiter: string,
  end: string,
  spelling: (cell: string) => string,
): Generator<string> {
  const decimalMark = usesSemicolons(result) ? ',' : '.';
  for (const { cells, kinds } of sheetRows(result)) {
    const texts = cells.map((cell, at) =>
      kinds[at] === 'score' ? cell.replace('.', decimalMark) : spelling(cell),
    );
    yield texts.map((text) => cellText(text, delimiter)).join(delimiter) + end;
  }
}

/** In quotes only where a spreadsheet or a reader would otherwise take it for something else. */
function cellText(cell: string, delimiter: string): string {
  if (cell.includes(delimiter) && NEGATIVE.test(cell)) return `"${cell}"`;
  const isPlain = /^[\p{L}\p{N}][^\p{C}\u2028\u2029",;|]*(?<!\s)$/u.test(cell);
  return cell === '' || isPlain || NEGATIVE.test(cell) ? cell : csvCell(cell);
}
