/** The lists of subgraph matching and mining: `t N M`, then `v id label degree` and `e u v` lines. */
import { NOT_WHOLE } from '../../text/scanner';
import { cited, counted, numeral } from '../../text/wording';
import { type Context, noteFurtherGraphs } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { checkEdgeCount, checkLimits, type Count, countsFrom } from './header';
import { type IdSpace, mentionId, openIds, readPair, reportMissingEnd } from './ids';

export function isTve({
  sample: {
    rows: [first, ...rest],
  },
}: Context): boolean {
  if (rest.length === 0 || !/^\s*t\s+(?:\d+\s+\d+|#\s*\d+)\s*(?:#.*)?$/i.test(first.text)) return false;
  const fitting = rest.filter(({ text }) => /^\s*(?:v\s+\d|e\s+\d+\s+\d|t\s)/i.test(text));
  return fitting.length >= Math.max(1, 0.8 * rest.length - 1) && /^\s*(?:v\s+[01]\b|e\s)/i.test(rest[0].text);
}

export function readTve(context: Context): void {
  const { scanner, builder, problems } = context;
  const ids = openIds(context);
  let header: Count[] | undefined;
  let rows = 0;
  while (scanner.nextRow()) {
    const kind = scanner.keyword();
    if (kind === 't' && header) {
      // gSpan ends its files with `t # -1`.
      if (!/#\s*-1/.test(scanner.text())) noteFurtherGraphs(context, scanner.range());
      break;
    } else if (kind === 't') {
      header = (scanner.nextField() ? countsFrom(scanner) : undefined) ?? [];
      checkLimits(header.slice(0, 1), header[1]);
    } else if (kind === 'e') {
      rows++;
      if (scanner.nextField()) readPair(context, ids);
      else reportMissingEnd(context);
    } else if (kind === 'v' && scanner.nextField() && scanner.value !== NOT_WHOLE) {
      mentionId(context, ids);
    } else {
      const message = `Expected “v id …” or “e id id”, not ${cited(scanner.text().trim())}.`;
      problems.error('unknown-line', message, scanner.range());
    }
  }
  if (header?.length === 2 && builder.table.count > header[0].value) {
    const message = `The header declares ${counted(header[0].value, 'vertex', 'vertices')}, but the file has ${numeral(builder.table.count)}.`;
    problems.warn('vertex-count', message, header[0].range);
  } else if (header?.length === 2) {
    addUnlisted(context, ids, header[0].value);
    checkEdgeCount(context, header[1], rows);
  }
  reportLoopsAndRepeats(context);
}

function addUnlisted({ builder: { table } }: Context, ids: IdSpace, vertexCount: number): void {
  for (let id = 0; table.count < vertexCount; id++) ids.vertexOf(id);
}
