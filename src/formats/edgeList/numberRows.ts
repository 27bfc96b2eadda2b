/** Rows of whole numbers that are read as edges, but may mean something else. */
import { type Fix, rangeOfLine, rangeOn } from '../../text/positions';
import type { Context } from '../core/context';
import type { Dialect } from '../core/reading';
import { pairText } from './line';

const WHOLE_NUMBERS = /^\s*\d+(?:[\s,;]+\d+)*[\s,;]*$/;

/** Rows of whole numbers in several lengths are probably lists of neighbours, not edges with weights. */
export function reportUnevenRows({ sample, problems }: Context, dialect: Dialect): void {
  if (!problems.has('weights-ignored') || !sample.rows.every(({ text }) => WHOLE_NUMBERS.test(text))) return;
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
    'If these are lists of neighbours, write one edge on each line.';
  problems.warn('uneven-rows', message, long[0].range, { fixes });
}

/** Textbooks put the number of vertices, and perhaps that of the edges, on lines of their own. */
export function reportLoneCount({ sample: { rows, complete }, problems }: Context): void {
  if (!rows.every(({ text }) => /^\s*\d+(?:\s|$)/.test(text))) return;
  const numbers = rows.map(({ text }) => text.trim().split(/\s+/).map(Number));
  const countLines = numbers.findIndex((row) => row.length > 1);
  if (countLines < 1 || countLines > 2) return;
  const pairs = numbers.slice(countLines);
  const spare = numbers[0][0] - Math.max(...pairs.flatMap((row) => row.slice(0, 2)));
  if (pairs.length < 2 || !(spare === 0 || spare === 1 || (spare > 1 && !complete))) return;
  const edits = rows.slice(0, countLines).map(({ line }) => ({ range: rangeOn(line, 0, 0), newText: '# ' }));
  const message = 'This number is read as a vertex. If it counts the vertices, turn it into a comment.';
  problems.warn('lone-count', message, rangeOfLine(rows[0]), {
    fixes: [{ title: 'Turn it into a comment', edits }],
  });
}
