/** The hot path: lines that hold two plain ASCII names and at most some attributes, read without making strings. */
import { LIMITS } from '../../graph/limits';
import { MAX_ID_DIGITS } from '../../graph/names';
import { type Scanner, SPACE, TAB, ZERO } from '../../text/scanner';
import type { GraphBuilder, Mention } from '../core/builder';
import type { Dialect } from '../core/reading';
import { IntegerRuns } from './integerRuns';
import { COLUMN_SEPARATORS } from './tokenize';

const PLUS = 43;
const HYPHEN = 45;
const POINT = 46;
const CLOSE_BRACKET = 93;
const SMALL_E = 101;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
const TEXT = -1;
const NO_MATCH = -1;

const IN_WORD = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w.]/.test(String.fromCharCode(byte))),
);

export class PlainLines {
  /** Attributes after the pair are passed over only once the tokenizer has met and reported some. */
  skipsAttributes = false;
  private readonly bytes: Uint8Array;
  /** The byte that must stand between columns, or a space if any white space will do. */
  private readonly separator: number;
  private readonly runs: IntegerRuns;
  /** The integer that the last word spells, or `TEXT`. */
  private value = TEXT;

  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
    dialect: Dialect,
  ) {
    this.bytes = scanner.bytes;
    this.separator =
      dialect === 'spaces' || dialect === 'hyphen' ? SPACE : COLUMN_SEPARATORS[dialect].charCodeAt(0);
    this.runs = new IntegerRuns(scanner, builder, this.separator);
  }

  /** Adds the scanner's line, and perhaps more, if it is plain; otherwise changes nothing and returns false. */
  read(): boolean {
    const { start, end } = this.scanner;
    const fromStart = this.skipBlanks(start, end);
    const fromEnd = this.word(fromStart, end);
    if (fromEnd === NO_MATCH) return false;
    const from = this.value;
    const toStart = this.joint(fromEnd, end);
    const toEnd = toStart === NO_MATCH ? NO_MATCH : this.word(toStart, end);
    if (
      toEnd === NO_MATCH ||
      (toEnd < end && !this.onlyNumbers(toEnd, end) && !this.onlyDictionary(toEnd, end))
    )
      return false;
    this.builder.edge(this.mention(from, fromStart, fromEnd), this.mention(this.value, toStart, toEnd));
    if (from !== TEXT && toEnd === end) this.runs.read();
    return true;
  }

  private word(start: number, end: number): number {
    const { bytes } = this;
    let at = start;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = (Math.imul(value, 10) + digit) | 0;
    }
    if (at - start > MAX_ID_DIGITS || (at - start > 1 && bytes[start] === ZERO)) value = TEXT;
    for (; at < end && IN_WORD[bytes[at]] === 1; at++) value = TEXT;
    this.value = value;
    return at === start || at - start > LIMITS.nameLength ? NO_MATCH : at;
  }

  /** Passes the separator or `--` between the names. */
  private joint(start: number, end: number): number {
    const { bytes } = this;
    if (start + 1 < end && bytes[start] === this.separator && bytes[start + 1] >= ZERO) return start + 1;
    const at = this.skipBlanks(start, end);
    const dashes =
      this.separator === SPACE && at + 1 < end && bytes[at] === HYPHEN && bytes[at + 1] === HYPHEN;
    return dashes ? this.skipBlanks(at + 2, end) : this.gap(start, end);
  }

  private gap(start: number, end: number): number {
    const { bytes, separator } = this;
    const at = this.skipBlanks(start, end);
    if (separator === SPACE) return at > start ? at : NO_MATCH;
    return at < end && bytes[at] === separator ? this.skipBlanks(at + 1, end) : NO_MATCH;
  }

  private onlyNumbers(start: number, end: number): boolean {
    const { bytes } = this;
    let at = start;
    while (this.skipBlanks(at, end) < end) {
      at = this.skipsAttributes ? this.gap(at, end) : NO_MATCH;
      if (at !== NO_MATCH) at = this.signedDigits(at, end);
      if (at === NO_MATCH) return false;
      if (at < end && bytes[at] === POINT) at = this.skipDigits(at + 1, end);
      if (at < end && bytes[at] === SMALL_E) at = this.signedDigits(at + 1, end);
      if (at === NO_MATCH) return false;
    }
    return true;
  }

  /** NetworkX ends each line with ` {}`, or with a dictionary that seldom nests. */
  private onlyDictionary(start: number, end: number): boolean {
    const { bytes } = this;
    if (this.separator !== SPACE || bytes[start] !== SPACE || bytes[start + 1] !== OPEN_BRACE) return false;
    let at = start + 2;
    while (this.skipsAttributes && at < end && bytes[at] !== CLOSE_BRACE && bytes[at] !== CLOSE_BRACKET) at++;
    return at === end - 1 && bytes[at] === CLOSE_BRACE;
  }

  private signedDigits(start: number, end: number): number {
    const digits = this.bytes[start] === HYPHEN || this.bytes[start] === PLUS ? start + 1 : start;
    const at = this.skipDigits(digits, end);
    return at === digits ? NO_MATCH : at;
  }

  private skipDigits(start: number, end: number): number {
    let at = start;
    while (at < end && this.bytes[at] >= ZERO && this.bytes[at] <= ZERO + 9) at++;
    return at;
  }

  private skipBlanks(start: number, end: number): number {
    let at = start;
    while (at < end && (this.bytes[at] === SPACE || (this.bytes[at] === TAB && this.separator !== TAB))) at++;
    return at;
  }

  private mention(value: number, start: number, end: number): Mention {
    const { builder, scanner } = this;
    const vertex =
      value === TEXT ? builder.table.ofAscii(this.bytes, start, end) : builder.table.ofInteger(value);
    return builder.mention(vertex, scanner.line, start - scanner.start, end - scanner.start);
  }
}
