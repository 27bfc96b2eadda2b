import { buildGraph, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { LIMITS } from '../../graph/limits';
import type { VertexNames } from '../../graph/names';
import { NameTable } from '../../graph/nameTable';
import { type Range, rangeOn } from '../../text/positions';
import { overLimit } from '../../text/refusal';
import type { SourceMap } from './reading';
import { MENTION_FIELDS, rangeOfMentions } from './sourceMap';

/** One appearance of a vertex in the text: an index into the source map, or without one just the vertex. */
export type Mention = number;

/** Gathers the vertices and edges that a reader finds, where they stand, and enforces the limits. */
export class GraphBuilder {
  readonly table: NameTable;
  /** Both ends of each edge as written, loops and repeats too. */
  readonly endpoints: IntList;
  private readonly mentions: IntList;
  private readonly edgeMentions: IntList;
  /** Without a source map: pairs of an edge and its line, wherever that is not the line after the last. */
  private readonly lineJumps = new IntList();
  private line = 0;
  private expectedLine = -1;
  private built: { graph: Graph; names: VertexNames } | undefined;

  constructor(
    inputBytes: number,
    /** Whether a source map is kept. */
    readonly tracking: boolean,
  ) {
    // All are generous, to spare the copying; pages that are never written take no memory.
    this.table = new NameTable(Math.min(inputBytes, 2 * LIMITS.vertices));
    const ends = Math.min(Math.ceil(inputBytes / 5), 2 * LIMITS.edges);
    this.endpoints = new IntList(ends);
    this.mentions = new IntList(tracking ? MENTION_FIELDS * ends : 0);
    this.edgeMentions = new IntList(tracking ? ends : 0);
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
    for (let at = 0; at < count; at++) endpoints.push(table.ofInteger(ids[at]));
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
    return (this.built ??= {
      graph: buildGraph(this.table.count, this.endpoints.view()),
      names: this.table.finish(),
    });
  }

  private recordJump(): void {
    this.lineJumps.push(this.writtenEdges);
    this.lineJumps.push(this.line);
  }

  private lineOf(edge: number): number {
    const jumps = this.lineJumps.items;
    let low = 0;
    for (let high = this.lineJumps.length / 2; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (jumps[2 * middle] <= edge) low = middle;
      else high = middle;
    }
    return jumps[2 * low + 1] + edge - jumps[2 * low];
  }
}
