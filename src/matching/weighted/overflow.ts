/** Up to here, the sums of duals, gains and times that the search forms are exact in a double. */
const LARGEST_DUAL = 2 ** 51;

/** Forcing the most pairs can spread the duals over n times the range of the weights. */
export class DualOverflow extends Error {}

export function checkDual(value: number): void {
  if (Math.abs(value) > LARGEST_DUAL) throw new DualOverflow();
}
