/** A matrix as whole costs to be minimised, and the arrays that the loops of rowScans.wat work on. */
import { NONE } from '../../graph/graph';
import { chooseDecimals, MOST_EXACT_POWER, type Scale } from '../weighted/gains';
import { signFor, type WeightedObjective } from '../weighted/solution';
import { ROW_SCANS } from './assembled';
import type { Matrix } from './matrix';
import { startModule, type Started } from './webAssembly';

/** Each is described in rowScans.wat. */
interface RowScans {
  readonly least: { value: number };
  readonly greatest: { value: number };
  readonly finiteCount: { value: number };
  survey(row: number, index: number, lowest: number, wantsLeast: number): number;
  isExact(row: number, power: number): number;
  scale(row: number, power: number, sign: number, cap: number): void;
  relax(row: number, parent: number, held: number): number;
  shortlist(row: number, list: number): number;
  relaxShortlist(list: number, parent: number, held: number): number;
  raisePrices(free: number): void;
  bid(row: number, epsilon: number): number;
}

/** Memory is a series of arrays of one length. These are their places; the kept rows and the shortlists follow. */
const [PRICES, DISTANCES, HANDICAPS, PARENTS, MATES, MINIMA, ZEROS, SCRATCH, FIRST_KEPT] = Array(9).keys();
const LIST_BYTES = 1024;
/** With costs and their span up to this, every price, distance and dual is exact. */
const MOST_UNITS = 2 ** 50;
const MOST_DECIMALS = 300;
/** Once the average row has been read this often, keeping the rows repays the memory. */
const READS_BEFORE_KEEPING = 3;

/** `undefined` if the general solver must take over: to refuse a weight, or to find room for the duals. */
export function scaleCosts(matrix: Matrix, objective: WeightedObjective): ScaledCosts | undefined {
  const rowBytes = 64 * Math.ceil(matrix.columnCount / 8);
  const byteCount = arrayCountFor(matrix) * rowBytes + matrix.rowCount * LIST_BYTES;
  const started = startModule<RowScans>(ROW_SCANS, byteCount, {
    rowBytes,
    listBytes: LIST_BYTES,
    minima: MINIMA * rowBytes,
    distances: DISTANCES * rowBytes,
    handicaps: HANDICAPS * rowBytes,
    parents: PARENTS * rowBytes,
    columnOf: MATES * rowBytes,
    rowOf: (MATES + 0.5) * rowBytes,
  });
  const costs = started && new ScaledCosts(matrix, objective, started, rowBytes);
  return costs?.isUsable ? costs : undefined;
}

function arrayCountFor({ isSlowToRead, rowCount }: Matrix): number {
  return FIRST_KEPT + (isSlowToRead ? rowCount : 0);
}

export class ScaledCosts {
  readonly scans: RowScans;
  readonly prices: Float64Array;
  readonly distances: Float64Array;
  readonly handicaps: Float64Array;
  /** Two for each column, both the same. */
  readonly parents: Int32Array;
  /** At first, each row that found one of its best columns free has it. The rows from `rowCount` on are spare ones. */
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;
  readonly scale: Scale;
  /** What it costs to leave a row out. A forbidden cell costs this, and no cell costs more. */
  readonly cap: number;
  /** From the least cost to `cap`. */
  readonly span: number;
  readonly isUsable: boolean;

  private readonly sign: number;
  private readonly power: number;
  /** Whether the cells are their own costs. */
  private readonly isScaled: boolean;
  private readonly scratch: Float64Array;
  private readonly isKept: Uint8Array;
  private readCount = 0;

