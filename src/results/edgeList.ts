/** Results as `.graph` text. Edges are written with an operator, so no line can pass for a header. */
import { inQuotes, quoteName } from '../formats/core/quoteName';
import type { Reading } from '../formats/core/reading';
import { degreeOf, neighborsOf } from '../graph/graph';
import { nameOf } from '../graph/names';
import type { Solution } from '../matching/cardinality/solution';
import { inChunks } from './chunks';
import { type Order, pairsOf } from './pairs';

/** The matched pairs, one a line. */
export function writePairs(
  reading: Pick<Reading, 'names'> & Order,
  { mate }: Pick<Solution, 'mate'>,
): Iterable<string> {
  function* lines(): Generator<string> {
    for (const [u, v] of pairsOf(mate, reading))
      yield `${quoteName(nameOf(reading.names, u))} -- ${quoteName(nameOf(reading.names, v))}\n`;
  }
  return inChunks(lines());
}

/** The whole graph: its edges, its starting matching, then its vertices that have no edge. */
export function writeEdgeList({
  graph,
  names,
  start,
}: Pick<Reading, 'graph' | 'names' | 'start'>): Iterable<string> {
  function* lines(): Generator<string> {
    for (let u = 0; u < graph.vertexCount; u++) {
      const from = quoteName(nameOf(names, u));
      for (const v of neighborsOf(graph, u)) {
        if (v > u) yield `${from} ${start?.[u] === v ? '==' : '--'} ${quoteName(nameOf(names, v))}\n`;
      }
    }
    // With no edge above them, bare words could pass for another format.
    const spell = graph.edgeCount === 0 ? inQuotes : quoteName;
    for (let v = 0; v < graph.vertexCount; v++)
      if (degreeOf(graph, v) === 0) yield `${spell(nameOf(names, v))}\n`;
  }
  return inChunks(lines());
}
