/**
 * The hottest path: runs of lines that are exactly `12 345`, as nearly all of a large data set is.
 * Ids are scanned in one pass and looked up in batches, so that their cache misses overlap.
 */
import { MAX_ID_DIGITS } from '../../graph/names';
import { LINE_FEED, RETURN, type Scanner, ZERO } from '../../text/scanner';
import type { GraphBuilder } from '../core/builder';
import type { PairQueue } from '../core/pairQueue';

const BATCH_IDS = 4096;
/** Stopping this far from the end spares a bounds check on every byte. */
const LONGEST_LINE = 2 * MAX_ID_DIGITS + 4;

export class IntegerRuns {
  private readonly ids = new Int32Array(BATCH_IDS);

  constructor(
    private readonly scanner: Scanner,
    private readonly builder: GraphBuilder,
    private readonly separator: number,
  ) {}

  /** Adds the run after the scanner's line, if there is one, and moves the scanner past it. */
  read(waiting: PairQueue): void {
    for (let count = BATCH_IDS; count === BATCH_IDS && this.builder.takesBatch(2 * BATCH_IDS);) {
      const firstLine = this.scanner.line + 1;
      count = this.scan();
      if (count === 0) return;
      waiting.flush();
      this.builder.addBatch(this.ids, count, firstLine);
    }
  }

  private scan(): number {
    const { scanner, ids, separator } = this;
    const { bytes } = scanner;
    const last = bytes.length - LONGEST_LINE;
    let lineStart = scanner.following;
    let count = 0;
    for (let at = lineStart; count < BATCH_IDS && lineStart < last;) {
      const start = at;
      let id = 0;
      let byte = bytes[at++];
      for (; byte >= ZERO && byte <= ZERO + 9 && at - start <= MAX_ID_DIGITS; byte = bytes[at++])
        id = (10 * id + byte - ZERO) | 0;
      const digits = at - start - 1;
      if (digits === 0 || (digits > 1 && bytes[start] === ZERO)) break;
      const endsLine = (count & 1) === 1;
      if (endsLine && byte === RETURN && bytes[at] === LINE_FEED) at++;
      else if (byte !== (endsLine ? LINE_FEED : separator)) break;
      ids[count++] = id;
      if (endsLine) lineStart = at;
    }
    scanner.skipLines(count >> 1, lineStart);
    return count & ~1;
  }
}
