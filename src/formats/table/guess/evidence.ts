/**
 * The one rule: a reading scores the sum of its evidence, each piece from 0 to 1, times that piece's weight.
 * docs/tables.md tells how the weights were fitted.
 */

const WEIGHTS = {
  // Whether a row is a header: where it stands, its words, the values below it, and the forms of the names below it.
  inSheet: -3,
  inDelimitedText: -3.75,
  inSpacedText: -3.75,
  ownHeader: 40,
  namesBothEnds: 5.75,
  knownTitles: 5.5,
  knownTitlesInSpacedText: 3,
  oneKnownTitle: 0.5,
  sureTitle: 6.75,
  numberedTitles: 6.75,
  titlesSoundLikeRoles: 3.25,
  knownNameInHeader: -20,
  headsMatrix: 20,
  emptyCorner: 8,
  titlesCountUp: 5,
  wordsOverValues: 8.5,
  wordOverValues: 5.5,
  valuesOverValues: -2.25,
  raggedBelow: -8.5,
  titleRecurs: -5.5,
  titlesRecur: -5.75,
  titlesLikeCells: -2.25,
  titlesUnlikeCells: 8.75,
  titleUnlikeCells: 6.5,
  onlyTitlesAreAlone: 6,
  fewRowsAreAlone: 1.75,
  outOfOrder: 2.5,

  // Any shape: how much of the table it explains, and whether it answers the question.
  columnsUsed: 2.75,
  untitledColumnsUsed: 4.25,
  startsAtFirst: 3,
  leavesEndsUnused: -3.25,
  weightsAsAsked: 1.75,

  // Whether a column holds vertices.
  words: 6.75,
  ids: 4.75,
  fullNames: 1.25,
  roleTitle: 3.5,
  nameTitle: 3,
  metadataTitle: -4.25,
  rowIndex: -1.5,
  constant: -2,
  furtherRight: -4.75,
  afterOtherNames: -2.25,
  knownNames: 17.25,

  // Whether it names the one whom each row is about.
  ownerRepeats: -9.75,
  ownerIsChoice: -7.75,
  ownerIsList: -3,

  // Whether it holds that one's partners.
  arrowTitles: 7.75,
  matchingTitles: 5,
  sharedNames: 2,
  sameForm: 1,
  sameEntity: -5,
  describesOwner: -2.75,
  category: -1.5,
  numberBesideName: -0.25,
  sameCellTwice: -5,
  cellsOfGrid: -5.75,

  // A roster. It has one end where pairs have two, which its own weight makes up for.
  roster: 7.25,
  typedRoster: -4.25,
  rosterHasNameTitle: 2,
  rosterOfNumbers: -4,
  untitledContacts: 4.25,
  rulesAsked: 2.75,

  // Pairs.
  typedEdgeList: 2,
  namedEdgeList: 2.5,
  leadingIds: 4.5,
  idsInOrder: 1,
  idsBeforeDecimals: 5.25,
  onlyNumbersBeside: 3.25,

  // Lists and groups.
  samePool: 2.5,
  strayColumn: -3.5,
  twiceInRow: -7.25,
  longLists: 3,
  skipsRowNames: -4.5,
  lists: -2.75,
  listsInCells: 1.75,
  numberedLists: 7.5,
  listedAreOwners: 4.75,
  rowsAnswerEachOther: 7,
  idsNotScores: 5.5,
  groups: -8.75,
  numberedMembers: 3.75,
  membersAlike: 5.5,
  eachInOneGroup: 2,
  fewTrios: 2.25,
  pastGroups: 7.75,

  // A grid: its size, its cells, its titles, and the signs of a matrix.
  emptyGrid: -20,
  threeWide: 4.5,
  wider: 1.75,
  bareAndNarrow: -2.75,
  bareAndWide: 3,
  bareAndTall: -4.75,
  raggedRows: -10,
  ticks: 1.75,
  oneScale: 3.5,
  columnOffScale: -6.25,
  oddColumns: -5.5,
  marksBesideNumbers: -3.75,
  manyWords: -6,
  scoresLikeIds: -5.75,
  titlesOfOneFamily: 6.25,
  metadataTitles: -6,
  choiceTitles: -6.25,
  labelsLast: -3,
  blankCorner: 4.75,
  labelsAgree: 9.5,
  hollow: 6.75,
  squareOfCosts: 7.5,
  costsNotIds: 5,
  mirrored: 7.25,
} as const;

export const THRESHOLDS = {
  /** A reading that scores within this of the best is an alternative. */
  margin: 2,
  alternatives: 3,
  /** A titled table of three columns or more whose best reading scores less is refused. */
  plausible: 0,

  // Shares of a column's cells, or of a table's rows or columns.
  stray: 0.1,
  rare: 0.2,
  shared: 0.3,
  half: 0.5,
  most: 0.7,
  usual: 0.8,
  /** Names come again if no more than this share of them differ. */
  recurring: 0.6,

  /** Fewer rows or columns than this show no pattern; with so many rows, what the cells show counts by half. */
  few: 3,
  /** So many make a grid wide, or a column long enough to have an order or a range. */
  wide: 6,
  /** The most words on a scale, such as Preferred and Conflict; the most marks in a column; and the last rank. */
  scaleWords: 8,
  marks: 12,
  ranks: 10,
  /** Numbers are on one scale within this factor. */
  scaleRatio: 5,

  // What is looked at, so that a large table takes little time.
  /** The rows that may stand above a table. */
  headings: 10,
  /** The likeliest columns, among which the ends are sought. */
  ends: 12,
  /** The columns by which a header or a grid is judged, and those that are searched at all. */
  judged: 48,
  searched: 200,
  /** The cells that show a column's kind, and the characters that show a cell's. */
  sampled: 60,
  characters: 200,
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
  return rows / (rows + THRESHOLDS.few);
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
