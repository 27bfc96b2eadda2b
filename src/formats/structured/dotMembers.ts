/** The vertices of DOT's subgraphs, found in linear time however often they are opened and however deep they nest. */
import { IntList } from '../../graph/intList';
import type { GraphBuilder, Mention } from '../core/builder';

/** Every mention so far. A subgraph's are runs of these. */
export class MentionLog {
  private readonly mentions = new IntList();
  /** By start: the longest run that has been reduced to one mention of each vertex, so that no outer run scans it again. */
  private readonly reduced = new Map<number, { end: number; mentions: Mention[] }>();

  constructor(readonly builder: GraphBuilder) {}

  get length(): number {
    return this.mentions.length;
  }

  add(mention: Mention): void {
    this.mentions.push(mention);
  }

  /** The last mention of each vertex from a start up to an end. */
  distinct(start: number, end: number): Mention[] {
    if (end === start + 1) return [this.mentions.items[start]];
    const byVertex = new Map<number, Mention>();
    for (let at = start; at < end;) {
      const inner = this.reduced.get(at);
      const run = inner && inner.end <= end ? inner : { end: at + 1, mentions: [this.mentions.items[at]] };
      for (const mention of run.mentions) byVertex.set(this.builder.vertexOf(mention), mention);
      at = run.end;
    }
    const mentions = [...byVertex.values()];
    if (mentions.length < end - start && end > (this.reduced.get(start)?.end ?? 0))
      this.reduced.set(start, { end, mentions });
    return mentions;
  }
}

/** One end of an edge: a subgraph, or a list of vertices. */
export class Members {
  /** Runs of the log that are not yet in `byVertex`: most subgraphs are never the end of an edge. */
  private unread: (readonly [number, number])[] = [];
  private byVertex: Map<number, Mention> | undefined;

  constructor(private readonly log: MentionLog) {}

  get isEmpty(): boolean {
    return this.unread.length === 0 && !this.byVertex;
  }

  addSince(start: number): void {
    if (start < this.log.length) this.unread.push([start, this.log.length]);
  }

  /** One mention of each vertex. */
  distinct(): Mention[] {
    const { log, unread } = this;
    if (!this.byVertex && unread.length === 1 && unread[0][1] === unread[0][0] + 1)
      return log.distinct(unread[0][0], unread[0][1]);
    this.byVertex ??= new Map();
    for (const [start, end] of unread)
      for (const mention of log.distinct(start, end))
        this.byVertex.set(log.builder.vertexOf(mention), mention);
    this.unread = [];
    return [...this.byVertex.values()];
  }
}
