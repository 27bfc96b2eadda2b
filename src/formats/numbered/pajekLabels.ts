import { NONE } from '../../graph/graph';
import { type Range, rangeOn } from '../../text/positions';
import { cited, numeral } from '../../text/wording';
import type { Context } from '../core/context';
import { declareIds, type IdSpace } from './ids';

/** An id, then a label in quotes or of one word; coordinates and styles may follow. */
const VERTEX_LINE = /^(\s*)(\d+)(?:\s+(?:(?:"(.*?)"|“(.*?)”)(?=\s|$)|(\S+)))?/s;

/** Reads the rows under `*Vertices`. A vertex is named by its label, or by its id if it has none. */
export function readLabels(context: Context, count: number, nextRow: () => boolean): IdSpace {
  const { scanner, builder, problems } = context;
  if (!nextRow()) return declareIds(context, count, 1);
  const first = scanner.value === 0 ? 0 : 1;
  const vertices = new Int32Array(count).fill(NONE);
  let range: Range;
  do {
    const [whole = '', indent = '', digits, quoted, curled, bare] = VERTEX_LINE.exec(scanner.text()) ?? [];
    const index = Number(digits) - first;
    range = rangeOn(scanner.line, indent.length, whole.length);
    if (vertices[index] !== NONE) {
      const message = `Expected the number of a vertex not yet listed, from ${first} to ${numeral(first + count - 1)}.`;
      problems.error('bad-vertex', message, scanner.fieldRange());
    } else if (bare?.startsWith('"')) {
      problems.error('unclosed-quote', 'This quote is never closed.', range);
    } else {
      vertices[index] = addVertex(context, quoted || curled || bare || digits, digits, range);
      builder.mention(vertices[index], range.start.line, indent.length, whole.length);
    }
  } while (nextRow());
  vertices.forEach((vertex, index) => {
    if (vertex === NONE)
      vertices[index] = addVertex(context, String(first + index), String(first + index), range);
  });
  return { first, last: first + count - 1, vertexOf: (id) => vertices[id - first] };
}

/** Pajek lets two vertices share a label; here the later one takes its id as well. */
function addVertex({ builder, problems }: Context, label: string, id: string, range: Range): number {
  const vertex = builder.table.count;
  let name = label;
  while (builder.vertexNamed(name, range.start.line, range.start.character, range.end.character) !== vertex) {
    name += ` (${id})`;
  }
  if (name !== label) {
    problems.inform(
      'shared-label',
      `Vertices that share a label are told apart by number, as in ${cited(name)}.`,
      range,
    );
  }
  return vertex;
}
