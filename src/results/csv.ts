import type { Reading } from '../formats/core/reading';
import { csvCell } from '../formats/table/cells';
import { nameOf } from '../graph/names';
import type { Solution } from '../matching/cardinality/solution';
import { inChunks } from './chunks';
import { exposedOf, type Order, pairsOf } from './pairs';

/**
 * The pairs, then each exposed vertex beside an empty cell.
 * The byte-order mark makes Excel read the names as UTF-8.
 */
export function writeCsv(
  reading: Pick<Reading, 'names'> & Order,
  { mate }: Pick<Solution, 'mate'>,
  spelling = (name: string): string => name,
): Iterable<string> {
  const cell = (vertex: number): string => csvCell(spelling(nameOf(reading.names, vertex)));
  function* rows(): Generator<string> {
    yield '\ufeffVertex,Mate\r\n';
    for (const [u, v] of pairsOf(mate, reading)) yield `${cell(u)},${cell(v)}\r\n`;
    for (const vertex of exposedOf(mate)) yield `${cell(vertex)},\r\n`;
  }
  return inChunks(rows());
}
