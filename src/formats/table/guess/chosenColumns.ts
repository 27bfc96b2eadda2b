/** The columns that the user has named, and the errors for those that do not fit. */
import type { Choices } from '../../../options/readingOptions';
import type { Column as Choice } from '../../../options/syntax';
import type { Range } from '../../../text/positions';
import { Refusal } from '../../../text/refusal';
import { cited, listed } from '../../../text/wording';
import type { Candidate } from './candidates';
import { called, type Column } from './profile';

/** Digits are a column's number, even where titles are digits too, unless they stand among titles or no column has that number. */
export function columnsChosen(
  { columns, weight }: Choices,
  all: readonly Column[],
  range: Range,
): { columns?: number[]; weight?: number } {
  const isNumber = (choice: Choice): boolean => /^[1-9]\d*$/.test(String(choice)) && +choice <= all.length;
  const areNumbers = columns?.every(isNumber) ?? true;
  const find = (choice: Choice): Column => {
    const column = findColumn(areNumbers && isNumber(choice) ? +choice : choice, all);
    if (column) return column;
    throw new Refusal(
      'bad-choice',
      `There is no column ${cited(String(choice).trim())}. The table has ${namesOf(all)}.`,
      range,
    );
  };
  const scores = weight && weight !== '0' ? find(weight) : undefined;
  if (scores && !scores.values.some((value) => /\d/.test(value)))
    throw new Refusal(
      'bad-choice',
      `There are no numbers under ${called(scores)}, so it cannot be the weight.`,
      range,
    );
  return {
    columns: columns?.length ? columns.map((choice) => find(choice).at) : undefined,
    weight: scores?.at,
  };
}

export function findColumn(choice: Choice, all: readonly Column[]): Column | undefined {
  if (typeof choice === 'number') return all[choice - 1];
  const text = choice.trim().normalize();
  return (
    all.find(({ title }) => title === text) ??
    all.find(({ title }) => title.normalize().toLowerCase() === text.toLowerCase()) ??
    (/^[1-9]\d*$/.test(text) ? all[+text - 1] : undefined)
  );
}

export function checkFit({ shape, columns }: Candidate, weight: number | undefined, range: Range): void {
  const unfit = (problem: string): Refusal => new Refusal('bad-choice', problem, range);
  if (new Set(columns).size < columns.length || columns.some(({ at }) => at === weight))
    throw unfit('One column is chosen twice.');
  if (shape === 'pairs' && columns.length > 2)
    throw unfit('The shape “pairs” takes two columns. For more, choose “lists” or “groups”.');
  if (columns.length < (shape === 'names' || shape === 'groups' ? 1 : 2))
    throw unfit(`The shape “${shape}” needs more columns than are found. Choose them.`);
}

export function noColumns(all: readonly Column[], range: Range): Refusal {
  const message = `No two columns of this table seem to hold names to pair. Choose them among ${namesOf(all)}.`;
  return new Refusal('no-columns', message, range);
}

function namesOf(all: readonly Column[]): string {
  if (all.every(({ title }) => title === ''))
    return all.length === 1 ? 'one column, with no title' : `the columns 1 to ${all.length}, with no titles`;
  const names = all.slice(0, 20).map(({ title, at }) => (title === '' ? String(at + 1) : cited(title)));
  return listed(all.length > names.length ? [...names, 'more'] : names);
}
