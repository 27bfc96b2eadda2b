/** DIMACS (`p edge`, `p col`, and the flow problems with their arcs) and PACE (`p tw` with bare pairs). */
import { FILE_START } from '../../text/positions';
import { NOT_WHOLE, type Scanner } from '../../text/scanner';
import { cited } from '../../text/wording';
import { type Context, noteDirections } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { badHeader, checkEdgeCount, checkLimits, type Count, countsFrom } from './header';
import { declareIds, readPair, reportMissingEnd } from './ids';

const SHAPE = 'p edge vertices edges';
/** Node weights, and the dimensions, coordinates and parameters of generated graphs. */
const ANNOTATIONS = new Set(['n', 'd', 'v', 'x']);

/** Moves to the first field of the next line that is not a `c` comment. */
export function nextDimacsRow(scanner: Scanner): boolean {
  while (scanner.nextRow())
    if (scanner.value !== NOT_WHOLE || !scanner.keyword().startsWith('c')) return true;
  return false;
}

export function readDimacs(context: Context): void {
  const { scanner, problems } = context;
  const [vertices, edges] = readProblemLine(scanner);
  checkLimits([vertices], edges);
  const ids = declareIds(context, vertices.value, 1);
  let rows = 0;
  let directed = false;
  while (nextDimacsRow(scanner)) {
    const kind = scanner.value === NOT_WHOLE ? scanner.keyword() : '';
    if (kind === 'a' && !directed) noteDirections(context, scanner.fieldRange());
    directed ||= kind === 'a';
    if (kind === '' || kind === 'e' || kind === 'a') {
      rows++;
      if (kind === '' || scanner.nextField()) readPair(context, ids);
      else reportMissingEnd(context);
    } else if (ANNOTATIONS.has(kind)) {
      problems.inform('lines-ignored', 'Lines that describe vertices are ignored.', scanner.range());
    } else {
      const message = `A DIMACS line starts with c, e, a or n, not with ${cited(scanner.fieldText())}.`;
      problems.error('unknown-line', message, scanner.fieldRange());
    }
  }
  checkEdgeCount(context, edges, rows);
  reportLoopsAndRepeats(context, { expected: directed });
}

function readProblemLine(scanner: Scanner): Count[] {
  if (!nextDimacsRow(scanner)) throw badHeader(SHAPE, FILE_START);
  if (scanner.keyword() !== 'p' || !scanner.nextField()) throw badHeader(SHAPE, scanner.range());
  const problem = scanner.keyword();
  const counts = scanner.value !== NOT_WHOLE || scanner.nextField() ? countsFrom(scanner) : undefined;
  if (!counts || counts.length < 2) throw badHeader(SHAPE, scanner.range());
  // PACE's crossing problem counts its two layers apart, but numbers their vertices in one run.
  if (problem !== 'ocr' || counts.length < 3) return counts;
  return [{ ...counts[0], value: counts[0].value + counts[1].value }, counts[2]];
}
