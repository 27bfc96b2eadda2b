import { type Range, rangeOn } from './positions';
import { overLimit } from './refusal';

export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
const HASH = 35;
const PERCENT = 37;
const SLASH = 47;
export const ZERO = 48;

/** The `value` of a field that is not a whole number. */
export const NOT_WHOLE = -1;

const PROGRESS_BYTES = 1 << 22;
/** Half of the longest string that JavaScript engines allow. */
const MAX_TEXT_BYTES = 1 << 28;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Walks UTF-8 bytes line by line, and each line field by field, without making strings. */
export class Scanner {
  /** The current line: its number from 0, and its bytes without the line end. */
  line = -1;
  start = 0;
  end = 0;
  /** The current field, and the whole number it spells. */
  fieldStart = 0;
  fieldEnd = 0;
  value = NOT_WHOLE;
  /** Where the next line starts. */
  following = 0;

  private ascii = true;
  private nextProgress = PROGRESS_BYTES;
  /** The last offset that `column` converted, and its result: long lines are counted once. */
  private countedTo = 0;
  private counted = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly onProgress?: (fraction: number) => void,
  ) {}

  /** A scanner at the same place, for looking ahead. */
  fork(): Scanner {
    return Object.assign(new Scanner(this.bytes), this, { onProgress: undefined });
  }

  nextLine(): boolean {
    const bytes = this.bytes;
    const length = bytes.length;
    let at = this.following;
    if (at >= length) return false;
    this.start = this.fieldStart = this.fieldEnd = at;
    let seen = 0;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte <= RETURN && (byte === LINE_FEED || byte === RETURN)) break;
      seen |= byte;
    }
    this.ascii = seen < 0x80;
    this.end = at;
    this.following = at + 1 < length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
    this.line++;
    if (at >= this.nextProgress) this.reportProgress();
    return true;
  }

  /** Passes lines that were read some other way, up to the start of a line. */
  skipLines(count: number, to: number): void {
    this.line += count;
    this.following = to;
    if (to >= this.nextProgress) this.reportProgress();
  }

  /** Moves to a line by its number; cheap if lines are asked for in order. */
  seekLine(line: number): void {
    if (line < this.line) [this.line, this.following] = [-1, 0];
    while (this.line < line && this.nextLine());
  }

  /** Moves to the first field of the next line that is neither blank nor a comment. */
  nextRow(): boolean {
    while (this.nextLine()) if (this.nextField()) return true;
    return false;
  }

  /** Moves to the line's next run of non-spaces; a comment ends the line. */
  nextField(): boolean {
    const { bytes, end } = this;
    let at = this.skipSpaces(this.fieldEnd);
    if (at >= end || (bytes[at] < ZERO && this.startsComment(at))) return false;
    this.fieldStart = at;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = 10 * value + digit;
    }
    for (; at < end && this.spaceAt(at) === 0; at++) value = NOT_WHOLE;
    this.fieldEnd = at;
    this.value = value;
    return true;
  }

  isBlank(): boolean {
    return this.skipSpaces(this.start) >= this.end;
  }

  skipSpaces(from: number): number {
    let at = from;
    while (at < this.end) {
      const width = this.spaceAt(at);
      if (width === 0) break;
      at += width;
    }
    return at;
  }

  text(from = this.start, to = this.end): string {
    if (to - from > MAX_TEXT_BYTES)
      throw overLimit(MAX_TEXT_BYTES, 'bytes in a line', this.range(this.start, this.start));
    return decoder.decode(this.bytes.subarray(from, to));
  }

  fieldText(): string {
    return this.text(this.fieldStart, this.fieldEnd);
  }

  /** The current field in lower case, as keywords are compared. */
  keyword(): string {
    return this.fieldEnd - this.fieldStart === 1
      ? String.fromCharCode(this.bytes[this.fieldStart]).toLowerCase()
      : this.fieldText().toLowerCase();
  }

  /** The UTF-16 column of an offset in the current line. */
  column(offset: number): number {
    return this.ascii ? offset - this.start : this.countColumn(offset);
  }

  range(from = this.start, to = this.end): Range {
    return rangeOn(Math.max(this.line, 0), this.column(from), this.column(to));
  }

  /** The current line with its line end. */
  wholeLine(): Range {
    const range = this.range();
    return this.end < this.bytes.length ? { ...range, end: { line: this.line + 1, character: 0 } } : range;
  }

  fieldRange(): Range {
    return this.range(this.fieldStart, this.fieldEnd);
  }

  /** The bytes taken by the space, control character or no-break space at an offset, or 0. */
  private spaceAt(at: number): number {
    const byte = this.bytes[at];
    if (byte <= SPACE) return 1;
    return byte === 0xc2 && this.bytes[at + 1] === 0xa0 ? 2 : 0;
  }

  private startsComment(at: number): boolean {
    const byte = this.bytes[at];
    return byte === HASH || byte === PERCENT || (byte === SLASH && this.bytes[at + 1] === SLASH);
  }

  private countColumn(offset: number): number {
    if (this.countedTo <= this.start || this.countedTo > offset) {
      this.countedTo = this.start;
      this.counted = 0;
    }
    for (; this.countedTo < offset; this.countedTo++) {
      const byte = this.bytes[this.countedTo];
      if ((byte & 0xc0) !== 0x80) this.counted += byte >= 0xf0 ? 2 : 1;
    }
    return this.counted;
  }

  private reportProgress(): void {
    this.nextProgress = this.following + PROGRESS_BYTES;
    this.onProgress?.(Math.min(this.following / this.bytes.length, 1));
  }
}
