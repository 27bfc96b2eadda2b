/** Rows of whole numbers that are read as edges, but may mean something else. */
import { type Fix, rangeOfLine } from '../../text/positions';
import type { Context } from '../core/context';
import { shortened } from '../core/describePlan';
import type { Dialect } from '../core/reading';
import { pairText } from './line';

const WHOLE_NUMBERS = /^\s*\d+(?:[\s,;]+\d+)*[\s,;]*$/;

/** Rows of whole numbers in several lengths are probably lists of neighbours, not edges with weights. */
export function reportUnevenRows({ sample, builder, problems }: Context, dialect: Dialect): void {
  if (!builder.hasWeights || !sample.rows.every(({ text }) => WHOLE_NUMBERS.test(text))) return;
  const rows = sample.rows.map((row) => ({ range: rangeOfLine(row), ids: row.text.match(/\d+/g) ?? [] }));
  const long = rows.filter(({ ids }) => ids.length > 2);
  const lengths = new Set(rows.map(({ ids }) => ids.length).filter((length) => length > 1));
  if (long.length === 0 || lengths.size === 1) return;
  const edits = long.map(({ range, ids: [first = '', ...others] }) => {
    return { range, newText: others.map((other) => pairText(dialect, first, other)).join('\n') };
  });
  const fixes: Fix[] = sample.complete ? [{ title: 'Write one edge for each neighbour', edits }] : [];
  const message =
    'The rows differ in length, and only the first two numbers of each are read as an edge. ' +
    'If these are lists of neighbours, choose the shape “lists”.';
  problems.doubt('uneven-rows', message, long[0].range, { fixes });
  const [owner, ...others] = long[0].ids;
  problems.alternatives.push({
    sentence: `A vertex and its neighbours on each line: ${owner} – ${shortened(others.join(', '))}`,
    options: { shape: 'lists' },
  });
}
