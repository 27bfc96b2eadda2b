/** Tables as spreadsheets and Gephi save them. A row with only one of its two ends is a vertex with no edge. */
import { NONE } from '../../graph/graph';
import { scanForVertex } from '../../graph/names';
import { isNumber, numberFrom } from '../../text/numbers';
import { type Fix, replacement } from '../../text/positions';
import { Scanner } from '../../text/scanner';
import { cited } from '../../text/wording';
import { firstPairStandsApart } from '../core/columnTitles';
import { type Context, noteDirections, noteWeights } from '../core/context';
import { reportCaseSlips } from '../core/letterCase';
import { reportLoopsAndRepeats } from '../core/repeats';
import { PlainLines } from '../edgeList/plainLine';
import { COLUMN_SEPARATORS, plainSpaces } from '../edgeList/tokenize';
import { csvCell } from './cells';
import { reportDoubts } from './doubts';
import { type CsvLayout, csvLayoutOf, isComment } from './layout';
import { type Cell, rangeOfCells, readRecord, valuesOf } from './records';

const ONE_COLUMN: CsvLayout = {
  delimiter: 'comma',
  headings: [],
  titles: undefined,
  columns: [0, 1],
  firstRows: [],
  bodyLine: 0,
  isTable: false,
};

export function readCsv(context: Context): void {
  const { scanner, sample, builder, problems } = context;
  const layout = csvLayoutOf(scanner.bytes, sample) ?? ONE_COLUMN;
  const delimiter = COLUMN_SEPARATORS[layout.delimiter];
  const plainLines =
    layout.columns.join() === '0,1' ? new PlainLines(scanner, builder, layout.delimiter) : undefined;
  const rows = [...(layout.titles ? [layout.titles] : []), ...layout.firstRows].slice(0, 12).map(valuesOf);
  const others = [...(rows[0] ?? []).keys()].filter((column) => !layout.columns.includes(column));
  const weight = others.find((column) => layout.firstRows.every((row) => isNumber(row[column]?.value ?? '')));
  context.settled.plan = {
    ...context.settled.plan,
    delimiter,
    titles: layout.titles !== undefined,
    shape: 'pairs',
    columns: layout.columns.map((column) => column + 1),
    ...(weight !== undefined && { weight: weight + 1 }),
  };
  context.settled.table = {
    titles: (rows[0] ?? []).map((cell) => (layout.titles ? cell : '')),
    firstRows: rows,
    otherColumns: others.filter((column) => column !== weight),
  };
  noteSkippedRows(context, layout);
  reportDoubts(problems, layout);
  while (scanner.nextLine()) {
    if (scanner.line < layout.bodyLine || plainLines?.read()) continue;
    if (!scanner.nextField() && isComment(scanner.text(), delimiter)) continue;
    readRow(context, layout, readRecord(scanner, delimiter));
    if (plainLines) plainLines.skipsAttributes ||= problems.has('weights-ignored');
  }
  reportLoopsAndRepeats(context, { fixesFor: rowRemover(context) });
  reportCaseSlips(context, csvCell);
  if (builder.table.hasText) warnOfTitlesAsEdge(context, layout);
}

/** Titles in unfamiliar words, or titles that come again where two files were joined. */
function warnOfTitlesAsEdge({ builder, problems }: Context, { titles, columns }: CsvLayout): void {
  const { graph, names } = builder.finish();
  if (titles) {
    const [from, to] = columns
      .toSorted((a, b) => a - b)
      .map((column) => scanForVertex(names, titles[column].value));
    if (from === NONE || to === NONE) return;
    const at = builder.endpoints
      .view()
      .findIndex((end, index, ends) => index % 2 === 0 && end === from && ends[index + 1] === to);
    const message = 'This row repeats the column titles, and is read as an edge.';
    if (at >= 0) problems.warn('doubtful-titles', message, builder.edgeRange(at / 2));
  } else if (firstPairStandsApart({ graph, names })) {
    const message =
      'This row is read as an edge, but nothing else mentions its names. If it holds titles, call them Source and Target.';
    problems.warn('doubtful-titles', message, builder.edgeRange(0));
  }
}

function noteSkippedRows({ problems }: Context, { headings, titles, columns }: CsvLayout): void {
  for (const cells of headings) {
    const range = rangeOfCells(cells[0], cells[cells.length - 1]);
    problems.add({
      code: 'heading',
      severity: 'information',
      message: 'This row is skipped as a heading.',
      range,
    });
  }
  if (!titles) return;
  const [from, to] = columns.map((column) => cited(titles[column].value));
  const message = `This row is skipped as column titles; the edges run between ${from} and ${to}.`;
  problems.inform('column-titles', message, rangeOfCells(titles[0], titles[titles.length - 1]));
}

function readRow(context: Context, { columns, titles }: CsvLayout, cells: Cell[]): void {
  const { builder, problems } = context;
  const unclosed = cells.find(({ quotes }) => quotes === 'unclosed');
  if (unclosed)
    return problems.error('unclosed-quote', 'This quote is never closed.', rangeOfCells(unclosed));
  const ends = cells.filter(({ value }, column) => value !== '' && columns.includes(column));
  const mentions = ends.map(({ value, line, start, end }) => builder.mentionName(value, line, start, end));
  if (mentions.length === 2) builder.edge(mentions[0], mentions[1]);
  const weight = cells[Number(context.settled.plan.weight) - 1]?.value;
  if (mentions.length === 2 && weight) builder.weigh(numberFrom(weight));
  for (const cell of ends) warnOfStraySpace(context, cell);
  if (cells.length === 1 && !cells[0].quotes && /[\s,;]/.test(cells[0].value)) {
    const message = `${cited(cells[0].value)} is one cell, so it is read as one vertex, not as an edge.`;
    problems.warn('lone-pair', message, rangeOfCells(cells[0]));
  }
  cells.forEach((cell, column) => {
    if (cell.value === '' || columns.includes(column)) return;
    const untitledText = column >= (titles?.length ?? 0) && !isNumber(cell.value);
    if (/^directed$/i.test(cell.value)) noteDirections(context, rangeOfCells(cell));
    else if (!untitledText) noteWeights(context, rangeOfCells(cell));
    else if (!problems.has('further-columns')) {
      problems.warn(
        'further-columns',
        'Only two columns are read as an edge; this one is ignored.',
        rangeOfCells(cell),
      );
    }
  });
}

/** Spaces are trimmed from a bare cell, but in quotes they are part of the name. */
function warnOfStraySpace({ problems }: Context, cell: Cell): void {
  if (!cell.quotes || /[\r\n]/.test(cell.value)) return;
  const plain = plainSpaces(cell.value).trim();
  if (plain === cell.value) return;
  const range = rangeOfCells(cell);
  const message = `${cited(cell.value)} has a stray or unusual space, so it is not the vertex ${cited(plain)}.`;
  problems.warn('stray-space', message, range, {
    fixes: [replacement('Tidy the spaces', range, csvCell(plain))],
  });
}

/** Offers to remove a row, unless an odd number of quotes shows that it spans lines. */
function rowRemover({ scanner: { bytes }, builder }: Context): (edge: number) => Fix[] {
  const scanner = new Scanner(bytes);
  return (edge) => {
    scanner.seekLine(builder.edgeRange(edge).start.line);
    const isWholeRow = scanner.text().split('"').length % 2 === 1;
    return isWholeRow ? [replacement('Remove the row', scanner.wholeLine(), '')] : [];
  };
}
