/** The plan for lines of the `.graph` language: what parts their names, and whether the first holds titles. */
import { delimiterNamed } from '../../options/syntax';
import { isNumber } from '../../text/numbers';
import { type Fix, type Range, rangeOn, replacement } from '../../text/positions';
import type { SampleLine } from '../../text/sample';
import type { Context } from '../core/context';
import { quoteName } from '../core/quoteName';
import type { Dialect } from '../core/reading';
import { codeOf, isValue } from '../edgeList/line';
import { DIALECT_DELIMITERS, dialectWith, tokenizeLine } from '../edgeList/tokenize';
import { THRESHOLDS } from './guess/evidence';
import { findTop } from './guess/header';
import { dialectOf } from './guessDialect';
import { tableOf } from './readTable';
import { guessFor } from './recognise';
import { recordsFrom } from './rows/records';
import { surveyOf } from './rows/survey';

export function planEdgeList(context: Context): void {
  const { sample, choices, settled, problems } = context;
  const dialect = dialectWith(delimiterNamed(choices.delimiter ?? '')) ?? dialectOf(sample.rows);
  const delimiter = DIALECT_DELIMITERS[dialect];
  const lines = sample.rows.map(({ text }) => tokenizeLine(text, dialect));
  const rows = lines.map((tokens) => tokens.filter(isValue).map(({ value }) => value));
  const mayHaveTitles =
    choices.titles ?? (!lines[0]?.some(({ kind }) => kind === 'operator') && !isNumber(rows[0]?.[0] ?? '0'));
  const survey = surveyOf(recordsFrom(mayHaveTitles ? rows : []), dialect === 'hyphen' ? ' ' : delimiter);
  const top = findTop(survey, choices);
  // A line with an operator is always an edge.
  const isTyped = lines
    .slice(0, top.headings + 1)
    .flat()
    .some(({ kind, quotes }) => kind === 'operator' || quotes === 'unclosed');
  const score = (isTyped && !choices.titles) || rows.length === 0 ? -Infinity : top.score;
  const skipped = score >= THRESHOLDS.margin ? sample.rows.slice(0, top.headings + 1) : [];
  settled.plan = { ...settled.plan, delimiter, titles: skipped.length > 0 };
  settled.bodyLine = (skipped.at(-1)?.line ?? -1) + 1;
  for (const row of skipped) {
    const message = 'This line is skipped as titles. If it is an edge, write it as a -- b.';
    problems.add({ code: 'column-titles', severity: 'information', message, ...aboutTitles(row, dialect) });
  }
  if (Math.abs(score) < THRESHOLDS.margin && rows[0].length === 2) {
    const { range, fixes } = aboutTitles(sample.rows[0], dialect);
    const message =
      'The first line is read as an edge, but nothing else mentions its names: is it column titles?';
    problems.doubt('doubtful-titles', message, range, { fixes });
    problems.alternatives.push({ sentence: 'The first line as titles', options: { titles: true } });
    settled.table = tableOf(guessFor(context));
  }
}

function aboutTitles({ line, text }: SampleLine, dialect: Dialect): { range: Range; fixes: Fix[] } {
  const code = codeOf(tokenizeLine(text, dialect));
  const range = rangeOn(line, code[0]?.start ?? 0, code.at(-1)?.end ?? 0);
  const names = code.filter(isValue).map(({ value }) => quoteName(value));
  const fixes = [replacement('Turn the titles into a comment', rangeOn(line, 0, 0), '# ')];
  if (names.length === 2) fixes.push(replacement('Keep it as an edge', range, names.join(' -- ')));
  return { range, fixes };
}
