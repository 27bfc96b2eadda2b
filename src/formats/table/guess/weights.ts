/** Which cells of a table are its weights, and how their numbers are written. */
import { amountFrom } from '../../../text/numbers';
import { FILE_START } from '../../../text/positions';
import { cited } from '../../../text/wording';
import { shortened } from '../../core/describePlan';
import { isInfinite, isTick } from '../rows/cells';
import type { Layout } from './layout';
import type { Survey } from '../rows/survey';
import { choicesFor } from './alternatives';
import type { Candidate } from './candidates';
import { columnsChosen } from './chosenColumns';
import { meanOf, THRESHOLDS } from './evidence';
import { type Grid, isTicks } from './grids';
import type { OpenPoint, Wanted } from './guess';
import { kindOf } from './kinds';
import { called, type Column, countsUp, determines, overlap, rowsUnder } from './profile';
import { areAlike, says } from './titleWords';

type Doubts = { doubts: (OpenPoint | false)[] };
type Scores = Pick<Layout, 'weight' | 'decimalMark' | 'zeroIsScore' | 'forbidding'> & Doubts;

/** `spare` are the columns that nothing else uses, and `all` the columns as they are written. */
export function scoresFor(
  { shape, columns }: Candidate,
  spare: readonly Column[],
  all: readonly Column[],
  { survey, grid, sides }: { survey: Survey; grid?: Grid; sides: Layout['sides'] },
  wanted: Wanted,
): Scores {
  const isNumeric = ({ values }: Column): boolean =>
    meanOf(values, (value) => !Number.isNaN(amountFrom(value, '.'))) >= THRESHOLDS.half;
  const numeric =
    shape === 'pairs' && wanted.weight === undefined
      ? spare.slice(0, THRESHOLDS.judged).filter(isNumeric)
      : [];
  const likely = likelyWeights(numeric, columns);
  const chosen = all[columnsChosen(wanted, all, FILE_START).weight ?? -1];
  const weight = chosen ?? likely.find(({ title }) => /^weights?$/i.test(title)) ?? likely[0];
  const scored = grid?.heads.slice(0, THRESHOLDS.searched) ?? (weight ? [weight] : []);
  const amounts = scored.flatMap(({ values }) => values);
  const { decimalMark, open } = decimalMarkIn(amounts, survey);
  const { doubts, ...marks } = grid
    ? marksIn(scored, sides === 'yes', wanted)
    : { zeroIsScore: false, forbidding: undefined, doubts: [] };
  const scores = { weight: weight?.at, decimalMark, ...marks };
  if (!wanted.weights) return { ...scores, doubts };

  const rivals = (weight ? likely : numeric.filter((column) => !isLimit(column, columns))).filter(
    (column) => column !== weight && !/^weights?$/i.test(weight?.title ?? ''),
  );
  const alternatives = rivals.slice(0, THRESHOLDS.alternatives).map((column) => ({
    sentence: `Scores from ${shortened(column.title || `column ${column.at + 1}`)}: ${column.values.slice(0, THRESHOLDS.few).map(shortened).join(', ')}`,
    options: { weight: choicesFor([column], all)[0] },
  }));
  const areRanks =
    !chosen &&
    (scored.some(({ title }) => says(title, 'choice')) || arePlaces(grid?.heads ?? [])) &&
    amounts.some(Number);
  const message = [
    rivals.length > 0 &&
      (weight
        ? `The scores are taken from ${called(weight)}, not from ${called(rivals[0])}.`
        : `${called(rivals[0])} is not taken for the scores, so every pair counts as 1.`),
    scored.length === 0 &&
      shape === 'pairs' &&
      numeric.length === 0 &&
      wanted.weight === undefined &&
      !wanted.attributes &&
      'No column holds scores, so every pair counts as 1.',
    areRanks &&
      !wanted.costs &&
      'These numbers seem to be ranks, and are used as they stand. If 1 is best, ask for the least total.',
    open &&
      `In ${cited(open)} the mark is read as ${open.includes(decimalMark) ? 'a decimal one' : 'parting thousands'}. If that is wrong, save the numbers without it.`,
  ].find((sentence) => typeof sentence === 'string');
  return {
    ...scores,
    doubts: [...doubts, message ? { code: 'doubtful-weights', message, alternatives } : false],
  };
}

