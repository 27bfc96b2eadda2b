/** Files that are not read get one message that names what they seem to be. */
import { FILE_START, rangeOfLine } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { chooseFormat, howToChoose } from '../core/formatComment';
import { rootOf } from '../structured/xml';

const SAVE_AS_TEXT = 'Save the graph as an edge list, CSV or GraphML.';

/** Enough to reach the mark of a tar archive. */
const MAGIC_BYTES = 262;
/** Patterns of the first bytes, in hexadecimal. */
const BINARY_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^1f8b/, 'gzip data within gzip data. Unpack it first.'],
  [/^504b0[357]0[468]/, 'a ZIP archive or a workbook, read as if it were text.'],
  [
    /^d0cf11e0/,
    'an old .xls workbook, one with a password, or a Word document. Save the sheet as .xlsx, without a password.',
  ],
  [/^(?:425a683.3141|fd377a585a|28b52ffd|377abcaf|526172211a)/, 'compressed data. Unpack it first.'],
  [/^.{512}007573746172$/, 'a tar archive. Unpack it first.'],
  [/^255044462d/, `a PDF document. ${SAVE_AS_TEXT}`],
  [/^(?:89504e47|ffd8ff|474946383[79]61)/, `a picture. ${SAVE_AS_TEXT}`],
  [/^(?:800[2-5]|934e554d5059)/, `a Python pickle or a NumPy array. ${SAVE_AS_TEXT}`],
  [/^(?:fffe0000|0000feff)/, 'UTF-32 text. Save it as UTF-8.'],
];

const TEXT_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^<(?:!doctype html|html\b)/i, 'a web page'],
  [/^<\?php/, 'source code'],
  [/^<[?!]|^<\w+(?:\s+[\w:]+=|>\s*(?:<\w+[^>]*>)?[^]*<\/)/, 'XML'],
  [/^\{\\rtf/, 'rich text (RTF)'],
  [
    /^(?:---\n[^]*?\n---\n|```mermaid\n)?(?:(?:sequence|class|state|er|requirement)Diagram\b|(?:gitGraph|\w+-beta|mindmap|gantt)\n)/,
    'a Mermaid diagram that is not a flowchart',
  ],
  [/^@start(?:uml|dot|mindmap)/, 'a PlantUML diagram'],
  [/^(?:>>digraph6<<|&[?-~]{3,}$)/m, 'digraph6'],
  [/^LEDA\.GRAPH/, 'a LEDA graph'],
  [/^dl[\s,]+n[rc]?\s*=/i, 'UCINET DL'],
  [/^\*node data/i, 'Netdraw’s VNA'],
  [/^nodedef>/i, 'GDF'],
  [/^\(tlp "/, 'a Tulip graph'],
  [/^NAME\s*:[^]*\n(?:TYPE|DIMENSION)\s*:/, 'a TSPLIB problem'],
  [/^33D32945 STP/i, 'a SteinLib problem'],
  [/^@(?:prefix|base) |^<https?:[^>]*> <https?:/i, 'RDF'],
  [/^@relation /i, 'a Weka data set (ARFF)'],
  [/^\|.*\|\n\|[-:| ]+$/m, 'a Markdown table'],
  [/^(?:c\b.*\n)*p w?cnf /, 'a SAT formula'],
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

export function refuseForeignFormat(context: Context): void {
  const { sample } = context;
  const head = sample.rows
    .slice(0, 20)
    .map(({ text }) => text.trim().slice(0, 200))
    .join('\n');
  const kind = TEXT_KINDS.find(([pattern]) => pattern.exec(head)?.index === 0)?.[1];
  if (kind === undefined && head.startsWith('```')) {
    const message = 'This is a block of code from Markdown. Remove the lines with “```”.';
    throw new Refusal('unsupported-format', message, rangeOfLine(sample.rows[0]));
  }
  const root = kind === 'XML' ? rootOf(context) : undefined;
  if (root !== undefined && /^(?:html|head|body|div|p)$/.test(root)) throw foreign(context, 'a web page');
  if (root !== undefined) throw foreign(context, `XML of the kind ${cited(`<${root}>`)}`);

  if (kind !== undefined) throw foreign(context, kind);
  if (context.choices.shape === undefined && isLargeGraphLayout(context))
    throw foreign(context, 'LGL, as igraph writes it', true);
}

export function foreign({ sample }: Context, kind: string, mayBeEdges = false): Refusal {
  const advice = mayBeEdges ? `If it is an edge list after all, ${howToChoose('edges')}.` : SAVE_AS_TEXT;
  return new Refusal(
    'unsupported-format',
    `This seems to be ${kind}, which is not read. ${advice}`,
    rangeOfLine(sample.rows[0]),
    mayBeEdges ? { fixes: [chooseFormat(sample, 'edges')] } : {},
  );
}

/** Each vertex heads its neighbours as if it were a comment, `# name`; a neighbour may have a weight. */
function isLargeGraphLayout({ sample: { comments, rows }, scanner }: Context): boolean {
  if (comments.length === 0 || !rows.every(({ text }) => /^[^\s,;]+(?: -?\d+(?:\.\d+)?)?$/.test(text)))
    return false;
  // Pairs of whole numbers are far more likely to be edges.
  if (rows.every(({ text }) => /^\d+ \d+$/.test(text))) return false;
  const lookahead = scanner.fork();
  const heads: string[] = [];
  while (lookahead.nextLine() && lookahead.line < rows[rows.length - 1].line) {
    if (lookahead.nextField()) continue;
    const head = /^# (\S+)$/.exec(lookahead.text())?.[1];
    if (head === undefined) return false;
    heads.push(head);
  }
  return heads.length >= 2 && rows.some(({ text }) => heads.includes(text.split(' ')[0]));
}
