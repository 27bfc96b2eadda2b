/** The one rule: a reading scores the sum of its evidence, each piece from 0 to 1, times that piece's weight. */

const WEIGHTS = {
  // Whether a row is a header. Above 0 it is taken for one.
  inSheet: -2.75,
  inDelimitedText: -3.5,
  inSpacedText: -3.5,
  ownHeader: 40,
  namesBothEnds: 5.5,
  headsMatrix: 20,
  emptyCorner: 8,
  titlesCountUp: 4.75,
  wordsOverValues: 8,
  wordOverValues: 4.25,
  valuesOverValues: -2,
  raggedBelow: -8.25,
  titleRecurs: -4.75,
  titlesRecur: -5.75,
  titlesLikeCells: -2.25,
  titlesUnlikeCells: 8.25,
  onlyTitlesAreAlone: 5.75,
  outOfOrder: 2.5,
  knownTitles: 5,
  knownTitlesInSpacedText: 2.5,
  sureTitle: 6.25,
  numberedTitles: 6.5,
  titlesSoundLikeRoles: 2.75,
  knownNameInHeader: -20,

  // Whether a column holds vertices.
  names: 2,
  ids: 3.75,
  prose: 0,
  values: 0,
  roleTitle: 3.75,
  metadataTitle: -3,
  rowIndex: -2.5,
  constant: -2.75,
  furtherRight: -8,
  knownNames: 15.75,

  // Whether a column names the one that each row is about.
  ownerIsChoice: -7.75,
  ownerIsList: -3,

  // Whether a column holds the partners of another.
  sharedNames: 1.75,
  sameForm: 1.25,
  matchingTitles: 3.75,
  arrowTitles: 6.75,
  sameEntity: -4.25,
  describesOwner: -3,
  sameCellTwice: -5.5,

  // Pairs.
  leadingIds: 5.5,

  // Lists and groups.
  samePool: 2.25,
  rowsAnswerEachOther: 6,
  idsNotScores: 5,
  listsInCells: 1.75,
  strayColumn: -3.25,
  pastGroups: 8,

  // Grids.
  oneScale: 3,
  titlesOfOneFamily: 6.25,
  metadataTitles: -4.75,
  choiceTitles: -6.25,
  blankCorner: 4.25,
  labelsAgree: 9.5,
  square: 1.25,
  hollow: 5,
  mirrored: 7.5,
  raggedRows: -10,
  scoresLikeIds: -5,

  // Rosters.
  roster: 6.75,
  nameTitle: 3.25,
  rosterOfNumbers: -2.75,
  rulesAsked: 2.75,

  // Any shape.
  weightsAsAsked: 2.25,
  bareAndNarrow: -5.25,
  columnsUsed: 2.75,
  emptyGrid: -20,
  fewTrios: 3.5,
  fullNames: 1.25,
  grid: 0,
  groups: -8.5,
  idsInOrder: 1.5,
  listedAreOwners: 5.25,
  lists: -3,
  longRows: 3.25,
  manyWords: -6.75,
  marksBesideNumbers: -3.75,
  membersAlike: 4.25,
  numberedLists: 6.25,
  numberedMembers: 4,
  rosterHasNameTitle: 2,
  startsAtFirst: 3,
  threeWide: 4.25,
  ticks: 1.75,
  twiceInRow: -6,
  typedRoster: -3.5,
  words: 5.25,
  cellsOfGrid: -4.75,
  oddColumns: -4.75,
  idsBeforeDecimals: 3.75,
  leavesEndsUnused: -2,
  namedEdgeList: 1.5,
  onlyNumbersBeside: 3.25,
  ownerRepeats: -8.5,
  skipsRowNames: -4.5,
  typedEdgeList: 0.5,
  untitledColumnsUsed: 5,
  untitledContacts: 4.5,
  weightBeside: 1.75,
  wider: 2.25,
  bareAndTall: -3.25,
  fewRowsAreAlone: 1.5,
  oneKnownTitle: 0.5,
  titleUnlikeCells: 6,
  columnOffScale: -3.75,
} as const;

export const THRESHOLDS = {
  /** A reading that scores within this of the best is an alternative. */
  margin: 2,
  /** Once there is a doubt, so is the best of each shape within this. */
  widerMargin: 6,
  /** A table of three columns or more whose best reading scores less is refused. */
  plausible: 0,
  /** With so many rows, what the cells show counts by half. */
  halfTrust: 3,
  /** The share of a column's cells that makes its kind. */
  usual: 0.8,
  /** Two columns hold the same names if they share this part of the smaller one. */
  shared: 0.3,
  /** The words of a scale, such as Preferred and Conflict, are no more than this. */
  scaleWords: 8,
  /** A grid this wide needs no more columns to be believed. */
  wide: 6,
  few: 3,
  half: 0.5,
  most: 0.7,
  stray: 0.1,
  recurring: 0.6,
  ranks: 10,
  marks: 12,
  characters: 200,
  searched: 200,
  rare: 0.2,
  sampled: 60,
  scaleRatio: 8,
  /** Zeros that fill less of a grid than this may be scores. */
  rareZeros: 0.2,
  /** Ends are looked for among so many of the likeliest columns, so that a wide table takes linear time. */
  ends: 12,
  /** A long run of columns is judged by so many. */
  judged: 48,
  headings: 10,
  alternatives: 3,
} as const;

export type Evidence = { readonly [Name in keyof typeof WEIGHTS]?: number | boolean };

export function weigh(...parts: readonly Evidence[]): number {
  let score = 0;
  for (const evidence of parts)
    for (const name of Object.keys(evidence) as (keyof Evidence)[])
      score += WEIGHTS[name] * Math.max(0, Math.min(1, Number(evidence[name]) || 0));
  return score;
}

/** A short file gives little evidence, so its rivals are closer. */
export function trustIn(rows: number): number {
  return rows / (rows + THRESHOLDS.halfTrust);
}

export function meanOf<Item>(
  items: readonly Item[],
  measure: (item: Item, at: number) => number | boolean,
): number {
  return items.reduce((sum, item, at) => sum + Number(measure(item, at)), 0) / Math.max(1, items.length);
}

/** The commonest item, and the share that it has. */
export function usualOf<Item>(items: readonly Item[]): { item?: Item; share: number } {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  const [item, count] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [undefined, 0];
  return { item, share: count / Math.max(1, items.length) };
}
