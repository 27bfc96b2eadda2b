/** The rows of the Pairs table as elements. */
import type { ColumnView, Row } from '../../src/protocol/organiser';
import { numeral } from '../../src/text/wording';
import { element } from '../widgets/dom';

/** A column that is shown, and its index among all. */
export type ShownColumn = ColumnView & { readonly index: number };

const WIDTHS = { name: 170, score: 70, other: 160 };
const TRACKS = { name: 'minmax(0, 1fr)', score: 'minmax(0, 76px)', other: 'minmax(0, 1fr)' };

/** Names and scores always, and as many of the file's other columns as there is room for. */
export function columnsThatFit(columns: readonly ColumnView[], width: number): ShownColumn[] {
  let room = columns.reduce((left, { kind }) => left - (kind === 'other' ? 0 : WIDTHS[kind]), width);
  return columns
    .map((column, index) => ({ ...column, index }))
    .filter(({ kind }) => kind !== 'other' || (room -= WIDTHS.other) >= 0);
}

export function tracksOf(columns: readonly ShownColumn[]): string {
  return columns.map(({ kind }) => TRACKS[kind]).join(' ');
}

/** Without `row`, a blank that holds the place of one that is on its way. */
export function rowElement(
  row: Row | undefined,
  columns: readonly ShownColumn[],
  leftOverCount: number,
): HTMLElement {
  const across = (...children: (Node | string)[]): HTMLElement =>
    element(
      'div',
      { role: 'gridcell', class: 'across', 'aria-colspan': String(columns.length) },
      ...children,
    );
  const rowOf = (kind: string, ...cells: HTMLElement[]): HTMLElement =>
    element('div', { role: 'row', class: kind }, ...cells);
  if (!row) return rowOf('awaited', across());
  if (row.kind === 'heading')
    return rowOf(
      'heading',
      across(
        element('strong', {}, 'Left over'),
        ' ',
        element('span', { class: 'quiet' }, numeral(leftOverCount)),
      ),
    );
  if (row.kind === 'pair') {
    const cell = ({ kind, index }: ShownColumn): HTMLElement => {
      const text = row.cells[index];
      return element(
        'div',
        { role: 'gridcell', class: kind, ...(kind !== 'name' && { title: text }) },
        element('bdi', {}, text),
      );
    };
    return rowOf('pair', ...columns.map(cell));
  }
  const { name, side, reason, replace, newPairing } = row;
  const who = element(
    'p',
    { class: 'who' },
    element('bdi', {}, name),
    ' ',
    element('span', { class: 'quiet' }, side ?? ''),
  );
  const advice = [replace, newPairing].filter(Boolean).join(' ');
  return rowOf(
    'left-over',
    across(who, element('p', { class: 'reason' }, reason), element('p', { class: 'quiet' }, advice)),
  );
}
