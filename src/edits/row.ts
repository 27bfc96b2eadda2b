/** A well-formed line of an edge list, in parts that can be changed and written again. */
import { inQuotes, quoteName } from '../formats/core/quoteName';
import type { Dialect } from '../formats/core/reading';
import { slipIn } from '../formats/edgeList/likelyMistakes';
import type { Line } from '../formats/edgeList/line';
import { errorIn } from '../formats/edgeList/syntaxErrors';
import { COLUMN_SEPARATORS, tokenizeLine } from '../formats/edgeList/tokenize';

export interface Name {
  readonly value: string;
  readonly written: string;
}

/** Every part is as written, white space included, so that together they give the line back. */
export interface Row {
  readonly indent: string;
  /** One vertex, the ends of an edge, or a chain. */
  readonly names: readonly Name[];
  /** Joint i stands between names i and i + 1. */
  readonly joints: readonly string[];
  readonly attributes: string;
  readonly comment: string;
}

export const PLAIN_JOINT = ' -- ';
export const MATCHED = '==';

export function lineOf(text: string, dialect: Dialect): Line {
  return { number: 0, text, dialect, tokens: tokenizeLine(text, dialect) };
}

/** Undefined for a line with no name or with an error. */
export function parseRow(text: string, dialect: Dialect): Row | undefined {
  const line = lineOf(text, dialect);
  const names = line.tokens.filter(({ kind }) => kind === 'name');
  if (names.length === 0 || errorIn(line)) return undefined;
  const codeEnd = line.tokens.findLast(({ kind }) => kind !== 'comment')!.end;
  return {
    indent: text.slice(0, names[0].start),
    names: names.map(({ value, start, end }) => ({ value, written: text.slice(start, end) })),
    joints: names.slice(1).map(({ start }, at) => text.slice(names[at].end, start)),
    attributes: text.slice(names[names.length - 1].end, codeEnd),
    comment: text.slice(codeEnd),
  };
}

/** Whether columns separate the names, so that a name may hold spaces without quotes. */
export function hasColumns(dialect: Dialect): boolean {
  return dialect in COLUMN_SEPARATORS;
}

/** In quotes only if the dialect needs them. */
export function newName(value: string, dialect: Dialect): Name {
  const words = value.split(hasColumns(dialect) ? /[- ]/ : '-');
  const isBare = dialect !== 'hyphen' && words.every((word) => quoteName(word) === word);
  return { value, written: isBare ? value : quoteName(value) };
}

export function newRow(names: readonly Name[], joints: readonly string[] = []): Row {
  return { indent: '', names, joints, attributes: '', comment: '' };
}

/** The pieces between the joints that are cut, without the comment. Each that has an edge keeps the attributes. */
export function cutRow({ indent, names, joints, attributes }: Row, cuts: readonly boolean[]): Row[] {
  const starts = [0, ...cuts.flatMap((isCut, at) => (isCut ? at + 1 : []))];
  return starts.map((start, index) => {
    const end = starts[index + 1] ?? names.length;
    const piece = newRow(names.slice(start, end), joints.slice(start, end - 1));
    return { ...piece, indent, attributes: end - start > 1 ? attributes : '' };
  });
}

export function isMatched(joint: string): boolean {
  return joint.includes(MATCHED);
}

/** Whether the joint has an operator, and is not merely white space, a comma or a semicolon. */
export function isOperator(joint: string): boolean {
  return /[^\s\u200b,;]/.test(joint);
}

export function textOf({ indent, names, joints, attributes, comment }: Row): string {
  return (
    indent + names.map(({ written }, at) => written + (joints[at] ?? '')).join('') + attributes + comment
  );
}

/** The row as it stands if that reads back rightly and draws no warning, and otherwise spelled out. */
export function writeRow(row: Row, dialect: Dialect): string {
  const text = textOf(row);
  const line = lineOf(text, dialect);
  const names = line.tokens.filter(({ kind }) => kind === 'name');
  if (!slipIn(line, names) && saysTheSame(row, parseRow(text, dialect))) return text;
  const spelled = spelledOut(row);
  if (saysTheSame(row, parseRow(textOf(spelled), dialect))) return textOf(spelled);
  // Between columns, only a quote ends a name before an attribute that follows it after a space.
  return textOf({ ...spelled, names: row.names.map(quoted) });
}

/** With operators and quotes that leave no doubt: in any dialect, and where a header or titles could stand. */
export function spelledOut(row: Row): Row {
  const names =
    row.names.length === 1
      ? row.names.map(quoted)
      : row.names.map(({ value }) => ({ value, written: quoteName(value) }));
  const joints = row.joints.map((joint) => (joint.trim().length > 1 ? ` ${joint.trim()} ` : PLAIN_JOINT));
  return { ...row, names, joints };
}

/** Whether both have the same vertices, the same edges and the same of them matched. */
export function saysTheSame(row: Row | undefined, other: Row | undefined): boolean {
  if (!row || !other) return row === other;
  return (
    row.names.length === other.names.length &&
    row.names.every(({ value }, at) => value === other.names[at].value) &&
    row.joints.every((joint, at) => isMatched(joint) === isMatched(other.joints[at]))
  );
}

function quoted({ value }: Name): Name {
  return { value, written: inQuotes(value) };
}
