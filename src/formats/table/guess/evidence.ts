/**
 * The one rule: a reading scores the sum of its evidence, each piece from 0 to 1, times that piece's weight.
 * docs/tables.md tells how the weights were fitted.
 */

const WEIGHTS = {
  // Whether a row is a header: where it stands, its words, the values below it, and the forms of the names below it.
  inSheet: -3.25,
  inDelimitedText: -4.5,
  inSpacedText: -4,
  ownHeader: 40,
  namesBothEnds: 4.75,
  knownTitles: 6.5,
  knownTitlesInSpacedText: 2.75,
  oneKnownTitle: 1.25,
  sureTitle: 7.25,
  numberedTitles: 7.5,
  titlesSoundLikeRoles: 4.5,
  knownNameInHeader: -20,
  headsMatrix: 20,
  emptyCorner: 8,
  titlesCountUp: 6.25,
  wordsOverValues: 8.25,
  wordOverValues: 6.75,
  valuesOverValues: -1.75,
  raggedBelow: -8.25,
  titleRecurs: -5,
  titlesRecur: -2.75,
  titlesLikeCells: -2.5,
  titlesUnlikeCells: 10,
  titleUnlikeCells: 8.25,
  onlyTitlesAreAlone: 6,
  fewRowsAreAlone: 2,
  outOfOrder: 2.5,

  // Any shape: how much of the table it explains, and whether it answers the question.
  columnsUsed: 2,
  untitledColumnsUsed: 3.75,
  startsAtFirst: 1.5,
  leavesEndsUnused: -3,
  weightsAsAsked: 2,
  weightsMissing: -1,

  // Whether a column holds vertices.
  words: 4.25,
  ids: 2,
  fullNames: 1,
  roleTitle: 3.25,
  nameTitle: 3,
  metadataTitle: -2.75,
  furtherRight: -5.75,
  afterOtherNames: -1.25,
  knownNames: 16.25,

  // Whether it names the one whom each row is about.
  ownerRepeats: -9.25,
  ownerIsChoice: -6.25,
  ownerIsList: -3,

  // Whether it holds that one's partners, or only describes them.
  arrowTitles: 8.25,
  matchingTitles: 4,
  sharedNames: 1.75,
  sameForm: 0.75,
  sameEntity: -2.25,
  titledAsOne: -1.75,
  sameCellTwice: -3.5,
  oneOfManyFields: -0.75,
  category: -3.5,
  pairsRepeat: -6.75,
  cellsOfGrid: -4.25,

  // A roster. It has one end where pairs have two, which its own weight makes up for.
  roster: 4.75,
  typedRoster: -3.5,
  rosterHasNameTitle: 1.75,
  rosterHasIds: 0.75,
  untitledContacts: 6.25,
  rulesAsked: 2.75,

  // Pairs.
  typedEdgeList: 1.25,
  namedEdgeList: 0.25,
  leadingIds: 3.5,
  idsBeforeDecimals: 5.5,
  onlyNumbersBeside: 2.25,

  // Lists and groups.
  samePool: 1.5,
  strayColumn: -3.25,
  twiceInRow: -6,
  skipsRowNames: -4.25,
  lists: -2.25,
  listsInCells: 2.75,
  listsHaveGaps: -2.75,
  longLists: 3.5,
  numberedLists: 6.75,
  listedAreOwners: 4.5,
  rowsAnswerEachOther: 4,
  idsNotScores: 4.25,
  groups: -7.75,
  numberedMembers: 4,
  membersAlike: 4.75,
  eachInOneGroup: 7.25,
  fewTrios: 2,
  pastGroups: 7,

  // A grid: its size and place, its cells, its titles, and what tells a matrix from edges.
  grid: 3.75,
  emptyGrid: -20,
  threeWide: 3.5,
  wider: 3.75,
  gridHasGaps: -6,
  labelsLast: -3.5,
  namesBeforeGrid: -3,
  columnsDiffer: -6.25,
  kindsDiffer: -1.5,
  columnOffScale: -6.75,
  oddColumns: -3.25,
  cellsLikeNames: -5.25,
  titlesOfOneFamily: 5.5,
  fieldTitles: -5.5,
  choiceTitles: -6.5,
  blankCorner: 3.75,
  bareAndNarrow: -4.25,
  raggedRows: -10,
  labelsAgree: 7.5,
  hollow: 4.25,
  mirrored: 2.75,
  squareOfCosts: 4.5,
  costsNotIds: 3.25,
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
  /** An edge with two more numbers has so many columns. */
  edgeColumns: 4,
  /** So many titles of one family make a grid by themselves. */
  longFamily: 12,
  /** With so many columns, a table is as wide as records get, and a grid is beyond doubt. */
  manyFields: 24,
  manyHeads: 16,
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

/** From 0 at `least` to 1 at `most`, by equal steps for each doubling. */
export function growth(count: number, least: number, most: number): number {
  return Math.log(count / least) / Math.log(most / least);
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
