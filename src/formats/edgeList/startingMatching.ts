import { NONE } from '../../graph/graph';
import { replacement, type Range } from '../../text/positions';
import { cited } from '../../text/wording';
import type { Problems } from '../core/problems';

export interface MarkedEdge {
  /** Its index among the edges as written. */
  readonly index: number;
  readonly ends: readonly [MarkedEnd, MarkedEnd];
  readonly operator: Range;
}

export interface MarkedEnd {
  readonly vertex: number;
  readonly name: string;
  readonly range: Range;
}

/** The matching that a file's `==` edges spell out. */
export class StartingMatching {
  /** The edges that put a pair in the matching, by their index as written. */
  readonly edges = new Set<number>();
  private readonly taken = new Map<number, { mate: number; range: Range }>();

  constructor(private readonly problems: Problems) {}

  add({ index, ends: [from, to], operator }: MarkedEdge): void {
    if (from.vertex === to.vertex || this.taken.get(from.vertex)?.mate === to.vertex) return;
    for (const { vertex, name, range } of [from, to]) {
      const other = this.taken.get(vertex)?.range;
      if (!other) continue;
      const message = `${cited(name)} is already matched on line ${other.start.line + 1}; a vertex can be in only one == edge.`;
      return this.problems.error('matched-twice', message, range, {
        related: { message: 'The other == edge.', range: other },
        fixes: [replacement('Make this an ordinary edge', operator, '--')],
      });
    }
    const range = { start: from.range.start, end: to.range.end };
    this.taken.set(from.vertex, { mate: to.vertex, range }).set(to.vertex, { mate: from.vertex, range });
    this.edges.add(index);
  }

  /** Each vertex's mate or −1; undefined if no edge is marked. */
  mates(vertexCount: number): Int32Array | undefined {
    if (this.taken.size === 0) return undefined;
    const mates = new Int32Array(vertexCount).fill(NONE);
    for (const [vertex, { mate }] of this.taken) mates[vertex] = mate;
    return mates;
  }
}
