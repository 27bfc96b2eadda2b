/** One line of an edge list, in tokens. */
import { type Range, rangeOn } from '../../text/positions';
import { quoteName } from '../core/quoteName';
import type { Dialect } from '../core/reading';
import { COLUMN_SEPARATORS, type Token } from './tokenize';

export interface Line {
  readonly number: number;
  readonly text: string;
  readonly dialect: Dialect;
  readonly tokens: readonly Token[];
}

/** The tokens without the comment and any separators that merely end the line. */
export function codeOf(tokens: readonly Token[]): Token[] {
  return tokens.slice(0, 1 + tokens.findLastIndex(({ kind }) => kind !== 'comment' && kind !== 'separator'));
}

export function isValue({ kind }: Token): boolean {
  return kind === 'name' || kind === 'attribute';
}

export function spanOf(line: Line, first: Token, last = first): Range {
  return rangeOn(line.number, first.start, last.end);
}

/** An edge written as the rest of the file writes them. */
export function pairText(dialect: Dialect, from: string, to: string): string {
  const joint = dialect === 'spaces' ? ' ' : dialect === 'hyphen' ? '-' : COLUMN_SEPARATORS[dialect];
  return quoteName(from) + joint + quoteName(to);
}
