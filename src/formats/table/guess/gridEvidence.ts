/** The evidence that columns are a grid. No single title counts here, so that renaming one changes nothing. */
import type { Survey } from '../rows/survey';
import { type Evidence, growth, meanOf, THRESHOLDS, trustIn } from './evidence';
import {
  type Grid,
  isHollow,
  isMirrored,
  isOffScale,
  isTicks,
  labelAgreement,
  likeness,
  looksLikeNames,
  withoutOddEnds,
} from './grids';
import type { Kind } from './kinds';
import { type Column, countsUp, holdsCells, overlap } from './profile';
import type { TableFacts } from './score';
import { areOneFamily, isField, stemOf, wordsOf } from './titleWords';

export function asGrid(grid: Grid, table: TableFacts): Evidence[] {
  const heads = grid.heads.slice(0, THRESHOLDS.judged);
  return [byCells(heads, grid, table), byTitles(heads, grid, table), asMatrix(heads, grid, table)];
}

function byCells(judged: readonly Column[], { label, heads }: Grid, table: TableFacts): Evidence {
  const filled = judged.filter(({ kind }) => kind !== 'empty');
  const used = new Set([label, ...heads]);
  const unused = table.filled.filter((column) => !used.has(column));
  const isRowNumber = ({ title, values }: Column): boolean =>
    title !== '' && values.length >= THRESHOLDS.wide && countsUp(values);
  const [start, end] = [heads[0].at, heads.at(-1)!.at];
  return {
    grid: true,
    emptyGrid: filled.length === 0,
    threeWide: heads.length >= THRESHOLDS.few,
    wider: growth(heads.length, THRESHOLDS.edgeColumns, THRESHOLDS.manyHeads),
    gridHasGaps: unused.some(({ at }) => at > start && at < end),
    labelsLast: label && label.at > start,
    namesBeforeGrid: unused.filter(({ at, kind }) => at < start && kind === 'name').length / 2,
    columnsDiffer: meanOf(
      filled.slice(1),
      (column, at) =>
        trustIn(Math.min(column.values.length, filled[at].values.length)) *
        Math.max(0, 1 - likeness(column, filled[at]) / THRESHOLDS.most),
    ),
    kindsDiffer: new Set(filled.map(cellKindOf)).size > 1,
    columnOffScale: filled.some(isOffScale(filled)),
    oddColumns: withoutOddEnds(heads).length < heads.length || filled.some(isRowNumber),
    cellsLikeNames: looksLikeNames(filled),
    weightsAsAsked: (table.isUntitled ? table.mayBeCosts : table.wantsWeights) && !filled.every(isTicks),
  };
}

/** One decimal or `inf` among whole numbers does not count. */
function cellKindOf(column: Column): Kind {
  if (isTicks(column)) return 'mark';
  const decimals = column.values.filter((value) => !Number.isInteger(+value)).length;
  return column.kind === 'number' && decimals < 2 ? 'whole' : column.kind;
}

function byTitles(judged: readonly Column[], { label, heads }: Grid, { isUntitled }: TableFacts): Evidence {
  const fields = judged.filter(({ title }) => isField(title));
  const namesPlace = ({ sense, title }: Column): boolean =>
    sense === 'choice' && wordsOf(stemOf(title)).length < 2 && !title.endsWith(']');
  return {
    titlesOfOneFamily: meanOf(judged.slice(1), ({ title }, at) => areOneFamily(title, judged[at].title)),
    fieldTitles: (fields.length - Number(label !== undefined)) / (judged.length - 1),
    choiceTitles: !judged.every(isTicks) && meanOf(judged, namesPlace) > THRESHOLDS.half,
    blankCorner: label?.title === '' && !isUntitled && (!holdsCells(label) || heads.length > THRESHOLDS.few),
  };
}

/** What tells a matrix from edges with weights. */
function asMatrix(
  judged: readonly Column[],
  grid: Grid,
  { survey, isUntitled, mayBeCosts }: TableFacts,
): Evidence {
  const { label, heads } = grid;
  const height = heads[0].cells.length;
  // pandas numbers the rows and the columns of any table.
  const isBare = !label || isUntitled || (label.title === '' && countsUp(label.values));
  const isSquare = heads.length > 2 && (survey.complete ? height === heads.length : height < heads.length);
  const isTall = heads.length < THRESHOLDS.wide && height >= THRESHOLDS.few * heads.length;
  const hollow = isBare && isSquare && isHollow(grid);
  const areCosts = isUntitled && !label && mayBeCosts && !isTall && !judged.some(isOffScale(judged));
  // Two ids and two more numbers are an edge, unless the question is one of costs.
  const mayBeEdges = !label && !areCosts && judged.slice(0, 2).every(({ kind }) => kind === 'whole');
  const isNarrow = heads.length <= (mayBeEdges ? THRESHOLDS.edgeColumns : THRESHOLDS.few);
  return {
    bareAndNarrow: isBare && isNarrow && !hollow && !(isSquare && heads.every(isTicks)),
    raggedRows: (isUntitled || survey.delimiter === ' ') && isRagged(survey, height),
    labelsAgree: label && (isSquare || !countsUp(label.values)) && labelAgreement(grid) >= THRESHOLDS.half,
    hollow,
    mirrored: isBare && isSquare && isMirrored(grid),
    squareOfCosts: areCosts && isSquare,
    costsNotIds: areCosts && !mayBeVertices(heads[0], heads[1]),
  };
}

/** The numbers of vertices stand at both ends, or fill much of the range from 0 or 1 on. */
function mayBeVertices(a: Column, b: Column): boolean {
  const ids = new Set([...a.values, ...b.values].map(Number));
  return overlap(a, b) >= THRESHOLDS.half || ids.size >= THRESHOLDS.half * Math.max(...ids);
}

/** The rows of a grid are even, or make a triangle. */
function isRagged({ rows, complete }: Survey, height: number): boolean {
  const widths = rows.slice(-height).map(({ values }) => values.length);
  const [step = 0, ...others] = new Set(widths.slice(1).map((width, at) => width - widths[at]));
  return others.length > 0 || Math.abs(step) > 1 || (step !== 0 && complete && Math.min(...widths) > 2);
}
