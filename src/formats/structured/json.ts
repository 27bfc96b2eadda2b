/** Finds the graph in a JSON file: node-link (NetworkX, D3, graphology), Cytoscape, pairs, or neighbour lists. */
import { type Context, noteFurtherGraphs } from '../core/context';
import { addBareEdges, edgesAround, edgesFrom, type Json, type JsonEdge } from './jsonEdges';
import {
  ADJACENCY_LISTS,
  collectionIn,
  EDGE_LISTS,
  endKeysOf,
  type Fields,
  fieldsOf,
  membersOf,
  NEIGHBOUR_LISTS,
  NODE_LISTS,
} from './jsonFields';
import { isObjectOfNeighbours, readColumns, readListOfLists, readObjectOfNeighbours } from './jsonLists';
import { addCountedNodes, addNodesAndEdges, type JsonNode, nodeFrom, nodesFrom } from './jsonNodes';
import { ASSIGNMENT, Literal, type Value } from './literal';
import { Network } from './network';
import { SourceText } from './sourceText';

const OPENING = /^\{\s*(?:["'][^\n]*:|(?:[\w$]+|\([^()\n]*\))\s*:|\}?$)|^\[\s*(?:[[{(]|\]?$)/;
/** How far within other objects a graph is looked for. */
const DEEPEST_WRAPPER = 4;
const WRAPPERS = ['elements', 'graph', 'matrix', 'pairs', ...ADJACENCY_LISTS];

export function isJson({ sample, options }: Context): boolean {
  const rows = sample.rows.slice(0, 20).map(({ text }) => text.trim().slice(0, 500));
  const head = rows.join('\n');
  if (/\.(?:json|jsonl|cyjs)(?:\.gz)?$/i.test(options.fileName ?? '') && /^[[{]/.test(head)) return true;
  ASSIGNMENT.lastIndex = 0;
  return OPENING.test(ASSIGNMENT.test(head) ? head.slice(ASSIGNMENT.lastIndex) : head);
}

export function readJson(context: Context): void {
  const source = new SourceText(context);
  const literal = new Literal(source);
  const json = { context, literal, network: new Network(context, source) };
  const tops = literal.items(literal.file);
  if (!readGraphIn(json, tops.length === 1 ? tops[0] : literal.file, 0)) {
    const message =
      'This is JSON, but no graph is found in it. Expected “nodes” with “links” or “edges”, a list of pairs, or an object of neighbour lists.';
    throw source.refusal('no-graph', message, literal.opening(tops[0]));
  }
  json.network.finish();
}

/** Reads a value if it is a graph or holds one, and otherwise adds nothing. */
function readGraphIn(json: Json, value: Value, depth: number): boolean {
  const { context, literal } = json;
  const [first, second] = nodeLinkGraphsIn(literal, value, depth);
  if (first !== undefined) {
    if (second !== undefined) noteFurtherGraphs(context, literal.source.range(literal.opening(second)));
    readNodeLink(json, first);
    return true;
  }
  if (literal.isList(value)) return readList(json, literal.items(value));
  const inner = depth < DEEPEST_WRAPPER ? wrappedIn(literal, value) : undefined;
  if (inner !== undefined && readGraphIn(json, inner, depth + 1)) return true;
  if (readColumns(json, value)) return true;
  const nodes = nodesFrom(literal, value);
  if (literal.isObject(value) && readNodesWithNeighbours(json, nodes)) return true;
  if (!isObjectOfNeighbours(literal, value)) return false;
  readObjectOfNeighbours(json, value);
  return true;
}

/** The first two objects that have a list of nodes or of edges. */
function nodeLinkGraphsIn(literal: Literal, value: Value, depth: number): Value[] {
  if (literal.isScalar(value) || depth > DEEPEST_WRAPPER) return [];
  if (isNodeLink(literal, value, depth === 0)) return [value];
  const found: Value[] = [];
  for (const member of membersOf(literal, value)) {
    found.push(...nodeLinkGraphsIn(literal, member, depth + 1));
    // A long list is of edges or of nodes, not of graphs.
    if (found.length > 1 || (found.length === 0 && literal.isList(value))) break;
  }
  return found;
}

/** A vertex may be called “edges”, and a node may have “edges” of its own, so the name alone does not decide. */
function isNodeLink(literal: Literal, value: Value, isOutermost: boolean): boolean {
  const fields = fieldsOf(literal, value);
  const [nodes, edges] = [NODE_LISTS, EDGE_LISTS].map((keys) => collectionIn(literal, fields, keys));
  const holdsMore = (list: Value): boolean =>
    membersOf(literal, list).every((item) => !literal.isScalar(item));
  if (nodes === undefined)
    return isOutermost && edges !== undefined && literal.isList(edges) && holdsMore(edges);
  const namesSiblings = literal.entries(nodes).some(([key]) => fields.has(literal.text(key).toLowerCase()));
  if (!isOutermost && literal.isObject(nodes) && literal.firstItem(nodes) === undefined) return false;
  if (namesSiblings && isObjectOfNeighbours(literal, value)) return false;
  return (
    holdsMore(nodes) ||
    [...fields.values()].some((other) => other !== nodes && !literal.isScalar(other) && holdsMore(other))
  );
}

function readNodeLink(json: Json, graph: Value): void {
  const { literal } = json;
  const fields = fieldsOf(literal, graph);
  noteKind(json, fields);
  const nodeList = collectionIn(literal, fields, NODE_LISTS);
  const nodes = nodeList === undefined ? [] : nodesFrom(literal, nodeList);
  const edges = edgesIn(json, fields, nodes, nodeList);
  if (edges && nodes.length === 0) {
    addBareEdges(json, edges);
    addCountedNodes(json, fields, edges);
  } else if (edges) addNodesAndEdges(json, nodes, edges);
  else if (
    nodeList !== undefined &&
    literal.isObject(nodeList) &&
    membersOf(literal, nodeList).every((item) => literal.isList(item))
  )
    readObjectOfNeighbours(json, nodeList);
  else if (!readNodesWithNeighbours(json, nodes)) {
    const message = 'This JSON has nodes, but no “links” or “edges”.';
    throw literal.source.refusal('no-graph', message, literal.opening(graph));
  }
}

function edgesIn(
  json: Json,
  fields: Fields,
  nodes: readonly JsonNode[],
  nodeList?: Value,
): JsonEdge[] | undefined {
  const { context, literal } = json;
  const hasEnds = (list: Value): boolean => {
    const first = literal.isList(list) ? literal.firstItem(list) : undefined;
    return first !== undefined && list !== nodeList && endKeysOf(fieldsOf(literal, first)) !== undefined;
  };
  const named = EDGE_LISTS.flatMap((key) => collectionIn(literal, fields, [key]) ?? []);
  const lists = [
    ...new Set([
      ...named.filter((list) => literal.firstItem(list) !== undefined),
      ...[...fields.values()].filter(hasEnds),
    ]),
  ];
  const list = lists.at(0) ?? collectionIn(literal, fields, ADJACENCY_LISTS) ?? named.at(0);
  if (list === undefined) return undefined;
  if (lists.length > 1) {
    const message = 'This JSON has a further list that looks like edges, which is not used.';
    context.problems.doubt('unused-edges', message, literal.source.range(literal.opening(lists[1])));
  }
  const members = membersOf(literal, list);
  const isVertex = (): boolean => false;
  if (literal.isObject(list) && !members.some((member) => endKeysOf(fieldsOf(literal, member)))) {
    json.network.repeatsExpected = true;
    return literal
      .entries(list)
      .flatMap(([from, neighbours]) => edgesAround(json, from, neighbours, isVertex));
  }
  if (lists.length > 0 || members.length === 0) return edgesFrom(json, members, nodes.length > 0);
  // NetworkX's adjacency data has a list of neighbours for each node, in the same order.
  if (members.length !== nodes.length) return undefined;
  json.network.repeatsExpected = true;
  return nodes.flatMap(({ self }, at) => edgesAround(json, self, members[at], isVertex));
}

function noteKind({ literal, network }: Json, fields: Fields): void {
  const options = fields.get('options');
  const all = new Map([...(options === undefined ? [] : fieldsOf(literal, options)), ...fields]);
  const multi = all.get('multigraph') ?? all.get('multi');
  network.repeatsExpected = multi !== undefined && /^true$/i.test(literal.text(multi));
  const mark = all.get('directed') ?? all.get('type');
  if (mark !== undefined && /^(?:true|directed)$/i.test(literal.text(mark)))
    network.noteDirected(literal.span(mark));
}

function readList(json: Json, items: readonly Value[]): boolean {
  const { literal } = json;
  if (items.every((item) => literal.isList(item))) {
    if (items.length > 0) readListOfLists(json, items);
    return true;
  }
  if (!items.every((item) => literal.isObject(item))) return false;
  const first = fieldsOf(literal, items[0]);
  if (
    !first.has('id') &&
    !fieldsOf(literal, items[items.length - 1]).has('id') &&
    collectionIn(literal, first, NEIGHBOUR_LISTS) === undefined
  ) {
    addBareEdges(json, edgesFrom(json, items));
    return true;
  }
  // Cytoscape mixes nodes and edges in one list.
  const isEdge = (item: Value): boolean => endKeysOf(fieldsOf(literal, item)) !== undefined;
  const isElement = (item: Value): boolean => fieldsOf(literal, item).has('id') && !isEdge(item);
  const others = items.filter((item) => !isEdge(item));
  const nodes = others.map((item) => nodeFrom(literal, item));
  if (others.length === items.length && readNodesWithNeighbours(json, nodes)) return true;
  if (others.length > 0 && others.length < items.length && others.every(isElement))
    addNodesAndEdges(json, nodes, edgesFrom(json, items.filter(isEdge), true));
  else addBareEdges(json, edgesFrom(json, items));
  return true;
}

function hasNeighbours(literal: Literal): (node: JsonNode) => boolean {
  return ({ fields }) => collectionIn(literal, fields, NEIGHBOUR_LISTS) !== undefined;
}

/** Nodes such as `{"id": "a", "neighbors": ["b"]}`. */
function readNodesWithNeighbours(json: Json, nodes: readonly JsonNode[]): boolean {
  const { literal, network } = json;
  if (2 * nodes.filter(hasNeighbours(literal)).length <= nodes.length - 1 || nodes.length === 0) return false;
  const edges = nodes.flatMap(({ self, fields }) => {
    const neighbours = collectionIn(literal, fields, NEIGHBOUR_LISTS);
    return neighbours === undefined ? [] : edgesAround(json, self, neighbours, () => false);
  });
  network.repeatsExpected = true;
  addNodesAndEdges(json, nodes, edges);
  return true;
}

/** The one list or object that an object exists to hold. */
function wrappedIn(literal: Literal, object: Value): Value | undefined {
  const entries = literal.entries(object);
  const holdsMore = (value: Value): boolean =>
    !literal.isScalar(value) && membersOf(literal, value).some((item) => !literal.isScalar(item));
  const collections = entries.filter(([, value]) => !literal.isScalar(value));
  const named = collections.find(
    ([key, value]) => WRAPPERS.includes(literal.text(key).toLowerCase()) && holdsMore(value),
  );
  return (
    named?.[1] ?? (collections.length === 1 && holdsMore(collections[0][1]) ? collections[0][1] : undefined)
  );
}
