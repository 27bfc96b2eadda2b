/** Tables in text, as spreadsheets, forms and Gephi save them. */
import { Scanner } from '../../text/scanner';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { shortened } from '../core/describePlan';
import { GridRows } from './gridRows';
import { PlainRows } from './plainRows';
import { adopt, readBody, reportGraph, skipTop } from './readTable';
import { guessFor, isChosenAsTable } from './recognise';
import { TextRecords } from './rows/records';
import { hasTableName } from './rows/survey';

export function readCsv(context: Context): void {
  const guessed = guessFor(context);
  const layout = adopt(context, guessed);
  const { rows } = guessed.survey;
  const lines = rows.map(({ values }) => values.join());
  const pair = lines.find((line) => line.includes(' '));
  const arePairs =
    layout.titles.length === 1 &&
    layout.titles[0] === '' &&
    lines.every((line) => /^\S+(?: \S+)?$/.test(line));
  if (pair && arePairs && !hasTableName(context) && !isChosenAsTable(context)) {
    const message = `Each line, such as ${cited(pair)}, is read as one name.`;
    context.problems.doubt('doubtful-columns', message, guessed.range);
    context.problems.alternatives.push({
      sentence: `A pair on each line: ${shortened(pair).replace(' ', ' – ')}`,
      options: { shape: 'pairs' },
    });
  }
  readBody(context, layout, (reader, isFirstPass) => {
    const scanner = isFirstPass ? context.scanner : new Scanner(context.scanner.bytes);
    const records = new TextRecords(scanner, layout.delimiter, layout.firstLine);
    skipTop(records, layout);
    const plainRows = PlainRows.for(scanner, reader) ?? GridRows.for(scanner, reader, records);
    records.shortcut = plainRows && ((): boolean => plainRows.read());
    records.onComment = (text): void => reader.skipComment(text, scanner.range());
    return records;
  });
  reportGraph(context, layout, true);
}
