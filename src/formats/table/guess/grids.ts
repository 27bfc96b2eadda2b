/** Which columns could make a grid, and what its cells show. What a title takes out is offered back. */
import { isTick, labelsFrom } from '../rows/cells';
import { meanOf, THRESHOLDS } from './evidence';
import { isGridKind, kindOf } from './kinds';
import { type Column, countsUp, holdsCells, isKey, isNumeric, overlap, rowsUnder } from './profile';
import { areOneFamily, isRole } from './titleWords';

export interface Grid {
  /** Absent if the rows are only numbered. */
  readonly label?: Column;
  readonly heads: readonly Column[];
}

/** Each is a column of labels, if there is one, and then the cells. */
export function gridsIn(all: readonly Column[], labels: readonly Column[]): Column[][] {
  const used = all.filter(({ kind, title }) => kind !== 'empty' || title !== '');
  const runs: Column[][] = [[]];
  used.forEach((column, at) =>
    holdsMarks(column, [used[at - 1], used[at + 1]]) ? runs.at(-1)!.push(column) : runs.push([]),
  );
  const longest = runs.reduce((most, run) => (run.length > most.length ? run : most));
  // A column of names may follow the cells, if it is the only one.
  const last =
    longest.length === used.length - 1 && longest.length >= THRESHOLDS.few && longest[0] === used[0]
      ? used.at(-1)
      : undefined;
  // Numbers name the rows only from the front, where pandas may have put its own before them.
  const labelled = labels
    .filter((label) => longest.indexOf(label) < (longest[0]?.title === '' ? 2 : 1))
    .flatMap((label) => {
      const [run, all] = [longest, runs.flat()].map((set) =>
        withoutSums(set.filter(({ at }) => at > label.at || label === last)),
      );
      const sets = [withoutOddEnds(run), run, all];
      return sets.filter((set, at) => set.length > (sets[at - 1]?.length ?? 1)).map((set) => [label, ...set]);
    });
  const grids = labelled.filter((columns) => gridOf(columns).label);
  return runs.length === 1 && used.length > 1 && !gridOf(used).label ? [...grids, used] : grids;
}

/** Marks and numbers, perhaps with one word among them; or a few words that the next column has too, as on a scale. */
function holdsMarks(column: Column, neighbours: readonly (Column | undefined)[]): boolean {
  if (holdsCells(column) || column.separator) return !column.separator;
  const words = wordsIn(column);
  const isShared = neighbours.some((other) => words.some((word) => other?.distinct.has(word)));
  return (
    (words.length === 1 && column.distinct.size > 1) || (isShared && words.length <= THRESHOLDS.scaleWords)
  );
}

function wordsIn({ distinct }: Column): string[] {
  return [...distinct].filter((value) => !isGridKind(kindOf(value)));
}

export function isTicks({ kind, values }: Column): boolean {
  return kind === 'mark' || values.every((value) => /^[01](?:[.,]0*)?$/.test(value));
}

/** Without a last column of sums, or the blank ones behind a grid that has no other blanks. */
function withoutSums(run: readonly Column[]): readonly Column[] {
  const filled = run.slice(0, run.findLastIndex(({ kind }) => kind !== 'empty') + 1);
  if (filled.length < run.length)
    return filled.every((column) => column.values.length === column.cells.length && !isTicks(column))
      ? filled
      : run;
  return run.length > 2 && isSum(run.at(-1)!, run.slice(0, -1)) ? run.slice(0, -1) : run;
}

export function isSum({ cells, title }: Column, others: readonly Column[]): boolean {
  const termsIn = (row: number): number[] =>
    others.map((other) => +other.cells[row] || Number(isTick(other.cells[row]))).filter(Boolean);
  const agrees = (cell: string, row: number): boolean =>
    Math.abs(termsIn(row).reduce((sum, term) => sum + term, 0) - +cell) < 1e-6;
  return title !== '' && cells.every(agrees) && cells.some((_, row) => termsIn(row).length > 1);
}

/** The stretch around the middle that has no odd column; of that, a long family of titles, if several others stand beside it. */
export function withoutOddEnds(run: readonly Column[]): readonly Column[] {
  const middle = run.length >> 1;
  const isCut = (column: Column, at: number): boolean =>
    Math.min(at, run.length - 1 - at) < THRESHOLDS.ends && (isOdd(column, run) || mayBeLimit(column, run));
  const end = run.findIndex((column, at) => at > middle && isCut(column, at));
  const kept = run.slice(
    run.findLastIndex((column, at) => at < middle && isCut(column, at)) + 1,
    end < 0 ? undefined : end,
  );
  const isKin = (column: Column, at: number): boolean =>
    [kept[at - 1], kept[at + 1]].some((other) => other && areOneFamily(column.title, other.title));
  const family = kept.slice(kept.findIndex(isKin), kept.findLastIndex(isKin) + 1);
  return family.length >= THRESHOLDS.longFamily && kept.length - family.length >= THRESHOLDS.few
    ? family
    : kept;
}

/** The columns in the middle of a run, which show what its cells are like. */
function coreOf(run: readonly Column[], without: Column): Column[] {
  const start = Math.max(0, (run.length >> 1) - 2);
  return run.slice(start, start + THRESHOLDS.wide).filter((column) => column !== without);
}