/** Those with a title such as Score; failing that, the few columns of numbers after the ends. */
function likelyWeights(numeric: readonly Column[], ends: readonly Column[]): Column[] {
  // Home score and Away score each belong to one end, as a mentor's capacity does.
  const describesEnd = (column: Column): boolean =>
    numeric.some((other) => other !== column && areAlike(column.title, other.title)) || isLimit(column, ends);
  const shared = numeric.filter((column) => !describesEnd(column));
  const named = shared.filter(({ title }) => says(title, 'weight') || /capacity/i.test(title));
  const unnamed = shared.filter(
    ({ kind, sense, title, at, values }) =>
      /whole|number/.test(kind) &&
      ends.every((end) => end.at < at) &&
      sense !== 'metadata' &&
      !says(title, 'id') &&
      !(title !== '' && values.length >= THRESHOLDS.wide && countsUp(values)),
  );
  return named.length > 0 ? named : unnamed.length > 2 && ends[0].title !== '' ? [] : unnamed;
}

function isLimit(column: Column, ends: readonly Column[]): boolean {
  return (
    column.sense === 'limit' &&
    overlap(ends[0], ends[1]) === 0 &&
    ends.some((end) => determines(end, column, 0))
  );
}

/** Only 1,234 and 1.234 could be read either way. `open` is one of those, if no other number settles it. */
function decimalMarkIn(
  amounts: readonly string[],
  { delimiter, storedNumbers }: Survey,
): { decimalMark: '.' | ','; open?: string } {
  const marked = amounts.filter((amount) => /[.,]/.test(amount) && !storedNumbers.has(amount));
  for (const amount of marked) {
    const shown = /([.,])(?:\d{1,2}|\d{4,})\D*$|^\D*0([.,])/.exec(amount);
    if (shown) return { decimalMark: (shown[1] ?? shown[2]) === ',' ? ',' : '.' };
  }
  const open = marked.find(
    (amount) => /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(amount) && (amount.includes(',') || delimiter === ';'),
  );
  return { decimalMark: delimiter === ';' && open?.includes(',') ? ',' : '.', open };
}

/** In a grid of scores: the one word that forbids a pair, and whether a zero is a score. */
function marksIn(
  heads: readonly Column[],
  hasSides: boolean,
  { zeros, costs }: Wanted,
): Pick<Layout, 'zeroIsScore' | 'forbidding'> & Doubts {
  const cells = heads.flatMap((column) => column.cells);
  const distinct = [...new Set(cells)];
  const numbers = distinct.filter((cell) => Number.isFinite(amountFrom(cell, '.')));
  const areScores = numbers.some((cell) => !/^[01](?:[.,]0*)?$/.test(cell)) && !heads.every(isTicks);
  const words = distinct.filter((cell) => /name|prose/.test(kindOf(cell)) || (costs && isTick(cell)));
  const isRepeated = cells.filter((cell) => cell === words[0]).length > 1;
  const forbidding = areScores && words.length === 1 && isRepeated ? words[0] : undefined;
  const share = meanOf(cells, (cell) => /^0(?:[.,]0*)?$/.test(cell));
  if (zeros || !areScores || !hasSides) return { forbidding, zeroIsScore: zeros === 'score', doubts: [] };
  // A grid that has another way to say "no pair" does not use zero for it.
  const isForbidden = forbidding !== undefined || distinct.some(isInfinite);
  const hasGaps = distinct.includes('');
  const zeroIsScore = costs === true || isForbidden || hasGaps;
  const isOpen =
    share > 0 &&
    !isForbidden &&
    (costs ? share >= THRESHOLDS.rare && !hasGaps : hasGaps || share < THRESHOLDS.rare);
  const doubt: OpenPoint = {
    code: 'doubtful-zeros',
    message: `A zero in the grid is read as ${zeroIsScore ? 'a pair with the score 0' : 'no pair'}.`,
    alternatives: [
      {
        sentence: `A zero as ${zeroIsScore ? 'no pair' : 'a pair with the score 0'}`,
        options: { zeros: zeroIsScore ? 'none' : 'score' },
      },
    ],
  };
  return { forbidding, zeroIsScore, doubts: [isOpen && doubt] };
}

/** Each row has the numbers from 1 on, once each. */
function arePlaces(columns: readonly Column[]): boolean {
  const isRanking = (row: readonly string[]): boolean =>
    row
      .map(Number)
      .filter(Boolean)
      .sort((a, b) => a - b)
      .every((place, at) => place === at + 1);
  return columns.length > 2 && rowsUnder(columns).every(isRanking);
}
