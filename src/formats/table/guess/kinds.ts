/** What kind of thing a cell holds, and a column of cells; and whether those are lists. */
import { amountFrom } from '../../../text/numbers';
import { isInfinite, isTick, isUnticked, partsOf, placeFrom } from '../rows/cells';
import { meanOf, THRESHOLDS, usualOf } from './evidence';

const PATTERNS = {
  date: /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?\b|\d\d?([-/.])\d\d?\1\d\d|\d\d?:\d\d\b|\d{1,3} ?[-–:] ?\d{1,3}$)|^(?:\w+,? )?(?:\d\d?[ -])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ./-]+\d/i,
  contact: /^(?:[^\s@]+@[^\s@]+\.\w+|https?:\/\/\S+|\+?[\d(][\d ()-]{8,}\d)$/,
  prose: /^(?:\S+\s+){7}|^\w+=/,
} as const;
export type Kind = keyof typeof PATTERNS | 'whole' | 'number' | 'mark' | 'name' | 'empty';
const SEPARATORS = [';', '\n', ',', '|', ' and ', ' & ', '/', ' '];

export function kindOf(cell: string): Kind {
  if (cell === '') return 'empty';
  if (/^-?\d+(?:\.0+)?$/.test(cell)) return 'whole';
  if (/^-?\d+\.\d+(?:e[-+]\d+)?$/.test(cell) || !Number.isNaN(amountFrom(cell, '.')) || isInfinite(cell))
    return 'number';
  if (isTick(cell) || isUnticked(cell) || placeFrom(cell)) return 'mark';
  const start = cell.slice(0, THRESHOLDS.characters);
  return (['date', 'contact', 'prose'] as const).find((kind) => PATTERNS[kind].test(start)) ?? 'name';
}

/** Marks and numbers, as a grid has. */
export function isGridKind(kind: Kind): boolean {
  return kind === 'whole' || kind === 'number' || kind === 'mark' || kind === 'empty';
}

/** A stray cell does not change what a column is, nor does one word among its numbers. */
export function usualKind(values: readonly string[]): Kind {
  const kinds = values.slice(0, THRESHOLDS.sampled).map(kindOf);
  if (kinds.length === 0) return 'empty';
  const share = (...some: Kind[]): number => meanOf(kinds, (kind) => some.includes(kind));
  const numbers = share('whole', 'number');
  const hasOneWord = (): boolean =>
    numbers + share('name') === 1 && new Set(values.filter((_, at) => kinds[at] === 'name')).size === 1;
  if (numbers >= THRESHOLDS.usual || (numbers > THRESHOLDS.shared && hasOneWord()))
    return kinds.includes('number') ? 'number' : 'whole';
  const distinct = new Set(values.map((value) => value.toLowerCase()));
  // Nobody ticks with both x and y.
  if (distinct.has('x') && distinct.has('y') && numbers === 0) return 'name';
  if (numbers + share('mark') >= THRESHOLDS.usual && distinct.size <= THRESHOLDS.marks) return 'mark';
  const kind = (['date', 'contact'] as const).find((kind) => share(kind) >= THRESHOLDS.usual);
  return kind ?? (share('prose') > THRESHOLDS.half ? 'prose' : 'name');
}

/** `Ann Lee` and `Bo Ray` have one form, `P12` and `P7` another. */
export function formOf(cell: string): string {
  return cell
    .slice(0, THRESHOLDS.characters)
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, 'a')
    .replace(/\d+/g, '0');
}

export function namesIn(cell: string, separator: string | undefined): string[] {
  return separator ? partsOf(cell, separator).map(({ value }) => value) : cell ? [cell] : [];
}

/**
 * A cell is a list if its parts stand alone elsewhere or change places; or if they vary in number, and come again or are
 * alike. `Lee, Ann` and an address are none.
 * `columnOf` tells in which column a text is a whole cell: −1 for several.
 */
export function separatorOf(
  cells: readonly string[],
  columnOf: ReadonlyMap<string, number>,
  at: number,
  areLists: boolean,
): string | undefined {
  const isElsewhere = (cell: string): boolean => (columnOf.get(cell) ?? at) !== at;
  const text = cells.join('\0');
  return SEPARATORS.filter((separator) => text.includes(separator)).find((separator) => {
    const distinct = [...new Set(cells)];
    const lists = distinct.filter((cell) => cell.includes(separator)).slice(0, THRESHOLDS.sampled);
    if (lists.every((cell) => kindOf(cell) === 'mark') || meanOf(lists, isElsewhere) >= THRESHOLDS.half)
      return false;
    const split = lists.map((cell) => namesIn(cell, separator));
    const parts = split.flat();
    if (!';\n,|'.includes(separator)) {
      const isName = (part: string): boolean =>
        isElsewhere(part) || (areLists && separator === ' ' && part.length <= 2);
      return meanOf(parts, isName) >= THRESHOLDS.most;
    }
    if (areLists || lists.every((cell) => /^\[.*\]$/s.test(cell))) return true;
    const standAlone = meanOf(parts, (part) => columnOf.has(part));
    if (lists.every((cell) => /^-?\d+,\d+$/.test(cell))) return standAlone === 1;
    const vary = (some: readonly string[][]): boolean =>
      separator !== ',' || usualOf(some.map(({ length }) => length)).share < THRESHOLDS.usual;
    const recur =
      new Set(parts).size <= THRESHOLDS.recurring * parts.length ||
      new Set(parts.filter(isElsewhere)).size > 1;
    const all = distinct.slice(0, THRESHOLDS.sampled).map((cell) => namesIn(cell, separator));
    const forms = (vary(split) ? all.flat().map(([initial]) => initial) : all.flat()).map(formOf);
    const areAlike =
      at > 0 &&
      lists.length >= Math.max(2, THRESHOLDS.rare * all.length) &&
      usualOf(forms).share >= THRESHOLDS.usual;
    const placeOf = new Map(split.flatMap((list) => list.map((part, place) => [part, place])));
    const moved = new Set(split.flatMap((list) => list.filter((part, place) => placeOf.get(part) !== place)));
    return (
      (vary(split) && recur) ||
      (vary(all) && areAlike) ||
      Math.max(
        standAlone,
        meanOf(parts, (part) => moved.has(part)),
      ) > THRESHOLDS.half
    );
  });
}
