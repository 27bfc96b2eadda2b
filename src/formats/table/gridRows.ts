/** The hot path for a grid: rows of plain numbers, read from the bytes with no object made for a cell. */
import { type Scanner, SPACE, ZERO } from '../../text/scanner';
import { isNumber } from '../../text/numbers';
import type { Mention } from '../core/builder';
import { decimalAt, POWERS } from '../core/plainBytes';
import { type Cell, isComment, type TextRecords } from './rows/records';
import type { RowReader } from './rowReader';

const QUOTE = 34;
/** Up to this many digits make a small integer, which is the quickest to work with. */
const MOST_DIGITS = 9;
/** With a source map, the reader sees this much of a file itself. */
const FIRST_BYTES = 1 << 16;

export class GridRows {
  /** The row's edges: the vertex above each cell that makes one, and its number. */
  private readonly heads: Int32Array;
  private readonly amounts: Float64Array;
  /** Where each of those cells starts and ends. */
  private readonly spans: Int32Array;
  private count = 0;
  private readonly delimiter: number;
  /** The last word that was found to make no pair, such as `inf`. */
  private blank: Uint8Array = new Uint8Array(0);

  /** Undefined where every row needs the reader, as when the cells do not stand together at the end. */
  static for(scanner: Scanner, reader: RowReader, records: TextRecords): GridRows | undefined {
    const { shape, delimiter, columns, labels, titles } = reader.layout;
    const areLast =
      columns.at(-labels.length) === titles.length - labels.length && columns.at(-1) === titles.length - 1;
    return shape === 'grid' && delimiter.length === 1 && areLast
      ? new GridRows(scanner, reader, records)
      : undefined;
  }

  private constructor(
    private readonly scanner: Scanner,
    private readonly reader: RowReader,
    private readonly records: TextRecords,
  ) {
    this.heads = new Int32Array(reader.layout.labels.length);
    this.amounts = new Float64Array(this.heads.length);
    this.spans = new Int32Array(2 * this.heads.length);
    this.delimiter = reader.layout.delimiter.charCodeAt(0);
  }

  /** Adds the scanner's line if it is plain; otherwise changes nothing and returns false. */
  read(): boolean {
    const { scanner, reader } = this;
    const { tracking, hasWeights } = reader.context.builder;
    // The reader itself meets the columns, in the first row.
    if (reader.heads.length !== this.heads.length || reader.rowCount === 0) return false;
    const from = tracking && scanner.start < FIRST_BYTES ? -1 : this.startOfCells();
    if (from < 0 || !this.parse(from) || this.count === 0) return false;
    const amounts = this.amounts.subarray(0, this.count);
    // It also meets the first weight.
    if (!hasWeights && amounts.some((amount) => amount !== 1)) return false;
    const text = scanner.text(scanner.start, from);
    const leading = text === '' ? [this.cornerCell()] : this.records.cellsIn(text);
    if (isComment(text, reader.layout.delimiter) || !reader.isPlainRow(leading, amounts)) return false;
    reader.readPlainRow(leading, (owner) => (tracking ? this.addMapped(owner) : this.addEdges(owner)));
    return true;
  }

  /** Stands for the label of a row that has none. */
  private cornerCell(): Cell {
    const { bytes, start, line } = this.scanner;
    const indent = bytes.subarray(start).findIndex((byte) => byte !== SPACE);
    return { value: '', line, start: indent, end: indent };
  }

  /** Past the columns before the grid's own, or −1 if a quote is open there. */
  private startOfCells(): number {
    const { bytes, start, end } = this.scanner;
    let at = start;
    let isQuoted = false;
    for (let left = this.reader.layout.titles.length - this.heads.length; left > 0; at++) {
      if (at >= end) return -1;
      if (bytes[at] === QUOTE) isQuoted = !isQuoted;
      else if (bytes[at] === this.delimiter && !isQuoted && (bytes[at] !== SPACE || bytes[at - 1] > SPACE))
        left--;
    }
    return at;
  }

