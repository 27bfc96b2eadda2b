/** Files that are not read get one message that names what they seem to be. */
import { FILE_START, rangeOfLine } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import type { Sample } from '../../text/sample';
import type { Context } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import { lookalikeOf } from './lookalikes';

const SAVE_AS_TEXT = 'Save the graph as an edge list or as CSV.';

/** Enough to reach the mark of a tar archive. */
const MAGIC_BYTES = 262;
/** Patterns of the first bytes, in hexadecimal. */
const BINARY_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^1f8b/, 'gzip data. Unpack it first.'],
  [/^504b0304/, `a ZIP archive or a spreadsheet workbook. ${SAVE_AS_TEXT}`],
  [/^d0cf11e0/, `an Excel or Word document. ${SAVE_AS_TEXT}`],
  [/^(?:425a683.3141|fd377a585a|28b52ffd|377abcaf)/, 'compressed data. Unpack it first.'],
  [/^.{512}007573746172$/, 'a tar archive. Unpack it first.'],
  [/^255044462d/, `a PDF document. ${SAVE_AS_TEXT}`],
  [/^(?:89504e47|ffd8ff)/, `a picture. ${SAVE_AS_TEXT}`],
  [/^(?:fffe0000|0000feff)/, 'UTF-32 text. Save it as UTF-8.'],
];

const TEXT_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^<[^]*<graphml\b|^<graphml\b/i, 'GraphML'],
  [/^<[^]*<gexf\b|^<gexf\b/i, 'GEXF'],
  [/^<(?:!doctype html|html\b)/i, 'a web page'],
  [/^<[?!]|^<\w+(?:\s+[\w:]+=|>\s*(?:<\w+[^>]*>)?[^]*<\/)/, 'XML'],
  [/^(?:(?:creator|version)\b.*\n)*graph\s*\[/i, 'GML'],
  [/^\{\\rtf/, 'rich text (RTF)'],
  [/^\{\s*(?:["'][^\n]*:|\d+\s*:|\}?$)|^\[\s*(?:[[{(]|\]?$)/, 'JSON or a Python literal'],
  [/^(?:graph|flowchart) (?:TB|TD|BT|RL|LR)\b/, 'a Mermaid diagram'],
  [/^(?:>>digraph6<<|&[?-~]{3,}$)/m, 'digraph6'],
  [/^LEDA\.GRAPH/, 'a LEDA graph'],
  [/^dl\s+n\s*=/i, 'UCINET DL'],
  [/^nodedef>/i, 'GDF'],
  [/^"?Id"?[,;\t]"?Label\b(?!.*(?:[Ss]ource|[Ff]rom|[Nn]ode|[Vv]ertex))/, 'Gephi’s table of nodes'],
  [/^\|.*\|\n\|[-:| ]+$/m, 'a Markdown table'],
  [/^(?:c\b.*\n)*p cnf /, 'a SAT formula'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer in place of the data'],
];

/** Takes the first bytes as they came, and as UTF-8. */
export function refuseBinary(raw: Uint8Array, text: Uint8Array): void {
  const magic = Array.from(raw.subarray(0, MAGIC_BYTES), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  const head = text.subarray(0, 4096);
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  const unreadable = head.includes(0) || controls > Math.max(8, head.length / 32);
  const kind = BINARY_KINDS.find(([pattern]) => pattern.test(magic))?.[1];
  if (kind === undefined && !unreadable) return;
  throw new Refusal(
    'unsupported-format',
    `This seems to be ${kind ?? `binary data: it has ${head.includes(0) ? 'a NUL byte' : 'control characters'}. ${SAVE_AS_TEXT}`}`,
    FILE_START,
  );
}

export function refuseForeignText(sample: Sample): void {
  const head = sample.rows
    .slice(0, 20)
    .map(({ text }) => text.trim().slice(0, 200))
    .join('\n');
  const kind = TEXT_KINDS.find(([pattern]) => pattern.exec(head)?.index === 0)?.[1];
  if (kind !== undefined) throw foreign(sample, kind, SAVE_AS_TEXT);
}

export function refuseLookalike(context: Context): void {
  const kind = lookalikeOf(context);
  if (kind === undefined) return;
  const advice = `${SAVE_AS_TEXT} If it is an edge list already, ${howToChoose('edges')}.`;
  throw foreign(context.sample, kind, advice, true);
}

function foreign(sample: Sample, kind: string, advice: string, mayBeEdges = false): Refusal {
  const message = `This seems to be ${kind}, which is not read. ${advice}`;
  return new Refusal(
    'unsupported-format',
    message,
    rangeOfLine(sample.rows[0]),
    mayBeEdges ? { fixes: [chooseFormat(sample, 'edges')] } : {},
  );
}
