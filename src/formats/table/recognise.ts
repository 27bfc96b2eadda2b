/** Whether rows are a table, or lines of the `.graph` language. */
import { isNumber } from '../../text/numbers';
import { rangeOfLine } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import type { SampleLine } from '../../text/sample';
import type { Context } from '../core/context';
import { DIALECT_DELIMITERS } from '../edgeList/tokenize';
import { type Guess, guessTable, wantedIn } from './guess/guess';
import { isSureTitle, namedEnds, says } from './guess/titleWords';
import { dialectOf, OTHER_NOTATION } from './guessDialect';
import type { Cell } from './rows/records';
import { hasTableName, type Survey, surveyText } from './rows/survey';

const OPERATOR = /\s(?:--|==|->)\s|^\s*[\w"]+(?:--|==)[\w"]+\s*$/;
const guesses = new WeakMap<Context, Guess>();

/** Made once for each reading. */
export function guessFor(context: Context): Guess {
  const guessed =
    guesses.get(context) ??
    guessTable(surveyFor(context), {
      ...(isAdjacencyList(context) && { shape: 'lists' }),
      ...wantedIn(context),
    });
  guesses.set(context, guessed);
  return guessed;
}

function surveyFor(context: Context): Survey {
  const survey = { ...surveyText(context), isEdgeList: isGraphFile(context) };
  if (survey.delimiter !== ' ' || context.choices.delimiter !== undefined || !isRoster(context))
    return survey;
  return { ...surveyText(context, false), isSheet: true };
}

