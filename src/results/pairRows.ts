/** Finds each matched pair among the edges as written. */
import type { Reading } from '../formats/core/reading';
import { NONE } from '../graph/graph';
import { keepFor, type ProvenMatching } from '../matching/solveAndProve';
import type { Question } from '../pairing/question';
import { allAtOnce, inSlices, type Steps } from '../pairing/steps';
import { pairsOf } from './pairs';

export interface PairRows {
  /** For each pair, in the order of the file, the vertex that comes first. */
  readonly firsts: Int32Array;
  /** For each pair, its index among the edges as written, or NONE. */
  readonly edges: Int32Array;
}

export function* pairRows(
  reading: Pick<Reading, 'written' | 'weights' | 'side'>,
  question: Question,
  { mate, size }: Pick<ProvenMatching, 'mate' | 'size'>,
): Steps<PairRows> {
  const { written, side } = reading;
  const edges = new Int32Array(size).fill(NONE);
  if (question.complement)
    return { firsts: Int32Array.from(pairsOf(mate, { side }), ([first]) => first).sort(), edges };

  const firsts = new Int32Array(size);
  const edgeOf = yield* edgesThatCount(reading, question, mate);
  let row = 0;
  yield* inSlices(written.length / 2, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      const u = written[2 * edge];
      if (edgeOf[u] !== edge) continue;
      firsts[row] = side && side[u] > side[mate[u]] ? mate[u] : u;
      edges[row++] = edge;
    }
  });
  return { firsts, edges };
}

/** For each matched vertex: of the places where its pair is written, the first with the weight that counts. */
function* edgesThatCount(
  { written, weights }: Pick<Reading, 'written' | 'weights'>,
  { objective = 'pairs' }: Question,
  mate: Int32Array,
): Steps<Int32Array> {
  const sign = objective === 'pairs' ? 0 : keepFor(objective) === 'greatest' ? 1 : -1;
  const edgeOf = new Int32Array(mate.length).fill(NONE);
  yield* inSlices(written.length / 2, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      const u = written[2 * edge];
      if (mate[u] !== written[2 * edge + 1]) continue;
      const known = edgeOf[u];
      if (known === NONE || (weights && sign * weights[edge] > sign * weights[known]))
        edgeOf[u] = edgeOf[mate[u]] = edge;
    }
  });
  return edgeOf;
}

/** Under a weighted objective, the weight of each vertex's pair. */
export function pairWeights(
  reading: Pick<Reading, 'written' | 'weights'>,
  { mate, weighted }: Pick<ProvenMatching, 'mate' | 'weighted'>,
): ((vertex: number) => number) | undefined {
  const { weights } = reading;
  if (!weighted) return undefined;
  const edgeOf = allAtOnce(edgesThatCount(reading, weighted, mate));
  // Pairs of a complement are not written, and count as 1, as do those of a file without weights.
  return (vertex) => weights?.[edgeOf[vertex]] ?? 1;
}
