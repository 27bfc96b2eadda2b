/** Finds where a table starts, and the rows that would be its header. */
import type { Choices } from '../../../options/readingOptions';
import type { Row, Survey } from '../rows/survey';
import { THRESHOLDS } from './evidence';
import { isWord, scoreHeader } from './headerEvidence';
import { isKnown, isSureTitle, namedEnds, wordsOf } from './titleWords';

export interface Top {
  /** How many rows stand above the table. */
  readonly headings: number;
  /** How many rows the header has, if there is one. Survey tools write two or three. */
  readonly depth: number;
  /** Above 0 there is a header. Infinite if the user has chosen. */
  readonly score: number;
}

export function findTop(survey: Survey, { titles, columns = [] }: Choices): Top {
  const rows = survey.rows.slice(0, THRESHOLDS.headings);
  const wanted = columns
    .map((column) => String(column).toLowerCase())
    .filter((title) => !/^\d+$/.test(title));
  const hasWanted = ({ values }: Row): boolean =>
    wanted.every((title) => values.some((cell) => cell.toLowerCase() === title));
  const named = wanted.length > 0 && titles !== false ? rows.findIndex(hasWanted) : -1;
  const start = rows.findLastIndex((_, at) => at === 0 || startsTable(survey, at));
  const headings = named >= 0 ? named : Math.max(0, start);
  let depth = 1;
  while (depth < THRESHOLDS.few && continuesHeader(survey, headings, headings + depth)) depth++;
  const chosen = named >= 0 || titles;
  if (chosen !== undefined) return { headings, depth, score: chosen ? Infinity : -Infinity };
  return { headings, depth, score: scoreHeader(survey, headings, headings + depth) };
}

function isHeader(survey: Survey, at: number, bodyAt = at + 1): boolean {
  return scoreHeader(survey, at, bodyAt) >= THRESHOLDS.margin;
}

/** Above a table stand only rows that are thinner than its header, or set apart from it by an empty row. */
function startsTable(survey: Survey, at: number): boolean {
  const { rows, isSheet } = survey;
  const [first, row] = [rows[0], rows[at]];
  const widest = Math.max(...rows.slice(0, at).map(({ filled }) => filled));
  const above = first.values.join();
  // A spreadsheet pads a heading with delimiters, and it is longer than a name or has an empty row below it.
  const isPadded =
    widest === 1 && (first.values.length > 1 || isSheet) && !isSureTitle(first.values.join(''));
  const isHeading = isPadded && (row.afterGap || (wordsOf(above).length > THRESHOLDS.few && row.filled > 1));
  const isSize =
    row.filled > THRESHOLDS.few && [`${row.filled}`, `${rows.length - 1},${row.filled}`].includes(above);
  if (at === 1 && (isHeading || isSize)) return true;
  // Titles that repeat, such as AM and PM, need the row above them.
  const areDistinct = new Set(row.values.filter(Boolean)).size === row.filled;
  const isApart =
    (widest < row.filled &&
      (widest <= (isSheet && areDistinct ? row.filled / 2 : 1) || row.values.filter(isKnown).length > 1)) ||
    (at < THRESHOLDS.headings / 2 &&
      ((isSheet && row.afterGap && (widest < row.filled || !isHeader(survey, 0))) ||
        ((row.afterGap || widest !== row.filled) && namedEnds(row.values) && !namedEnds(first.values))));
  return Boolean(isApart) && isHeader(survey, at);
}

/** A further row of a header has words above values too, and starts with no name of its own. */
function continuesHeader(survey: Survey, first: number, at: number): boolean {
  if (survey.delimiter === ' ' || survey.rows.length < at + THRESHOLDS.few) return false;
  const [above, row] = [survey.rows[first].values, survey.rows[at].values];
  if (row.length < THRESHOLDS.few) return false;
  if (row.every((cell) => cell.startsWith('{"'))) return true;
  const below = survey.rows[at + 1].values;
  const isOverValue = (cell: string, column: number): boolean =>
    isWord(cell) && !isWord(below[column] || 'empty');
  const startsAsHeader =
    row[0] === '' || row[0] === above[0] || isOverValue(row[0], 0) || isSureTitle(row[0]);
  const areWords = row.every((cell) => cell === '' || isWord(cell)) && row.filter(isOverValue).length >= 2;
  return startsAsHeader && areWords && isHeader(survey, at) && isHeader(survey, first, at + 1);
}

/** The lowest row of a header says most, unless it is a survey tool's code, or the user has named another row's titles. */
export function titlesOver(
  body: readonly (readonly string[])[],
  headerRows: readonly Row[],
  { columns = [] }: Choices,
): string[] {
  const isTitle = (cell = ''): boolean => cell !== '' && !/^\{"|^(?:Open-Ended )?Response$/.test(cell);
  const width = Math.max(0, ...headerRows.map(({ values }) => values.length));
  // A row of units, such as km, says the same of every column.
  const telling = headerRows.filter(
    ({ values }, row) => row === 0 || new Set(values.filter(Boolean)).size > 1,
  );
  const titles = Array.from({ length: width }, (_, at) => {
    const cells = telling.map(({ values }) => values[at]?.trim());
    return cells.find((cell) => columns.includes(cell)) ?? cells.findLast(isTitle) ?? cells[0] ?? '';
  });
  // R writes no title above the names of the rows.
  const areLonger = body.length > 1 && body.every((row) => row.length === width + 1 && row.at(-1) !== '');
  const areNamed = body.length === width || body.every(([name], row) => +name === +body[0][0] + row);
  return areLonger && areNamed && new Set(body.map(([name]) => name)).size === body.length
    ? ['', ...titles]
    : titles;
}
