/** Column titles at the top of an edge list. A line with an operator is always an edge. */
import { isNumber } from '../../text/numbers';
import { type Fix, rangeOfLine, rangeOn, replacement } from '../../text/positions';
import type { SampleLine } from '../../text/sample';
import {
  areColumnTitles,
  firstPairStandsApart,
  hasRowNumbers,
  isRole,
  namedEndColumns,
  ROW_NUMBERS,
} from '../core/columnTitles';
import type { Context } from '../core/context';
import { quoteName } from '../core/quoteName';
import type { Dialect } from '../core/reading';
import { codeOf, isValue, type Line, spanOf } from './line';
import { type Token, tokenizeLine } from './tokenize';

/** The line of the column titles, which may have a heading above it, or −1. */
export function lastTitleLine(rows: readonly SampleLine[], dialect: Dialect): number {
  const tokensOf = ({ text }: SampleLine): Token[] => tokenizeLine(text, dialect);
  const [first, second] = rows.slice(0, 2).map(tokensOf);
  if (!first || !mayBeTitles(first) || isNumber(cellsOf(first)[0] ?? '0')) return -1;
  const cells = rows.map((row) => cellsOf(tokensOf(row)));
  if (
    second &&
    mayBeTitles(second) &&
    namedEndColumns(cells[1]) &&
    areColumnTitles(cells[1], cells.slice(2), false)
  ) {
    const overNumbers = cells.slice(2).every((row) => row.every(isNumber));
    if (cells[0].length !== 2 || overNumbers) return rows[1].line;
  }
  return areColumnTitles(cells[0], cells.slice(1), dialect !== 'spaces') ? rows[0].line : -1;
}

export function noteTitles({ problems }: Context, line: Line): void {
  const code = codeOf(line.tokens);
  if (code.length === 0) return;
  const message = 'This line is skipped as titles. If it is an edge, write it as a -- b.';
  const range = spanOf(line, code[0], code[code.length - 1]);
  problems.add({
    code: 'column-titles',
    severity: 'information',
    message,
    range,
    fixes: titleFixes(line, code),
  });
}

export function reportRowNumbers({ sample, problems }: Context, dialect: Dialect, titleLine: number): void {
  const rows = sample.rows.filter(({ line }) => line >= titleLine);
  const [titles, ...below] = rows.map(({ text }) => cellsOf(tokenizeLine(text, dialect)));
  if (hasRowNumbers(titles, below)) problems.warn('row-numbers', ROW_NUMBERS, rangeOfLine(rows[1]));
}

/** Titles in unfamiliar words show only as a first pair that nothing else touches. */
export function reportDoubtfulTitles({ sample, builder, problems }: Context, dialect: Dialect): void {
  if (sample.rows.length < 2) return;
  const { line: number, text } = sample.rows[0];
  const line = { number, text, dialect, tokens: tokenizeLine(text, dialect) };
  const cells = cellsOf(line.tokens);
  if (cells.length !== 2 || cells.some(isNumber) || !mayBeTitles(line.tokens)) return;
  const inTable = dialect !== 'spaces' && cells.every((cell) => cell.length > 2);
  if (!(inTable || cells.every(isRole)) || !firstPairStandsApart(builder.finish())) return;
  const code = codeOf(line.tokens);
  const message = 'This line is read as an edge, but nothing else mentions its names: is it column titles?';
  problems.warn('doubtful-titles', message, spanOf(line, code[0], code[code.length - 1]), {
    fixes: titleFixes(line, code),
  });
}

function titleFixes(line: Line, code: Token[]): Fix[] {
  const fixes = [replacement('Turn the titles into a comment', rangeOn(line.number, 0, 0), '# ')];
  const cells = cellsOf(code);
  const range = spanOf(line, code[0], code[code.length - 1]);
  if (cells.length === 2)
    fixes.push(replacement('Keep it as an edge', range, cells.map(quoteName).join(' -- ')));
  return fixes;
}

function mayBeTitles(tokens: readonly Token[]): boolean {
  return !tokens.some(({ kind, quotes }) => kind === 'operator' || quotes === 'unclosed');
}

function cellsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(isValue).map(({ value }) => value);
}
