/**
 * Assigns rows one at a time along shortest augmenting paths, as Jonker and Volgenant do. Each column has a price, and
 * every assigned row holds a column of least cost + price.
 *
 * The columns left over must be the cheapest. From prices of 0 that is so by itself, since only a taken column's price
 * rises. From other prices, the cheapest are first given to spare rows, which cost nothing anywhere.
 */
import { NONE } from '../../graph/graph';
import type { ScaledCosts } from './scaledCosts';

/**
 * A free column's handicap is 0, and a settled one's is infinite. Distances are whole, so a half only breaks ties: in
 * favour of a free column, which ends the search.
 */
const TAKEN = 0.5;

/** What a scan of a shortlist costs, and the making of one, in scans of a whole row. */
const SHORT_SCAN = 0.25;
const SHORTLISTING = 0.75;
/** Where shortlists do not repay their making, about this share of the work still goes on trying them. */
const TRIAL_SHARE = 0.03;
/** What may be spent on them, for each row, before any has repaid. */
const ADVANCE = 0.2;

export class ShortestPaths {
  /** A shortlist holds a row's best columns. Prices only rise, so the others stay at or above its bar. */
  private readonly hasShortlist: Uint8Array;
  /** One more than the root of the last search that scanned the row's shortlist. */
  private readonly listedIn: Int32Array;
  /** The work that shortlists have saved, from an advance. None is made while it is negative. */
  private savings: number;

  constructor(private readonly costs: ScaledCosts) {
    this.hasShortlist = new Uint8Array(costs.prices.length);
    this.listedIn = new Int32Array(costs.prices.length);
    this.savings = ADVANCE * costs.matrix.rowCount;
  }

  /** Frees every column but the cheapest, which go to the spare rows, all raised to one price. */
  seatSpareRows(): void {
    const { prices, handicaps, columnOf, rowOf, matrix } = this.costs;
    columnOf.fill(NONE);
    rowOf.fill(NONE);
    handicaps.fill(0);
    let row = matrix.rowCount;
    if (row === matrix.columnCount) return;
    const level = prices.toSorted()[matrix.columnCount - row - 1];
    for (let column = 0; column < prices.length; column++) {
      if (prices[column] < level) prices[column] = level;
      if (prices[column] !== level || row === matrix.columnCount) continue;
      columnOf[row] = column;
      rowOf[column] = row++;
      handicaps[column] = TAKEN;
    }
  }

  /** Assigns one more row, and returns the work that took, in scans. */
  assign(root: number): number {
    const { costs, hasShortlist, listedIn } = this;
    const { rowOf, columnOf } = costs;
    let shortCount = 0;
    let wholeCount = 1;
    let column = costs.scans.relax(costs.pointerTo(root), root, NONE);
    for (let row = rowOf[column]; row !== NONE; row = rowOf[column]) {
      if (hasShortlist[row] && listedIn[row] <= root) {
        listedIn[row] = root + 1;
        column = costs.scans.relaxShortlist(costs.shortlistOf(row), row, column);
        shortCount++;
      } else {
        column = this.scanWhole(row, column);
        wholeCount++;
      }
    }
    this.savings += (1 - SHORT_SCAN) * shortCount;
    costs.scans.raisePrices(column);
    costs.handicaps[column] = TAKEN;
    while (column !== NONE) {
      const row = costs.parents[2 * column];
      const released = columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      column = released;
    }
    return wholeCount + SHORT_SCAN * shortCount;
  }

  private scanWhole(row: number, held: number): number {
    const { costs, hasShortlist } = this;
    const pointer = costs.pointerTo(row);
    if (row >= costs.matrix.rowCount) this.settleSpareRows(costs.distances[held]);
    else {
      // A row that comes here with a shortlist has been scanned twice.
      this.savings += TRIAL_SHARE - hasShortlist[row];
      hasShortlist[row] = this.savings > 0 ? costs.scans.shortlist(pointer, costs.shortlistOf(row)) : 0;
      if (this.savings > 0) this.savings -= SHORTLISTING;
    }
    return costs.scans.relax(pointer, row, held);
  }

  /** They are all alike, so to reach one is to reach all, and one scan does for them. */
  private settleSpareRows(distance: number): void {
    const { distances, handicaps, columnOf, matrix } = this.costs;
    for (let row = matrix.rowCount; row < matrix.columnCount; row++) {
      distances[columnOf[row]] = distance;
      handicaps[columnOf[row]] = Infinity;
    }
  }
}
