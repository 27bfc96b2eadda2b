/** Up to here, the sums of duals, gains and times that the search forms are exact in a double. */
const LARGEST_DUAL = 2 ** 51;

/** Forcing the most pairs can spread the duals over n times the range of the weights. */
export class DualOverflow extends RangeError {
  constructor() {
    super('The duals of the weighted matching have grown too large to be held exactly.');
  }
}

export function checkDual(value: number): void {
  if (Math.abs(value) > LARGEST_DUAL) throw new DualOverflow();
}