/** One name on each line. `Ann Lee` could be an edge, but then its words would come again. */
function isRoster(context: Context): boolean {
  const { choices, options, sample } = context;
  if (choices.shape ?? choices.columns) return choices.shape === 'names' || choices.columns?.length === 1;
  const lines = sample.rows.map(({ text }) => text.trim()).filter(Boolean);
  if (
    isGraphFile(context) ||
    lines.length < 2 ||
    lines.some((line) => OPERATOR.test(line) || /\s[#{]|^\S+ ".*"$/.test(line))
  )
    return false;
  const words = lines.map((line) => line.match(/"[^"]*"|\S+/g) ?? []);
  const firsts = new Set(words.map(([first]) => first));
  const seconds = words.flatMap((all) => all.at(1) ?? []);
  const areEdges =
    firsts.size < 0.6 * words.length ||
    seconds.filter((word) => firsts.has(word)).length > 0.1 * seconds.length;
  const recur = new Set(seconds).size < 0.7 * seconds.length && words.every(({ length }) => length === 2);
  if (
    (words[0].length === 1 || (hasTableName(context) && says(words[0].at(-1)!, 'name'))) &&
    isSureTitle(lines[0]) &&
    !lines.slice(1).some((line) => line.includes(lines[0]))
  )
    return true;
  if (areEdges || recur || namedEnds(words[0])) return false;
  const isTitled =
    words[0].length <= 2 &&
    says(words[0].at(-1)!, 'name', ...(words[0].length === 1 ? ['person' as const] : []));
  const isUneven = new Set(words.map(({ length }) => length)).size > 1;
  const areNames = lines.filter((line) => /^\p{Lu}[^\s\d]\D*$/u.test(line)).length >= 0.8 * lines.length;
  if (hasTableName(context))
    return isTitled || seconds.length === 0 || areNames || (isUneven && !/\d$/.test(lines.at(-1)!));
  const isSpelledOut = isUneven && words.some(({ length }) => length > 2);
  return (
    (isTitled && !/\d/.test(lines[0])) ||
    (areNames && lines.length >= 4 && (isSpelledOut || (options.fileName !== undefined && !meetOften(words))))
  );
}

/** People share a first or a last name by chance, which grows with the square of their number. */
function meetOften(lines: readonly (readonly string[])[]): boolean {
  const words = lines.flat();
  return words.length - new Set(words).size > lines.length ** 2 / 100 + 0.5;
}

/** NetworkX dates such a file in a comment. */
function isAdjacencyList({ sample: { comments, rows } }: Context): boolean {
  if (!comments.some(({ text }) => /^# GMT \w{3} \w{3} /.test(text))) return false;
  const multiline = rows.find(({ text }) => /^\S+ \{/.test(text));
  const message =
    'This seems to be a NetworkX multiline adjacency list, which is not read. Write it with write_adjlist.';
  if (multiline) throw new Refusal('unsupported-format', message, rangeOfLine(multiline));
  return rows.some(({ text }) => /^\S+ \S+ \S/.test(text));
}

/** Most files are plainly lines of the `.graph` language, which spares them the guess. */
function isPlainlyTyped(context: Context): boolean {
  const isTyped = ({ text }: SampleLine): boolean =>
    /^\s*[^\s,;|:>]+(?: +[^\s,;|:]+)?\s*$|^[^,;\t]*? (?:--|==) /.test(text);
  return context.sample.rows.every(isTyped) && !hasTableName(context) && !isRoster(context);
}

function isGraphFile({ options }: Context): boolean {
  return /\.(?:graph|edges|edgelist|ncol)(?:\.gz)?$/i.test(options.fileName ?? '');
}

export function isChosenAsTable({ choices: { shape, columns, sides, delimiter } }: Context): boolean {
  return (
    shape !== undefined ||
    columns !== undefined ||
    sides === true ||
    !/^(?:[ ,;\t-]|space|comma|semicolon|tab|\\t)$/.test(delimiter ?? ' ')
  );
}

/** Asked before a first line of numbers is tried as a header of counts. */
export function isPlainlyTable(context: Context): boolean {
  if (isChosenAsTable(context) || isAdjacencyList(context)) return true;
  if (isPlainlyTyped(context)) return false;
  const { rows } = context.sample;
  if (!hasTableName(context) && !mayBeGrid(rows)) return false;
  const { survey, layout } = guessFor(context);
  return (
    ((hasTableName(context) && survey.delimiter !== ' ') ||
      (!(layout instanceof Refusal) && layout.shape === 'grid')) &&
    isTable(context)
  );
}

/** A grid is wide, and its rows of numbers are even or make a triangle, where those of METIS vary. */
function mayBeGrid(rows: readonly SampleLine[]): boolean {
  if (!/\S[\s,;]+\S+[\s,;]+\S/.test(rows.at(-1)?.text ?? '')) return false;
  if (!rows.every(({ text }) => /^[\d ]+$/.test(text))) return true;
  const widths = rows.map(({ text }) => text.trim().split(/ +/).length);
  const turns = (sign: number): number =>
    widths.filter((width, at) => sign * (width - widths[at - 1]) > 0).length;
  return Math.min(turns(1), turns(-1)) < 3;
}

/** Asked last; what is no table is an edge list. */
export function isTable(context: Context): boolean {
  if (isChosenAsTable(context) || isAdjacencyList(context)) return true;
  if (isPlainlyTyped(context)) return false;
  const guessed = guessFor(context);
  const { rows, delimiter, isSheet } = guessed.survey;
  if (delimiter === '->' || delimiter === ':') return true;
  if (rows.length === 0 || hasTypedLines(context, guessed) || isLinedUp(guessed.survey)) return false;
  return (
    (delimiter !== ' ' && (isSheet || isTitled(guessed) || guessed.headings.length > 0)) ||
    isOnlyATable(context, guessed)
  );
}

function isTitled({ headerRows, isTopClear }: Guess): boolean {
  return isTopClear && headerRows[0]?.filled > 1;
}

/** An operator, a dictionary or a comment outside any cell, or names that some other mark parts. */
function hasTypedLines({ sample }: Context, guessed: Guess): boolean {
  const { delimiter, isSheet } = guessed.survey;
  const isSure = delimiter !== ' ' && (isSheet || isTitled(guessed));
  const isTyped = ({ text }: SampleLine, at: number): boolean => {
    const code = text.replace(/"[^"]*"/g, '""').replace(/^(\S+ \S+) \{.*/, '$1 -- ');
    if (!isSheet && /\s(?:#|\/\/)\s+\D/.test(code.split(delimiter, 2).join())) return delimiter !== ' ';
    return OPERATOR.test(code) && !(isSure && code.includes(delimiter) && (isSheet || at > 0));
  };
  const isParted = isSheet || delimiter === '|' || delimiter === DIALECT_DELIMITERS[dialectOf(sample.rows)];
  return (
    sample.rows.some(isTyped) ||
    !(
      isParted ||
      (isSure && 2 * sample.rows.filter(({ text }) => text.includes(delimiter)).length > sample.rows.length)
    )
  );
}

/** Rows that an edge list would refuse or misread: another shape, words after the pair, other columns, a line break. */
function isOnlyATable({ sample }: Context, guessed: Guess): boolean {
  const { layout, survey } = guessed;
  if (layout instanceof Refusal || OTHER_NOTATION.test(sample.rows[0].text)) return false;
  const body = survey.rows.slice(layout.skippedRows);
  const isCode = ({ quotes, value }: Cell): boolean =>
    quotes === 'unclosed' || (!quotes && /\s(?:#|\/\/)|^\{|^\[.*=|^\w+=/.test(value));
  if (body.length < 2 || body.some(({ cells }) => cells.some(isCode))) return false;
  if (layout.shape === 'grid') return true;
  if (layout.shape === 'lists')
    return layout.columns.every((column, at) => column === at) || isTitled(guessed);
  const isText = (cell: string): boolean => cell !== '' && !isNumber(cell) && !/^[[#]|^\/\//.test(cell);
  const isEven = body.every(({ values }) => values.length === body[0].values.length);
  const hasWords = body.some(
    ({ values }) => values.slice(2).some(isText) || values.some((cell) => /[\r\n]/.test(cell)),
  );
  const isElsewhere =
    layout.shape === 'pairs' &&
    layout.columns.join() !== '0,1' &&
    (isTitled(guessed) || body[0].values[0] === '');
  return (
    isEven &&
    (survey.delimiter === '|' ||
      ((hasWords || isElsewhere) && (survey.delimiter !== ' ' || isTitled(guessed))))
  );
}

/** Tabs typed to line names up vary in number, while those of a table do not. */
function isLinedUp({ rows, delimiter, isSheet }: Survey): boolean {
  const full = rows.filter(({ filled }) => filled >= 2);
  return (
    delimiter === '\t' &&
    !isSheet &&
    full.some(({ values }) => values[0] === '' || values[1] === '') &&
    full.some(({ cells }) => cells.length !== full[0].cells.length)
  );
}
