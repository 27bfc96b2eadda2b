/**
 * Format, dialect and column titles are told from the content, so an edit to one line can change how the others
 * are read: `3 2` becomes a header once two pairs follow it. So the edited text is read again, and if it is not
 * taken as meant, more and more of it is spelled out until it is.
 */
import type { Dialect, Reading, ReadOptions } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import { type EdgeList, titleLinesOf } from './edgeList';
import { EditRefusal } from './request';
import { lineOf, parseRow, saysTheSame, spelledOut, textOf, writeRow } from './row';
import { changedLines, type LineChanges } from './textEdits';

/** Changes, with the dialect and titles under which they mean what was asked. */
interface Draft {
  readonly changes: LineChanges;
  readonly dialect: Dialect;
  readonly titles: readonly string[];
}

/** Warnings that the file could be read another way. An edit should not bring them about. */
const DOUBTS = ['ambiguous-format', 'doubtful-titles', 'uneven-rows'];

/** The changes, with as few others as make the file read as they mean it. */
export function safeguarded(list: EdgeList, changes: LineChanges, options: ReadOptions): LineChanges {
  if (changes.size === 0) return changes;
  for (const draft of draftsOf(list, changes)) if (readsAsMeant(list, draft, options)) return draft.changes;
  throw new EditRefusal('This edit would change how the rest of the file is read, so it was not made.');
}

/** Whether the changes will do as they are. */
export function isSafe(list: EdgeList, changes: LineChanges, options: ReadOptions): boolean {
  return readsAsMeant(list, draftOf(list, changes), options);
}

function draftOf({ dialect, lines, titleLines }: EdgeList, changes: LineChanges): Draft {
  return { changes, dialect, titles: titleLines.map((line) => lines[line]) };
}

function* draftsOf(list: EdgeList, changes: LineChanges): Generator<Draft> {
  const { dialect, lines, titleLines } = list;
  yield draftOf(list, changes);
  const linesAt = (line: number): readonly string[] => changes.get(line) ?? [lines[line]];
  const rewriting = (numbers: Iterable<number>, rewrite: (text: string) => string): Draft => {
    const rewritten = new Map(changes);
    for (const line of numbers) rewritten.set(line, linesAt(line).map(rewrite));
    for (const line of titleLines) rewritten.set(line, [`# ${lines[line]}`, ...linesAt(line).slice(1)]);
    return { changes: rewritten, dialect, titles: [] };
  };
  const firstRow = lines.findIndex(
    (_, line) => !titleLines.includes(line) && linesAt(line).some((text) => parseRow(text, dialect)),
  );
  const top = firstRow < 0 ? [] : [firstRow];
  yield rewriting(top, (text) => spellOut(text, dialect));
  yield rewriting([...top, ...changes.keys()], (text) => spellOut(text, dialect));
  yield { ...rewriting(lines.keys(), (text) => withoutDialect(text, dialect)), dialect: 'spaces' };
}

function spellOut(text: string, dialect: Dialect): string {
  const row = parseRow(text, dialect);
  return row ? writeRow(spelledOut(row), dialect) : text;
}

function withoutDialect(text: string, dialect: Dialect): string {
  const row = parseRow(text, dialect);
  if (!row) return text;
  const attributes = lineOf(text, dialect).tokens.filter(({ kind }) => kind === 'attribute');
  return textOf({ ...spelledOut(row), attributes: attributes.map(({ value }) => ` ${value}`).join('') });
}

function readsAsMeant(list: EdgeList, { changes, dialect, titles }: Draft, options: ReadOptions): boolean {
  const lines = changedLines(list.lines, changes);
  const reading = readGraph(lines.join('\n'), options);
  const found = reading.dialect;
  if (found === undefined || hasNewProblem(list.reading, reading)) return false;
  const skipped = titleLinesOf(reading).map((line) => lines[line]);
  if (skipped.join('\n') !== titles.join('\n')) return false;
  return (
    found === dialect || lines.every((text) => saysTheSame(parseRow(text, dialect), parseRow(text, found)))
  );
}

function hasNewProblem(before: Reading, after: Reading): boolean {
  const known = new Set(before.diagnostics.map(({ code }) => code));
  return after.diagnostics.some(
    ({ code, severity }) => !known.has(code) && (severity === 'error' || DOUBTS.includes(code)),
  );
}
