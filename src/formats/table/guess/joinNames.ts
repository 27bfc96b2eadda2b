/** A first and a last name in two columns are one name. */
import { THRESHOLDS } from './evidence';
import type { Column } from './profile';
import { isNamePart, senseOf, wordsOf } from './titleWords';

const PLAIN_NAME = /^(?:name|nom|nombre|nome|naam|first|last)$/i;

/** The first of each person's columns gets the whole name, and the others become empty. Those in `kept` are left alone. */
export function withJoinedNames(all: readonly Column[], kept: (column: Column) => boolean): Column[] {
  const columns = [...all];
  const parts = all
    .filter(({ title, kind }) => kind === 'name' && (isNamePart(title) || PLAIN_NAME.test(title)))
    .slice(0, THRESHOLDS.judged);
  for (const owner of new Set(parts.map(ownerOf))) {
    const own = parts.filter((part) => ownerOf(part) === owner);
    const hasWhole = own.length > 2 && own.some(({ title }) => PLAIN_NAME.test(title));
    const areParts =
      own.some(({ title }) => isNamePart(title) || /^last$/i.test(title)) &&
      new Set(own.map(({ title }) => title)).size === own.length;
    if (!areParts || own.length < 2 || own.length > 3 || hasWhole || own.slice(1).some(kept)) continue;
    // Other columns may name people by their first names alone, or the other way round.
    const others = all.filter((column) => !parts.includes(column)).flatMap(({ values }) => values);
    const mentions = ({ distinct }: Column): number => others.filter((value) => distinct.has(value)).length;
    const [best] = [joined(own), joined(own.toReversed()), ...own].sort((a, b) => mentions(b) - mentions(a));
    if (!best.parts) continue;
    for (const part of own) columns[part.at] = { ...part, kind: 'empty', title: '' };
    columns[own[0].at] = {
      ...best,
      at: own[0].at,
      sense: senseOf(`${owner} name`),
      title: owner ? `${owner[0].toUpperCase()}${owner.slice(1)} name` : 'Name',
    };
  }
  return columns;
}

/** `mentor`, for `Mentor first name`. */
function ownerOf({ title }: Column): string {
  const isOwn = (word: string): boolean =>
    !isNamePart(word) && !PLAIN_NAME.test(word) && !/^(?:given|family|middle|your|s)$/.test(word);
  return wordsOf(title).filter(isOwn).join(' ');
}

function joined(parts: readonly Column[]): Column {
  const cells = parts[0].cells.map((_, row) => parts.flatMap((part) => part.cells[row] || []).join(' '));
  const values = cells.filter(Boolean);
  return {
    ...parts[0],
    cells,
    values,
    distinct: new Set(values),
    separator: undefined,
    parts: parts.map(({ at }) => at),
  };
}
