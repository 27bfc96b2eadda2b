import { MOST_ON_HEAP, scratchInts } from './scratch';

/** A growable list of 32-bit integers in one flat array. */
export class IntList {
  /** Valid below `length`; replaced when the list grows. */
  items: Int32Array;
  length = 0;

  /** The items of a list that `isScratch` are cheaper to make, but only for work in progress: see `scratchInts`. */
  constructor(
    capacity = 0,
    private readonly isScratch = false,
  ) {
    this.items = this.allocate(Math.max(capacity, MOST_ON_HEAP));
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** A view of the items, valid until the list next changes. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  private allocate(length: number): Int32Array {
    return this.isScratch ? scratchInts(length) : new Int32Array(length);
  }

  private grow(): void {
    const larger = this.allocate(2 * this.items.length);
    larger.set(this.items);
    this.items = larger;
  }
}

export function scratchList(capacity = 0): IntList {
  return new IntList(capacity, true);
}
