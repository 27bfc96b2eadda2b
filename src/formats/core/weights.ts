/** What a weighted objective asks of the weights. */
import { NONE } from '../../graph/graph';
import { nameOf } from '../../graph/names';
import { cited } from '../../text/wording';
import type { Context } from './context';

/** Every edge needs a weight that is a finite number. */
export function reportBadWeights({ builder, problems, options }: Context): void {
  const weights = options.weights ? builder.weights() : undefined;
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

/** Warns of each repeat whose weight is not that of the first edge between its ends, and returns those. */
export function reportOtherWeights({ builder, problems, options }: Context): Set<number> {
  const weights = options.weights ? builder.weights() : undefined;
  const found = new Set<number>();
  if (!weights) return found;
  const ends = builder.endpoints.view();
  let total = 0;
  firstOfEachPair(ends, builder.table.count).forEach((first, edge) => {
    const differs = Math.abs(weights[edge] - weights[first]) > 0 && ends[2 * edge] !== ends[2 * edge + 1];
    if (!differs || total++ >= problems.described) return;
    found.add(edge);
    const [u, v] = [0, 1].map((end) => cited(nameOf(builder.finish().names, ends[2 * edge + end])));
    const range = builder.edgeRange(first);
    const message = `${u} and ${v} have the weight ${weights[first]} on line ${range.start.line + 1}, and ${weights[edge]} here; the better one counts.`;
    problems.warn('repeated-weight', message, builder.edgeRange(edge), {
      related: { message: 'First given here.', range },
    });
  });
  if (total > found.size) problems.count('repeated-weight', total - found.size);
  return found;
}

/** For each edge as written, the first edge with the same two ends. Takes linear time. */
export function firstOfEachPair(ends: Int32Array, vertexCount: number): Int32Array {
  const firsts = new Int32Array(ends.length / 2);
  // The edges are chained by their lower end; `firsts` holds the links until each is overwritten.
  const heads = new Int32Array(vertexCount).fill(NONE);
  for (let edge = firsts.length - 1; edge >= 0; edge--) {
    const lower = Math.min(ends[2 * edge], ends[2 * edge + 1]);
    firsts[edge] = heads[lower];
    heads[lower] = edge;
  }
  const seenFrom = new Int32Array(vertexCount).fill(NONE);
  const seenIn = new Int32Array(vertexCount);
  for (let lower = 0; lower < vertexCount; lower++) {
    for (let edge = heads[lower], next; edge !== NONE; edge = next) {
      next = firsts[edge];
      const higher = ends[2 * edge] + ends[2 * edge + 1] - lower;
      if (seenFrom[higher] !== lower) seenIn[higher] = edge;
      seenFrom[higher] = lower;
      firsts[edge] = seenIn[higher];
    }
  }
  return firsts;
}
