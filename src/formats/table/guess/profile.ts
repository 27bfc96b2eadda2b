/** What the first rows show of each column, and of two columns together. */
import { cited } from '../../../text/wording';
import { isNobody } from '../rows/cells';
import { meanOf, THRESHOLDS, usualOf } from './evidence';
import { formOf, isGridKind, type Kind, namesIn, separatorOf, usualKind } from './kinds';
import { areNumbered, isNamePart, says, type Sense, senseOf, stemOf } from './titleWords';

/** Where a cell stands, if not in one column alone. */
const SEVERAL = -1;

export interface Column {
  readonly at: number;
  readonly title: string;
  readonly sense: Sense | undefined;
  /** One for each row; empty where it names nobody. */
  readonly cells: readonly string[];
  /** What the cells hold, once any lists are taken apart. */
  readonly values: readonly string[];
  readonly distinct: ReadonlySet<string>;
  readonly kind: Kind;
  /** What parts the names in a cell, if the cells are lists. */
  readonly separator?: string;
  /** The columns whose cells are joined to make its own, if it stands for several. */
  readonly parts?: readonly number[];
}

export function called({ title, at }: Column): string {
  return title === '' ? `column ${at + 1}` : cited(title);
}

export function holdsCells({ kind, separator }: Column): boolean {
  return !separator && isGridKind(kind);
}

/** `areLists` says that the cells after the first are known to be lists, so that only the separator is in question. */
export function profileColumns(
  titles: readonly string[],
  rows: readonly (readonly string[])[],
  areLists = false,
): Column[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), titles.length);
  const hasNameParts = titles.slice(0, THRESHOLDS.searched).some(isNamePart);
  const columnOf = new Map<string, number>();
  for (const row of rows)
    row
      .slice(0, THRESHOLDS.searched)
      .forEach((cell, at) => columnOf.set(cell, (columnOf.get(cell) ?? at) === at ? at : SEVERAL));
  const profile = (at: number, title: string, written: readonly string[]): Column => {
    const cells = written.map((cell) => (isNobody(cell) ? '' : cell.trim()));
    const filled = cells.filter(Boolean);
    const found =
      at > 0 || (width > 1 && title) ? separatorOf(filled, columnOf, at, areLists && at > 0) : undefined;
    // Beside First name and Last name, `Ann Lee` is no list.
    const separator = found === ' ' && hasNameParts ? undefined : found;
    const values = separator ? filled.flatMap((cell) => namesIn(cell, separator)) : filled;
    const column = {
      at,
      title,
      cells,
      values,
      distinct: new Set(values),
      kind: usualKind(values),
      separator,
    };
    const sense = /^[uv]$/.test(title) ? 'end' : senseOf(title);
    return { ...column, sense: sense === 'choice' ? senseOfChoice(column, width > 2, columnOf) : sense };
  };
  const columns: Column[] = [];
  for (let at = 0; at < width; at++) {
    const [title, cells] = [titles[at] ?? '', rows.map((row) => row[at] ?? '')];
    // Deep in a wide grid, a column of numbers is taken to be like the one before, which spares the time to profile it.
    const isDeep = at > THRESHOLDS.searched && at < width - THRESHOLDS.ends;
    const isAlike =
      isDeep &&
      isNumeric(columns[at - 1]) &&
      cells.some(Boolean) &&
      cells.every((cell) => !Number.isNaN(+cell));
    columns.push(isAlike ? { ...columns[at - 1], at, title, cells } : profile(at, title, cells));
  }
  return columns;
}

/** Small numbers under Choice are ranks, and a few words under Partner preference describe a partner but name none. */
function senseOfChoice(
  { at, title, kind, values, distinct }: Omit<Column, 'sense'>,
  isWide: boolean,
  columnOf: ReadonlyMap<string, number>,
): Sense {
  const isAlone = values.every((value) => columnOf.get(value) === at);
  const areRanks =
    kind === 'whole' &&
    isWide &&
    !says(title, 'ordinal') &&
    (values.every((value) => +value <= THRESHOLDS.ranks) || usualOf(values).item === '1');
  const describes =
    isAlone && says(title, 'partner') && values.length > THRESHOLDS.few && 2 * distinct.size <= values.length;
  return areRanks ? 'weight' : describes ? 'metadata' : 'choice';
}

