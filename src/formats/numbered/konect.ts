/** KONECT: `% sym`, `% asym` or `% bip`, perhaps `% edges rows columns`, then pairs from 1. */
import { rangeOn } from '../../text/positions';
import type { Sample, SampleLine } from '../../text/sample';
import { type Context, noteDirections } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { checkEdgeCount, checkLimits, type Count } from './header';
import { declareIds, type IdSpace, LEFT_AND_RIGHT, openIds, readPairs } from './ids';

const KIND = /^\s*%\s*(sym|asym|bip)(?:\s+[\w-]+)?\s*$/i;
const SIZES = /^\s*%\s*\d+\s+\d+(?:\s+\d+)?\s*$/;

export function isKonect({ sample }: Context): boolean {
  return kindLineOf(sample) !== undefined && /^\s*\d/.test(sample.rows[0]?.text ?? '1');
}

function kindLineOf({ comments }: Sample): SampleLine | undefined {
  return comments.find(({ text }) => KIND.test(text));
}

export function readKonect(context: Context): void {
  const { sample, builder, problems } = context;
  const { line, text } = kindLineOf(sample) ?? { line: 0, text: '' };
  const kind = KIND.exec(text)?.[1].toLowerCase();
  const [edges, ...sizes] = sizesOf(sample);
  if (kind === 'asym') noteDirections(context, rangeOn(line, 0, text.length));
  if (kind === 'bip') {
    const message = 'The columns are separate sets of vertices, named L1, … and R1, ….';
    problems.inform('two-sides', message, rangeOn(line, 0, text.length));
    builder.table.sides = LEFT_AND_RIGHT;
  }
  const sides = kind === 'bip' ? [0, 1] : [undefined];
  const declared = sizes.length >= sides.length;
  for (const together of kind === 'bip' ? [sizes] : sizes.map((size) => [size])) checkLimits(together, edges);
  const [from, to]: IdSpace[] = sides.map((side) => {
    const size = Math.max(
      ...(side === undefined ? sizes : sizes.slice(side, side + 1)).map(({ value }) => value),
    );
    return declared ? declareIds(context, size, 1, side) : openIds(context, side);
  });
  const rows = readPairs(context, from, to);
  if (edges) checkEdgeCount(context, edges, rows);
  reportLoopsAndRepeats(context, { expected: true });
}

function sizesOf({ comments }: Sample): Count[] {
  const { line, text } = comments.find((comment) => SIZES.test(comment.text)) ?? { line: 0, text: '' };
  return Array.from(text.matchAll(/\d+/g), ({ 0: digits, index }) => {
    return { value: Number(digits), range: rangeOn(line, index, index + digits.length) };
  });
}
