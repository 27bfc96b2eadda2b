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
import { type Column, countsUp, holdsCells, isNumeric, overlap } from './profile';
import type { TableFacts } from './score';
import { areOneFamily, isMetadata, isRole, stemOf, wordsOf } from './titleWords';

export function asGrid(grid: Grid, { survey, isUntitled, wantsWeights, mayBeCosts }: TableFacts): Evidence {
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
    bareAndWide: !label && (heads.length - THRESHOLDS.few - 1) / 2,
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
    labelsLast: label && label.at > heads[0].at,
    blankCorner: label?.title === '' && !isUntitled && (!holdsCells(label) || heads.length > THRESHOLDS.few),
    labelsAgree: label && (isSquare || !countsUp(label.values)) && labelAgreement(grid) >= THRESHOLDS.half,
    hollow: isBare && isSquare && isHollow(grid),
    mirrored: isBare && isSquare && isMirrored(grid),
    squareOfCosts: isUntitled && !label && mayBeCosts && isSquare,
    costsNotIds: isUntitled && !label && mayBeCosts && !mayBeVertices(heads[0], heads[1]),
    weightsAsAsked: (isUntitled ? mayBeCosts : wantsWeights) && !areTicks,
  };
}

/** The numbers of vertices stand at both ends, or fill much of the range from 0 or 1 on. */
function mayBeVertices(a: Column, b: Column): boolean {
  const ids = new Set([...a.values, ...b.values].map(Number));
  return overlap(a, b) >= THRESHOLDS.half || ids.size >= THRESHOLDS.half * Math.max(...ids);
}

/** The share of the columns that have a number near the middle one of all. */
function shareOnScale(columns: readonly Column[]): number {
  const sizes = columns.map(({ values }) =>
    values.slice(0, THRESHOLDS.sampled).map((value) => Math.abs(parseFloat(value)) || 1),
  );
  const all = sizes.flat().sort((a, b) => a - b);
  const middle = all[all.length >> 1];
  return meanOf(sizes, (own) =>
    own.some((size) => Math.max(size / middle, middle / size) <= THRESHOLDS.scaleRatio),
  );
}

/** The rows of a grid are even, or make a triangle. */
function isRagged({ rows, complete }: Survey, height: number): boolean {
  const widths = rows.slice(-height).map(({ values }) => values.length);
  const [step = 0, ...others] = new Set(widths.slice(1).map((width, at) => width - widths[at]));
  return others.length > 0 || Math.abs(step) > 1 || (step !== 0 && complete && Math.min(...widths) > 2);
}
