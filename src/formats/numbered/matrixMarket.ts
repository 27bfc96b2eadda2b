/** Matrix Market's coordinate format. Every stored entry is an edge, whatever its value. */
import { rangeOfLine } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import type { Sample, SampleLine } from '../../text/sample';
import type { Context } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import { reportLoopsAndRepeats } from '../core/repeats';
import { checkEdgeCount, checkLimits, type Count, requireHeader } from './header';
import { declareIds, numberAt, readEnds, readPairs, readWeight } from './ids';

export function bannerOf({ comments }: Sample): SampleLine | undefined {
  return comments.find(({ text }) => /^\s*%+\s*MatrixMarket\b/i.test(text));
}

/** A square matrix is a graph on its rows, unless `bipartite` asks for rows against columns. */
export function readMatrixMarket(context: Context, bipartite: boolean): void {
  const { scanner, sample, problems } = context;
  const banner = bannerOf(sample);
  if (banner && /\barray\b/i.test(banner.text)) {
    const message = 'This is a dense Matrix Market array; only the coordinate format is read.';
    throw new Refusal('unsupported-format', message, rangeOfLine(banner));
  }
  if (banner && /\bcomplex\b/i.test(banner.text) && context.builder.wantsWeights)
    throw new Refusal(
      'bad-weight',
      'The entries are complex numbers, which cannot be weights.',
      rangeOfLine(banner),
    );
  const symmetric = /symmetric|hermitian/i.test(banner?.text ?? '');
  const mirrorSign = /skew/i.test(banner?.text ?? '') ? -1 : 1;
  const [rows, columns, entries] = requireHeader(scanner, 3, 'rows columns entries');
  if (bipartite || context.choices.sides || rows.value !== columns.value) {
    readRowsAgainstColumns(
      context,
      [rows, columns, entries],
      symmetric && rows.value === columns.value ? mirrorSign : 0,
    );
  } else {
    checkLimits([rows], entries);
    if (!symmetric) {
      const message = `This square matrix is read as an undirected graph on its rows. To match rows against columns, ${howToChoose('mtx-bipartite')}.`;
      problems.inform('square-matrix', message, scanner.range(), {
        fixes: [chooseFormat(sample, 'mtx-bipartite')],
      });
    }
    checkEdgeCount(context, entries, readPairs(context, declareIds(context, rows.value, 1)));
  }
  reportLoopsAndRepeats(context, { expected: true });
}

/** `mirror` times an entry gives the one across the diagonal; it is 0 if the file stores both. */
function readRowsAgainstColumns(context: Context, [rows, columns, entries]: Count[], mirror: number): void {
  const { scanner, builder, problems } = context;
  checkLimits([rows, columns], entries);
  problems.inform(
    'two-sides',
    'Rows, named r1, …, are matched against columns, named c1, ….',
    scanner.range(),
  );
  builder.table.sides = ['r', 'c'];
  const [rowIds, columnIds] = [rows, columns].map(({ value }, side) => declareIds(context, value, 1, side));
  let found = 0;
  for (; scanner.nextRow(); found++) {
    const before = builder.endpoints.length;
    if (!readEnds(context, rowIds, columnIds)) continue;
    const hasValue = scanner.nextField();
    if (hasValue) readWeight(context);
    if (mirror === 0) continue;
    // A symmetric file stores one triangle; the entry in the other is implied, at the end of the line.
    const row = builder.endpoints.items[before];
    const column = builder.endpoints.items[before + 1] - rows.value;
    const end = scanner.column(scanner.end);
    if (row === column) continue;
    builder.edge(
      builder.mention(column, scanner.line, end, end),
      builder.mention(rows.value + row, scanner.line, end, end),
    );
    if (hasValue && builder.wantsWeights) builder.weigh(mirror * numberAt(scanner));
  }
  checkEdgeCount(context, entries, found);
}
