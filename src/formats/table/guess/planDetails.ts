/** What follows from a table's shape and columns: its sides, and all else that its reader must know. */
import { isNobody, labelsFrom } from '../rows/cells';
import type { Survey } from '../rows/survey';
import type { Candidate } from './candidates';
import { findColumn } from './chosenColumns';
import { THRESHOLDS } from './evidence';
import { type Grid, gridOf, isHollow, isMirrored, isTicks, labelAgreement } from './grids';
import type { OpenPoint, Profile, Wanted } from './guess';
import type { Layout } from './layout';
import { meaningDoubts } from './meaningDoubts';
import { called, type Column, countsUp, determines, overlap, repeatsIn } from './profile';
import { areNumbered, isMetadata, namedEnds, says, saysToAvoid, stemOf, wordsOf } from './titleWords';
import { scoresFor } from './weights';

type Sides = { sides: Layout['sides']; doubt?: OpenPoint | false };

export function layOut(
  best: Candidate,
  all: readonly Column[],
  { survey, headings, headerRows, columns: written }: Profile,
  wanted: Wanted,
): { layout: Layout; doubts: OpenPoint[] } {
  const { shape, columns } = best;
  const grid = shape === 'grid' ? gridOf(columns) : undefined;
  const { sides, doubt } = sidesOf(best, grid, survey, wanted.sides);
  const attributes = (wanted.attributes ?? []).map((choice) => ({
    choice,
    column: findColumn(choice, written),
  }));
  const used = new Set(columns);
  const unused = all.filter((column) => column.kind !== 'empty' && !used.has(column));
  const spare = unused.filter(({ at }) => !attributes.some(({ column }) => column?.at === at));
  const { doubts: ofScores, ...scores } = scoresFor(best, spare, written, { survey, grid, sides }, wanted);
  const others = unused.filter(({ at }) => at !== scores.weight);
  const ends = grid ? columns.slice(0, grid.label ? 1 : 0) : columns;
  const areLists = shape === 'lists' || shape === 'groups';
  const labels = grid ? labelsOf(grid, sides === 'no') : [];
  const layout: Layout = {
    ...scores,
    delimiter: survey.delimiter,
    skippedRows: headings.length + headerRows.length,
    firstLine: survey.rows[0]?.cells[0].line ?? Infinity,
    titleCells: headerRows.at(-1)?.cells,
    titles: written.map(({ title }) => title),
    shape,
    columns: columns.map(({ at }) => at),
    joins: columns.flatMap(({ at, title, parts }) => (parts ? { at, title, parts } : [])),
    hasLabels: !grid || grid.label !== undefined,
    labels,
    separators: columns.map(({ separator }, at) =>
      shape === 'groups' || (areLists && at > 0) ? separator : undefined,
    ),
    isOpenEnded: areLists && columns.at(-1)?.at === written.length - 1 && written.at(-1)?.title === '',
    isRanked: shape === 'lists' && wanted.weight === undefined && areRanked(columns, survey.delimiter),
    sides,
    sharesNames:
      sides === 'yes' && labels.some((name) => (grid?.label ? grid.label.distinct.has(name) : name === '1')),
    otherColumns: others.map(({ at }) => at),
    owners: others.map((column) => (shape === 'pairs' ? ownerOf(column, columns, THRESHOLDS.few) : 0)),
    attributes: attributes.map(({ choice, column }) => {
      const owner = column && shape === 'pairs' ? ownerOf(column, columns, 1) : 0;
      return { choice, column: column?.at, ends: owner < 0 ? [0, 1] : [owner] };
    }),
    spellings: shape === 'lists' && sides === 'no' ? spellingsOf(columns[0]) : new Map(),
    blanks: wanted.placeholders === 'names' ? new Set() : blanksIn(survey, ends),
  };
  const doubts = [...meaningDoubts(best, all, survey, wanted), doubt, ...ofScores];
  return { layout, doubts: doubts.filter((found) => found !== false && found !== undefined) };
}

