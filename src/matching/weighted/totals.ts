import { gainsAt, type Scale } from './gains';
import type { WeightedProof } from './solution';

/** Adds up the matched edges: exactly as gains, and if those were rounded, also as the weights that were given. */
export function totalsOf(
  { decimals, isRounded }: Scale,
  mate: Int32Array,
  weightBetween: (lower: number, higher: number) => number,
): Pick<WeightedProof, 'total' | 'bound' | 'rounding'> {
  const gainOf = gainsAt(decimals, 1);
  let carried = 0n;
  let gain = 0;
  let total = 0;
  let lost = 0;
  for (let v = 0; v < mate.length; v++) {
    if (mate[v] < v) continue;
    const weight = weightBetween(v, mate[v]);
    gain += gainOf(weight);
    if (Math.abs(gain) > 2 ** 52) {
      carried += BigInt(gain);
      gain = 0;
    }
    if (!isRounded) continue;
    // Knuth's two-sum recovers what each addition rounds away.
    const sum = total + weight;
    const added = sum - total;
    lost += total - (sum - added) + (weight - added);
    total = sum;
  }
  const bound = Number(`${(carried + BigInt(gain)) / 2n}e${-decimals}`);
  if (!isRounded) return { total: bound, bound };
  return { total: total + (lost || 0), bound, rounding: Number(`1e${-decimals}`) || Number.MIN_VALUE };
}
