/**
 * Nodes with ids, edges between ids, and attributes on both: what GraphML, GEXF, GML, JSON and their kin all hold.
 * They are gathered first, because a label may come after the edges that need it.
 */
import { IntList } from '../../graph/intList';
import { LIMITS } from '../../graph/limits';
import { overLimit } from '../../text/refusal';
import { cited } from '../../text/wording';
import type { Mention } from '../core/builder';
import { type Context, noteDirections } from '../core/context';
import { addLabelled } from '../core/labels';
import { reportLoopsAndRepeats } from '../core/repeats';
import { EdgeAttributes } from './edgeAttributes';
import { SideAttributes } from './sideAttributes';
import type { SourceText, Span, Word } from './sourceText';

/** One appearance of a node in the text. */
export type Spot = number;

const LABEL_NAMES = ['label', 'name'];
/** Ids that say nothing, such as `12` and `n12`. */
const SERIAL_ID = /^[a-z_]?\d+$/i;
const FEWEST_FOR_KINDS = 6;

export class Network {
  /** Whether edges given twice are no slip, as in a multigraph. */
  repeatsExpected = false;
  private readonly ids: string[] = [];
  /** One map for each space of ids. */
  private readonly vertices = [new Map<string, number>(), new Map<string, number>()];
  /** For each vertex: where it was declared, or ~spot of its first appearance until then. */
  private readonly homes = new IntList();
  private readonly spots = { vertex: new IntList(), from: new IntList(), to: new IntList() };
  private readonly ends = new IntList();
  private readonly labels = LABEL_NAMES.map(() => new Map<number, Word>());
  private readonly sides = new SideAttributes();
  private readonly attributes: EdgeAttributes;

  constructor(
    private readonly context: Context,
    private readonly source: SourceText,
  ) {
    this.attributes = new EdgeAttributes(context);
  }

  has(id: string): boolean {
    return this.vertices[0].has(id);
  }

  /** Where a node that has appeared is declared, or else first appears. */
  spotOf(id: string): Spot {
    return this.homeOf(this.vertices[0].get(id) ?? 0);
  }

  mention(id: Word, space = 0): Spot {
    let vertex = this.vertices[space].get(id.text);
    if (vertex === undefined) {
      vertex = this.ids.push(id.text) - 1;
      if (vertex === LIMITS.vertices) throw overLimit(LIMITS.vertices, 'vertices', this.source.range(id));
      this.vertices[space].set(id.text, vertex);
      this.homes.push(~this.spots.vertex.length);
    }
    return this.addSpot(vertex, id);
  }

  /** A node in the file's list of nodes. If there is such a list, an edge to any other node is a doubt. */
  declare(id: Word, space = 0): Spot {
    const spot = this.mention(id, space);
    const vertex = this.spots.vertex.items[spot];
    if (this.homes.items[vertex] < 0) this.homes.items[vertex] = spot;
    else {
      const message = `Two nodes have the id ${cited(id.text)}; they are read as one vertex.`;
      this.context.problems.doubt('repeated-id', message, this.source.range(id));
    }
    return spot;
  }

  describeNode(spot: Spot, name: string, value: Word): void {
    const vertex = this.spots.vertex.items[spot];
    const labels = this.labels[LABEL_NAMES.indexOf(name.toLowerCase())];
    if (!labels) return this.sides.add(vertex, name, value.text);
    const text = value.text.replace(/\s+/g, ' ').trim();
    if (text !== '') labels.set(vertex, { text, from: value.from, to: value.to });
  }

  /** Returns the edge's index as written. */
  join(from: Spot, to: Spot): number {
    if (this.ends.length === 2 * LIMITS.edges)
      throw overLimit(LIMITS.edges, 'edges', this.source.range(this.spanOf(to)));
    this.ends.push(from);
    this.ends.push(to);
    return this.ends.length / 2 - 1;
  }

  /** Refuses `count` further edges before any memory is taken for them, if they would pass the limit. */
  makeRoom(count: number, span: Span): void {
    if (this.ends.length / 2 + count > LIMITS.edges)
      throw overLimit(LIMITS.edges, 'edges', this.source.range(span));
  }

