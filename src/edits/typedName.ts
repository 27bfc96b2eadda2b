/** Names as the user types them. */
import type { Dialect } from '../formats/core/reading';
import { type Token, tokenizeLine } from '../formats/edgeList/tokenize';
import { hasColumns } from './row';

/** The columns of a name that is being typed, which may still be empty. */
export interface NameSlot {
  readonly start: number;
  readonly end: number;
  /** The opening quote, or the empty string. */
  readonly quote: string;
  /** What stands between that and the cursor. */
  readonly typed: string;
}

/** Undefined where no name belongs: in a comment, an operator or the attributes. */
export function nameSlotAt(text: string, cursor: number, dialect: Dialect): NameSlot | undefined {
  const tokens = tokenizeLine(text, dialect).filter(({ start }) => start <= cursor);
  const last = tokens.at(-1);
  const inName =
    last?.kind === 'name' && (cursor <= last.end || goesOn(last, text.slice(0, cursor), dialect));
  if (inName) {
    if (!expectsName(tokens.slice(0, -1))) return undefined;
    const quote = last.quotes ? text[last.start] : '';
    // An unclosed quote has swallowed the rest of the line, which is not ours to replace.
    const end = last.quotes === 'unclosed' ? cursor : Math.max(last.end, cursor);
    return { start: last.start, end, quote, typed: text.slice(last.start + quote.length, cursor) };
  }
  const before = tokens.filter(({ start }) => start < cursor);
  const isFree = before.every(({ end }) => end <= cursor) && expectsName(before);
  return isFree ? { start: cursor, end: cursor, quote: '', typed: '' } : undefined;
}

/** The name meant by an answer to "rename", where quotes are allowed but not needed. */
export function nameFromInput(input: string): string {
  const tokens = tokenizeLine(input, 'spaces');
  return tokens.length === 1 && tokens[0].quotes === 'closed' ? tokens[0].value : input.trim();
}

/** Between columns, a space may be the middle of a name. */
function goesOn(name: Token, upToCursor: string, dialect: Dialect): boolean {
  return hasColumns(dialect) && !name.quotes && /^ +$/.test(upToCursor.slice(name.end));
}

function expectsName(before: readonly Token[]): boolean {
  if (before.some(({ kind }) => kind === 'comment' || kind === 'attribute')) return false;
  return before.at(-1)?.kind === 'operator' || before.filter(({ kind }) => kind === 'name').length < 2;
}
