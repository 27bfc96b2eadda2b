/** The evidence that a row is a header, from its words and from the cells below it. */
import { holdsNoData, placeFrom } from '../rows/cells';
import type { Survey } from '../rows/survey';
import { type Evidence, meanOf, THRESHOLDS, trustIn, weigh } from './evidence';
import { formOf, isGridKind, kindOf } from './kinds';
import { type Column, countsUp, formsOf, holdsCells, isKey, profileColumns, usualForm } from './profile';
import { areNumbered, isKnown, isRole, isSureTitle, namedEnds, senseOf, stemOf } from './titleWords';

type Cells = readonly string[];

/** Gephi's, and those of our own results: a header even if a vertex has the same name. */
const OWN_HEADER = /^(?:Source,Target|Vertex,Mate)(?:,|$)/;

/** Above 0, the row `at` is taken for the header of the rows from `bodyAt` on. */
export function scoreHeader(survey: Survey, at: number, bodyAt: number): number {
  const { rows, isSheet } = survey;
  const top = rows[at]?.values.slice(0, THRESHOLDS.judged) ?? [];
  const isDelimited = survey.delimiter !== ' ';
  // Files joined end to end repeat their header.
  const isRepeat = (row: Cells): boolean => isDelimited && row.join() === top.join() && top.every(isKnown);
  const body = rows
    .slice(bodyAt)
    .map(({ values }) => values.slice(0, THRESHOLDS.judged + 1))
    .filter((row) => !holdsNoData(row) && !isRepeat(row));
  // A lone word above a typed list is a vertex with no edge, and a lone line is an edge.
  const isAlone = body.length === 0 && !(isDelimited && namedEnds(top));
  if (top.filter(Boolean).length < (isSheet ? 1 : 2) || (isAlone && !isSheet)) return -Infinity;
  const all = profileColumns(top, body);
  const columns = all.filter(({ title, kind }) => title !== '' && kind !== 'empty');
  const areAllWords = top.filter(Boolean).every(isWord) && !columns.some(isOverValues);
  return weigh(
    { [isSheet ? 'inSheet' : isDelimited ? 'inDelimitedText' : 'inSpacedText']: true },
    byWords(top.filter(Boolean), all, body, survey),
    byValues(top, all, body, survey),
    areAllWords ? byForms(columns, body, survey) : {},
  );
}

function byWords(titles: Cells, all: readonly Column[], body: readonly Cells[], survey: Survey): Evidence {
  const isKnownTitle = (column: Column): boolean =>
    isKnown(column.title) && !(/\d/.test(column.title) && recurs(column, all));
  const known = titles.every(isWord) ? all.filter(isKnownTitle).length / Math.min(2, titles.length) : 0;
  const startsNumbering = (column: Column): boolean =>
    /^(?:\p{L}{3}.*|[VX])(?:1|A|[\s_]a)$/u.test(column.title) &&
    titles.some((title) => /[2Bb]$/.test(title) && areNumbered(column.title, title)) &&
    !recurs(column, all);
  const evidence: Evidence = {
    namesBothEnds: namedEnds(titles) !== undefined,
    sureTitle: all.some((column) => column.at > 1 && column.sense === 'weight' && isOverValues(column)),
    knownNameInHeader: titles.some((title) => survey.isKnownName?.(title)),
  };
  if (survey.delimiter === ' ') {
    const numberedTitles = all.some(startsNumbering) && titles.every((title) => isRole(senseOf(title)));
    return { ...evidence, numberedTitles, knownTitlesInSpacedText: known >= 1 };
  }
  const areLetters =
    /^(?:a,b|i,j|u,v|x,y)(?:,|$)/i.test(titles.join()) &&
    body.length > 1 &&
    body.every(([from, to = '']) => from.length !== 1 && to.length !== 1);
  // `Leader` and `Pianist`; but `Peter` too, so this is only cause to ask.
  const soundsLikeRole = (word: string): boolean =>
    isRole(senseOf(word)) || /\p{L}{3}(?:er|or|ee|[ae]nt|ist|ian)s?$/u.test(word);
  return {
    ...evidence,
    ownHeader: OWN_HEADER.test(titles.join()),
    knownTitles: known >= 1,
    oneKnownTitle: known > 0,
    sureTitle: evidence.sureTitle || titles.some(isSureTitle),
    numberedTitles: all.some(startsNumbering) || areLetters,
    titlesSoundLikeRoles: titles.every(soundsLikeRole) && !body[0]?.some(soundsLikeRole),
  };
}

function byValues(top: Cells, all: readonly Column[], body: readonly Cells[], survey: Survey): Evidence {
  const isSpaced = survey.delimiter === ' ';
  const columns = all.filter(({ title, kind }) => title !== '' && kind !== 'empty');
  const contrasts = columns.filter(isOverValues);
  const recurring = meanOf(columns, (column) => isWord(column.title) && recurs(column, all));
  const isCounting =
    top.length > THRESHOLDS.few &&
    countsUp(top.slice(1)) &&
    (top[0] === '' || isWord(top[0]) || (survey.isSheet && top.length >= THRESHOLDS.wide && countsUp(top)));
  const plain =
    isCounting || top[0] === ''
      ? 0
      : meanOf(columns, (column) => !isWord(column.title) && !isOverValues(column));
  return {
    headsMatrix: all.slice(0, THRESHOLDS.ends).some((labels) => headsMatrix(labels, top, all)),
    emptyCorner:
      top[0] === '' &&
      body.length > 0 &&
      isKey(all[0]) &&
      (all[0].kind === 'whole' || (all.length > 2 && all.slice(1).some(holdsCells))),
    titlesCountUp: isCounting && (top.length - 1) / THRESHOLDS.wide,
    wordsOverValues: contrasts.length / top.filter(Boolean).length,
    wordOverValues:
      plain < THRESHOLDS.most &&
      contrasts.some(({ at, title, sense }) => title.length + at > 2 && (!isSpaced || sense === 'weight')),
    valuesOverValues: 2 * plain,
    raggedBelow: isSpaced && !namedEnds(top) && new Set(body.map(({ length }) => length)).size > 2,
    titleRecurs: recurring > 0,
    titlesRecur: recurring,
  };
}

