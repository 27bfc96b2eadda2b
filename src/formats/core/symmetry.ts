import { hashInteger } from '../../graph/nameSlots';

/** Odd, so never zero, and the opposite for the opposite arc. A loop gives zero. */
export function arcHash(from: number, to: number): number {
  if (from === to) return 0;
  const hash = hashInteger((hashInteger(Math.min(from, to) + 1) + Math.max(from, to)) | 0) | 1;
  return from < to ? hash : -hash | 0;
}

/** Tells, by checksum and in constant memory, whether every arc u → v is matched by an arc v → u. */
export class SymmetryCheck {
  /** In an array, because a field would hold such large integers as boxed numbers. */
  private readonly sums = new Int32Array(2);

  add(from: number, to: number): void {
    const hash = arcHash(from, to);
    this.sums[0] += hash;
    this.sums[1] += Math.imul(hash, from + to);
  }

  get holds(): boolean {
    return this.sums.every((sum) => sum === 0);
  }
}
