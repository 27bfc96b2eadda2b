/** The evidence that columns are a grid. No single title counts here, so that renaming one changes nothing. */
import type { Survey } from '../rows/survey';
import { type Evidence, meanOf, THRESHOLDS } from './evidence';
import {
  type Grid,
  isHollow,
  isMirrored,
  isTicks,
  labelAgreement,
  looksLikeIds,
  withoutOddEnds,
  wordsIn,
} from './grids';
import { type Column, countsUp, holdsCells, isNumeric } from './profile';
import type { TableFacts } from './score';
import { areOneFamily, isMetadata, isRole, stemOf, wordsOf } from './titleWords';

export function asGrid(grid: Grid, { survey, isUntitled, wantsWeights }: TableFacts): Evidence {
  const { label, heads } = grid;
  const judged = heads.slice(0, THRESHOLDS.judged);
  const filled = judged.filter(({ kind }) => kind !== 'empty');
  const words = new Set(filled.filter((column) => !holdsCells(column)).flatMap(wordsIn));
  const areTicks = filled.every(isTicks);
  const onScale = shareOnScale(filled);
  const height = heads[0].cells.length;
  // pandas numbers the rows and the columns of any table.
  const isBare = !label || isUntitled || (label.title === '' && countsUp(label.values));
  const isSquare = heads.length > 2 && (survey.complete ? height === heads.length : height < heads.length);
  const describesRow = ({ sense, title }: Column): boolean =>
    title.endsWith('?') ||
    ((isMetadata(sense) || sense === 'id' || (!label && isRole(sense))) && !/\d|\]$|(?: \S+){3}/.test(title));
  const namesPlace = ({ sense, title }: Column): boolean =>
    sense === 'choice' && wordsOf(stemOf(title)).length < 2 && !title.endsWith(']');
  return {
    emptyGrid: filled.length === 0,
    threeWide: heads.length >= THRESHOLDS.few,
    wider: heads.length > THRESHOLDS.few,
    bareAndNarrow: isBare && heads.length <= THRESHOLDS.few && !(isSquare && (areTicks || isHollow(grid))),
    bareAndTall: isUntitled && heads.length < THRESHOLDS.wide && height / heads.length - 2,
    raggedRows: (isUntitled || survey.delimiter === ' ') && isRagged(survey, height),
    ticks: meanOf(filled, isTicks),
    oneScale: 2 * onScale - 1,
    columnOffScale: onScale < 1,
    oddColumns: withoutOddEnds(heads).length < heads.length,
    marksBesideNumbers:
      filled.some(({ kind }) => kind === 'mark') &&
      filled.some((column) => isNumeric(column) && !isTicks(column)),
    manyWords: words.size > THRESHOLDS.scaleWords,
    scoresLikeIds: looksLikeIds(judged),
    titlesOfOneFamily: meanOf(judged.slice(1), ({ title }, at) => areOneFamily(title, judged[at].title)),
    metadataTitles: (judged.filter(describesRow).length - Number(label !== undefined)) / (judged.length - 1),
    choiceTitles: !areTicks && meanOf(judged, namesPlace) > THRESHOLDS.half,
    blankCorner: label?.title === '' && !isUntitled && (!holdsCells(label) || heads.length > THRESHOLDS.few),
    labelsAgree: label && (isSquare || !countsUp(label.values)) && labelAgreement(grid) >= THRESHOLDS.half,
    square: isBare && isSquare,
    hollow: isBare && isSquare && isHollow(grid),
    mirrored: isBare && isSquare && isMirrored(grid),
    weightsAsAsked: wantsWeights && !areTicks,
  };
}

/** The share of the columns whose middle number is near that of the others. */
function shareOnScale(columns: readonly Column[]): number {
  const middleOf = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
  const middles = columns.map(({ values }) =>
    middleOf(values.map((value) => Math.abs(parseFloat(value)) || 1)),
  );
  const middle = middleOf(middles);
  return meanOf(middles, (own) => Math.max(own / middle, middle / own) <= THRESHOLDS.scaleRatio);
}

/** The rows of a grid are even, or make a triangle. */
function isRagged({ rows, complete }: Survey, height: number): boolean {
  const widths = rows.slice(-height).map(({ values }) => values.length);
  const [step = 0, ...others] = new Set(widths.slice(1).map((width, at) => width - widths[at]));
  return others.length > 0 || Math.abs(step) > 1 || (step !== 0 && complete && Math.min(...widths) > 2);
}