/** Titles in unknown words are unlike the names below them, or recur nowhere while those do. */
function byForms(
  columns: readonly Column[],
  body: readonly Cells[],
  { isSheet, delimiter }: Survey,
): Evidence {
  if (columns.length === 0) return {};
  // Typed text is seldom titled, and there this evidence can only raise a doubt.
  const trust = trustIn(body.length) * (isSheet ? 1 : delimiter === ' ' ? 0 : THRESHOLDS.shared);
  const isShort = (cell: string): boolean => /^\w?\d*$/.test(cell);
  const isLike = (column: Column): boolean =>
    /[ 0]/.test(formOf(column.title))
      ? meanOf(formsOf(column), (form) => form === formOf(column.title)) >= THRESHOLDS.half
      : [column.title, ...column.values].every(isShort) && column.values.some(({ length }) => length === 1);
  const unlike = columns.filter(
    (column) =>
      !formsOf(column).includes(formOf(column.title)) &&
      meanOf(formsOf(column), (form) => form === usualForm(column)) >= THRESHOLDS.most,
  ).length;
  const counts = new Map<string, number>();
  for (const value of columns.flatMap(({ values }) => values))
    counts.set(value, (counts.get(value) ?? 0) + 1);
  const alone = meanOf(body, (row) => row.every((cell) => cell === '' || counts.get(cell) === 1));
  const mayBeTitles =
    body.length >= THRESHOLDS.few && (isSheet || columns.every(({ title }) => title.length > 2));
  const isSorted = (names: Cells): boolean =>
    names.every((name, at) => at === 0 || names[at - 1].localeCompare(name) <= 0);
  const [{ title, values }] = columns;
  return {
    titlesLikeCells: columns.every((column) => isLike(column) && !isKnown(column.title)),
    titlesUnlikeCells: unlike > 1 && trust,
    titleUnlikeCells: unlike === 1 && body.length >= THRESHOLDS.few && trust / Math.sqrt(columns.length),
    onlyTitlesAreAlone: mayBeTitles && alone === 0 && trust,
    fewRowsAreAlone: mayBeTitles && alone <= THRESHOLDS.most && trust,
    outOfOrder:
      columns.length === 1 &&
      body.length >= THRESHOLDS.wide &&
      isSorted(values) &&
      !isSorted([title, values[0]]),
  };
}

/** Also what could be a mark or a contact, such as `Available` and `1st choice`, and a lone letter. */
export function isWord(cell: string): boolean {
  return (
    (/^(?:name|prose)$/.test(kindOf(cell)) && !/^\[[\d\s,]*\]$|^\d+(?:[,;|] ?\d+)+$/.test(cell)) ||
    placeFrom(cell) > 0 ||
    /^[\p{L}#]$|^\p{L}{6}[^@:]*$|^\p{L}+ \p{L}{6}[^\d]*$/u.test(cell)
  );
}

/** A word above numbers, or a date above marks. But `u` above `x` and `y` is a vertex, though those may be marks. */
function isOverValues({ title, kind, distinct, values, at }: Column): boolean {
  if (at < 2 && kind !== 'mark' && meanOf(values, isWord) > THRESHOLDS.rare) return false;
  if (/name|prose|empty/.test(kind) || distinct.has(title) || (kind === 'mark' && title.length <= 2))
    return false;
  return isWord(title) || (kindOf(title) === 'date' && isGridKind(kind));
}

/** The titles come again down the side, beside cells. R writes no title above that column. */
function headsMatrix(labels: Column, top: Cells, all: readonly Column[]): boolean {
  const heads = all.filter(
    (column) =>
      column.title !== '' &&
      (holdsCells(column) ? column.kind !== 'empty' || top[0] === '' : top[0] === '' && !isKey(column)),
  );
  const isCorner = isWord(labels.title) && (!labels.distinct.has(labels.title) || all.length > top.length);
  const agreeing = heads.filter(({ title }) => labels.distinct.has(title)).length;
  return (
    isKey(labels) &&
    (labels.title === '' || isCorner) &&
    agreeing >= Math.max(2, Math.min(heads.length, labels.cells.length) / 2)
  );
}

/** A title does not come back as a vertex, nor do its like: `Player 1` above `Player 3` is a vertex. */
function recurs({ title, values }: Column, all: readonly Column[]): boolean {
  const isNumbered = /(?:\d|[\s_]\p{L}|\p{Ll}\p{Lu})$/u.test(title) && stemOf(title) !== '';
  const isLike = (value: string): boolean => formOf(value) === formOf(title) && areNumbered(value, title);
  return (
    all.some(({ distinct }) => distinct.has(title)) ||
    (isNumbered && values.slice(0, THRESHOLDS.sampled).some(isLike))
  );
}
