/** The steps of reading any table: adopt the plan, follow it, and report on the graph. */
import { Refusal } from '../../text/refusal';
import type { Context } from '../core/context';
import { describePlan } from '../core/describePlan';
import { reportCaseSlips } from '../core/letterCase';
import { Problems } from '../core/problems';
import { reportLoopsAndRepeats } from '../core/repeats';
import type { Table } from '../core/table';
import { csvCell } from './rows/cells';
import type { Guess } from './guess/guess';
import type { Layout } from './guess/layout';
import { reportOddNames } from './oddNames';
import { rangeOfCells, type Records } from './rows/records';
import { RowReader } from './rowReader';
import { rowRepeats } from './rowRepeats';

const SHOWN_ROWS = 12;
const SHOWN_LENGTH = 200;

/** The first rows, which the chooser shows. */
export function tableOf({ survey, headings, headerRows, columns }: Guess): Omit<Table, 'sheets'> {
  const titles = columns.map(({ title }) => title);
  const body = survey.rows.slice(headings.length + headerRows.length).map(({ values }) => values);
  const rows = [...(headerRows.length > 0 ? [titles] : []), ...body].slice(0, SHOWN_ROWS);
  return {
    header: titles,
    firstRows: rows.map((row) => row.map((cell) => cell.slice(0, SHOWN_LENGTH))),
    otherColumns: [],
  };
}

export function adopt({ settled, problems, choices }: Context, guessed: Guess): Layout {
  const { layout, survey, headerRows, range } = guessed;
  settled.table = tableOf(guessed);
  settled.plan = {
    ...settled.plan,
    delimiter: survey.delimiter,
    titles: headerRows.length > 0,
  };
  if (layout instanceof Refusal) throw layout;
  const { shape, columns, weight, otherColumns } = layout;
  settled.table = {
    ...settled.table,
    otherColumns,
    joined: layout.joins.map(({ parts }) => parts),
    endTitles: endTitlesOf(layout),
    isUnlabelled: !layout.hasLabels,
  };
  settled.plan = {
    ...settled.plan,
    shape,
    columns: columns.map((column) => column + 1),
    ...(weight !== undefined && { weight: weight + 1 }),
    sides: layout.sides === 'yes',
    ...(choices.placeholders && { placeholders: choices.placeholders }),
    ...(shape === 'grid' && { zeros: layout.zeroIsScore ? 'score' : 'none' }),
  };
  for (const { cells } of guessed.headings) {
    const message = 'This row is skipped as a heading.';
    problems.add({
      code: 'heading',
      severity: 'information',
      message,
      range: rangeOfCells(cells[0], cells.at(-1)),
    });
  }
  for (const { code, message, alternatives = [] } of guessed.doubts) {
    problems.doubt(code, message, range);
    problems.alternatives.push(...alternatives);
  }
  return layout;
}

function endTitlesOf({ shape, columns, titles, sides, joins }: Layout): [string, string] | undefined {
  const [first, second] = columns.map(
    (column) => joins.find(({ at }) => at === column)?.title ?? titles[column],
  );
  if (joins.length > 0 && (shape === 'names' || shape === 'grid'))
    return [first, shape === 'names' ? 'Partner' : 'Paired with'];
  if ((shape === 'names' && sides === 'no') || shape === 'grid' || !first || !second) return undefined;
  if (columns.length === 2 || shape === 'groups') return [first, second];
  const unnumbered = second
    .replace(/\b(?:first|1st)\b|#?\d+/gi, '')
    .replace(/^[\s._:-]+|[\s._:-]+$|[[(]\s*[\])]/g, '');
  return [first, unnumbered.charAt(0).toUpperCase() + unnumbered.slice(1) || 'Choice'];
}

export function skipTop(records: Records, { skippedRows }: Layout): Records {
  for (let skipped = 0; skipped < skippedRows;)
    if (records.next()?.some(({ value }) => value !== '') ?? true) skipped++;
  return records;
}

/** Two sides keep the names that they are given, unless one is on both; then all are read again, with their sides' titles. */
export function readBody(
  context: Context,
  layout: Layout,
  open: (reader: RowReader, isFirstPass: boolean) => Records,
): void {
  let reader = new RowReader(context, layout, layout.sharesNames);
  reader.readAll(open(reader, true));
  if (!reader.giveSides() && layout.sides === 'yes') {
    context.builder.restart();
    reader = new RowReader({ ...context, problems: new Problems() }, layout, true);
    reader.readAll(open(reader, false));
    reader.giveSides();
  }
  const { settled, builder } = context;
  settled.plan = { ...settled.plan, sides: builder.sides() !== undefined };
  settled.table = {
    ...settled.table!,
    ...(reader.attributes && { attributes: reader.attributes.finish() }),
    ...(reader.cells && { cells: reader.cells.finish(builder.table.count) }),
  };
}

export function reportGraph(context: Context, layout: Layout, isText: boolean): void {
  const { settled, problems } = context;
  if (layout.titleCells) {
    const sentence = describePlan({
      plan: { format: 'csv', ...settled.plan },
      table: { ...settled.table!, sheets: [] },
      graph: context.builder.finish().graph,
    });
    const range = rangeOfCells(layout.titleCells[0], layout.titleCells.at(-1));
    problems.inform('column-titles', `This row holds the titles. ${sentence}.`, range);
  }
  // In lists and grids, two who name each other are no slip.
  reportLoopsAndRepeats(
    context,
    layout.shape === 'pairs' && isText
      ? rowRepeats(context, layout)
      : { expected: true, mutual: layout.shape !== 'pairs' },
  );
  reportCaseSlips(context, isText && layout.shape === 'pairs' ? csvCell : undefined, true);
  reportOddNames(context);
}
