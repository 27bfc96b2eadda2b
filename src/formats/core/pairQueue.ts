import type { Scanner } from '../../text/scanner';
import type { GraphBuilder, Mention } from './builder';
import { integerAt, NO_INTEGER } from './plainBytes';
import type { PrefixedNames } from './prefixedNames';

const PAIRS = 2048;
const QUOTE = 34;

/**
 * Takes edges whose names are plain bytes on the scanner's line. Without a source map they wait here, since names
 * looked up together overlap their cache misses: flush before anything else is added to the builder.
 */
export class PairQueue {
  private readonly spans = new Int32Array(4 * PAIRS);
  private readonly lines = new Int32Array(PAIRS);
  private readonly vertices = new Int32Array(2 * PAIRS);
  private count = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
    private readonly prefixed?: PrefixedNames,
  ) {}

  /** The index that the last edge has, or will have, among those written. */
  get lastEdge(): number {
    return this.builder.writtenEdges + this.count - 1;
  }

  add(fromStart: number, fromEnd: number, toStart: number, toEnd: number): void {
    const { builder, count } = this;
    if (count === 0 && (this.prefixed || !builder.takesBatch(2 * PAIRS))) {
      // Mentions are made in the order of the text.
      const early = fromStart < toStart ? this.mention(fromStart, fromEnd, 0) : undefined;
      const to = this.mention(toStart, toEnd, 1);
      return builder.edge(early ?? this.mention(fromStart, fromEnd, 0), to);
    }
    this.setSpan(4 * count, fromStart, fromEnd);
    this.setSpan(4 * count + 2, toStart, toEnd);
    this.lines[count] = this.scanner.line;
    if (++this.count === PAIRS) this.flush();
  }

  flush(): void {
    const { builder, count, vertices } = this;
    if (count === 0) return;
    builder.table.ofSpans(this.scanner.bytes, this.spans, 2 * count, vertices);
    builder.addPairs(vertices, this.lines, count);
    this.count = 0;
  }

  private setSpan(at: number, start: number, end: number): void {
    const integer = integerAt(this.scanner.bytes, start, end);
    this.spans[at] = integer === NO_INTEGER ? start : ~integer;
    this.spans[at + 1] = end;
  }

  private mention(start: number, end: number, side: number): Mention {
    const { builder, scanner } = this;
    const integer = integerAt(scanner.bytes, start, end);
    const vertex =
      this.prefixed?.vertexAt(start, end, side) ??
      (integer === NO_INTEGER
        ? builder.table.ofUtf8(scanner.bytes, start, end)
        : builder.table.ofInteger(integer));
    const quote = Number(scanner.bytes[start - 1] === QUOTE);
    return builder.mention(vertex, scanner.line, scanner.column(start - quote), scanner.column(end + quote));
  }
}
