/** Places in a text, and edits to it. */

/** Both count from 0, and `character` counts UTF-16 code units, as in VS Code. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface TextEdit {
  readonly range: Range;
  readonly newText: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export const FILE_START: Range = rangeOn(0, 0, 0);

export function rangeOn(line: number, start: number, end: number): Range {
  return { start: { line, character: start }, end: { line, character: end } };
}

export function replacement(title: string, range: Range, newText: string): Fix {
  return { title, edits: [{ range, newText }] };
}

export function rangeOfLine({ line, text }: { readonly line: number; readonly text: string }): Range {
  return rangeOn(line, 0, text.length);
}
