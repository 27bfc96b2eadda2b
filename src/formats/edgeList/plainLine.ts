/** The hot path: lines that hold two plain names and at most some attributes, read without making strings. */
import { LIMITS } from '../../graph/limits';
import { type Scanner, SPACE, TAB, ZERO } from '../../text/scanner';
import type { GraphBuilder } from '../core/builder';
import { PairQueue } from '../core/pairQueue';
import { decimalAt, plainLetterAt } from '../core/plainBytes';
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
const NO_MATCH = -1;

const [ANYWHERE, INSIDE] = [1, 2];
const IN_WORD = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return /[\w.]/.test(character) ? ANYWHERE : /[-@':/+]/.test(character) ? INSIDE : 0;
});

export class PlainLines {
  /** Attributes after the pair are passed over only once the tokenizer has met and reported some. */
  skipsAttributes = false;
  private readonly bytes: Uint8Array;
  /** The byte that must stand between columns, or a space if any white space will do. */
  private readonly separator: number;
  private readonly runs: IntegerRuns;
  private readonly queue: PairQueue;
  /** Marks inside a name, such as the hyphen, mean more in some dialects. */
  private readonly marksJoin: boolean;
  /** Where the first number after the pair starts and ends. */
  private numberStart = 0;
  private numberEnd = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
    dialect: Dialect,
  ) {
    this.bytes = scanner.bytes;
    this.separator =
      dialect === 'spaces' || dialect === 'hyphen' ? SPACE : COLUMN_SEPARATORS[dialect].charCodeAt(0);
    this.marksJoin = dialect !== 'hyphen';
    this.runs = new IntegerRuns(scanner, builder, this.separator);
    this.queue = new PairQueue(scanner, builder);
  }

  /** Adds the scanner's line, and perhaps more, if it is plain; otherwise adds the lines that wait, and returns false. */
  read(): boolean {
    const isPlain = this.readPlain();
    if (!isPlain) this.flush();
    return isPlain;
  }

  /** Call after the last line. */
  flush(): void {
    this.queue.flush();
  }

  private readPlain(): boolean {
    const { builder, bytes, queue } = this;
    const { start, end } = this.scanner;
    const fromStart = this.skipBlanks(start, end);
    const fromEnd = this.word(fromStart, end);
    const toStart = fromEnd === NO_MATCH ? NO_MATCH : this.joint(fromEnd, end);
    const toEnd = toStart === NO_MATCH ? NO_MATCH : this.word(toStart, end);
    this.numberEnd = 0;
    if (
      toEnd === NO_MATCH ||
      (toEnd < end && !this.onlyNumbers(toEnd, end) && !this.onlyDictionary(toEnd, end))
    )
      return false;
    const isWeighed = this.numberEnd > 0 && builder.wantsWeights;
    const weight = isWeighed ? decimalAt(bytes, this.numberStart, this.numberEnd, POINT) : 0;
    if (Number.isNaN(weight)) return false;
    queue.add(fromStart, fromEnd, toStart, toEnd);
    if (isWeighed) builder.weigh(weight, queue.lastEdge);
    if (toEnd === end && bytes[fromStart] <= ZERO + 9) this.runs.read(queue);
    return true;
  }

  /** Letters and digits, with single marks between them, and between columns single spaces too. */
  private word(start: number, end: number): number {
    const { bytes } = this;
    let at = start;
    while (at < end) {
      const byte = bytes[at];
      if (IN_WORD[byte] === ANYWHERE) at++;
      else if (byte >= 0x80 && plainLetterAt(bytes, at) > 0) at += byte < 0xe0 ? 2 : 3;
      else if (at > start && at + 1 < end && this.joinsWord(at)) at++;
      else break;
    }
    return at === start || at - start > LIMITS.nameLength ? NO_MATCH : at;
  }

  private joinsWord(at: number): boolean {
    const { bytes } = this;
    // `1. Ann` and `1-2, 2-3` are slips, which the tokenizer reports.
    const joins =
      bytes[at] === SPACE
        ? this.separator !== SPACE && bytes[at - 1] !== POINT
        : this.marksJoin &&
          IN_WORD[bytes[at]] === INSIDE &&
          (bytes[at] !== HYPHEN || this.separator === SPACE || this.scanner.end - this.scanner.start > 20);
    return joins && (IN_WORD[bytes[at + 1]] === ANYWHERE || plainLetterAt(bytes, at + 1) > 0);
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
      const numberStart = at;
      if (at !== NO_MATCH) at = this.signedDigits(at, end);
      if (at === NO_MATCH) return false;
      if (at < end && bytes[at] === POINT) at = this.skipDigits(at + 1, end);
      if (at < end && bytes[at] === SMALL_E) at = this.signedDigits(at + 1, end);
      if (at === NO_MATCH) return false;
      if (this.numberEnd > 0) continue;
      this.numberStart = numberStart;
      this.numberEnd = at;
    }
    return true;
  }

  /** NetworkX ends each line with ` {}`, or with a dictionary that seldom nests. */
  private onlyDictionary(start: number, end: number): boolean {
    const { bytes } = this;
    if (this.separator !== SPACE || bytes[start] !== SPACE || bytes[start + 1] !== OPEN_BRACE) return false;
    let at = start + 2;
    const skips = this.skipsAttributes && !this.builder.wantsWeights;
    while (skips && at < end && bytes[at] !== CLOSE_BRACE && bytes[at] !== CLOSE_BRACKET) at++;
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
}
