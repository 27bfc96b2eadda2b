/** Lists the readings that a table could have. It judges none, but leaves out what the profiles make hopeless. */
import type { Choices, Shape } from '../../../options/readingOptions';
import { asVertices } from './endEvidence';
import { THRESHOLDS, weigh } from './evidence';
import { gridsIn } from './grids';
import { type Column, holdsCells, overlap, usualForm } from './profile';
import type { TableFacts } from './score';
import { areNumbered, isWish, saysToAvoid } from './titleWords';

export interface Candidate {
  readonly shape: Shape;
  readonly columns: readonly Column[];
}

/** The readings of the columns that the user has named. */
export function candidatesOf(columns: readonly Column[], shape: Shape | undefined): Candidate[] {
  if (shape) return [{ shape, columns }];
  const mayBeGrid = columns.length > 2 && columns.slice(1).every(holdsCells);
  return [...shapesFor(columns), ...(mayBeGrid ? [{ shape: 'grid', columns } as const] : [])];
}

/** `all` are the columns that are free to be used, the empty ones too. A chosen shape is taken, even if none suit it well. */
export function candidatesIn(
  all: readonly Column[],
  table: TableFacts,
  { shape, sides }: Choices,
): Candidate[] {
  const { filled, isUntitled } = table;
  if (isUntitled && filled.length > 1 && (shape === 'lists' || shape === 'groups'))
    return [{ shape, columns: filled }];
  // Two or three columns of names with no titles are an edge list, whatever shape the graph is said to have.
  if (isUntitled && shape === 'grid' && all.length <= THRESHOLDS.few && !all.slice(1).every(holdsCells))
    return [{ shape, columns: all.slice(0, 1) }];
  const found = everyCandidate(all, table);
  if (!shape) return found;
  const twos = shape === 'grid' ? [] : found.filter(({ columns }) => columns.length === 2);
  const own =
    shape === 'pairs' || (shape === 'names' && sides) ? [] : found.filter((other) => other.shape === shape);
  const suited = [own, twos].find(({ length }) => length > 0) ?? [{ columns: all }];
  return suited.map(({ columns }) => ({ shape, columns }));
}

function everyCandidate(all: readonly Column[], table: TableFacts): Candidate[] {
  const { filled, arrow } = table;
  const searched = filled.filter((column, at) => at < THRESHOLDS.searched || !holdsCells(column));
  const usable = filled.length < 2 ? all.slice(0, THRESHOLDS.ends) : searched;
  const fits = new Map(usable.map((column) => [column, weigh(asVertices([column], table))]));
  const fittest = usable.toSorted((a, b) => fits.get(b)! - fits.get(a)!).slice(0, THRESHOLDS.ends);
  const ends = usable.filter((column, at) => at < 2 || fittest.includes(column));
  const pairs = ends.flatMap((a, at) =>
    ends.slice(at + 1).map((b) => (a.separator && !b.separator ? [b, a] : [a, b])),
  );
  const wanted = filled.filter(({ at, title }) => at > THRESHOLDS.searched || !saysToAvoid(title));
  const owners = ends.filter((column, at) => at < 2 || column.sense || !holdsCells(column));
  const runs = owners.flatMap((owner) => runsAfter(owner, wanted).map((run) => [owner, ...run]));
  return [
    ...[...(arrow.length > 0 ? [arrow] : []), ...pairs, ...runs].flatMap(shapesFor),
    ...gridsIn(all, ends).map((columns): Candidate => ({ shape: 'grid', columns })),
    ...ends.flatMap((column) => shapesFor([column])),
  ];
}

/** The shapes, grids aside, that these columns could have. */
function shapesFor(columns: readonly Column[]): Candidate[] {
  if (columns.length > 2) return (['lists', 'groups'] as const).map((shape) => ({ shape, columns }));
  if (columns.length < 2) return [{ shape: 'names', columns }];
  // Our own results never hold lists, whatever is in their names.
  return [{ shape: columns[1].separator && columns[1].title !== 'Mate' ? 'lists' : 'pairs', columns }];
}

/** Sets of two columns or more that could be one list: by standing together, by their cells, or by their titles. */
function runsAfter(owner: Column, wanted: readonly Column[]): Column[][] {
  const rest = wanted.filter(({ at }) => at > owner.at);
  const after = rest.slice(0, THRESHOLDS.searched);
  const seeds = [owner, ...after.slice(0, THRESHOLDS.ends)];
  const end = rest.findIndex((column) => holdsCells(column) !== holdsCells(rest[0]));
  const runs = [
    end < 0 ? rest : rest.slice(0, end),
    after.filter((column) => usualForm(column) === usualForm(owner)),
    // A form may ask for the name last.
    wanted.filter((column) => !isWish(owner.sense) && isWish(column.sense) && column.kind !== 'mark'),
    ...seeds.map((seed) => after.filter(({ title }) => areNumbered(seed.title, title))),
    ...seeds
      .filter((seed) => !holdsCells(seed))
      .map((seed) =>
        after.filter((column) => !holdsCells(column) && overlap(seed, column) >= THRESHOLDS.shared),
      ),
  ].filter((run) => run.length > 1 && run.every(({ separator }) => !separator || run[0].separator));
  const areEqual = (a: Column[], b: Column[]): boolean =>
    a.length === b.length && a.every((column, at) => column === b[at]);
  return runs.filter((run, at) => runs.findIndex((other) => areEqual(run, other)) === at);
}
