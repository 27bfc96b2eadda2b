/** The rows that the page holds, and its requests for more. One request is out at a time, so that none queue up. */
import { type Listing, type Row, rowCountOf, type Rows, sameListing } from '../../src/protocol/organiser';
import type { Send } from './controls';

/** Rows are asked for this many at a time, and again when those in sight come near the end of them. */
export const BATCH = 400;
const MARGIN = 50;

export class RowSupply {
  /** It may be of an earlier listing, which stays in sight until the next has come. */
  held: Rows | undefined;
  private wanted: Listing | undefined;
  private isWaiting = false;
  private first = 0;
  private end = 0;

  constructor(private readonly send: Send) {}

  get isCurrent(): boolean {
    return sameListing(this.held?.listing, this.wanted);
  }

  rowAt(index: number): Row | undefined {
    return this.held?.rows[index - this.held.from];
  }

  clear(): void {
    this.held = this.wanted = undefined;
    this.first = this.end = 0;
  }

  /** A listing in another order, or of other rows, is shown from its top. */
  want(listing: Listing): void {
    if (sameListing(listing, this.wanted)) return;
    if (isRearranged(this.wanted, listing)) this.first = this.end = 0;
    this.wanted = listing;
    this.ask();
  }

  /** Tells which rows are drawn. */
  look(first: number, end: number): void {
    const { held } = this;
    if (!held || !this.isCurrent) return;
    this.first = first;
    this.end = end;
    const hasStart = held.from <= Math.max(0, first - MARGIN);
    const hasEnd = held.from + held.rows.length >= Math.min(rowCountOf(held), end + MARGIN);
    if (!this.isWaiting && !(hasStart && hasEnd)) this.ask();
  }

  /** False if the rows are no longer wanted. */
  receive(rows: Rows): boolean {
    if (!sameListing(rows.listing, this.wanted)) return false;
    this.held = rows;
    this.isWaiting = false;
    return true;
  }

  private ask(): void {
    this.isWaiting = true;
    const count = Math.max(BATCH, this.end - this.first + 4 * MARGIN);
    const from = Math.max(0, Math.round((this.first + this.end - count) / 2));
    this.send({ kind: 'rows', listing: this.wanted!, from, count });
  }
}

export function isRearranged(before: Listing | undefined, after: Listing): boolean {
  return !sameListing(before, { ...after, serial: before?.serial ?? -1 });
}
