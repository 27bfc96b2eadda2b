/** Results as `.graph` text. Edges are written with an operator, so no line can pass for a header. */
import { inQuotes, quoteName } from '../formats/core/quoteName';
import type { Reading } from '../formats/core/reading';
import { degreeOf, NONE } from '../graph/graph';
import { nameOf } from '../graph/names';
import type { ProvenMatching } from '../matching/solveAndProve';
import type { Answer } from '../pairing/question';
import { inChunks } from './chunks';
import { pairWeights } from './pairRows';
import { pairsOf } from './pairs';

type Source = Pick<Reading, 'names' | 'written' | 'weights' | 'side'>;

/** The matched pairs, one a line, with their weights under a weighted objective. */
export function writePairs(
  reading: Source,
  solution: Pick<ProvenMatching, 'mate' | 'weighted'>,
): Iterable<string> {
  const spell = (vertex: number): string => quoteName(nameOf(reading.names, vertex));
  const weightOf = reading.weights && pairWeights(reading, solution);
  function* lines(): Generator<string> {
    for (const [u, v] of pairsOf(solution.mate, reading))
      yield `${spell(u)} -- ${spell(v)}${weightOf ? ` ${weightOf(u)}` : ''}\n`;
  }
  return inChunks(lines());
}

/** The pairs of every round; if several were asked for, each under a comment. */
export function* writeRounds(reading: Source, { question, rounds }: Answer): Generator<string> {
  for (const [index, { solution }] of rounds.entries()) {
    if ((question.rounds ?? 1) > 1) yield `${index === 0 ? '' : '\n'}# Round ${index + 1}\n`;
    yield* writePairs(reading, solution);
  }
}

/** The whole graph: its edges as written, with their weights and the starting matching, then its vertices that have no edge. */
export function writeEdgeList(reading: Source & Pick<Reading, 'graph' | 'start'>): Iterable<string> {
  const { graph, names, start, written, weights } = reading;
  const spell = (vertex: number): string => quoteName(nameOf(names, vertex));
  function* lines(): Generator<string> {
    const isRepeat = repeatsIn(reading);
    for (let edge = 0; edge < isRepeat.length; edge++) {
      const [u, v] = [written[2 * edge], written[2 * edge + 1]];
      if (u === v || isRepeat[edge]) continue;
      const weight = weights && Number.isFinite(weights[edge]) ? ` ${weights[edge]}` : '';
      yield `${spell(u)} ${start?.[u] === v ? '==' : '--'} ${spell(v)}${weight}\n`;
    }
    // With no edge above them, bare words could pass for another format.
    const spellAlone = graph.edgeCount === 0 ? inQuotes : quoteName;
    for (let v = 0; v < graph.vertexCount; v++)
      if (degreeOf(graph, v) === 0) yield `${spellAlone(nameOf(names, v))}\n`;
  }
  return inChunks(lines());
}

/** Marks the edges that add nothing to the first mention of their pair. Another weight is kept, for the objective to choose. */
function repeatsIn({ graph, written, weights }: Source & Pick<Reading, 'graph'>): Uint8Array {
  const isRepeat = new Uint8Array(written.length / 2);
  if (isRepeat.length === graph.edgeCount) return isRepeat;
  const firstAt = new Int32Array(graph.vertexCount).fill(NONE);
  const nextAt = new Int32Array(isRepeat.length);
  for (let edge = isRepeat.length - 1; edge >= 0; edge--) {
    const lower = Math.min(written[2 * edge], written[2 * edge + 1]);
    nextAt[edge] = firstAt[lower];
    firstAt[lower] = edge;
  }
  const seenFrom = new Int32Array(graph.vertexCount).fill(NONE);
  const firstEdge = new Int32Array(graph.vertexCount);
  for (let u = 0; u < graph.vertexCount; u++) {
    for (let edge = firstAt[u]; edge !== NONE; edge = nextAt[edge]) {
      const v = written[2 * edge] + written[2 * edge + 1] - u;
      if (seenFrom[v] === u) isRepeat[edge] = Number(Object.is(weights?.[edge], weights?.[firstEdge[v]]));
      else [seenFrom[v], firstEdge[v]] = [u, edge];
    }
  }
  return isRepeat;
}
