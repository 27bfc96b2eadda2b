/** The hot path for a grid: rows of plain numbers, read from the bytes with no object made for a cell. */
import { type Scanner, SPACE, ZERO } from '../../text/scanner';
import { isNumber } from '../../text/numbers';
import { decimalAt, POWERS } from '../core/plainBytes';
import { isComment, type TextRecords } from './records';
import type { RowReader } from './rowReader';

const QUOTE = 34;
/** Up to this many digits make a small integer, which is the quickest to work with. */
const MOST_DIGITS = 9;

export class GridRows {
  /** The row's edges: the vertex above each cell that makes one, and its number. */
  private readonly heads: Int32Array;
  private readonly amounts: Float64Array;
  private count = 0;
  private readonly delimiter: number;
  /** The last word that was found to make no pair, such as `inf`. */
  private blank: Uint8Array = new Uint8Array(0);

  /** Undefined where every row needs the reader: for a source map, or if the cells do not stand together at the end. */
  static for(scanner: Scanner, reader: RowReader, records: TextRecords): GridRows | undefined {
    const { shape, delimiter, columns, labels, titles } = reader.layout;
    const areLast =
      columns.at(-labels.length) === titles.length - labels.length && columns.at(-1) === titles.length - 1;
    const isQuick = shape === 'grid' && delimiter.length === 1 && !reader.context.builder.tracking;
    return isQuick && areLast ? new GridRows(scanner, reader, records) : undefined;
  }

  private constructor(
    private readonly scanner: Scanner,
    private readonly reader: RowReader,
    private readonly records: TextRecords,
  ) {
    this.heads = new Int32Array(reader.layout.labels.length);
    this.amounts = new Float64Array(this.heads.length);
    this.delimiter = reader.layout.delimiter.charCodeAt(0);
  }

  /** Adds the scanner's line if it is plain; otherwise changes nothing and returns false. */
  read(): boolean {
    const { scanner, reader } = this;
    // The reader itself meets the columns, in the first row.
    const from = reader.heads.length === this.heads.length && reader.rowCount > 0 ? this.startOfCells() : -1;
    if (from < 0 || !this.parse(from)) return false;
    const text = scanner.text(scanner.start, from);
    const leading =
      text === '' ? [{ value: '', line: scanner.line, start: 0, end: 0 }] : this.records.cellsIn(text);
    if (isComment(text, reader.layout.delimiter) || !reader.isPlainLabel(leading) || this.count === 0)
      return false;
    reader.readRow(leading, (owner) => this.addEdges(owner));
    return true;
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
    const { heads, amounts, delimiter } = this;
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
        while (at < end && bytes[at] !== delimiter) at++;
        amounts[count] = this.amountAt(start, at);
      }
      const amount = amounts[count];
      if (Number.isNaN(amount)) return false;
      if (at > start && amount !== Infinity && (amount !== 0 || zeroIsScore))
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
    if (!reader.isNoPair(text)) return decimalMark === '.' && isNumber(text) ? Number(text) : NaN;
    this.blank = scanner.bytes.subarray(from, to);
    return Infinity;
  }

  private addEdges(owner: number): void {
    const { heads, amounts, count, scanner, reader } = this;
    const { builder } = reader.context;
    // In a matrix, the diagonal makes no edge.
    const own = reader.layout.sides === 'no' ? heads.subarray(0, count).indexOf(owner) : -1;
    if (own >= 0) for (const list of [heads, amounts]) list.copyWithin(own, own + 1, count);
    const length = own >= 0 ? count - 1 : count;
    if (!builder.hasWeights && amounts.subarray(0, length).some((amount) => amount !== 1))
      reader.startWeights(scanner.range());
    const rowsLeft = (scanner.bytes.length - scanner.start) / (scanner.end - scanner.start + 1);
    builder.addStar(owner, heads.subarray(0, length), amounts.subarray(0, length), rowsLeft);
  }
}
