/** Between whole lines, in which edits are worked out, and the small edits that an editor is given. */
import { type Position, type TextEdit, rangeOn } from '../text/positions';

/** The lines that take the place of each changed line; none deletes it. */
export type LineChanges = ReadonlyMap<number, readonly string[]>;

const LINE_BREAK = /\r\n|\r|\n/g;
/** More edits than this cost an editor more than one large edit does. */
const MOST_EDITS = 1000;
/**
 * VS Code's extension host shifts every later line once for each line inserted, which in a large file takes
 * minutes. Past this many shifts, it is quicker to replace the later lines too.
 */
const MOST_LINE_SHIFTS = 1e9;

export function splitLines(text: string): string[] {
  return text.split(LINE_BREAK);
}

export function lineBreakOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

export function changedLines(lines: readonly string[], changes: LineChanges): string[] {
  return lines.flatMap((line, number) => changes.get(number) ?? line);
}

/** The edits must be in text order and must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const lineStarts = [0, ...Array.from(text.matchAll(LINE_BREAK), (found) => found.index + found[0].length)];
  const offsetOf = ({ line, character }: Position): number => (lineStarts[line] ?? text.length) + character;
  let edited = '';
  let copied = 0;
  for (const { range, newText } of edits) {
    edited += text.slice(copied, offsetOf(range.start)) + newText;
    copied = offsetOf(range.end);
  }
  return edited + text.slice(copied);
}

/** Touches only the characters that differ, so that cursors and marks keep their places. */
export function editsOf(lines: readonly string[], changes: LineChanges, lineBreak: string): TextEdit[] {
  if (changes.size > MOST_EDITS) {
    return difference(lines.join(lineBreak), changedLines(lines, changes).join(lineBreak));
  }
  return [...changes]
    .sort(([a], [b]) => a - b)
    .flatMap(([line, replacements]) => {
      if (replacements.length > 0 || line === lines.length - 1) {
        return difference(lines[line], replacements.join(lineBreak), line);
      }
      return { range: { start: rangeOn(line, 0, 0).start, end: rangeOn(line + 1, 0, 0).end }, newText: '' };
    });
}

/** One edit that makes `after` of `before`, which starts at `firstLine`; none if they are the same. */
export function difference(before: string, after: string, firstLine = 0): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (splitsPair(before, head)) head--;
  let tail = 0;
  while (tail < shorter - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  if (splitsPair(before, before.length - tail)) tail--;
  const insertedLines = splitLines(after.slice(head, after.length - tail)).length;
  if (insertedLines * splitLines(before.slice(before.length - tail)).length > MOST_LINE_SHIFTS) tail = 0;
  const positionAt = (offset: number): Position => {
    const lines = splitLines(before.slice(0, offset));
    return { line: firstLine + lines.length - 1, character: lines[lines.length - 1].length };
  };
  const range = { start: positionAt(head), end: positionAt(before.length - tail) };
  return [{ range, newText: after.slice(head, after.length - tail) }];
}

/** An editor has no position inside a surrogate pair or a CRLF. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.codePointAt(offset - 1)! > 0xffff || text.startsWith('\r\n', offset - 1));
}
