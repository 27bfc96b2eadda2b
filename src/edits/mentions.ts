/** Where vertices are mentioned. Each function passes over the source map at most once. */
import type { SourceMap } from '../formats/core/reading';
import { findEdges, mentionCountOf, vertexOfMention } from '../formats/core/sourceMap';
import { NONE } from '../graph/graph';

export function mentionsOf(source: SourceMap, vertex: number): number[] {
  const found: number[] = [];
  const count = mentionCountOf(source);
  for (let mention = 0; mention < count; mention++) {
    if (vertexOfMention(source, mention) === vertex) found.push(mention);
  }
  return found;
}

/** The first mention of each of the first `limit` vertices in the text. */
export function firstMentions(source: SourceMap, limit: number): number[] {
  const first = new Map<number, number>();
  const count = mentionCountOf(source);
  for (let mention = 0; mention < count && first.size < limit; mention++) {
    const vertex = vertexOfMention(source, mention);
    if (!first.has(vertex)) first.set(vertex, mention);
  }
  return [...first.values()];
}

/** The mention of `other` in its edge with the vertex of `from`, in that very edge if it is one; or −1. */
export function mentionAcross(source: SourceMap, from: number, other: number): number {
  const vertex = vertexOfMention(source, from);
  const edges = findEdges(source, (first, second) => {
    const u = vertexOfMention(source, first);
    const v = vertexOfMention(source, second);
    return (u === vertex && v === other) || (u === other && v === vertex);
  });
  const edge = edges.find((ends) => ends.includes(from)) ?? edges.at(0);
  return edge?.find((mention) => vertexOfMention(source, mention) === other) ?? NONE;
}
