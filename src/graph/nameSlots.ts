import { NONE } from './graph';

/** One-to-one on 32-bit integers, so equal hashes mean equal integers. */
export function hashInteger(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** From hashes to whole numbers, by linear probing in one flat array: a Map this large is slow and fills the heap. */
export class SlotTable {
  /** Pairs of a hash and its value + 1, so that zero marks a free slot. At most half are taken. */
  private slots: Int32Array;
  private count = 0;

  constructor(expected = 0) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(expected + 16)));
  }

  /** The first slot with this hash, or the next one `after` an earlier find; a free slot if there is none. */
  find(hash: number, after = 2 * hash - 2): number {
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = (after + 2) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }

  /** The value in the slot where `find` starts. It takes no branch, so the reads of a run of calls overlap. */
  peek(hash: number): number {
    return this.valueAt((2 * hash) & (this.slots.length - 1));
  }

  /** −1 for a free slot. */
  valueAt(slot: number): number {
    return this.slots[slot + 1] - 1;
  }

  add(hash: number, value: number): void {
    if (4 * ++this.count > this.slots.length) this.grow();
    this.place(hash, value);
  }

  private place(hash: number, value: number): void {
    let slot = this.find(hash);
    while (this.valueAt(slot) !== NONE) slot = this.find(hash, slot);
    this.slots[slot] = hash;
    this.slots[slot + 1] = value + 1;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] !== 0) this.place(old[slot], old[slot + 1] - 1);
    }
  }
}