  private parse(from: number): boolean {
    const { heads, amounts, spans, delimiter } = this;
    const { bytes, end } = this.scanner;
    const { heads: vertices, layout } = this.reader;
    const { zeroIsScore } = layout;
    const mark = layout.decimalMark === layout.delimiter ? -1 : layout.decimalMark.charCodeAt(0);
    let count = 0;
    let column = 0;
    let at = from;
    for (; at <= end && column < heads.length; at++, column++) {
      while (at < end && bytes[at] === SPACE) at++;
      const start = at;
      let digits = 0;
      let point = -1;
      for (const last = Math.min(end, start + MOST_DIGITS); at < last; at++) {
        const digit = bytes[at] - ZERO;
        if (digit >= 0 && digit <= 9) digits = (10 * digits + digit) | 0;
        else if (bytes[at] === mark && point < 0) point = at;
        else break;
      }
      amounts[count] = point < 0 ? digits : digits / POWERS[at - point - 1];
      if ((at < end && bytes[at] !== delimiter) || (point >= 0 && point === at - 1)) {
        const quote = Number(bytes[start] === QUOTE);
        for (at += quote; at < end && bytes[at] !== (quote ? QUOTE : delimiter);) at++;
        amounts[count] = this.amountAt(start + quote, at);
        at += quote;
        if (at !== end && (at > end || bytes[at] !== delimiter)) return false;
      }
      const amount = amounts[count];
      if (Number.isNaN(amount)) return false;
      if (at === start || amount === Infinity || (amount === 0 && !zeroIsScore)) continue;
      spans[2 * count] = start;
      spans[2 * count + 1] = at;
      heads[count++] = vertices[column];
    }
    this.count = count;
    return this.scanner.skipSpaces(at) >= end;
  }

  /** Infinity for a cell that makes no pair, and NaN for one that the reader must see. */
  private amountAt(from: number, to: number): number {
    const { scanner, reader, blank } = this;
    const { decimalMark } = reader.layout;
    const plain = decimalAt(scanner.bytes, from, to, decimalMark.charCodeAt(0));
    if (!Number.isNaN(plain)) return plain;
    let same = 0;
    while (same < blank.length && blank[same] === scanner.bytes[from + same]) same++;
    if (same === to - from && same === blank.length) return Infinity;
    const text = scanner.text(from, to);
    // Between spaces, this starts a comment.
    if (this.delimiter === SPACE && text.startsWith('#')) return NaN;
    if (!reader.isNoPair(text))
      return decimalMark === '.' && isNumber(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
    this.blank = scanner.bytes.subarray(from, to);
    return Infinity;
  }

  /** With a source map, each cell is a mention of its column. */
  private addMapped(owner: Mention): void {
    const { heads, amounts, spans, scanner, reader } = this;
    const { builder } = reader.context;
    for (let at = 0; at < this.count; at++) {
      const start = scanner.column(spans[2 * at]);
      const head = builder.mention(heads[at], scanner.line, start, start + spans[2 * at + 1] - spans[2 * at]);
      if (reader.layout.sides === 'no' && heads[at] === builder.vertexOf(owner)) continue;
      builder.edge(owner, head);
      if (builder.hasWeights) builder.weigh(amounts[at]);
    }
  }

  private addEdges(owner: number): void {
    const { heads, amounts, scanner, reader } = this;
    let length = this.count;
    // In a matrix, the diagonal makes no edge.
    for (let at = reader.layout.sides === 'no' ? length - 1 : -1; at >= 0; at--) {
      if (heads[at] !== owner) continue;
      for (const list of [heads, amounts]) list.copyWithin(at, at + 1, length);
      length--;
    }
    const rowsLeft = (scanner.bytes.length - scanner.start) / (scanner.end - scanner.start + 1);
    reader.context.builder.addStar(owner, heads.subarray(0, length), amounts.subarray(0, length), rowsLeft);
  }
}
