/** A file as one string, for formats that take no notice of lines. Places in it are offsets. */
import { IntList } from '../../graph/intList';
import { FILE_START, type Position, type Range } from '../../text/positions';
import { overLimit, Refusal } from '../../text/refusal';
import { LINE_FEED, RETURN } from '../../text/scanner';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';

/** Just under the longest string that JavaScript engines allow. */
export const MAX_DOCUMENT_BYTES = 500_000_000;
export const MAX_NESTING = 1_000;

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A piece of text as it is meant, and where it is written. */
export interface Word extends Span {
  readonly text: string;
}

export class SourceText {
  readonly text: string;
  /** Where the content starts, below any comment lines such as `# format: json`. */
  readonly start: number;
  private readonly lineStarts = new IntList();
  private lastLine = 0;

  constructor(private readonly context: Context) {
    const { bytes } = context.scanner;
    if (bytes.length > MAX_DOCUMENT_BYTES)
      throw overLimit(MAX_DOCUMENT_BYTES, 'bytes in this format', FILE_START);
    const text = (this.text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    this.lineStarts.push(0);
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit > RETURN) continue;
      if (unit === LINE_FEED || (unit === RETURN && text.charCodeAt(at + 1) !== LINE_FEED))
        this.lineStarts.push(at + 1);
    }
    const firstRow = context.sample.rows.at(0);
    this.start = firstRow ? this.endOf(/\s*/y, this.startOfLine(firstRow.line)) : text.length;
  }

  startOfLine(line: number): number {
    return line < this.lineStarts.length ? this.lineStarts.items[line] : this.text.length;
  }

  /** Where a sticky pattern's match at an offset ends; that offset if there is none. */
  endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : at;
  }

  /** The end of the line that holds an offset, before its line break. */
  endOfLine(at: number): number {
    return this.endOf(/[^\r\n]*/y, at);
  }

  position(offset: number): Position {
    const { items, length } = this.lineStarts;
    let line = this.lastLine;
    if (offset < items[line] || (line + 1 < length && offset >= items[line + 1])) {
      line = 0;
      for (let high = length; high - line > 1;) {
        const middle = (line + high) >> 1;
        if (items[middle] <= offset) line = middle;
        else high = middle;
      }
    }
    this.lastLine = line;
    const splitsLineEnd = this.text[offset] === '\n' && this.text[offset - 1] === '\r';
    return { line, character: Math.min(offset, this.text.length) - items[line] - (splitsLineEnd ? 1 : 0) };
  }

  range({ from, to }: Span): Range {
    return { start: this.position(from), end: this.position(to) };
  }

  refusal(code: string, message: string, span: Span): Refusal {
    return new Refusal(code, message, this.range(span));
  }

  /** Something else stands at an offset, or the file ends there. */
  expected(code: string, what: string, at: number): Refusal {
    if (this.endOf(/\s*/y, at) >= this.text.length)
      return this.refusal('cut-off', `Expected ${what}, but the file ends: it seems to be cut off.`, {
        from: at,
        to: at,
      });
    const to = this.endOf(/[\p{L}\p{N}_]{1,40}|[^\r\n]/uy, at);
    const found = to > at ? cited(this.text.slice(at, to)) : 'the end of the line';
    return this.refusal(code, `Expected ${what}, not ${found}.`, { from: at, to });
  }

  /** The file ends inside what opens at an offset. */
  unclosed(what: string, at: number): Refusal {
    const message = `This ${what} is never closed: the file may be cut off.`;
    return this.refusal('cut-off', message, { from: at, to: at + 1 });
  }

  tooDeep(at: number): Refusal {
    return overLimit(MAX_NESTING, 'levels of nesting', this.range({ from: at, to: at + 1 }));
  }

  reportProgress(offset: number): void {
    this.context.scanner.skipLines(0, offset);
  }
}
