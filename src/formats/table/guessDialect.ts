/** Tells what separates the names in an edge list. */
import { isNumber } from '../../text/numbers';
import type { SampleLine } from '../../text/sample';
import type { Dialect } from '../core/reading';
import { codeOf, isValue } from '../edgeList/line';
import { type Token, tokenizeLine } from '../edgeList/tokenize';

type Separator = Exclude<Dialect, 'hyphen'>;

interface Vote {
  readonly separator: Separator;
  /** Whether the line would read differently if every separator counted. */
  readonly needed: boolean;
}

const SPACES: Vote = { separator: 'spaces', needed: false };
/** `a: b, c`, `(0,0) (0,1)` and `1,2 2,3` are not columns; read by spaces, they get an error that says so. */
export const OTHER_NOTATION =
  /^\s*(?:[^\s",;]+:\s|[([{][^)\]}]*,|(?:\d+|\p{L}),(?:\d+|\p{L}) +(?:\d+|\p{L}),)/u;
const TWO_WORDS = /^\s*\w+ +\w+\s*$/;

export function dialectOf(rows: readonly SampleLine[]): Dialect {
  if (areHyphenPairs(rows)) return 'hyphen';
  if (arePairsThenTabs(rows)) return 'spaces';
  const votes = rows.flatMap(({ text }) => voteOf(text) ?? []);
  for (const separator of ['tab', 'semicolon', 'comma'] as const) {
    const own = votes.filter((vote) => vote.separator === separator);
    const share = own.length / votes.length;
    if (share === 1 || (share >= 0.5 && own.some((vote) => vote.needed))) return separator;
  }
  return 'spaces';
}

/** Lines like `1-2`, among which a matched edge `1 == 2` or a vertex `7` with no edge may stand. */
function areHyphenPairs(rows: readonly SampleLine[]): boolean {
  let hyphens = 0;
  for (const { text } of rows) {
    const count = hyphenEdgesIn(text);
    if (count === undefined) return false;
    hyphens += count;
  }
  return hyphens > 0;
}

/** Undefined unless the line is a chain joined by tight hyphens and `==`, or one name that is no edge. */
function hyphenEdgesIn(text: string): number | undefined {
  const code = codeOf(tokenizeLine(text, 'hyphen'));
  if (code.length === 1 && (isTerseName(code[0]) || code[0].quotes)) return 0;
  const chain = code.filter(({ kind }) => kind !== 'attribute');
  const isChain = chain.every(({ kind }, at) => kind === (at % 2 === 0 ? 'name' : 'operator'));
  if (!isChain || chain.length < 3 || chain.length % 2 === 0) return undefined;
  const hyphens = chain.filter(
    (token, at) => at % 2 === 1 && isTightDash(token, chain[at - 1], chain[at + 1]),
  ).length;
  const marks = chain.filter(({ kind, value }) => kind === 'operator' && value === '==').length;
  if (2 * (hyphens + marks) + 1 < chain.length) return undefined;
  // `1-2 3` has a weight, but `Anne-Marie 3`, `2024-01 7` and `Anne-Marie == Bo` have hyphenated names.
  const doubtful = hyphens > 0 && (marks > 0 || code.length > chain.length);
  return doubtful && !chain.every(({ value }) => /^(?:.|\d{1,3}|==)$/.test(value)) ? undefined : hyphens;
}

/** `ann bob<tab>5`, where the second words come back as first ones, as surnames would not. */
function arePairsThenTabs(rows: readonly SampleLine[]): boolean {
  const matches = rows.map(({ text }) => /^(\S+) (\S+)\t+[-\d.]+\s*$/.exec(text));
  if (matches.includes(null)) return false;
  const firsts = new Set(matches.map((match) => match?.[1]));
  return 2 * matches.filter((match) => firsts.has(match?.[2])).length >= rows.length;
}

function isTightDash(operator: Token, before: Token, after: Token): boolean {
  return /^[-–—−]$/.test(operator.value) && (before.end === operator.start || operator.end === after.start);
}

function isTerseName({ kind, value }: Token): boolean {
  return kind === 'name' && (value.length === 1 || isNumber(value));
}

function voteOf(text: string): Vote | undefined {
  if (TWO_WORDS.test(text)) return SPACES;
  const code = codeOf(tokenizeLine(text, 'spaces'));
  const operators = code.filter(({ kind }) => kind === 'operator');
  const hasOperator = operators.length > 1 || operators.some(({ value }) => value.length > 1);
  if (code.length < 2 || hasOperator || OTHER_NOTATION.test(text)) return undefined;
  const separator = separatorOf(text, code);
  if (separator === 'spaces') return operators.length > 0 ? undefined : SPACES;
  // In `1 2, 2 3` and `a b<tab>5` the space is what separates the pair.
  const alike = isNumber(code[0].value) === isNumber(code[1].value);
  if (alike && code.slice(0, 2).every(isTerseName) && !tabBefore(text, code, 1)) return SPACES;
  const columns = codeOf(tokenizeLine(text, separator));
  return { separator, needed: columns.length !== code.length };
}

function separatorOf(text: string, code: readonly Token[]): Separator {
  if (code.some((_, index) => index > 0 && tabBefore(text, code, index))) return 'tab';
  const separators = code.filter(({ kind }) => kind === 'separator');
  if (separators.length === 0) return 'spaces';
  return separators.some(({ value }) => value === ';') ? 'semicolon' : 'comma';
}

/** A tab beside a comma or an operator only lines things up. */
function tabBefore(text: string, code: readonly Token[], index: number): boolean {
  const [before, token] = [code[index - 1], code[index]];
  const betweenValues = [before, token].every(isValue);
  return betweenValues && text.slice(before.end, token.start).includes('\t');
}
