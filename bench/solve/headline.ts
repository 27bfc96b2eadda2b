/** The table that the performance page opens with: every family in both orders, against LEMON. */
import { ORDERS, type Order } from '../common/families';
import { geometricMean, megabytes, table } from '../common/figures';
import type { Shape } from '../common/workspace';
import { cellText, leadOf, leadText, type Row } from './report';

export const ORDER_TITLES: Record<Order, string> = { ordered: 'in order', shuffled: 'shuffled' };
/** Graphs that are laid out as real data is, where the others are made by a rule or at random. */
const LIKE_REAL_DATA: readonly Shape[] = ['roads', 'honeycomb', 'band'];

export function headline(rows: readonly Row[]): string {
  const body = [...new Set(rows.map(({ shape }) => shape))].map((shape) => [
    shape,
    ...ORDERS.flatMap((order) => {
      const row = rows.find((row) => row.shape === shape && row.order === order);
      return row
        ? [cellText(row.results.fast), cellText(row.results.lemon), leadText(leadOf(row))]
        : ['', '', ''];
    }),
  ]);
  const families = rows.filter(({ shape }) => shape !== 'staircase');
  const means = ORDERS.flatMap((order) => ['', '', `**${meanLead(families, order)}**`]);
  const header = ORDERS.flatMap((order) => [`ours, ${ORDER_TITLES[order]}`, 'LEMON', 'lead']);
  const others = families.filter(({ shape }) => !LIKE_REAL_DATA.includes(shape));
  return [
    table(['family', ...header], [...body, ['**geometric mean**', ...means]]),
    `The means leave out the staircase. Without ${new Intl.ListFormat('en-GB').format(LIKE_REAL_DATA)} too, they are ` +
      `${ORDERS.map((order) => `${meanLead(others, order)} ${ORDER_TITLES[order]}`).join(' and ')}. ` +
      `Peak memory is ${memoryRange(rows, 'fast')} for us and ${memoryRange(rows, 'lemon')} for LEMON.`,
  ].join('\n\n');
}

function meanLead(rows: readonly Row[], order: Order): string {
  const leads = rows.filter((row) => row.order === order).map(leadOf);
  if (!leads.every((lead) => lead !== undefined)) return '–';
  return leadText({
    ratio: geometricMean(leads.map(({ ratio }) => ratio)),
    isBound: leads.some(({ isBound }) => isBound),
  });
}

function memoryRange(rows: readonly Row[], solver: 'fast' | 'lemon'): string {
  const peaks = rows
    .map(({ results }) => results[solver])
    .flatMap((result) => (result?.kind === 'finished' ? result.peakBytes : []));
  return `${megabytes(Math.min(...peaks))} to ${megabytes(Math.max(...peaks))}`;
}
