/** Tells whether the first column and the others are separate sets. */
import { labelsFrom } from './cells';
import { called, type Guess, overlap } from './columns';
import type { Layout } from './layout';
import { areNumbered, namedEnds, says, stemOf } from './titleWords';

export function guessSides(
  { shape, columns }: Guess,
  hasLabels: boolean,
  complete: boolean,
  chosen: boolean | undefined,
): { sides: Layout['sides']; doubt?: string } {
  const [a, b] = columns;
  if (shape === 'names' || !b || chosen !== undefined) return { sides: chosen && b ? 'yes' : 'no' };
  if (shape === 'grid') {
    const labels = labelsFrom(columns.slice(1).map(({ title }) => title));
    const isSquare = complete
      ? a.cells.length === columns.length - Number(hasLabels)
      : a.cells.length < columns.length;
    const shared = labels.filter((label) => a.distinct.has(label)).length;
    const isMatrix = hasLabels && b.title !== '' ? shared > 0 && (a.kind !== 'whole' || isSquare) : isSquare;
    return { sides: isMatrix ? 'no' : 'yes' };
  }
  const isOneSet =
    a.title === '' ||
    b.title === '' ||
    namedEnds([a.title, b.title]) ||
    areNumbered(a.title, b.title) ||
    stemOf(a.title) === stemOf(b.title) ||
    [a, b].some(({ title }) => says(title, 'partner', 'end', 'against') && !says(title, 'thing'));
  if (isOneSet) return { sides: 'no' };
  const areRoles = [a, b].every(({ title }) => says(title, 'person', 'thing'));
  const areNumbers = a.kind === 'whole' && b.kind === 'whole';
  if (areRoles && areNumbers && says(a.title, 'thing') !== says(b.title, 'thing')) return { sides: 'yes' };
  if (columns.slice(1).every((column) => overlap(a, column) === 0)) {
    // In one round of past pairs, each name stands once whatever the sides.
    const recur = columns.length > 2 || [a, b].some(({ values, distinct }) => distinct.size < values.length);
    return { sides: areRoles || (recur && a.cells.length >= 3) ? 'unless-shared' : 'no' };
  }
  if (!areNumbers) return { sides: 'no' };
  const hasLoop = columns
    .slice(1)
    .some(({ cells }) => cells.some((cell, row) => cell.match(/\d+/g)?.includes(a.cells[row])));
  const doubt = `The same number under ${called(a)} and ${called(b)} is read as one vertex. If they are numbered separately, choose sides.`;
  return { sides: 'no', doubt: areRoles || hasLoop ? doubt : undefined };
}
