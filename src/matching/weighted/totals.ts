import type { Scaled } from './gains';
import type { WeightedProof } from './solution';

/** Adds up the matched edges: exactly as gains, and if those were rounded, also as the weights that were given. */
export function totalsOf(
  { graph, decimals, isRounded }: Scaled,
  weights: Float64Array,
  sign: 1 | -1,
  mate: Int32Array,
): Pick<WeightedProof, 'total' | 'bound' | 'rounding'> {
  const { offsets, neighbors, gains } = graph;
  let carried = 0n;
  let gain = 0;
  let total = 0;
  let lost = 0;
  for (let v = 0; v < mate.length; v++) {
    if (mate[v] < v) continue;
    const arc = neighbors.indexOf(mate[v], offsets[v]);
    gain += gains[arc];
    if (Math.abs(gain) > 2 ** 52) {
      carried += BigInt(gain);
      gain = 0;
    }
    // Knuth's two-sum recovers what each addition rounds away.
    const sum = total + weights[arc];
    const added = sum - total;
    lost += total - (sum - added) + (weights[arc] - added);
    total = sum;
  }
  const bound = Number(`${(carried + BigInt(gain)) / BigInt(2 * sign)}e${-decimals}`);
  if (!isRounded) return { total: bound, bound };
  return { total: total + (lost || 0), bound, rounding: Number(`1e${-decimals}`) || Number.MIN_VALUE };
}
