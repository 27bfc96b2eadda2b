/** How well a candidate explains a table's cells. The weights are in evidence.ts. */
import type { Survey } from '../rows/survey';
import type { Candidate } from './candidates';
import { asOwner, asPartners, asVertices, knownIn } from './endEvidence';
import { type Evidence, THRESHOLDS, weigh } from './evidence';
import { asGrid } from './gridEvidence';
import { gridOf, isOdd, isSum, isTicks } from './grids';
import { type Column, echoes, holdsCells, overlap, shareIn, usualForm } from './profile';
import { asGroups, asLists, asPairs, asRoster } from './shapeEvidence';
import { areNumbered, isMetadata } from './titleWords';

/** What is known of a table before any reading is tried. */
export interface TableFacts {
  readonly survey: Survey;
  /** The columns that are not empty, and that the question does not use. */
  readonly filled: readonly Column[];
  readonly isUntitled: boolean;
  /** The two that the titles call the ends, such as Source and Target. */
  readonly arrow: readonly Column[];
  readonly wantsWeights: boolean;
  /** Whether they are asked of bare numbers that are not typed as an edge list: in a .graph file, or three to a line. */
  readonly mayBeCosts: boolean;
  /** Whether a column of names comes first, and all the others hold marks or numbers under titles. */
  readonly mayBeGrid: boolean;
  /** Whether the question asks for the least total, as an assignment problem does. */
  readonly wantsLeast: boolean;
  /** Whether the question compares words in other columns, as it does those of a roster. */
  readonly hasRules: boolean;
}

export interface Scored extends Candidate {
  readonly score: number;
}

export function scoreOf(candidate: Candidate, table: TableFacts): number {
  const { filled, isUntitled } = table;
  const { columns } = candidate;
  const coverage: Evidence = {
    // Where nothing has a title, a column's form alone is only cause to ask.
    leavesEndsUnused: unusedEnds(candidate, table).some(
      (unused) =>
        !isUntitled || candidate.shape === 'grid' || columns.some((column) => overlap(column, unused) > 0),
    ),
    [isUntitled ? 'untitledColumnsUsed' : 'columnsUsed']: (columns.length - 1) / (filled.length - 1),
    startsAtFirst: isUntitled && columns[0] === filled[0],
  };
  return weigh(coverage, ...evidenceFor(candidate, table));
}

function evidenceFor({ shape, columns }: Candidate, table: TableFacts): Evidence[] {
  if (shape === 'grid') {
    const grid = gridOf(columns);
    return [...asGrid(grid, table), ...(grid.label ? asOwner(grid.label, table, THRESHOLDS.half) : [])];
  }
  const [owner, ...partners] = columns.slice(0, THRESHOLDS.ends);
  if (shape === 'names') return [asRoster(owner, table), ...asOwner(owner, table, 1)];
  const hasOwnRow = shape === 'lists' && partners.length > 1;
  return [
    ...asOwner(owner, table, hasOwnRow ? THRESHOLDS.half : 0),
    asVertices(partners, table),
    asPartners(owner, partners, table),
    { pairs: asPairs, lists: asLists, groups: asGroups }[shape](owner, partners, table),
  ];
}

/** The columns left out that hold a candidate's names, are numbered as its own are, or could be in a grid. */
export function unusedEnds({ shape, columns }: Candidate, table: TableFacts): Column[] {
  const ends = columns.slice(0, shape === 'grid' ? 1 : THRESHOLDS.ends);
  const heads = columns.slice(1);
  const isSibling = ({ title, sense }: Column): boolean =>
    ends.length > 1 &&
    (areNumbered(ends.at(-1)!.title, title) || (sense === 'choice' && /^\d|\d$/.test(title)));
  const isLikeUsed = (column: Column): boolean => {
    if (holdsCells(column) && shape !== 'grid')
      return shape === 'names' && table.mayBeGrid && isTicks(column);
    if (holdsCells(column)) return column.at > ends[0].at && !isOdd(column, heads) && !isSum(column, heads);
    if (column.separator && heads[0]?.separator && !isMetadata(column.sense)) return true;
    const hasTheirForm =
      !column.title && ends.length > 1 && ends.every((end) => usualForm(end) === usualForm(column));
    return (
      column.kind !== 'date' && (hasTheirForm || ends.some((end) => shareIn(column, end) >= THRESHOLDS.half))
    );
  };
  return table.filled
    .slice(0, THRESHOLDS.judged)
    .filter((column) => !columns.includes(column))
    .filter((column) => isSibling(column) || isLikeUsed(column) || knownIn(column, table) > THRESHOLDS.half)
    .filter((column) => echoes(column, ends) < THRESHOLDS.usual);
}
