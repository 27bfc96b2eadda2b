/** Splits CSV into cells. No library is used: they give no cell's line and column, which hover and quick fixes need. */
import type { Range } from '../../../text/positions';
import type { Scanner } from '../../../text/scanner';
import { plainSpaces } from '../../edgeList/tokenize';
import { unguarded } from './cells';

export interface Cell {
  readonly value: string;
  /** Quotes included; of a cell that spans lines, the part on its first. */
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly quotes?: 'closed' | 'unclosed';
  /** What a workbook stores, where `value` is how it shows that. */
  readonly number?: number;
}

/** By row and column. */
export type Numbers = readonly (readonly (number | undefined)[] | undefined)[];

/** A quote still open after this many lines was never meant to span them. */
const MAX_CELL_LINES = 1000;
/** A curled quote opens a cell only if its partner follows within the length of a name. */
const MAX_CURLED_LENGTH = 1024;
const SPACE = /[\s\u200b]/;

export function valuesOf(cells: readonly Cell[]): string[] {
  return cells.map(({ value }) => value);
}

export function rangeOfCells(first: Cell, last = first): Range {
  return {
    start: { line: first.line, character: first.start },
    end: { line: last.line, character: last.end },
  };
}

/** The rows of a table, one after another. */
export interface Records {
  next(): Cell[] | undefined;
  /** Passes over the remaining rows, and counts those that are not blank. */
  countRest(): number;
}

/** `#hashtag,#other` is a row, but `# a note, of sorts` is not. */
export function isComment(text: string, delimiter: string): boolean {
  return (
    /^\s*(?:#|%|\/\/)/.test(text) &&
    (/^\s*(?:#+|%+|\/\/)\s/.test(text) || delimiter === ' ' || !text.includes(delimiter))
  );
}

/** Rows that are cells already. Row i counts as line i, and column j as character j. */
export function recordsFrom(rows: readonly (readonly string[])[], numbers: Numbers = []): Records {
  let line = -1;
  const cellOf = (text: string, start: number): Cell => {
    const value = text.trim().split('\n').map(plainSpaces).join('\n');
    return { value, line, start, end: start + 1, number: numbers[line]?.[start] };
  };
  return {
    next: () => rows.at(++line)?.map(cellOf),
    countRest: () => rows.slice(line + 1).filter((row) => row.some(Boolean)).length,
  };
}

export class TextRecords implements Records {
  /** Called first on each line; returns whether it has read the line some quicker way. */
  shortcut: (() => boolean) | undefined;
  onComment: ((text: string) => void) | undefined;
  private text = '';
  private at = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly delimiter: string,
    private readonly firstLine: number,
  ) {}

  /** Leaves the scanner on the record's last line. */
  next(): Cell[] | undefined {
    const { scanner } = this;
    while (scanner.nextLine()) {
      if (scanner.line < this.firstLine || this.shortcut?.()) continue;
      const text = scanner.text();
      // A header may start with a column titled #.
      const isHeader = scanner.line === this.firstLine && text.startsWith(`#${this.delimiter}`);
      if (isHeader || !isComment(text, this.delimiter)) return this.cellsIn(text);
      this.onComment?.(text);
    }
    return undefined;
  }

  countRest(): number {
    let count = 0;
    while (this.scanner.nextRow()) count++;
    return count;
  }

  /** The cells of the scanner's line, or of its start. An open quote runs on into the next lines. */
  cellsIn(text: string): Cell[] {
    this.text = text;
    this.at = 0;
    return this.cells();
  }

  private cells(): Cell[] {
    const { delimiter } = this;
    const cells: Cell[] = [];
    for (; this.at <= this.text.length; this.at += delimiter.length) {
      while ((delimiter === ' ' || this.text[this.at] !== delimiter) && SPACE.test(this.text[this.at] ?? ''))
        this.at++;
      if (delimiter === ' ' && (this.at === this.text.length || this.text[this.at] === '#')) break;
      const curled =
        this.text[this.at] === '“' && this.text.slice(this.at, this.at + MAX_CURLED_LENGTH).includes('”');
      cells.push(
        curled || this.text[this.at] === '"' ? this.quotedCell(curled ? '”' : '"') : this.bareCell(),
      );
    }
    return cells;
  }

  private bareCell(): Cell {
    const start = this.at;
    this.at = this.nextDelimiter();
    let end = this.at;
    while (end > start && SPACE.test(this.text[end - 1])) end--;
    return {
      value: unguarded(plainSpaces(this.text.slice(start, end))),
      line: this.scanner.line,
      start,
      end,
    };
  }

  private nextDelimiter(): number {
    const { text, delimiter } = this;
    let at = delimiter === ' ' ? this.at : text.indexOf(delimiter, this.at);
    if (delimiter === ' ') while (at < text.length && !SPACE.test(text[at])) at++;
    return at < 0 ? text.length : at;
  }

  private quotedCell(closer: string): Cell {
    const { scanner } = this;
    const place = { line: scanner.line, start: this.at++, end: this.text.length };
    let value = '';
    for (;;) {
      const quoteAt = this.text.indexOf(closer, this.at);
      value += this.text.slice(this.at, quoteAt < 0 ? undefined : quoteAt);
      this.at = quoteAt < 0 ? this.text.length : quoteAt + 1;
      if (quoteAt < 0) {
        const lineEnd = scanner.end;
        if (scanner.line - place.line === MAX_CELL_LINES || !scanner.nextLine())
          return { value, ...place, quotes: 'unclosed' };
        value += scanner.text(lineEnd, scanner.start);
        this.text = scanner.text();
        this.at = 0;
      } else if (this.text[this.at] === closer) {
        value += this.text[this.at++];
      } else {
        break;
      }
    }
    // As in a spreadsheet, text after the closing quote belongs to the cell; after several lines it shows a stray quote.
    const closedAt = this.at;
    const rest = this.bareCell();
    const oneLine = scanner.line === place.line;
    const end = oneLine ? Math.max(closedAt, rest.end) : place.end;
    return {
      value: unguarded(value) + rest.value,
      ...place,
      end,
      quotes: oneLine || rest.value === '' ? 'closed' : 'unclosed',
    };
  }
}