/** Numbers beside ticks; or, beside a family of columns, numbers on another scale. */
export function isOdd(column: Column, run: readonly Column[]): boolean {
  const core = coreOf(run, column);
  const { values } = column;
  if (core.length < 2 || values.length < 2 || areOneFamily(column.title, core[0].title)) return false;
  if (core.every(isTicks))
    return (
      meanOf(values, (value) => Math.abs(+value) > 1) >
      (core.some(({ kind }) => kind === 'mark') ? 0 : THRESHOLDS.half)
    );
  const [least, most] = rangeOf(core);
  return (
    values.length >= THRESHOLDS.wide - 1 &&
    core.every(({ title }) => areOneFamily(title, core[0].title)) &&
    meanOf(values, (value) => !(+value >= least && +value <= most)) >= THRESHOLDS.usual
  );
}

/** A few small numbers under a title such as Slots, beside a family of columns. */
function mayBeLimit(column: Column, run: readonly Column[]): boolean {
  const core = coreOf(run, column);
  return (
    column.sense === 'limit' &&
    column.distinct.size <= THRESHOLDS.few &&
    core.length > 1 &&
    core.every(({ title }) => areOneFamily(title, core[0].title)) &&
    rangeOf([column])[0] > rangeOf(core)[0]
  );
}

function numbersIn({ values }: Column): number[] {
  return values.map(Number).filter(Number.isFinite);
}

function rangeOf(columns: readonly Column[]): [least: number, most: number] {
  const numbers = columns.flatMap(numbersIn);
  return [Math.min(...numbers), Math.max(...numbers)];
}

/** How far the ranges of two columns of numbers cover each other; or else, how many values they share. */
export function likeness(a: Column, b: Column): number {
  if (!isNumeric(a) || !isNumeric(b)) return overlap(a, b);
  const [[lowA, highA], [lowB, highB]] = [usualRange(a), usualRange(b)];
  const whole = Math.max(highA, highB) - Math.min(lowA, lowB);
  return whole > 0 ? Math.max(0, Math.min(highA, highB) - Math.max(lowA, lowB)) / whole : 1;
}

/** Without one cost that is far above the others. */
function usualRange(column: Column): [least: number, most: number] {
  const numbers = numbersIn(column).sort((a, b) => a - b);
  const [next, most] = [numbers.at(-2) ?? 0, numbers.at(-1) ?? 0];
  return [numbers[0] ?? 0, next > 0 && most > THRESHOLDS.scaleRatio * next ? next : most];
}

/** Tells a column that has no number near the middle one of these. */
export function isOffScale(columns: readonly Column[]): (column: Column) => boolean {
  const sizesIn = ({ values }: Column): number[] =>
    values.slice(0, THRESHOLDS.sampled).map((value) => Math.abs(parseFloat(value)) || 1);
  const all = columns.flatMap(sizesIn).sort((a, b) => a - b);
  const middle = all[all.length >> 1];
  return (column) =>
    sizesIn(column).every((size) => Math.max(size / middle, middle / size) > THRESHOLDS.scaleRatio);
}

/** A first column of numbers holds labels only if it is unlike the others. */
export function gridOf(columns: readonly Column[]): Grid {
  const [first, ...heads] = columns;
  const isTitled = heads.some(({ title }) => title !== '');
  const isApart = (): boolean =>
    first.title === '' ||
    countsUp(first.values) ||
    labelAgreement({ label: first, heads }) > THRESHOLDS.half ||
    isOdd(first, heads) ||
    (first.kind === 'whole' && isOffScale(heads.slice(0, THRESHOLDS.judged))(first)) ||
    ((first.sense === 'id' || first.sense === 'name' || isRole(first.sense)) &&
      !areOneFamily(first.title, heads[0].title));
  const isLabel = holdsMarks(first, [heads[0]])
    ? isTitled && (isKey(first) || first.sense === 'id') && isApart()
    : true;
  return isLabel ? { label: first, heads } : { heads: columns };
}

/** The share of the titles that come again down the side. */
export function labelAgreement({ label, heads }: Grid): number {
  const titles = labelsFrom(heads.map(({ title }) => title));
  return label
    ? titles.filter((title) => label.distinct.has(title)).length /
        Math.min(heads.length, label.distinct.size) || 0
    : 0;
}

/** No number but zero on the diagonal, as where nobody is their own neighbour. */
export function isHollow({ heads }: Grid): boolean {
  return (
    heads.every(holdsCells) &&
    heads.every(
      ({ cells }, at) =>
        !Number.isFinite(1 / parseFloat(cells[at])) || !Number.isFinite(parseFloat(cells[at])),
    )
  );
}

export function isMirrored({ heads }: Grid): boolean {
  const corner = heads.slice(0, heads[0].cells.length);
  return corner.every(({ cells }, at) => cells.every((cell, row) => cell === corner[row]?.cells[at]));
}

/** Cells that are never twice in a row: words, or whole numbers that recur and are too large for ranks. */
export function looksLikeNames(columns: readonly Column[]): boolean {
  if (columns.length === 0) return false;
  const rows = rowsUnder(columns);
  if (rows.some((row) => new Set(row).size < row.length)) return false;
  if (columns.some(({ kind }) => kind !== 'whole'))
    return new Set(columns.filter((column) => !holdsCells(column)).flatMap(wordsIn)).size > 2;
  const [least, most] = rangeOf(columns);
  const recur =
    new Set(rows.flat()).size <= THRESHOLDS.recurring * rows.flat().length &&
    columns.some((column) => column !== columns[0] && overlap(column, columns[0]) > 0);
  const areIds = recur && least >= 0 && most > THRESHOLDS.few * columns.length;
  return areIds && !isHollow({ heads: columns }) && !columns.some(isOffScale(columns));
}
