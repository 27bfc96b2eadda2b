/** Tables in text, as spreadsheets, forms and Gephi save them. */
import { Scanner } from '../../text/scanner';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { PlainRows } from './plainRows';
import { adopt, readBody, reportGraph, skipTop } from './readTable';
import { guessFor, isChosenAsTable } from './recognise';
import { TextRecords } from './records';
import { hasTableName } from './survey';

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
    const message = `Each line, such as ${cited(pair)}, is read as one name. If it is a pair, choose the shape “pairs”.`;
    context.problems.doubt('doubtful-columns', message, guessed.range);
  }
  readBody(context, layout, (reader, isFirstPass) => {
    const scanner = isFirstPass ? context.scanner : new Scanner(context.scanner.bytes);
    const records = new TextRecords(scanner, layout.delimiter, layout.firstLine);
    skipTop(records, layout);
    const plainRows = PlainRows.for(scanner, reader);
    records.shortcut = plainRows && ((): boolean => plainRows.read());
    records.onComment = (text): void => reader.skipComment(text, scanner.range());
    return records;
  });
  reportGraph(context, layout, true);
}
