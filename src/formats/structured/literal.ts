/**
 * JSON, and the literals of Python and JavaScript that people save in its place. Parsed here because no library reads
 * them all and keeps positions. Values lie in flat arrays, in text order, and are known by their index.
 */
import { IntList } from '../../graph/intList';
import { MAX_NESTING, type SourceText, type Span, type Word } from './sourceText';

export type Value = number;

/** A tuple is a list, and so is a set, which has braces but no colons. A bare word is a number, `true`, `None`, … */
const [OBJECT, LIST, STRING, BARE] = [0, 1, 2, 3];
const CLOSERS: Readonly<Record<string, string | undefined>> = { '{': '}', '[': ']', '(': ')' };
const SPACES = /\s*/y;
const BARE_WORD = /[\p{L}\p{N}_$+.-]+/uy;
const PLAIN_RUN = { '"': /[^"\\\r\n]*/y, "'": /[^'\\\r\n]*/y };
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|U(000[\da-fA-F]{5})|([^]))/g;
const ESCAPED: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
/** What stands before a literal that is a whole Python or JavaScript file. */
export const ASSIGNMENT =
  /(?:export\s+default\s+|(?:(?:export\s+)?(?:const|let|var)\s+)?[\w$.]+\s*=\s*)(?=[[{])/y;

export class Literal {
  /** A list of the values at the top level: one, or as in JSON Lines several. */
  readonly file: Value = 0;
  private readonly kinds = new IntList();
  private readonly starts = new IntList();
  private readonly ends = new IntList();
  /** The value after this one and all that it holds. */
  private readonly nexts = new IntList();
  private at: number;

  constructor(readonly source: SourceText) {
    this.at = source.start;
    this.add(LIST);
    this.at = source.endOf(ASSIGNMENT, this.skipSpaces());
    do {
      if (!CLOSERS[source.text[this.at]])
        throw source.expected(
          'json-syntax',
          this.kinds.length > 1 ? 'the end of the file' : '“{” or “[”',
          this.at,
        );
      this.parseValue(0);
      if (source.text[this.skipSpaces()] === ';' || source.text[this.at] === ',') this.at++;
    } while (this.skipSpaces() < source.text.length);
    this.end(this.file);
  }

  isObject(value: Value): boolean {
    return this.kinds.items[value] === OBJECT;
  }

  isList(value: Value): boolean {
    return this.kinds.items[value] === LIST;
  }

  isString(value: Value): boolean {
    return this.kinds.items[value] === STRING;
  }

  isScalar(value: Value): boolean {
    return this.kinds.items[value] >= STRING;
  }

  isNull(value: Value): boolean {
    return this.kinds.items[value] === BARE && /^(?:null|None|undefined)$/.test(this.written(value));
  }

  /** NaN for anything but a bare number. */
  number(value: Value): number {
    return this.kinds.items[value] === BARE ? Number(this.written(value)) : NaN;
  }

  /** A list's items; an object's keys and values in turn. */
  items(value: Value): Value[] {
    const nexts = this.nexts.items;
    const items: Value[] = [];
    for (let item = value + 1; item < nexts[value]; item = nexts[item]) items.push(item);
    return items;
  }

  firstItem(value: Value): Value | undefined {
    return value + 1 < this.nexts.items[value] ? value + 1 : undefined;
  }

  entries(value: Value): [key: Value, value: Value][] {
    const nexts = this.nexts.items;
    const entries: [Value, Value][] = [];
    if (!this.isObject(value)) return entries;
    for (let key = value + 1; key < nexts[value]; key = nexts[nexts[key]]) entries.push([key, nexts[key]]);
    return entries;
  }

  /** A value as a name. A tuple, such as a vertex of NetworkX's grids, is spelled as Python does. */
  text(value: Value): string {
    if (!this.isScalar(value))
      return `(${this.items(value)
        .map((item) => this.text(item))
        .join(', ')})`;
    const written = this.written(value);
    if (!this.isString(value)) return /^-?\d+\.0$/.test(written) ? written.slice(0, -2) : written;
    const inner = written.slice(written[0] === 'u' ? 2 : 1, -1);
    return inner.includes('\\') ? inner.replace(ESCAPE, unescaped) : inner;
  }

  span(value: Value): Span {
    return { from: this.starts.items[value], to: this.ends.items[value] };
  }

  word(value: Value): Word {
    return { text: this.text(value), from: this.starts.items[value], to: this.ends.items[value] };
  }

  /** Just the bracket of a list or an object, for messages. */
  opening(value: Value): Span {
    const from = this.starts.items[value];
    return this.isScalar(value)
      ? this.span(value)
      : { from, to: Math.min(from + 1, this.source.text.length) };
  }

  private written(value: Value): string {
    return this.source.text.slice(this.starts.items[value], this.ends.items[value]);
  }

  private parseValue(depth: number): void {
    const { source } = this;
    const { text } = source;
    const first = text[this.skipSpaces()];
    const closer = CLOSERS[first];
    if (closer) return this.parseItems(closer, depth + 1);
    const quote = first === 'u' ? text[this.at + 1] : first;
    if (quote === '"' || quote === "'") return this.parseString(quote);
    const isEmptySet = text.startsWith('set()', this.at);
    const end = isEmptySet ? this.at + 'set()'.length : source.endOf(BARE_WORD, this.at);
    if (end === this.at) throw source.expected('json-syntax', 'a value', this.at);
    const value = this.add(isEmptySet ? LIST : BARE);
    this.at = end;
    this.end(value);
  }

  private parseItems(closer: string, depth: number): void {
    const { source } = this;
    const { text } = source;
    if (depth > MAX_NESTING) throw source.tooDeep(this.at);
    source.reportProgress(this.at);
    const value = this.add(closer === '}' ? OBJECT : LIST);
    this.at++;
    for (let count = 0; text[this.skipSpaces()] !== closer; count++) {
      this.parseValue(depth);
      const after = text[this.skipSpaces()];
      if (count === 0 && (after === ',' || after === closer)) this.kinds.items[value] = LIST;
      if (this.isObject(value)) {
        if (after !== ':') throw source.expected('json-syntax', '“:”', this.at);
        this.at++;
        this.parseValue(depth);
      }
      if (text[this.skipSpaces()] === ',') this.at++;
      else if (text[this.at] !== closer) throw source.expected('json-syntax', `“,” or “${closer}”`, this.at);
    }
    this.at++;
    this.end(value);
  }

  private parseString(quote: '"' | "'"): void {
    const { source, at: from } = this;
    const { text } = source;
    const value = this.add(STRING);
    let at = source.endOf(PLAIN_RUN[quote], text[from] === quote ? from + 1 : from + 2);
    while (text[at] === '\\' && at + 1 < text.length) at = source.endOf(PLAIN_RUN[quote], at + 2);
    if (at + 1 >= text.length && text[at] !== quote) throw source.unclosed('quote', from);
    if (text[at] !== quote)
      throw source.refusal('json-syntax', 'This quote is not closed on its line.', { from, to: at });
    this.at = at + 1;
    this.end(value);
  }

  private skipSpaces(): number {
    const { source } = this;
    const { text } = source;
    for (;;) {
      const char = text[this.at];
      if (char <= ' ' || char === '\u00a0') {
        this.at = Math.max(source.endOf(SPACES, this.at), this.at + 1);
      } else if (char === '#' || (char === '/' && text[this.at + 1] === '/')) {
        this.at = source.endOfLine(this.at);
      } else if (char === '/' && text[this.at + 1] === '*') {
        const end = text.indexOf('*/', this.at + 2);
        if (end < 0) throw source.unclosed('comment', this.at);
        this.at = end + 2;
      } else return this.at;
    }
  }

  private add(kind: number): Value {
    this.kinds.push(kind);
    this.starts.push(this.at);
    this.ends.push(this.at);
    this.nexts.push(0);
    return this.kinds.length - 1;
  }

  private end(value: Value): void {
    this.ends.items[value] = this.at;
    this.nexts.items[value] = this.kinds.length;
  }
}

function unescaped(_: string, short?: string, byte?: string, long?: string, char = ''): string {
  const digits = short ?? byte ?? long;
  return digits === undefined ? (ESCAPED[char] ?? char) : String.fromCodePoint(parseInt(digits, 16));
}
