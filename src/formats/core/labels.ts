/** Vertices that a file tells apart by id, and shows by label. */
import { LIMITS } from '../../graph/limits';
import type { Range } from '../../text/positions';
import { cited } from '../../text/wording';
import type { Context } from './context';

/** Leaves room in a name for an id. */
const LONGEST_LABEL = LIMITS.nameLength / 2;

/** Always adds a vertex: one whose label is taken gets its id as well. */
export function addLabelled({ builder, problems }: Context, label: string, id: string, range: Range): number {
  const vertex = builder.table.count;
  const isNew = (name: string): boolean =>
    builder.vertexNamed(name, range.start.line, range.start.character, range.start.character) === vertex;
  const shown = label === id || label.length <= LIMITS.nameLength ? label : shortened(label);
  if (isNew(shown)) return vertex;
  let name = `${shortened(shown)} (${id})`;
  while (!isNew(name)) name += ` (${vertex + 1})`;
  problems.inform(
    'shared-label',
    `Vertices that share a label are told apart by id, as in ${cited(name)}.`,
    range,
  );
  return vertex;
}

function shortened(label: string): string {
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL).replace(/\p{Cs}$/u, '')}…` : label;
}
