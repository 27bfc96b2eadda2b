/**
 * The one rule: a reading scores the sum of its evidence, each piece from 0 to 1, times that piece's weight.
 * docs/tables.md tells how the weights were fitted.
 */

const WEIGHTS = {
  // Whether a row is a header: where it stands, its words, the values below it, and the forms of the names below it.
  inSheet: -2.75,
  inDelimitedText: -3.5,
  inSpacedText: -3.5,
  ownHeader: 40,
  namesBothEnds: 5.5,
  knownTitles: 5,
  knownTitlesInSpacedText: 2.5,
  oneKnownTitle: 0.5,
  sureTitle: 6.25,
  numberedTitles: 6.5,
  titlesSoundLikeRoles: 2.75,
  knownNameInHeader: -20,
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
  titleUnlikeCells: 6,
  onlyTitlesAreAlone: 5.75,
  fewRowsAreAlone: 1.5,
  outOfOrder: 2.5,

  // Any shape: how much of the table it explains, and whether it answers the question.
  columnsUsed: 2.75,
  untitledColumnsUsed: 5,
  startsAtFirst: 3,
  leavesEndsUnused: -2,
  weightsAsAsked: 2.25,

  // Whether a column holds vertices.
  words: 5.25,
  ids: 3.75,
  fullNames: 1.25,
  roleTitle: 3.75,
  nameTitle: 3.25,
  metadataTitle: -3,
  rowIndex: -2.5,
  constant: -2.75,
  furtherRight: -8,
  knownNames: 15.75,

  // Whether it names the one whom each row is about.
  ownerRepeats: -8.5,
  ownerIsChoice: -7.75,
  ownerIsList: -3,

  // Whether it holds that one's partners.
  arrowTitles: 6.75,
  matchingTitles: 3.75,
  sharedNames: 1.75,
  sameForm: 1.25,
  sameEntity: -4.25,
  describesOwner: -3,
  sameCellTwice: -5.5,
  cellsOfGrid: -4.75,

  // A roster. It has one end where pairs have two, which its own weight makes up for.
  roster: 6.75,
  typedRoster: -3.5,
  rosterHasNameTitle: 2,
  rosterOfNumbers: -2.75,
  untitledContacts: 4.5,
  rulesAsked: 2.75,

  // Pairs.
  typedEdgeList: 0.5,
  namedEdgeList: 1.5,
  leadingIds: 5.5,
  idsInOrder: 1.5,
  idsBeforeDecimals: 3.75,
  onlyNumbersBeside: 3.25,
  weightBeside: 1.75,

  // Lists and groups.
  samePool: 2.25,
  strayColumn: -3.25,
  twiceInRow: -6,
  longRows: 3.25,
  skipsRowNames: -4.5,
  lists: -3,
  listsInCells: 1.75,
  numberedLists: 6.25,
  listedAreOwners: 5.25,
  rowsAnswerEachOther: 6,
  idsNotScores: 5,
  groups: -8.5,
  numberedMembers: 4,
  membersAlike: 4.25,
  fewTrios: 3.5,
  pastGroups: 8,

  // A grid: its size, its cells, its titles, and the signs of a matrix.
  emptyGrid: -20,
  threeWide: 4.25,
  wider: 2.25,
  bareAndNarrow: -5.25,
  bareAndTall: -3.25,
  raggedRows: -10,
  ticks: 1.75,
  oneScale: 3,
  columnOffScale: -3.75,
  oddColumns: -4.75,
  marksBesideNumbers: -3.75,
  manyWords: -6.75,
  scoresLikeIds: -5,
  titlesOfOneFamily: 6.25,
  metadataTitles: -4.75,
  choiceTitles: -6.25,
  blankCorner: 4.25,
  labelsAgree: 9.5,
  square: 1.25,
  hollow: 5,
  mirrored: 7.5,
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
  scaleRatio: 8,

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
