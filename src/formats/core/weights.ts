/** Under a weighted objective, every edge needs a weight that is a finite number. */
import { nameOf } from '../../graph/names';
import { cited } from '../../text/wording';
import type { Context } from './context';

export function reportBadWeights({ builder, problems }: Context): void {
  const weights = builder.weights();
  if (!weights) return;
  const ends = builder.endpoints.items;
  let total = 0;
  for (let edge = 0; edge < weights.length; edge++) {
    if (Number.isFinite(weights[edge]) || ends[2 * edge] === ends[2 * edge + 1]) continue;
    if (total++ >= problems.described) continue;
    const [u, v] = [0, 1].map((end) => cited(nameOf(builder.finish().names, ends[2 * edge + end])));
    const message = !Number.isNaN(weights[edge])
      ? `The weight between ${u} and ${v} is infinite.`
      : builder.unreadableWeights.has(edge)
        ? `The weight between ${u} and ${v} is not a number.`
        : `There is no weight between ${u} and ${v}, though other pairs have one.`;
    problems.error('bad-weight', message, builder.edgeRange(edge));
  }
  if (total > problems.described) problems.count('bad-weight', total - problems.described);
}