function sidesOf(
  { shape, columns }: Candidate,
  grid: Grid | undefined,
  survey: Survey,
  chosen?: boolean,
): Sides {
  const [a, b] = columns;
  if (shape === 'groups' || !b) return { sides: 'no' };
  if (shape === 'names' || chosen !== undefined) return { sides: chosen ? 'yes' : 'no' };
  if (grid) return sidesOfGrid(grid, survey);
  const isOneSet =
    a.title === '' ||
    b.title === '' ||
    namedEnds([a.title, b.title]) ||
    areNumbered(a.title, b.title) ||
    stemOf(a.title) === stemOf(b.title) ||
    [a, b].some(
      ({ title }) => (says(title, 'partner', 'end') || saysToAvoid(title)) && !says(title, 'thing'),
    );
  if (isOneSet) return { sides: 'no' };
  const areRoles = [a, b].every(({ title }) => says(title, 'person', 'thing'));
  const areNumbers = a.kind === 'whole' && b.kind === 'whole';
  if (areRoles && areNumbers && says(a.title, 'thing') !== says(b.title, 'thing')) return { sides: 'yes' };
  if (columns.slice(1).every((column) => overlap(a, column) === 0)) {
    // In one round of past pairs, each name stands once whatever the sides.
    const recur = columns.length > 2 || repeatsIn(a) + repeatsIn(b) > 0;
    return { sides: areRoles || (recur && a.cells.length >= THRESHOLDS.few) ? 'unless-shared' : 'no' };
  }
  const hasLoop = columns
    .slice(1)
    .some(({ cells }) => cells.some((cell, row) => cell.match(/\d+/g)?.includes(a.cells[row])));
  const message = `The same number under ${called(a)} and ${called(b)} is read as one vertex.`;
  return {
    sides: 'no',
    doubt: areNumbers && (areRoles || hasLoop) && sidesDoubt(message, true, a.values[0]),
  };
}

/** Rows and columns are two sides, unless their labels agree. Numbers agree by chance, so then the cells must look like a matrix's. */
function sidesOfGrid(grid: Grid, survey: Survey): Sides {
  const { label, heads } = grid;
  const isNamed = label && heads[0].title !== '' && !countsUp(label.values);
  if (isNamed)
    return { sides: labelAgreement(grid) > (label.kind === 'whole' ? THRESHOLDS.half : 0) ? 'no' : 'yes' };
  if (label && heads[0].title !== '' && labelAgreement(grid) === 0) return { sides: 'yes' };
  const signs = [isHollow(grid), isMirrored(grid)].filter(Boolean).length;
  const areTicks = heads.every(isTicks);
  if (signs === 0 && !areTicks) return { sides: 'yes' };
  const height = heads[0].cells.length + survey.countFurtherRows();
  if (height !== heads.length) {
    const message =
      'This is read as a grid that pairs its rows with its columns. If each row or column is an edge instead, list the edges.';
    return {
      sides: 'yes',
      doubt: areTicks && !label && heads[0].title === '' && { code: 'doubtful-columns', message },
    };
  }
  const message = 'The rows and columns of this matrix are read as the same vertices.';
  return { sides: 'no', doubt: signs === 0 && sidesDoubt(message, true, '1') };
}

function sidesDoubt(message: string, sides: boolean, name: string): OpenPoint {
  return {
    code: 'doubtful-sides',
    message,
    alternatives: [{ sentence: `Two sides, each with its own ${name}`, options: { sides } }],
  };
}

/** Under no titles, a matrix's columns are named as its rows are, or else numbered. */
function labelsOf({ label, heads }: Grid, isMatrix: boolean): string[] {
  return labelsFrom(heads.map(({ title }, at) => title || (isMatrix && label?.cells[at]) || String(at + 1)));
}

/** The cells, such as N/A, that stand for no name. But NA among other codes, and in several rows, is Namibia. */
function blanksIn({ rows }: Survey, ends: readonly Column[]): Set<string> {
  const cells = rows.flatMap(({ values }) => ends.map(({ at }) => values[at] ?? ''));
  const areCodes = ends.every(
    ({ values }) => values.length > 0 && values.every((value) => /^[A-Z]{2}$/.test(value)),
  );
  return new Set(cells.filter((cell) => isNobody(cell) && !(areCodes && cell === 'NA')));
}

/** Without the names that only their case tells apart. */
function spellingsOf({ distinct }: Column): Map<string, string> {
  const spellings = new Map([...distinct].map((name) => [name.toLowerCase(), name]));
  return spellings.size === distinct.size && [...distinct].every(({ length }) => length > 1)
    ? spellings
    : new Map();
}

/** Columns of choices are in order; names in one cell only if the title says so. */
function areRanked(columns: readonly Column[], delimiter: string): boolean {
  return columns.length > 2
    ? delimiter !== ' ' && !isMetadata(columns[1].sense)
    : /\b(?:rank|order|prefer)/i.test(columns[1].title);
}

/** `Email 2` describes `Name 2`, and `Tutor load` the `Tutor`; failing that, a column describes the end that it keeps step with. */
function ownerOf(column: Column, ends: readonly Column[], leastRepeats: number): number {
  const [first, second] = ends.map(({ title }) => wordsOf(title));
  const marks = [
    first.filter((word) => !second.includes(word)),
    second.filter((word) => !first.includes(word)),
  ];
  const byTitle = marks.map((own) => own.some((word) => wordsOf(column.title).includes(word)));
  if (byTitle[0] !== byTitle[1]) return byTitle.indexOf(true);
  const inStep = ends.map((end) => determines(end, column, leastRepeats) && column.distinct.size > 1);
  return inStep[0] !== inStep[1] ? inStep.indexOf(true) : -1;
}
