/** Tells a row of column titles from a first edge. */
import { degreeOf, type Graph } from '../../graph/graph';
import { nameOf, type VertexNames } from '../../graph/names';
import { isNumber } from '../../text/numbers';

type Row = readonly string[];

const END_TITLES = [
  ['source', 'target'],
  ['source', 'destination'],
  ['source', 'dest'],
  ['origin', 'destination'],
  ['from', 'to'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
];
/** Gephi's, and those of our own results: titles even if a vertex has the same name. */
const CERTAIN_TITLES = ['Source,Target', 'Vertex,Mate'];
/** Words that nobody calls a vertex, so that one of them is enough to show a table's titles. */
const SURE_ROLES = wordsIn(
  'name surname username person people student pupil mentee reviewer player ' +
    'employee applicant candidate participant partner roommate nom prénom nombre nome naam navn namn imię ' +
    'имя 姓名 名前 이름',
);
const OTHER_ROLES = wordsIn(
  'source target from to start end head tail node vertex id first second left right pair mate match with ' +
    'teacher tutor tutee mentor paper submission author opponent team home away white black friend user item ' +
    'worker job task project position donor recipient patient driver rider buyer seller man woman men women ' +
    'boy girl ego alter gene protein member buddy parent child row column choice preference doctor nurse ' +
    'hospital volunteer shift slot room course school topic machine car host guest customer product actor ' +
    'movie von nach quelle ziel de à vers origen destino',
);
const ENDS_IN_ONE_SET = wordsIn(
  'source from start head tail first left home white partner roommate mate match with opponent friend buddy ' +
    'ego parent choice preference von quelle de origen',
);
const WEIGHT = /^(?:w|weights?|cost|score|value|distance|length|capacity)$/i;
const ASIDE =
  /^(?:time|timestamp|date|round|week|e-?mail(?: address)?|phone|age|gender|affiliation|type|label|notes?|comments?)$/i;
const LETTER_TITLES = /^(?:a,b|i,j|u,v|x,y)$/i;
const FILLER = /^(?:[ab]|id|name|title|node|vertex|one|two)$/;
const NUMBERED = /(?:\d|[\s_]\p{L}|\p{Ll}\p{Lu})$/u;

/** The columns that a title row names as the two ends, such as Source and Target, wherever they stand. */
export function namedEndColumns(cells: Row): [number, number] | undefined {
  const stems = cells.map(stemOf);
  const found = END_TITLES.find((pair) => pair.every((title) => stems.includes(title)));
  return found && [stems.indexOf(found[0]), stems.indexOf(found[1])];
}

/**
 * Whether `cells` are titles, given the rows below; any words are, above rows of numbers.
 * A table is expected to have titles, so there less evidence will do than in a list typed with spaces.
 */
export function areColumnTitles(cells: Row, below: readonly Row[], inTable: boolean): boolean {
  if (cells.length < 2 || cells.some(isNumber)) return false;
  const named = namedEndColumns(cells);
  const columns = named ?? [0, 1];
  const titles = columns.map((column) => cells[column]);
  // Files joined end to end repeat their titles.
  const ends = below
    .filter((row) => !(named && inTable && row.join() === cells.join()))
    .flatMap((row) => columns.map((column) => row[column] ?? ''))
    .filter((cell) => cell !== '');
  if (below.some((row) => row.length >= 2) && ends.length > 0 && ends.every(isNumber)) return true;
  if (inTable && CERTAIN_TITLES.includes(titles.join())) return true;
  if (titles.some((title) => recurs(title, ends))) return false;
  if (named) return inTable || below.length > 0;
  if (below.length === 0) return false;
  const overNumbers = cells.filter(
    (cell, column) => cell !== '' && column >= 2 && isNumberColumn(below, column),
  );
  if (overNumbers.some((cell) => inTable || WEIGHT.test(cell))) return true;
  if (!inTable) return areNumberedTitles(titles) && titles.every(isRole);
  return (
    areNumberedTitles(titles) ||
    titles.every(isRole) ||
    titles.some(isSureTitle) ||
    (LETTER_TITLES.test(titles.join()) && ends.length > 2 && ends.every((cell) => /\p{L}{2}/u.test(cell))) ||
    cells.slice(2).some((cell, at) => isAside(cell) && !below.some((row) => row[at + 2] === cell))
  );
}

/** Whether a title is one for a column that says something about an edge. */
export function isAside(cell: string): boolean {
  return WEIGHT.test(cell) || ASIDE.test(cell);
}

/** Whether a word is one that people put above a column of vertices. */
export function isRole(cell: string): boolean {
  return isAmong(SURE_ROLES, cell) || isAmong(OTHER_ROLES, cell);
}

/** `Worker` and `Job`, as opposed to `Player 1` and `Player 2`, or to the two ends of an arrow. */
export function areDifferentRoles(first: string, second: string): boolean {
  const ofOneSet = (title: string): boolean => isAmong(ENDS_IN_ONE_SET, title);
  const titles = [first, second];
  return titles.every(isRole) && !titles.some(ofOneSet) && stemOf(first) !== stemOf(second);
}

/** `Mentor ID` beside `Mentor Name`. */
export function isIdOfAnother(title: string, titles: Row): boolean {
  const isItsName = (other: string): boolean =>
    /.(?:name|title)$/i.test(other) && stemOf(other) === stemOf(title);
  return /.id$/i.test(title) && titles.some(isItsName);
}

export const ROW_NUMBERS =
  'The first column is read as vertices, but has no title and counts the rows. If it only numbers them, remove it.';

/** R and pandas print a number before each row, and no title above those. */
export function hasRowNumbers(titles: Row, below: readonly Row[]): boolean {
  const first = below[0]?.[0] === '0' ? 0 : 1;
  const isNumbered = (row: Row, at: number): boolean =>
    row.length === titles.length + 1 && row[0] === String(first + at);
  return below.length >= 2 && below.every(isNumbered);
}

/**
 * Whether vertices 0 and 1 have only each other, as titles read as an edge would, and are unlike the rest:
 * they alone are named as roles are, or no other pair is so apart.
 */
export function firstPairStandsApart({ graph, names }: { graph: Graph; names: VertexNames }): boolean {
  const hasOnlyItsMate = (vertex: number): boolean =>
    degreeOf(graph, vertex) === 1 && degreeOf(graph, graph.neighbors[graph.offsets[vertex]]) === 1;
  if (graph.edgeCount < 2 || !hasOnlyItsMate(0) || graph.neighbors[0] !== 1) return false;
  const [first, second, ...next] = [0, 1, 2, 3].map((vertex) => nameOf(names, vertex));
  if (soundsLikeRole(first) && soundsLikeRole(second) && !next.some(soundsLikeRole)) return true;
  if (graph.edgeCount < 4) return false;
  for (let vertex = 2; vertex < graph.vertexCount; vertex++) if (hasOnlyItsMate(vertex)) return false;
  return true;
}

/** `Leader`, `Interviewee` and `Pianist`; but `Peter` too, so this is only cause to ask. */
function soundsLikeRole(title: string): boolean {
  return isRole(title) || /\p{L}{3}(?:er|or|ee|[ae]nt|ist|ian)s?$/u.test(stemOf(title));
}

/** `Student` and `Full name`, but not `Student 7` or `Student A`. */
function isSureTitle(title: string): boolean {
  return /\p{L}[\s_](?:name|id)$/iu.test(title) || (!NUMBERED.test(title) && isAmong(SURE_ROLES, title));
}

function wordsIn(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

function isAmong(words: ReadonlySet<string>, title: string): boolean {
  const stem = stemOf(title);
  return words.has(stem) || words.has(stem.replace(/s$/, ''));
}

/** A title without its case, spacing and numbering: `Source_ID`, `Node 1` and `personA` give their first word. */
function stemOf(cell: string): string {
  const spaced = cell.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  const words = spaced.split(/[^\p{L}]+/u).filter((word) => word !== '');
  const stem = words.filter((word) => !FILLER.test(word));
  return (stem.length > 0 ? stem : words.slice(0, 1)).join('');
}

/** A title does not come back as a vertex, nor do its like: `Player 1` above `Player 3` is a vertex. */
function recurs(title: string, ends: Row): boolean {
  const stem = NUMBERED.test(title) && (isRole(title) || /[12AB]$/.test(title)) ? stemOf(title) : undefined;
  return ends.includes(title) || (stem !== undefined && ends.some((cell) => stemOf(cell) === stem));
}

/** `Dancer 1` and `Dancer 2`. */
function areNumberedTitles([first, second]: Row): boolean {
  const stem = /^(\p{L}{3}.*?|[VX])(?:1|A|[\s_]a)$/u.exec(first)?.[1];
  return stem !== undefined && second.startsWith(stem) && /^(?:2|B|[\s_]b)$/.test(second.slice(stem.length));
}

function isNumberColumn(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => row[column] ?? '').filter((cell) => cell !== '');
  return cells.length > 0 && cells.every(isNumber);
}
