import { buildGraph, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { LIMITS } from '../../graph/limits';
import type { VertexNames } from '../../graph/names';
import { NameTable } from '../../graph/nameTable';
import { VertexSet } from '../../graph/vertexSet';
import { countBefore } from '../../text/binarySearch';
import { type Range, rangeOn } from '../../text/positions';
import { overLimit } from '../../text/refusal';
import type { SourceMap } from './reading';
import { MENTION_FIELDS, rangeOfMentions } from './sourceMap';

/** One appearance of a vertex in the text: an index into the source map, or without one just the vertex. */
export type Mention = number;

const MOST_UNREADABLE = 10_000;

/** Gathers the vertices and edges that a reader finds, where they stand, and enforces the limits. */
export class GraphBuilder {
  table: NameTable;
  /** Both ends of each edge as written, loops and repeats too. */
  readonly endpoints: IntList;
  /** A reader that passes over weights, because they are not wanted, sets this itself. */
  hasWeights = false;
  /** The edges whose weight is written but is no number. */
  readonly unreadableWeights = new Set<number>();
  /** Once finished: both ends of every repeated edge. */
  repeated = new VertexSet(0);
  private weightList = new Float64Array(0);
  /** How much of the list is in use. The rest is left untouched, and so takes no memory. */
  private weighed = 0;
  private sideList: Uint8Array | undefined;
  private readonly mentions: IntList;
  private readonly edgeMentions: IntList;
  /** Without a source map: pairs of an edge and its line, wherever that is not the line after the last; ~line if it holds the next edges too. */
  private readonly lineJumps = new IntList();
  private line = 0;
  private expectedLine = -1;
  private built: { graph: Graph; names: VertexNames } | undefined;

  constructor(
    private readonly inputBytes: number,
    /** Whether a source map is kept. */
    readonly tracking: boolean,
    /** Whether weights are kept. If not, a reader need not parse them. */
    readonly wantsWeights = false,
  ) {
    // All are generous, to spare the copying; pages that are never written take no memory.
    this.table = new NameTable(Math.min(inputBytes, 2 * LIMITS.vertices));
    const ends = Math.min(Math.ceil(inputBytes / 5), 2 * LIMITS.edges);
    this.endpoints = new IntList(ends);
    this.mentions = new IntList(tracking ? MENTION_FIELDS * ends : 0);
    this.edgeMentions = new IntList(tracking ? ends : 0);
  }

  /** Forgets all that was added. */
  restart(): void {
    Object.assign(this, new GraphBuilder(this.inputBytes, this.tracking, this.wantsWeights));
  }

  get writtenEdges(): number {
    return this.endpoints.length / 2;
  }

  mention(vertex: number, line: number, start: number, end: number): Mention {
    if (vertex >= LIMITS.vertices) throw overLimit(LIMITS.vertices, 'vertices', rangeOn(line, start, end));
    this.line = line;
    if (!this.tracking) return vertex;
    const { mentions } = this;
    mentions.push(vertex);
    mentions.push(line);
    mentions.push(start);
    mentions.push(end);
    return mentions.length / MENTION_FIELDS - 1;
  }

  mentionName(name: string, line: number, start: number, end: number): Mention {
    return this.mention(this.vertexNamed(name, line, start, end), line, start, end);
  }

  vertexNamed(name: string, line: number, start: number, end: number): number {
    const normal = name.normalize('NFC');
    if (
      normal.length > LIMITS.nameLength &&
      [...normal.slice(0, 3 * LIMITS.nameLength)].length > LIMITS.nameLength
    ) {
      throw overLimit(LIMITS.nameLength, 'characters in a name', rangeOn(line, start, end));
    }
    return this.table.ofName(normal);
  }

  edge(from: Mention, to: Mention): void {
    const { endpoints } = this;
    if (endpoints.length === 2 * LIMITS.edges)
      throw overLimit(LIMITS.edges, 'edges', rangeOn(this.line, 0, 0));
    if (this.tracking) {
      this.edgeMentions.push(from);
      this.edgeMentions.push(to);
    } else {
      if (this.line !== this.expectedLine) this.recordJump();
      this.expectedLine = this.line + 1;
    }
    endpoints.push(this.vertexOf(from));
    endpoints.push(this.vertexOf(to));
  }

  /** Gives an edge, by default the last one, its weight: NaN if what is written is no number. */
  weigh(weight: number, edge = this.writtenEdges - 1): void {
    this.hasWeights = true;
    if (!this.wantsWeights) return;
    this.reachWeights(edge, edge + 1, 2 * edge + 16);
    this.weightList[edge] = weight;
    if (Number.isNaN(weight) && this.unreadableWeights.size < MOST_UNREADABLE)
      this.unreadableWeights.add(edge);
  }

  /** One for each edge as written, NaN where there is none; undefined unless weights are wanted and given. */
  weights(): Float64Array | undefined {
    if (!this.wantsWeights || !this.hasWeights) return undefined;
    this.reachWeights(this.writtenEdges, this.writtenEdges, this.writtenEdges);
    return this.weightList.subarray(0, this.writtenEdges);
  }

  /** Once any vertex has a side, the others are on side 0. Ids numbered through `table.sides` need no call. */
  setSide(vertex: number, side: number): void {
    if (!this.sideList || vertex >= this.sideList.length) {
      const larger = new Uint8Array(2 * vertex + 16);
      larger.set(this.sideList ?? []);
      this.sideList = larger;
    }
    this.sideList[vertex] = side;
  }

  sides(): Uint8Array | undefined {
    if (this.table.sides) return new Uint8Array(this.finish().names.keys).map((key) => key & 1);
    if (!this.sideList) return undefined;
    const sides = new Uint8Array(this.table.count);
    sides.set(this.sideList.subarray(0, sides.length));
    return sides;
  }

  /** A batch has no source map, and must not be able to cross a limit. */
  takesBatch(size: number): boolean {
    return (
      !this.tracking &&
      this.table.count + size <= LIMITS.vertices &&
      this.endpoints.length + size <= 2 * LIMITS.edges
    );
  }

  /** Adds pairs of integer names, one pair to a line. */
  addBatch(ids: Int32Array, count: number, firstLine: number): void {
    const { table, endpoints } = this;
    this.line = firstLine;
    if (firstLine !== this.expectedLine) this.recordJump();
    this.expectedLine = firstLine + count / 2;
    table.ofIntegers(ids, count, endpoints);
  }

  /** Adds pairs of vertices, each from the line given for it. */
  addPairs(vertices: Int32Array, lines: Int32Array, pairCount: number): void {
    for (let pair = 0; pair < pairCount; pair++) {
      this.line = lines[pair];
      this.edge(vertices[2 * pair], vertices[2 * pair + 1]);
    }
  }

  /** Adds the edges from one vertex to many, all on the line of the last mention. About so many such lines are left. */
  addStar(from: number, others: Int32Array, weights: Float64Array, linesLeft: number): void {
    const { endpoints } = this;
    const first = this.writtenEdges;
    const needed = first + others.length;
    if (needed > LIMITS.edges) throw overLimit(LIMITS.edges, 'edges', rangeOn(this.line, 0, 0));
    const expected = Math.min(
      LIMITS.edges,
      needed + Math.ceil(1.1 * linesLeft * others.length) + (first >> 2),
    );
    if (2 * needed > endpoints.items.length) {
      const larger = new Int32Array(2 * expected);
      larger.set(endpoints.view());
      endpoints.items = larger;
    }
    this.lineJumps.push(first);
    this.lineJumps.push(~this.line);
    this.expectedLine = -1;
    const { items } = endpoints;
    for (let at = 0, end = 2 * first; at < others.length; at++) {
      items[end++] = from;
      items[end++] = others[at];
    }
    endpoints.length = 2 * needed;
    if (!this.wantsWeights || !this.hasWeights) return;
    this.reachWeights(first, needed, expected);
    this.weightList.set(weights, first);
  }

  vertexOf(mention: Mention): number {
    return this.tracking ? this.mentions.items[MENTION_FIELDS * mention] : mention;
  }

  /** Needs a source map. */
  mentionRange(mention: Mention): Range {
    return rangeOfMentions(this.source(), mention);
  }

  /** From one end to the other; without a source map, the start of the edge's line. */
  edgeRange(edge: number): Range {
    if (!this.tracking) return rangeOn(this.lineOf(edge), 0, 0);
    const ends = this.edgeMentions.items.subarray(2 * edge, 2 * edge + 2);
    return rangeOfMentions(this.source(), Math.min(...ends), Math.max(...ends));
  }

  source(): SourceMap {
    return { mentions: this.mentions.view(), edges: this.edgeMentions.view() };
  }

  /** Call only once everything has been added. */
  finish(): { graph: Graph; names: VertexNames } {
    if (this.built) return this.built;
    this.repeated = new VertexSet(this.table.count);
    const graph = buildGraph(this.table.count, this.endpoints.view(), this.repeated);
    return (this.built = { graph, names: this.table.finish() });
  }

  /** Makes room for the weights of the edges from `first` up to `end`. Any that were passed over get NaN. */
  private reachWeights(first: number, end: number, capacity: number): void {
    if (end <= this.weighed) return;
    if (end > this.weightList.length) {
      const larger = new Float64Array(capacity);
      larger.set(this.weightList.subarray(0, this.weighed));
      this.weightList = larger;
    }
    if (first > this.weighed) this.weightList.fill(NaN, this.weighed, first);
    this.weighed = end;
  }

  private recordJump(): void {
    this.lineJumps.push(this.writtenEdges);
    this.lineJumps.push(this.line);
  }

  private lineOf(edge: number): number {
    const jumps = this.lineJumps.items;
    const low = Math.max(countBefore(this.lineJumps.length / 2, (jump) => jumps[2 * jump] <= edge) - 1, 0);
    const line = jumps[2 * low + 1];
    return line < 0 ? ~line : line + edge - jumps[2 * low];
  }
}