  describeEdge(edge: number, name: string, value: Word): void {
    this.attributes.add(edge, name, value.text, () => this.source.range(value));
  }

  noteDirected(span: Span): void {
    this.repeatsExpected = true;
    if (!this.context.problems.has('directions-ignored'))
      noteDirections(this.context, this.source.range(span));
  }

  /** Hands everything to the builder. `impliedWeight` is the format's value for an edge that gives none. */
  finish(impliedWeight?: number): void {
    const { context } = this;
    const labels = this.bestLabels();
    this.ids.forEach((id, vertex) => {
      const range = this.source.range(this.spanOf(this.homeOf(vertex)));
      addLabelled(context, labels?.get(vertex)?.text ?? id, id, range);
    });
    this.doubtUndeclared();
    if (context.builder.tracking) {
      for (const [vertex, label] of labels ?? []) {
        if (label.to > label.from && label.from !== this.spanOf(this.homeOf(vertex)).from)
          this.addSpot(vertex, label);
      }
    }
    this.addEdges();
    this.attributes.weigh(impliedWeight);
    this.sides.assign(context);
    reportLoopsAndRepeats(context, { expected: this.repeatsExpected });
  }

  /** Databases call a node's kind its label. A few kinds for many nodes say less than names, or ids that are words. */
  private bestLabels(): Map<number, Word> | undefined {
    const variety = this.labels.map(
      (labels) => new Set(Array.from(labels.values(), ({ text }) => text)).size,
    );
    const areKinds = this.labels.map(({ size }, at) => size >= FEWEST_FOR_KINDS && 2 * variety[at] <= size);
    const best =
      variety[1] > variety[0] && (areKinds[0] || variety[0] <= 1 || 2 * variety[0] <= variety[1]) ? 1 : 0;
    return areKinds[best] && !this.ids.some((id) => SERIAL_ID.test(id)) ? undefined : this.labels[best];
  }

  private doubtUndeclared(): void {
    const homes = this.homes.view();
    if (!homes.some((home) => home >= 0)) return;
    homes.forEach((home, vertex) => {
      if (home >= 0) return;
      const message = `An edge names ${cited(this.ids[vertex])}, which is not among the nodes; it is read as one more.`;
      this.context.problems.doubt('undeclared-node', message, this.source.range(this.spanOf(~home)));
    });
  }

  private addEdges(): void {
    const { builder } = this.context;
    const ends = this.ends.view();
    const mentions = builder.tracking ? this.mentionAll() : undefined;
    const mentionOf = (spot: Spot): Mention => mentions?.[spot] ?? this.mentionSpot(spot);
    for (let at = 0; at < ends.length; at += 2) builder.edge(mentionOf(ends[at]), mentionOf(ends[at + 1]));
  }

  /** A source map is in text order. */
  private mentionAll(): Int32Array {
    const [from, to] = [this.spots.from.view(), this.spots.to.view()];
    const mentions = new Int32Array(from.length);
    const order = Array.from(from.keys()).sort((a, b) => from[a] - from[b] || to[a] - to[b]);
    for (const spot of order) mentions[spot] = this.mentionSpot(spot);
    return mentions;
  }

  /** Of a word that spans lines, only the start is marked. */
  private mentionSpot(spot: Spot): Mention {
    const { start, end } = this.source.range(this.spanOf(spot));
    const last = end.line === start.line ? end.character : start.character;
    return this.context.builder.mention(this.spots.vertex.items[spot], start.line, start.character, last);
  }

  private addSpot(vertex: number, { from, to }: Span): Spot {
    this.spots.vertex.push(vertex);
    this.spots.from.push(from);
    this.spots.to.push(to);
    return this.spots.vertex.length - 1;
  }

  private homeOf(vertex: number): Spot {
    const home = this.homes.items[vertex];
    return home < 0 ? ~home : home;
  }

  private spanOf(spot: Spot): Span {
    return { from: this.spots.from.items[spot], to: this.spots.to.items[spot] };
  }
}
