import { escapeUnprintable } from '../../text/wording';

/** Hyphens are quoted too: alone on a line, or in a file of lines like `1-2`, they would read as an edge. */
const BARE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.']*$/u;

/** The text that reads back as this name in any edge list, whatever its dialect. */
export function quoteName(name: string): string {
  return BARE.test(name) ? name : inQuotes(name);
}

export function inQuotes(name: string): string {
  return `"${escapeUnprintable(name.replace(/["\\]/g, '\\$&'))}"`;
}
