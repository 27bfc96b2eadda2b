/** A list of nodes, and edges that refer to them by id, by another of their fields, or by position. */
import { LIMITS } from '../../graph/limits';
import { overLimit } from '../../text/refusal';
import { cited } from '../../text/wording';
import { addEdges, type Json, type JsonEdge } from './jsonEdges';
import { endText, type Fields, fieldsOf, ID_KEYS } from './jsonFields';
import type { Literal, Value } from './literal';

export interface JsonNode {
  /** The node itself; or its key, where the nodes are the values of an object. */
  readonly self: Value;
  readonly fields: Fields;
}

/** Stands among the names of fields for `self`. */
const SELF = '';
const MOST_OTHER_KEYS = 12;
const COUNT_KEY = /^(?:n|(?:(?:num|number_?of|n)_?)?(?:nodes|vertices)|(?:node|vertex)_?count)$/;

export function nodesFrom(literal: Literal, collection: Value): JsonNode[] {
  if (literal.isObject(collection))
    return literal.entries(collection).map(([self, value]) => ({ self, fields: fieldsOf(literal, value) }));
  return literal.items(collection).map((item) => nodeFrom(literal, item));
}

/** NetworkX lists a node with its attributes as a pair. */
export function nodeFrom(literal: Literal, item: Value): JsonNode {
  const [id, attributes, more] = literal.isList(item) ? literal.items(item) : [];
  const isPair = attributes !== undefined && more === undefined && literal.isObject(attributes);
  return isPair
    ? { self: id, fields: fieldsOf(literal, attributes) }
    : { self: item, fields: fieldsOf(literal, item) };
}

/** An end may also be a node's `self`, as it is for the owner of a list of neighbours. */
export function addNodesAndEdges(json: Json, nodes: readonly JsonNode[], edges: readonly JsonEdge[]): void {
  const { context, literal, network } = json;
  const positions = new Map(nodes.map(({ self }, position) => [self, position]));
  const ends = edges.flatMap(({ from, to }) => [from, to]).filter((end) => !positions.has(end));
  const keys = keysOf(literal, nodes);
  const reference = chooseReference(literal, nodes, ends, keys);
  const idKey =
    typeof reference === 'string'
      ? reference
      : keys.find((key) => /^(?:|_?id|key)$/.test(key) && isUnique(literal, nodes, key));
  const ids = nodes.map((node, position) => {
    const value = idKey === undefined ? undefined : valueOf(literal, node, idKey);
    const at = literal.span(node.self).from;
    const id =
      value === undefined
        ? { text: String(position + (reference === 1 ? 1 : 0)), from: at, to: at }
        : literal.word(value);
    const spot = network.declare(id);
    for (const [name, field] of node.fields)
      if (literal.isScalar(field)) network.describeNode(spot, name, literal.word(field));
    return id.text;
  });
  if (reference === 1 || (typeof reference === 'string' && mayBePositions(literal, ids, ends))) {
    const message =
      reference === 1
        ? 'The ends of the edges are read as positions in the list of nodes, counted from 1.'
        : `The ends of the edges are read as each node’s ${cited(reference || 'name')}, but could be positions in the list of nodes.`;
    context.problems.doubt('ambiguous-ends', message, literal.source.range(literal.span(ends[0])));
  }
  addEdges(json, edges, (end) => {
    const position =
      positions.get(end) ??
      (typeof reference === 'number' ? positionOf(literal, end) - reference : undefined);
    return position === undefined ? endText(literal, end, String(reference)) : ids[position];
  });
}

