/** Up to this length V8 keeps an array on its own heap, where it is cheap to make. */
export const MOST_ON_HEAP = 16;
const MOST_SHARED = 1024;
const SLAB_LENGTH = 16 * MOST_SHARED;

let slab = new ArrayBuffer(0);
let used = SLAB_LENGTH;

/**
 * A zeroed array for work in progress. Making a buffer takes as long as solving a tiny graph, so small arrays are
 * cut from a shared one. Never hand one to a caller or to another thread: its `buffer` is not its own.
 */
export function scratchInts(length: number): Int32Array {
  if (length <= MOST_ON_HEAP || length > MOST_SHARED) return new Int32Array(length);
  if (used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(SLAB_LENGTH * Int32Array.BYTES_PER_ELEMENT);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, (used - length) * Int32Array.BYTES_PER_ELEMENT, length);
}
