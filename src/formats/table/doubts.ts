/** Tables that can be read as edges, but probably not as the edges that were meant. Told from their first rows. */
import { isNumber } from '../../text/numbers';
import { cited } from '../../text/wording';
import { areDifferentRoles, hasRowNumbers, isRole, namedEndColumns, ROW_NUMBERS } from '../core/columnTitles';
import type { Problems } from '../core/problems';
import type { CsvLayout } from './layout';
import { type Cell, rangeOfCells, valuesOf } from './records';

interface Table extends CsvLayout {
  /** The filled cells of the two columns that are read, and the names in them. */
  readonly ends: readonly Cell[];
  readonly names: ReadonlySet<string>;
}

type Doubt = readonly [cell: Cell, message: string];

const PLACEHOLDER =
  /^(?:n\/a|#(?:n\/a|[a-z/0]+[!?])|na|nan|null|none|nobody|tbd|[-–—?]|`{3}|(?:grand )?total)$/i;

const DOUBTS: Readonly<Record<string, (table: Table) => Doubt | undefined>> = {
  'ignored-vertices': ignoredVertices,
  'row-numbers': rowNumbers,
  'shared-numbers': sharedNumbers,
  'list-in-cell': listInCell,
  placeholder,
  'decimal-name': decimalName,
  'rounded-name': roundedName,
};

export function reportDoubts(problems: Problems, layout: CsvLayout): void {
  const ends = layout.firstRows.flatMap((row) => layout.columns.flatMap((column) => filled(row[column])));
  const table = { ...layout, ends, names: new Set(valuesOf(ends)) };
  for (const [code, find] of Object.entries(DOUBTS)) {
    const doubt = find(table);
    if (doubt) problems.doubt(code, doubt[1], rangeOfCells(doubt[0]));
  }
}

function filled(cell: Cell | undefined): Cell[] {
  return cell?.value ? [cell] : [];
}

function valuesIn({ firstRows }: Table, column: number): string[] {
  return valuesOf(firstRows.flatMap((row) => filled(row[column])));
}

/** `Student,Choice 1,Choice 2`. */
function ignoredVertices(table: Table): Doubt | undefined {
  const { titles, columns, names } = table;
  if (!titles || namedEndColumns(valuesOf(titles))) return undefined;
  const title = titles.find(({ value }, column) => {
    if (columns.includes(column)) return false;
    const words = valuesIn(table, column).filter((cell) => !isNumber(cell));
    const known = words.filter((word) => names.has(word));
    return words.length > 0 && (isRole(value) || 2 * known.length >= words.length);
  });
  if (!title) return undefined;
  const advice = 'Put one edge on each row, or choose two columns by calling them Source and Target.';
  return [title, `The column ${cited(title.value)} is ignored, but seems to hold vertices too. ${advice}`];
}

function rowNumbers({ titles, firstRows }: Table): Doubt | undefined {
  return titles && hasRowNumbers(valuesOf(titles), firstRows.map(valuesOf))
    ? [firstRows[0][0], ROW_NUMBERS]
    : undefined;
}

/** `Worker,Job`, each numbered from 1. */
function sharedNumbers(table: Table): Doubt | undefined {
  const { titles, columns, ends } = table;
  if (!titles || !valuesOf(ends).every(isNumber)) return undefined;
  const [from, to] = columns.map((column) => titles[column].value);
  if (!areDifferentRoles(from, to)) return undefined;
  const [left, right] = columns.map((column) => valuesIn(table, column));
  const shared = ends.find(({ value }) => left.includes(value) && right.includes(value));
  if (!shared) return undefined;
  const advice = 'If the columns are numbered separately, put a letter before the numbers of one.';
  return [
    shared,
    `${cited(shared.value)} is one vertex under both ${cited(from)} and ${cited(to)}. ${advice}`,
  ];
}

/** `Ann,"Bo, Cy"`, as a form saves ticked boxes. */
function listInCell({ ends, names }: Table): Doubt | undefined {
  const list = ends.find(({ value }) => {
    const parts = value.split(/\s*[,;\n]\s*/);
    return parts.length > 1 && parts.every((part) => names.has(part));
  });
  if (!list) return undefined;
  return [list, `${cited(list.value)} is read as one vertex. If it is a list, give each name its own row.`];
}

function placeholder({ ends }: Table): Doubt | undefined {
  const cell = ends.find(({ value }) => PLACEHOLDER.test(value));
  return cell && [cell, `${cited(cell.value)} is read as a vertex. If it is not one, empty the cell.`];
}

/** Excel saves a long id as it shows it, so that different ids become one. */
function roundedName({ ends }: Table): Doubt | undefined {
  const cell = ends.find(({ value }) => /^\d(?:[.,]\d+)?E\+\d+$/.test(value));
  return (
    cell && [
      cell,
      `${cited(cell.value)} seems to be an id that a spreadsheet rounded. Save the column as text.`,
    ]
  );
}

/** pandas writes whole numbers as `2.0` in a column that has a gap. */
function decimalName({ ends, names }: Table): Doubt | undefined {
  const whole = ({ value }: Cell): string => value.replace(/(?<=^\d+)[.,]0+$/, '');
  const cell = ends.find((end) => whole(end) !== end.value && names.has(whole(end)));
  return cell && [cell, `${cited(cell.value)} and ${cited(whole(cell))} are two vertices: names are text.`];
}
