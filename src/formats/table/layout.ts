/** Finds a table's delimiter, its title rows and the two columns that hold the edges. */
import { isNumber } from '../../text/numbers';
import type { Sample } from '../../text/sample';
import { Scanner } from '../../text/scanner';
import { areColumnTitles, isAside, isIdOfAnother, isRole, namedEndColumns } from '../core/columnTitles';
import { OTHER_NOTATION } from '../edgeList/dialect';
import { COLUMN_SEPARATORS } from '../edgeList/tokenize';
import { type Cell, readRecord, valuesOf } from './records';

type Delimiter = keyof typeof COLUMN_SEPARATORS;

export interface CsvLayout {
  readonly delimiter: Delimiter;
  /** The rows above the column titles, or a heading above a table without them. */
  readonly headings: readonly Cell[][];
  readonly titles: readonly Cell[] | undefined;
  readonly columns: readonly [number, number];
  /** The first rows of edges. */
  readonly firstRows: readonly Cell[][];
  /** The first line that may hold an edge. */
  readonly bodyLine: number;
  /** Whether it shows something that a table has and an edge list does not. */
  readonly isTable: boolean;
}

interface Row {
  readonly cells: Cell[];
  readonly lastLine: number;
  readonly afterGap: boolean;
}

const DELIMITERS = ['tab', 'semicolon', 'comma'] as const;
const EXCEL_HINT = /^"?sep=(.)"?[,;\s]*$/i;
const QUOTED_THEN_OPERATOR = /^\s*"(?:[^"\\]|\\.)*"\s*(?:--|==|->)\s/;
const SAMPLE_ROWS = 200;
const MAX_HEADINGS = 10;
/** The ends of the edges are looked for among so many columns. */
const MAX_TITLES = 100;
const ROW_NUMBER_TITLE = /^(?:#|id|no\.?|nr\.?|index|row|edge|pair)$/i;

/** Undefined if no delimiter appears at the start of the file. */
export function csvLayoutOf(bytes: Uint8Array, sample: Sample): CsvLayout | undefined {
  const hint = EXCEL_HINT.exec(sample.rows[0]?.text ?? '')?.[1];
  const delimiter = DELIMITERS.find((name) => COLUMN_SEPARATORS[name] === hint) ?? likeliestDelimiter(sample);
  if (!delimiter) return undefined;
  const firstLine =
    hint === undefined ? firstLineOf(sample, COLUMN_SEPARATORS[delimiter]) : sample.rows[0].line + 1;
  const { rows, hasEmptyRows } = sampleRows(bytes, firstLine, COLUMN_SEPARATORS[delimiter]);
  const titleRow = titleRowOf(rows);
  const headingCount = titleRow >= 0 ? titleRow : Number(startsWithHeading(rows));
  const firstRows = rows.slice(titleRow >= 0 ? titleRow + 1 : headingCount).map(({ cells }) => cells);
  const body = firstRows.map(valuesOf);
  const titles = rows[titleRow]?.cells;
  const columns = endColumns(titles && valuesOf(titles), body);
  const marked = hint !== undefined || hasEmptyRows || titleRow >= 0 || headingCount > 0;
  const linesToTitles = sample.rows.slice(0, titleRow < 0 ? undefined : titleRow + 1);
  const typed =
    linesToTitles.some(({ text }) => QUOTED_THEN_OPERATOR.test(text)) ||
    (!marked && OTHER_NOTATION.test(sample.rows[0].text)) ||
    rows.some((row) => looksTyped(row, columns)) ||
    (delimiter === 'tab' && isLinedUp(rows));
  return {
    delimiter,
    headings: rows.slice(0, headingCount).map(({ cells }) => cells),
    titles,
    columns,
    firstRows,
    bodyLine: (rows[titleRow >= 0 ? titleRow : headingCount - 1]?.lastLine ?? firstLine - 1) + 1,
    isTable: (marked || (isOnlyATable(body, delimiter) && rows.every(hasNoStrayQuote))) && !typed,
  };
}

/** `#hashtag,#other` is a row, but `# a note, of sorts` is not. */
export function isComment(text: string, delimiter: string): boolean {
  return /^\s*(?:#|%|\/\/)/.test(text) && (/^\s*(?:#+|%+|\/\/)\s/.test(text) || !text.includes(delimiter));
}

/** A table may start with what looks like a comment: a first column titled `#`. */
function firstLineOf({ comments, rows }: Sample, delimiter: string): number {
  const last = comments.at(-1);
  return last?.text.startsWith(`#${delimiter}`) && delimiter !== '\t' ? last.line : rows[0].line;
}

/** The delimiter on the most lines; of equals, the one least likely to stand inside a cell. */
function likeliestDelimiter({ rows }: Sample): Delimiter | undefined {
  const lines = rows.map(({ text }) =>
    text
      .replace(/"[^"]*"/g, '""')
      .replace(/\s(?:#(?!\d)|\/\/).*/, '')
      .replace(/[,;]\t|\t[,;]/g, (pair) => pair.trim()),
  );
  const counts = DELIMITERS.map((name) => {
    return lines.filter((line) => (name === 'tab' ? line.trim() : line).includes(COLUMN_SEPARATORS[name]))
      .length;
  });
  const most = Math.max(...counts);
  return most > 0 ? DELIMITERS[counts.indexOf(most)] : undefined;
}

function sampleRows(
  bytes: Uint8Array,
  firstLine: number,
  delimiter: string,
): { rows: Row[]; hasEmptyRows: boolean } {
  const scanner = new Scanner(bytes);
  const rows: Row[] = [];
  let [hasEmptyRows, afterGap] = [false, false];
  while (rows.length < SAMPLE_ROWS && scanner.nextLine()) {
    if (scanner.line < firstLine || isComment(scanner.text(), delimiter)) continue;
    const cells = readRecord(scanner, delimiter);
    const empty = cells.every(({ value }) => value === '');
    if (!empty) rows.push({ cells, lastLine: scanner.line, afterGap });
    hasEmptyRows ||= empty && cells.length > 1 && delimiter !== '\t';
    afterGap = empty;
  }
  return { rows, hasEmptyRows };
}

function hasNoStrayQuote({ cells }: Row): boolean {
  return cells.every(({ quotes }) => quotes !== 'unclosed');
}

function filledCount({ cells }: Row): number {
  return cells.filter(({ value }) => value !== '').length;
}

/** The index of the row of column titles, or −1. Above it may stand only rows that cannot be the table's. */
function titleRowOf(rows: readonly Row[]): number {
  for (let index = 0; index < Math.min(rows.length, MAX_HEADINGS); index++) {
    const row = rows[index];
    if (filledCount(row) < 2) continue;
    const fullRowsAbove = rows.slice(0, index).filter((above) => filledCount(above) >= 2);
    const standsOut = row.afterGap || fullRowsAbove.every((above) => filledCount(above) < filledCount(row));
    const filled = titledColumns(valuesOf(row.cells));
    const project = (other: Row): string[] => filled.map((column) => other.cells[column]?.value ?? '');
    if (fullRowsAbove.length > 0 && !(standsOut && project(row).slice(0, 2).every(isRole))) continue;
    if (index === 0 && titlesIndexedRows(rows)) return index;
    if (areColumnTitles(project(row), rows.slice(index + 1).map(project), true)) return index;
  }
  return -1;
}

/** R and pandas number the rows in a first column with no title. */
function titlesIndexedRows([first, ...rest]: readonly Row[]): boolean {
  return (
    first.cells[0].value === '' && rest.length > 0 && rest.every(({ cells }) => /^\d+$/.test(cells[0].value))
  );
}

/** A spreadsheet pads a heading with delimiters, and it is longer than a name or has an empty row below it. */
function startsWithHeading([first, second]: readonly Row[]): boolean {
  if (!second || filledCount(first) > 1 || first.cells.length === 1) return false;
  return second.afterGap || first.cells[0].value.split(' ').length > 3;
}

function endColumns(titles: readonly string[] | undefined, body: readonly string[][]): [number, number] {
  const named = titles && namedEndColumns(titles);
  if (named) return named;
  const width = Math.max(0, ...body.map((row) => row.length));
  const filled = (): number[] => [...Array(width).keys()].filter((column) => body.some((row) => row[column]));
  const [from = 0, to = from + 1] = titles ? titledColumns(titles) : filled();
  return [from, to];
}

/** The columns that have a title, the likeliest ends first; one that only numbers the rows is left out. */
function titledColumns(titles: readonly string[]): number[] {
  const titled = [...titles.keys()].filter((column) => titles[column] !== '').slice(0, MAX_TITLES);
  const rank = (column: number): number =>
    Number(isAside(titles[column]) || isIdOfAnother(titles[column], titles));
  const ordered = titled.toSorted((a, b) => rank(a) - rank(b));
  const numbersRows =
    titled.length > 2 && ROW_NUMBER_TITLE.test(titles[ordered[0]]) && isRole(titles[ordered[2]]);
  return titled.length > 2 ? ordered.slice(numbersRows ? 1 : 0) : titled;
}

/** Rows of one width that an edge list would refuse: words after the pair, an empty first column, a line break. */
function isOnlyATable(body: readonly string[][], delimiter: Delimiter): boolean {
  const isText = (cell: string): boolean => cell !== '' && !isNumber(cell) && !/^[{[#]|^\/\/|=/.test(cell);
  const indented = delimiter !== 'tab' && body.every((row) => row[0] === '');
  const further = indented || body.some((row) => row.slice(2).some(isText) && row[0] !== '' && row[1] !== '');
  const spansLines = body.some((row) => row.length > 1 && row.some((cell) => /[\r\n]/.test(cell)));
  return body.length >= 2 && (further || spansLines) && body.every((row) => row.length === body[0].length);
}

/** Tabs typed to line names up vary in number, while those of a table do not. */
function isLinedUp(rows: readonly Row[]): boolean {
  const full = rows.filter((row) => filledCount(row) >= 2);
  const hasGap = ({ cells }: Row): boolean => cells[0].value === '' || cells[1].value === '';
  return full.some(hasGap) && full.some(({ cells }) => cells.length !== full[0].cells.length);
}

/** An operator or a comment in the cells of an edge. */
function looksTyped({ cells }: Row, columns: readonly number[]): boolean {
  return columns.some(
    (column) => !cells[column]?.quotes && /\s(?:--|==|->|#|\/\/)\s/.test(cells[column]?.value ?? ''),
  );
}
