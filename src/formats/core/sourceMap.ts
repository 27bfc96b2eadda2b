/** Reads a `SourceMap`. A mention is known by its index there. */
import { NONE } from '../../graph/graph';
import type { Position, Range } from '../../text/positions';
import type { SourceMap } from './reading';

export const MENTION_FIELDS = 4;

export function mentionCountOf({ mentions }: SourceMap): number {
  return mentions.length / MENTION_FIELDS;
}

export function vertexOfMention({ mentions }: SourceMap, mention: number): number {
  return mentions[MENTION_FIELDS * mention];
}

export function lineOfMention({ mentions }: SourceMap, mention: number): number {
  return mentions[MENTION_FIELDS * mention + 1];
}

/** From the start of one mention to the end of the same or a later one. */
export function rangeOfMentions({ mentions }: SourceMap, first: number, last = first): Range {
  const [, line, character] = mentions.subarray(MENTION_FIELDS * first);
  const [, endLine, , endCharacter] = mentions.subarray(MENTION_FIELDS * last);
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

/** The last mention that starts at or before the position, or −1. */
export function lastMentionFrom(source: SourceMap, { line, character }: Position): number {
  const { mentions } = source;
  let low = 0;
  let high = mentionCountOf(source);
  while (low < high) {
    const middle = (low + high) >>> 1;
    const at = MENTION_FIELDS * middle;
    if ((mentions[at + 1] - line || mentions[at + 2] - character) <= 0) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The mention that holds or touches the position, or −1. */
export function mentionAt(source: SourceMap, position: Position): number {
  const mention = lastMentionFrom(source, position);
  if (mention === NONE) return NONE;
  const { end } = rangeOfMentions(source, mention);
  return end.line === position.line && position.character <= end.character ? mention : NONE;
}

/** The two mentions of each written edge that `wanted` accepts, in text order. */
export function findEdges(
  { edges }: SourceMap,
  wanted: (first: number, second: number) => boolean,
  limit = Infinity,
): [number, number][] {
  const found: [number, number][] = [];
  for (let at = 0; at < edges.length && found.length < limit; at += 2) {
    if (wanted(edges[at], edges[at + 1])) found.push([edges[at], edges[at + 1]]);
  }
  return found;
}