/** A count of nodes, as in `{"n": 5, "edges": [[0, 1]]}`, adds those that no edge names. */
export function addCountedNodes(
  { literal, network }: Json,
  fields: Fields,
  edges: readonly JsonEdge[],
): void {
  const value = [...fields].find(([key]) => COUNT_KEY.test(key))?.[1];
  const count = value === undefined ? NaN : positionOf(literal, value);
  if (value === undefined || Number.isNaN(count)) return;
  const ends = edges.flatMap(({ from, to }) => [positionOf(literal, from), positionOf(literal, to)]);
  const first = ends.includes(0) ? 0 : 1;
  if (!ends.every((end) => end < first + count)) return;
  const span = literal.span(value);
  if (count > LIMITS.vertices) throw overLimit(LIMITS.vertices, 'vertices', literal.source.range(span));
  for (let id = first; id < first + count; id++)
    if (!network.has(String(id))) network.mention({ text: String(id), from: span.from, to: span.from });
}

function keysOf(literal: Literal, nodes: readonly JsonNode[]): string[] {
  const first = nodes.at(0);
  const others = [...(first?.fields.keys() ?? [])].slice(0, MOST_OTHER_KEYS);
  return [...new Set([SELF, ...ID_KEYS, ...others])].filter((key) =>
    nodes.some((node) => valueOf(literal, node, key) !== undefined),
  );
}

function valueOf(literal: Literal, { self, fields }: JsonNode, key: string): Value | undefined {
  const value = key === SELF ? self : fields.get(key);
  return value === undefined || literal.isObject(value) ? undefined : value;
}

function textsOf(literal: Literal, nodes: readonly JsonNode[], key: string): Set<string> {
  const texts = new Set<string>();
  for (const node of nodes) {
    const value = valueOf(literal, node, key);
    if (value !== undefined) texts.add(literal.text(value));
  }
  return texts;
}

function isUnique(literal: Literal, nodes: readonly JsonNode[], key: string): boolean {
  return textsOf(literal, nodes, key).size === nodes.length;
}

/** The key that the ends name, or the position of the first node. Failing all, the key that fits most ends. */
function chooseReference(
  literal: Literal,
  nodes: readonly JsonNode[],
  ends: readonly Value[],
  keys: readonly string[],
): string | number {
  const fitting = (key: string): number => {
    const texts = textsOf(literal, nodes, key);
    return ends.reduce((count, end) => count + (texts.has(endText(literal, end, key)) ? 1 : 0), 0);
  };
  const arePositions = (first: number): boolean =>
    ends.every((end) => positionOf(literal, end) >= first && positionOf(literal, end) < first + nodes.length);
  const idKeys = keys.filter((key) => key === SELF || ID_KEYS.includes(key));
  const isId = (key: string): boolean => key === SELF || key === 'id' || isUnique(literal, nodes, key);
  const exact = idKeys.find((key) => fitting(key) === ends.length && isId(key));
  if (exact !== undefined) return exact;
  const other = (): string | undefined =>
    keys.find((key) => isUnique(literal, nodes, key) && fitting(key) === ends.length);
  const namesAnId = keys.some((key) => /id$|index$/.test(key) && !ID_KEYS.includes(key));
  const first = arePositions(0) ? 0 : undefined;
  const found = namesAnId ? (other() ?? first) : (first ?? other());
  if (found !== undefined) return found;
  const counts = idKeys.map(fitting);
  const most = Math.max(0, ...counts);
  if (most === 0 && arePositions(1)) return 1;
  return idKeys[counts.indexOf(most)] ?? 'id';
}

/** Numbers that match ids written as text may be positions all the same, as older NetworkX wrote them. */
function mayBePositions(literal: Literal, ids: readonly string[], ends: readonly Value[]): boolean {
  if (ids.every((id) => /^\d+$/.test(id))) return false;
  const arePositions = ends.every((end) => positionOf(literal, end) < ids.length && !literal.isString(end));
  return arePositions && ends.some((end) => ids[positionOf(literal, end)] !== literal.text(end));
}

/** NaN if the end is not a whole number. */
function positionOf(literal: Literal, end: Value): number {
  const value = literal.isObject(end) ? fieldsOf(literal, end).get('index') : end;
  const text = value !== undefined && literal.isScalar(value) ? literal.text(value) : '';
  return /^\d+$/.test(text) ? Number(text) : NaN;
}
