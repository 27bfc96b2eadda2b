import { NONE } from '../../graph/graph';
import { type Range, rangeOn } from '../../text/positions';
import { numeral } from '../../text/wording';
import type { Context } from '../core/context';
import { addLabelled } from '../core/labels';
import { declareIds, type IdSpace, openIds } from './ids';

/** An id, then a label in quotes or of one word; coordinates and styles may follow. */
const VERTEX_LINE = /^(\s*)(\d+)(?:\s+(?:(?:"(.*?)"|“(.*?)”)(?=\s|$)|(\S+)))?/s;

/**
 * Reads the rows under `*Vertices`. A vertex is named by its label, or by its id if it has none. Without a count,
 * the vertices are those that the rows and the edges name.
 */
export function readLabels(context: Context, count: number | undefined, nextRow: () => boolean): IdSpace {
  const { scanner, builder, problems } = context;
  if (!nextRow()) return count === undefined ? openIds(context) : declareIds(context, count, 1);
  const { first, last } =
    count === undefined ? openIds(context) : idsFrom(scanner.value === 0 ? 0 : 1, count);
  const vertices = count === undefined ? [] : new Int32Array(count + 1).fill(NONE);
  const isListed = (id: number): boolean => vertices[id] >= 0;
  /** Labels that are the number of another vertex. */
  const taken = new Set<number>();
  let range: Range;
  do {
    const [whole = '', indent = '', digits, quoted, curled, bare] = VERTEX_LINE.exec(scanner.text()) ?? [];
    const id = Number(digits);
    range = rangeOn(scanner.line, indent.length, whole.length);
    if (!(id >= first && id <= last) || isListed(id)) {
      const message = `Expected the number of a vertex not yet listed, from ${first} to ${numeral(last)}.`;
      problems.error('bad-vertex', message, scanner.fieldRange());
    } else if (bare?.startsWith('"')) {
      problems.error('unclosed-quote', 'This quote is never closed.', range);
    } else {
      const label = quoted || curled || bare || digits;
      if (Number(label) !== id && /^\d+$/.test(label)) taken.add(Number(label));
      vertices[id] = addLabelled(context, label, digits, range);
      builder.mention(vertices[id], range.start.line, indent.length, whole.length);
    }
  } while (nextRow());
  const vertexOf = (id: number): number =>
    isListed(id) ? vertices[id] : (vertices[id] = addLabelled(context, String(id), String(id), range));
  // A count may be of millions, so only a name that could be in use is looked up.
  for (let id = first; count !== undefined && id <= last; id++)
    if (!isListed(id)) vertices[id] = taken.has(id) ? vertexOf(id) : builder.table.append(id);
  return { first, last, vertexOf };
}

function idsFrom(first: number, count: number): Pick<IdSpace, 'first' | 'last'> {
  return { first, last: first + count - 1 };
}
