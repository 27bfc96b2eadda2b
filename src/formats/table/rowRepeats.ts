import { type Fix, replacement } from '../../text/positions';
import { Scanner } from '../../text/scanner';
import type { Context } from '../core/context';
import type { RepeatPolicy } from '../core/repeats';
import type { Layout } from './guess/layout';
import { TextRecords } from './rows/records';

/** A row that repeats a pair may be removed only if its other cells say nothing new. */
export function rowRepeats({ scanner: { bytes }, builder }: Context, layout: Layout): RepeatPolicy {
  const scanner = new Scanner(bytes);
  const detailsOf = (edge: number): string => {
    const { line } = builder.edgeRange(edge).start;
    scanner.seekLine(line - 1);
    const cells = new TextRecords(scanner, layout.delimiter, line).next() ?? [];
    return cells
      .map(({ value }, column) => (layout.columns.includes(column) ? '' : value))
      .join('\n')
      .trimEnd();
  };
  const fixesFor = (edge: number): Fix[] => {
    scanner.seekLine(builder.edgeRange(edge).start.line);
    // An odd number of quotes shows that the row spans lines.
    const isWholeRow = scanner.text().split('"').length % 2 === 1;
    return isWholeRow ? [replacement('Remove the row', scanner.wholeLine(), '')] : [];
  };
  // In a log of who met when, a pair that comes again is no slip.
  return layout.otherColumns.length > 0 ? { expected: true } : { detailsOf, fixesFor };
}
