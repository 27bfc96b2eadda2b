/** Names that were probably not meant as they are read, wherever in the file they stand. */
import { NONE } from '../../graph/graph';
import { findVertex, nameOf } from '../../graph/names';
import { FILE_START } from '../../text/positions';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { isNobody } from './rows/cells';

/** Past so many vertices, a table was written by a program, and looking at each name would slow the reading. */
const MOST_VERTICES = 50_000;

type Check = (name: string, isVertex: (name: string) => boolean) => string | false;

const CHECKS: Readonly<Record<string, Check>> = {
  'list-in-cell': (name, isVertex) =>
    /[,;\n]| and | & /.test(name) &&
    name.split(/[,;\n]| and | & /).every((part) => isVertex(part.trim())) &&
    'is read as one name. If it is a list, choose the shape “lists”, or part the names as the other cells do.',
  placeholder: (name) => isNobody(name) && 'is read as a name. If it is not one, empty the cell.',
  // Excel saves a long id as it shows it, so that different ids become one.
  'rounded-name': (name) =>
    /^\d(?:[.,]\d+)?E\+\d+$/.test(name) &&
    'seems to be an id that a spreadsheet rounded. Save the column as text.',
  // pandas writes whole numbers as `2.0` in a column that has a gap.
  'decimal-name': (name, isVertex) =>
    /^\d+[.,]0+$/.test(name) &&
    isVertex(String(parseInt(name))) &&
    `and “${parseInt(name)}” are two vertices: names are text.`,
};

export function reportOddNames({ builder, problems, choices }: Context): void {
  if (!builder.table.hasText) return;
  const { graph, names } = builder.finish();
  const isVertex = (name: string): boolean =>
    graph.vertexCount <= MOST_VERTICES && findVertex(names, name) !== NONE;
  const checks = Object.entries(CHECKS).filter(
    ([code]) => code !== 'placeholder' || choices.placeholders !== 'names',
  );
  for (let vertex = 0; vertex < Math.min(graph.vertexCount, MOST_VERTICES); vertex++) {
    const name = nameOf(names, vertex);
    for (const [code, check] of checks) {
      const predicate = check(name, isVertex);
      if (!predicate || problems.has(code)) continue;
      const end = builder.endpoints.view().indexOf(vertex);
      problems.doubt(code, `${cited(name)} ${predicate}`, end < 0 ? FILE_START : builder.edgeRange(end >> 1));
    }
  }
}
