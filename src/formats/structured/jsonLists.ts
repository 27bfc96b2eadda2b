/** JSON with no list of nodes: an object of neighbour lists, or a list of lists. */
import { numeral } from '../../text/wording';
import { SymmetryCheck } from '../core/symmetry';
import { addEdges, edgesAround, edgesFrom, type Json } from './jsonEdges';
import type { Literal, Value } from './literal';
import type { Spot } from './network';

type Meaning = 'pairs' | 'lists' | 'grid';

const MEANINGS: Readonly<Record<Meaning, string>> = {
  pairs: 'edges',
  lists: 'the neighbours of vertex 0, 1, …',
  grid: 'the rows of a matrix',
};

/** Whether every value is a list, or every value maps names to weights or attributes. Empty ones suit both. */
export function isObjectOfNeighbours(literal: Literal, object: Value): boolean {
  const values = literal
    .entries(object)
    .map(([, value]) => value)
    .filter((value) => !literal.isNull(value));
  if (values.length === 0 || values.some((value) => literal.isScalar(value))) return false;
  const filled = values.filter((value) => literal.firstItem(value) !== undefined);
  if (filled.every((value) => literal.isList(value))) return true;
  const isDetail = (value: Value): boolean =>
    !literal.isList(value) && !(literal.isString(value) && Number.isNaN(Number(literal.text(value))));
  return filled.every(
    (value) => literal.isObject(value) && literal.entries(value).every(([, detail]) => isDetail(detail)),
  );
}

export function readObjectOfNeighbours(json: Json, object: Value): void {
  const { context, literal, network } = json;
  const entries = literal.entries(object);
  const owners = new Set(entries.map(([key]) => literal.text(key)));
  const spots = entries.map(([key]) => network.mention(literal.word(key)));
  const edges = entries.flatMap(([key, value]) => edgesAround(json, key, value, (name) => owners.has(name)));
  network.repeatsExpected = true;
  addEdges(json, edges);
  if (edges.length === 0 || edges.some(({ to }) => owners.has(literal.text(to)))) return;
  const others = new Map(edges.map(({ to }) => [literal.text(to), to]));
  const setSide = (spot: Spot, side: number): void =>
    network.describeNode(spot, 'side', { text: String(side), from: 0, to: 0 });
  for (const spot of spots) setSide(spot, 0);
  for (const name of others.keys()) setSide(network.spotOf(name), 1);
  // Any settings file has keys above numbers, or above lists that have nothing in common.
  if (
    context.choices.format ||
    (others.size < edges.length && entries.every(([, value]) => !literal.isObject(value)))
  )
    return;
  const message =
    'Each key is read as a vertex with its neighbours, but no neighbour is a key: this JSON may hold no graph.';
  context.problems.doubt('ambiguous-format', message, literal.source.range(literal.opening(object)));
}

/** Pairs as a rule; but lists of numbers may be each vertex's neighbours, or the rows of a matrix. */
export function readListOfLists(json: Json, rows: readonly Value[]): void {
  const { context, literal } = json;
  const { shape } = context.choices;
  const [meaning, other] = shape && shape !== 'names' ? [shape] : meaningsOf(literal, rows);
  if (other) {
    const message = `The ${numeral(rows.length)} lists are read as ${MEANINGS[meaning]}, but could be ${MEANINGS[other]}. For that reading, choose the shape “${other}”.`;
    context.problems.doubt('ambiguous-format', message, literal.source.range(literal.opening(rows[0])));
  }
  if (meaning === 'pairs') addEdges(json, edgesFrom(json, rows));
  else readRowsByPosition(json, rows, meaning === 'grid');
}

/** The readings that fit, the likeliest first. */
function meaningsOf(literal: Literal, rows: readonly Value[]): Meaning[] {
  const widths = new Set<number>();
  const symmetry = new SymmetryCheck();
  let [arePositions, areBits, hasZeroDiagonal] = [true, true, true];
  for (const [row, list] of rows.entries()) {
    const items = literal.items(list);
    widths.add(items.length);
    for (const [column, item] of items.entries()) {
      const value = literal.isNull(item) ? 0 : literal.number(item);
      if (Number.isNaN(value)) return ['pairs'];
      arePositions &&= Number.isInteger(value) && value >= 0 && value < rows.length && value !== row;
      areBits &&= value === 0 || value === 1;
      hasZeroDiagonal &&= row !== column || value === 0;
      symmetry.add(row, value);
    }
  }
  const [width] = widths;
  const arePairs = widths.size === 1 && (width === 2 || width === 3);
  if (widths.size === 1 && width === rows.length && width > 2) {
    if (width > 3 || areBits) return ['grid'];
    return hasZeroDiagonal ? ['grid', 'pairs'] : ['pairs'];
  }
  if (arePositions && symmetry.holds && rows.length > 1)
    return arePairs
      ? width === 2
        ? rows.length > 3
          ? ['pairs', 'lists']
          : ['pairs']
        : ['lists', 'pairs']
      : ['lists'];
  if (arePairs || [...widths].every((length) => length === 2 || length === 3)) return ['pairs'];
  if (arePositions) return ['lists'];
  return widths.size === 1 && areBits && width > 3
    ? ['grid']
    : ['pairs', widths.size === 1 ? 'grid' : 'lists'];
}

/** A matrix that is not square has rows `r0`, … on one side and columns `c0`, … on the other. */
function readRowsByPosition(
  { context, literal, network }: Json,
  rows: readonly Value[],
  isMatrix: boolean,
): void {
  const twoSides = isMatrix && (context.choices.sides ?? literal.items(rows[0]).length !== rows.length);
  const mention = (name: string, side: number, from: number, to: number): Spot => {
    const spot = network.mention({ text: twoSides ? 'rc'[side] + name : name, from, to });
    if (twoSides) network.describeNode(spot, 'side', { text: String(side), from, to });
    return spot;
  };
  const owners = rows.map((list, row) =>
    mention(String(row), 0, literal.span(list).from, literal.span(list).from),
  );
  const isMark = (item: Value): boolean => /^(?:0|1|true|false|null|None)$/i.test(literal.text(item));
  const hasWeights = isMatrix && !rows.every((list) => literal.items(list).every(isMark));
  network.repeatsExpected = true;
  rows.forEach((list, row) => {
    literal.items(list).forEach((item, column) => {
      const word = literal.word(item);
      const isAbsent =
        literal.isNull(item) ||
        (isMatrix && (Number(word.text) === 0 || /^(?:false|inf(?:inity)?)$/i.test(word.text)));
      if (isAbsent && !(twoSides && row === 0)) return;
      const other = mention(isMatrix ? String(column) : word.text, 1, word.from, word.to);
      if (isAbsent) return;
      const edge = network.join(owners[row], other);
      if (hasWeights) network.describeEdge(edge, 'weight', word);
    });
  });
}
