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
      vertices[id] = addLabelled(context, quoted || curled || bare || digits, digits, range);
      builder.mention(vertices[id], range.start.line, indent.length, whole.length);
    }
  } while (nextRow());
  const vertexOf = (id: number): number =>
    isListed(id) ? vertices[id] : (vertices[id] = addLabelled(context, String(id), String(id), range));
  if (count !== undefined) for (let id = first; id <= last; id++) vertexOf(id);
  return { first, last, vertexOf };
}

function idsFrom(first: number, count: number): Pick<IdSpace, 'first' | 'last'> {
  return { first, last: first + count - 1 };
}