/** Each candidate asks the same of the same columns. */
function remembered<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => (made.has(key) ? made : made.set(key, make(key))).get(key)!;
}

export const formsOf = remembered(({ values }: Column) => values.slice(0, THRESHOLDS.sampled).map(formOf));

export const usualForm = remembered((column: Column) => usualOf(formsOf(column)).item ?? '');

const shares = remembered(({ distinct: own }: Column) =>
  remembered(({ distinct }: Column) => meanOf([...own], (value) => distinct.has(value))),
);

/** The share of a column's values that the other has too. */
export function shareIn(column: Column, other: Column): number {
  return shares(column)(other);
}

export function overlap(a: Column, b: Column): number {
  return Math.max(shareIn(a, b), shareIn(b, a));
}

export function isNumeric({ kind }: Column): boolean {
  return kind === 'whole' || kind === 'number';
}

/** The share of the cells that repeat an earlier one. */
export function repeatsIn({ values, distinct }: Column): number {
  return 1 - distinct.size / values.length || 0;
}

/** Whether each row has a value of its own. */
export function isKey(column: Column): boolean {
  return (
    !column.separator &&
    repeatsIn(column) <= THRESHOLDS.stray &&
    column.values.length >= THRESHOLDS.most * column.cells.length
  );
}

export function countsUp(values: readonly string[]): boolean {
  return (
    values.length >= (+values[0] <= 1 ? 2 : THRESHOLDS.few) &&
    values.every((value, at) => +value === +values[0] + at)
  );
}

/** Each row's cells under some columns, without the empty ones. */
export function rowsUnder(columns: readonly Column[]): string[][] {
  return columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]).filter(Boolean));
}

/** The share of a column's cells that repeat one of the row's cells under other columns, as Winner does. */
export function echoes({ cells }: Column, others: readonly Column[]): number {
  const isEcho = (cell: string, row: number): boolean =>
    cell !== '' && others.some((other) => other.cells[row] === cell);
  return cells.filter(isEcho).length / Math.max(1, cells.filter(Boolean).length);
}

/** Whether the values of one column come again, and always with the same cell in the other. */
export function determines(one: Column, other: Column, leastRepeats: number = THRESHOLDS.few): boolean {
  const beside = new Map<string, string>();
  const agrees = (cell: string, row: number): boolean => {
    if (!beside.has(cell)) beside.set(cell, other.cells[row]);
    return cell === '' || beside.get(cell) === other.cells[row];
  };
  return !one.separator && one.values.length - one.distinct.size >= leastRepeats && one.cells.every(agrees);
}

/** `Mentor ID` beside `Mentor name`, `Name` or `Mentor email`. */
export function areTitledAsOne(a: Column, b: Column): boolean {
  if (a.title === '' || b.title === '' || areNumbered(a.title, b.title)) return false;
  const [own, other] = [a, b].map(({ title }) => `${stemOf(title)} ${title.replace(/\D/g, '')}`);
  const isIdBeside = (id: Column, name: Column): boolean =>
    isKey(id) && says(id.title, 'id') && name.sense === 'name' && stemOf(name.title) === '';
  const rest = stemOf(b.title).replace(stemOf(a.title), '');
  return (
    own === other ||
    isIdBeside(a, b) ||
    (b.sense === 'person' && isIdBeside(b, a)) ||
    (b.kind === 'contact' && a.kind !== 'contact' && /^ ?(?:(?:e ?)?mail|phone)/.test(rest))
  );
}

/** By their titles, or as a name and its address, or two columns that always change together. */
export function areOneEntity(a: Column, b: Column): boolean {
  const isHandle = ({ kind, title, sense }: Column): boolean =>
    kind === 'contact' || (sense === 'id' && stemOf(title) === '');
  if (areTitledAsOne(a, b)) return true;
  if (areNumbered(a.title, b.title) || overlap(a, b) > 0) return false;
  return isKey(a) && isKey(b) ? isHandle(a) !== isHandle(b) : determines(a, b) && determines(b, a);
}
