import type { Dialect, Reading, SourceMap } from '../formats/core/reading';
import { lineOfMention, mentionCountOf, vertexOfMention } from '../formats/core/sourceMap';
import { findVertex } from '../graph/names';
import { EditRefusal } from './request';
import { isMatched, type Name, parseRow, PLAIN_JOINT, type Row, writeRow } from './row';
import { splitLines } from './textEdits';

/** The file's manner of writing is told from so many lines with names. */
const STYLE_SAMPLE = 200;

/** The lines of an edge list together with what was read from them. */
export class EdgeList {
  readonly lines: readonly string[];
  readonly dialect: Dialect;
  readonly source: SourceMap;
  /** The lines that are skipped as column titles. */
  readonly titleLines: readonly number[];

  /** `reading` is of this text, in the `edges` format, with positions. */
  constructor(
    text: string,
    readonly reading: Reading,
  ) {
    this.lines = splitLines(text);
    this.dialect = reading.dialect ?? 'spaces';
    this.source = reading.source!;
    this.titleLines = titleLinesOf(reading);
  }

  rowAt(line: number): Row {
    const row = parseRow(this.lines[line], this.dialect);
    if (!row) throw new EditRefusal(`Mend the error on line ${line + 1} first.`);
    return row;
  }

  vertexOf({ value }: Name): number {
    return findVertex(this.reading.names, value);
  }

  /** The lines that mention a wanted vertex, in order. */
  linesWith(wanted: (vertex: number, line: number) => boolean, limit = Infinity): number[] {
    const lines: number[] = [];
    for (let mention = 0; mention < mentionCountOf(this.source) && lines.length < limit; mention++) {
      const line = lineOfMention(this.source, mention);
      if (line !== lines.at(-1) && wanted(vertexOfMention(this.source, mention), line)) lines.push(line);
    }
    return lines;
  }

  /** The vertices that are mentioned on any line but these. */
  verticesOutside(lines: ReadonlyMap<number, unknown>): Set<number> {
    const vertices = new Set<number>();
    for (let mention = 0; mention < mentionCountOf(this.source); mention++) {
      if (!lines.has(lineOfMention(this.source, mention)))
        vertices.add(vertexOfMention(this.source, mention));
    }
    return vertices;
  }

  /** The rows as text. The line's comment goes with the last of them, or stays alone. */
  writeInPlaceOf(line: number, rows: readonly Row[]): string[] {
    const { indent, comment } = this.rowAt(line);
    if (rows.length === 0) return comment.trim() === '' ? [] : [indent + comment.trimStart()];
    return rows.map((row, at) => writeRow(at === rows.length - 1 ? { ...row, comment } : row, this.dialect));
  }

  /** What most often stands between the ends of an ordinary edge in this file. */
  usualJoint(): string {
    const counts = new Map<string, number>();
    for (const line of this.linesWith(() => true, STYLE_SAMPLE)) {
      for (const written of parseRow(this.lines[line], this.dialect)?.joints ?? []) {
        const joint = written.replace(/ +/g, ' ');
        if (!isMatched(joint)) counts.set(joint, (counts.get(joint) ?? 0) + 1);
      }
    }
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? PLAIN_JOINT;
  }
}

export function titleLinesOf({ diagnostics }: Reading): number[] {
  return diagnostics.filter(({ code }) => code === 'column-titles').map(({ range }) => range.start.line);
}
