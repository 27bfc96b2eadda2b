/** The first rows of a table, and the delimiter that parts them. */
import { delimiterNamed } from '../../../options/syntax';
import type { SampleLine } from '../../../text/sample';
import { Scanner } from '../../../text/scanner';
import type { Context } from '../../core/context';
import { type Cell, isComment, type Records, TextRecords, valuesOf } from './records';

export interface Row {
  readonly cells: readonly Cell[];
  readonly values: readonly string[];
  /** How many of its cells are not empty. */
  readonly filled: number;
  readonly afterGap: boolean;
}

export interface Survey {
  readonly delimiter: string;
  /** Without the empty ones. */
  readonly rows: readonly Row[];
  readonly complete: boolean;
  /** Whether the file's name, or what only a spreadsheet writes, shows that it is a table. */
  readonly isSheet: boolean;
  /** Whether the file's name shows that it is a list of edges. */
  readonly isEdgeList?: boolean;
  /** The cells whose numbers a workbook stores, so that their text tells nothing of the decimal mark. */
  readonly storedNumbers: ReadonlySet<string>;
  /** In a history, tells the names that are to be paired. */
  readonly isKnownName?: (cell: string) => boolean;
  /** How many rows follow these. It reads the rest of the file, so it is asked only of a matrix. */
  countFurtherRows(): number;
}

const MOST_ROWS = 500;
const MOST_CELLS = 20_000;
const EXCEL_HINT = /^"?sep=(.)"?[,;\s]*$/i;
/** Of equals, the first is least likely to stand inside a cell. */
const USUAL = ['\t', ';', ',', '|'];

export function hasTableName({ options }: Context): boolean {
  return /\.(?:csv|tsv|tab)(?:\.gz)?$/i.test(options.fileName ?? '');
}

export function surveyText(context: Context, spacesPartCells = true): Survey {
  const { sample, choices, scanner } = context;
  const hint = EXCEL_HINT.exec(sample.rows[0]?.text ?? '')?.[1];
  const areAllHashed =
    sample.rows.length === 0 &&
    sample.comments.length > 1 &&
    hasTableName(context) &&
    sample.comments.every(({ text }) => /^#[,;]/.test(text));
  const lines = areAllHashed ? sample.comments : sample.rows;
  const found = delimiterNamed(choices.delimiter ?? hint ?? '') ?? listMark(lines) ?? usualDelimiter(lines);
  const delimiter = found ?? (spacesPartCells ? ' ' : ',');
  // A table may start with what looks like a comment, such as a column titled `#`.
  const top = sample.comments.at(areAllHashed ? 0 : -1);
  const isRow =
    top &&
    delimiter !== ' ' &&
    (top.text.startsWith(`#${delimiter}`)
      ? delimiter !== '\t' || hasTableName(context)
      : hasTableName(context) &&
        !isComment(top.text, delimiter) &&
        top.text.split(delimiter).length === sample.rows[0]?.text.split(delimiter).length);
  const firstLine = isRow ? top.line : (sample.rows[0]?.line ?? Infinity) + Number(hint !== undefined);
  const survey = surveyOf(new TextRecords(new Scanner(scanner.bytes), delimiter, firstLine), delimiter);
  return {
    ...survey,
    isKnownName: context.options.isKnownName,
    isSheet: survey.isSheet || hint !== undefined || hasTableName(context),
  };
}

export function surveyOf(records: Records, delimiter: string): Survey {
  const rows: Row[] = [];
  let [isSheet, afterGap, cellCount] = [false, false, 0];
  let cells = records.next();
  for (
    ;
    cells && rows.length < MOST_ROWS && (cellCount < MOST_CELLS || rows.length < 6);
    cells = records.next()
  ) {
    const values = valuesOf(cells);
    const filled = values.filter((value) => value !== '').length;
    if (filled > 0) rows.push({ cells, values, filled, afterGap });
    isSheet ||= filled === 0 && cells.length > 1 && delimiter !== '\t';
    afterGap = filled === 0;
    cellCount += filled && cells.length;
  }
  const stored = rows.flatMap((row) => row.cells.filter(({ number }) => number !== undefined));
  let further: number | undefined;
  const countFurtherRows = (): number => (further ??= cells ? 1 + records.countRest() : 0);
  return {
    delimiter,
    rows,
    complete: !cells,
    isSheet,
    storedNumbers: new Set(valuesOf(stored)),
    countFurtherRows,
  };
}

/** `1: 2 3` and `a -> b, c`. One name after each arrow is an edge list, and a number after that a weight. */
function listMark(rows: readonly SampleLine[]): string | undefined {
  const all = (pattern: RegExp): boolean => rows.length >= 2 && rows.every(({ text }) => pattern.test(text));
  if (all(/^[^:,;\t]*[^\s:,;]\s?:(?:\s[^:]*|\d+(?:[ ,]+\d+)*|)$/) && !all(/^\d+:\d+\s+\d+$/)) return ':';
  if (!rows.some(({ text }) => text.includes('->')) || !all(/^\s*[^\s"]+\s*(?:->(?!.*(?:->|--|==))|$)/))
    return undefined;
  const lists = rows.map(({ text }) =>
    text
      .replace(/\s#.*/, '')
      .split(/->|[\s,]/)
      .filter(Boolean),
  );
  const isAlike = (name: string, [first]: string[]): boolean =>
    /^\w/.test(name) && !/[=.]/.test(name) && /^\d/.test(name) === /^\d/.test(first);
  const areLists =
    lists.every((names) => names.slice(1).every((name) => isAlike(name, names))) &&
    new Set(lists.map(([first]) => first)).size === lists.length;
  const lengths = new Set(lists.map(({ length }) => length));
  const isLong =
    Math.max(...lengths) > 2 &&
    (!/^\d/.test(lists[0][0] ?? '') ||
      (lengths.size > 1 && (lengths.size > 2 || rows.some(({ text }) => text.includes(',')))));
  return areLists && isLong ? '->' : undefined;
}

/** The one on the most lines, and as often on each. */
function usualDelimiter(rows: readonly SampleLine[]): string | undefined {
  const lines = rows.map(({ text }) =>
    text
      .replace(/"[^"]*"/g, '""')
      .replace(/\s(?:#(?!\s?\d)|\/\/|\{').*/, '')
      .replace(/[,;]\t|\t[,;]/g, (pair) => pair.trim()),
  );
  const scores = USUAL.map((delimiter) => {
    const counts = lines
      .map((line) => (delimiter === '\t' ? line.trim() : line).split(delimiter).length)
      .filter((count) => count > 1);
    const middle = counts.toSorted((a, b) => a - b)[counts.length >> 1];
    // One that only ends the lines parts nothing.
    const trailing = lines.filter((line) => line.indexOf(delimiter) === line.length - 1).length;
    return counts.length + counts.filter((count) => count === middle).length / 4 - trailing / 8;
  });
  const best = Math.max(...scores);
  return best > lines.length / 5 ? USUAL[scores.indexOf(best)] : undefined;
}