  constructor(
    readonly matrix: Matrix,
    objective: WeightedObjective,
    private readonly started: Started<RowScans>,
    private readonly rowBytes: number,
  ) {
    const { rowCount, columnCount } = matrix;
    this.scans = started.exports;
    // The columns that pad a row are ones that nobody can afford.
    this.prices = this.arrayAt(PRICES).fill(Infinity, columnCount).subarray(0, columnCount);
    this.distances = this.arrayAt(DISTANCES).fill(Infinity);
    this.handicaps = this.arrayAt(HANDICAPS);
    this.parents = new Int32Array(started.buffer, PARENTS * rowBytes);
    this.columnOf = new Int32Array(started.buffer, MATES * rowBytes, columnCount).fill(NONE);
    this.rowOf = new Int32Array(started.buffer, (MATES + 0.5) * rowBytes, columnCount).fill(NONE);
    this.scratch = this.arrayAt(SCRATCH).fill(Infinity, columnCount);
    this.isKept = new Uint8Array(rowCount);
    this.sign = -signFor(objective);

    const exactDecimals = this.survey();
    const finiteCount = this.scans.finiteCount.value;
    const low = this.scans.least.value;
    const high = this.scans.greatest.value;
    const needsRoom = objective !== 'max-weight' && finiteCount < rowCount * columnCount;
    const heaviest = Math.max(-low, high, 0);
    const decimals = chooseDecimals(heaviest, needsRoom ? rowCount + columnCount : 0, (most) =>
      exactDecimals <= most ? exactDecimals : undefined,
    );
    this.scale = { decimals, isRounded: decimals !== exactDecimals };
    this.power = Number(`1e${decimals}`);
    const least = this.costOf(this.sign > 0 ? low : high);
    const greatest = this.costOf(this.sign > 0 ? high : low);
    // A penalty of the range for each row is sure to put pairs first. Where there is no room for it, less seldom fails.
    const penalty = Math.min(rowCount * (greatest - least) + 1, MOST_UNITS - (greatest - least));
    this.cap = objective === 'max-weight' ? 0 : greatest + (needsRoom ? Math.max(penalty, 1) : 0);
    this.span = Math.max(this.cap - least, 0);
    this.isScaled = this.sign > 0 && exactDecimals === 0 && !needsRoom;
    const fits = decimals >= 0 && decimals <= MOST_DECIMALS && this.span <= MOST_UNITS;
    this.isUsable = fits && finiteCount > 0 && finiteCount === (matrix.finiteCount ?? finiteCount);
  }

  /** Of a finite weight, before the cap. */
  costOf(weight: number): number {
    return this.sign * Math.round(weight * this.power);
  }

  /** Where the row's costs are, until the next call. A row beyond the matrix costs nothing anywhere. */
  pointerTo(row: number): number {
    if (row >= this.isKept.length) return ZEROS * this.rowBytes;
    return this.isKept[row] ? (FIRST_KEPT + row) * this.rowBytes : this.read(row);
  }

  shortlistOf(row: number): number {
    return arrayCountFor(this.matrix) * this.rowBytes + row * LIST_BYTES;
  }

  private read(row: number): number {
    const { isSlowToRead, rowCount } = this.matrix;
    const keeps = isSlowToRead && ++this.readCount > READS_BEFORE_KEEPING * rowCount;
    const place = keeps ? FIRST_KEPT + row : SCRATCH;
    this.matrix.readRow(row, keeps ? this.arrayAt(place) : this.scratch);
    if (!this.isScaled) this.scans.scale(place * this.rowBytes, this.power, this.sign, this.cap);
    if (keeps) this.isKept[row] = 1;
    return place * this.rowBytes;
  }

  /** Returns the decimals that hold every cell: Infinity if no power of ten makes them all whole. */
  private survey(): number {
    const { matrix, scans, scratch } = this;
    const pointer = SCRATCH * this.rowBytes;
    // A cost of −Infinity would be a pair that must be made, not one that may not.
    const lowest = this.sign > 0 ? -Number.MAX_VALUE : -Infinity;
    let decimals = 0;
    let power = 1;
    for (let row = 0; row < matrix.rowCount; row++) {
      matrix.readRow(row, scratch);
      if (scans.survey(pointer, row, lowest, Number(this.sign > 0))) continue;
      while (decimals < Infinity && !scans.isExact(pointer, power)) {
        decimals = decimals < MOST_EXACT_POWER ? decimals + 1 : Infinity;
        power *= 10;
      }
    }
    return decimals;
  }

  private arrayAt(place: number): Float64Array {
    return new Float64Array(this.started.buffer, place * this.rowBytes, this.rowBytes / 8);
  }
}
