/** Tells a file's format from its content. */
import { rangeOfLine } from '../../text/positions';
import type { Sample } from '../../text/sample';
import type { Context, Reader } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import type { FormatName } from '../core/formatNames';
import { nextDimacsRow } from '../numbered/dimacs';
import { GRAPH6_MARK, isGraph6 } from '../numbered/graph6';
import { kindLineOf } from '../numbered/konect';
import { bannerOf } from '../numbered/matrixMarket';
import { startsAsDot } from '../structured/dot';
import { csvLayoutOf } from '../table/layout';
import { detectByCounts } from './byCounts';
import { refuseForeignText, refuseLookalike } from './unsupportedFiles';

export interface Detection {
  readonly format: FormatName;
  /** Stands in for the format's reader, to use what detection has already found out. */
  readonly read?: Reader;
}

/** Reports any doubt to `context.problems`, and throws a `Refusal` for a file that is no graph it can read. */
export function detectFormat(context: Context): Detection {
  const { scanner, sample } = context;
  if (bannerOf(sample)) return { format: 'mtx' };
  if (kindLineOf(sample) && /^\s*\d/.test(sample.rows[0]?.text ?? '1')) return { format: 'konect' };
  if (sample.rows.length === 0) return { format: 'edges' };
  const firstRow = sample.rows[0].text.trim();
  if (/^\*(?:vertices|network)\b/i.test(firstRow)) return { format: 'pajek' };
  if (/^(?:strict|graph|digraph|\/\*)/i.test(firstRow) && startsAsDot(scanner.fork()))
    return { format: 'dot' };
  if (detectGraph6(context)) return { format: 'graph6' };
  refuseForeignText(sample);
  if (isDimacs(context)) return { format: 'dimacs' };
  if (isTve(sample)) return { format: 'tve' };
  refuseLookalike(context);
  return detectByCounts(context) ?? { format: csvLayoutOf(scanner.bytes, sample)?.isTable ? 'csv' : 'edges' };
}

/** In an edge list `c`, `p` and `e` are names like any other, so the lines must agree with each other. */
function isDimacs({ scanner }: Context): boolean {
  const lookahead = scanner.fork();
  const lines: string[] = [];
  while (lines.length < 4 && nextDimacsRow(lookahead)) {
    lines.push(lookahead.text(lookahead.fieldStart, Math.min(lookahead.end, lookahead.fieldStart + 200)));
    if (!/^[pe]\s/i.test(lines[0])) return false;
  }
  const [first = '', ...rest] = lines;
  const isEdgeLine = (line: string): boolean => /^e\s+\d+\s+\d/i.test(line);
  if (/^p\s+(?:edges?|col|tw|sp)\s+\d+\s+\d/i.test(first)) return true;
  if (/^p\s+(?:[a-z]\S+\s+)?\d+\s+\d/i.test(first) && rest.length > 0) {
    return rest.every((line) => (/^p\s+\d/i.test(first) ? isEdgeLine(line) : /^(?:[ean]\s+)?\d/i.test(line)));
  }
  // A header that is broken or missing is the reader's to report.
  return (
    rest.length >= (/^p\s+edge/i.test(first) ? 1 : 2) &&
    rest.every(isEdgeLine) &&
    /^p\s+edge|^e\s+\d+\s+\d/i.test(first)
  );
}

function isTve({ rows: [first, ...rest] }: Sample): boolean {
  if (!/^\s*t\s+(?:\d+\s+\d+|#\s*\d+)\s*(?:#.*)?$/i.test(first.text) || rest.length === 0) return false;
  const fitting = rest.filter(({ text }) => /^\s*(?:v\s+\d|e\s+\d+\s+\d|t\s)/i.test(text));
  return fitting.length >= Math.max(1, 0.8 * rest.length - 1) && /^\s*(?:v\s+[01]\b|e\s)/i.test(rest[0].text);
}

/** A few short words, such as `Bo` and `Dag`, are valid graph6 too. */
function detectGraph6({ scanner, sample, problems }: Context): boolean {
  if (GRAPH6_MARK.test(sample.rows[0].text.trim())) return true;
  const lookahead = scanner.fork();
  for (let row = 0; row < sample.rows.length && lookahead.nextRow(); row++) {
    if (!isGraph6(lookahead) || lookahead.nextField()) return false;
  }
  if (sample.rows.every((row) => /^\s*[A-Z][a-z]*\s*$/.test(row.text))) {
    const message = `This is read as a graph in graph6, but could be the name of a vertex. For that reading, ${howToChoose('edges')}.`;
    const fixes = [chooseFormat(sample, 'edges'), chooseFormat(sample, 'graph6')];
    problems.warn('ambiguous-format', message, rangeOfLine(sample.rows[0]), { fixes });
  }
  return true;
}
