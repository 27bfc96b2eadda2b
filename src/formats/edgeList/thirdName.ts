/** What a line with more than two names may have meant. */
import { type Fix, rangeOn, replacement } from '../../text/positions';
import { cited } from '../../text/wording';
import { quoteName } from '../core/quoteName';
import { isValue, type Line, pairText, spanOf } from './line';
import type { Token } from './tokenize';

/** What people put between two names in place of an operator. */
const JOINER = /^(?:and|with|to|vs\.?|[=&+|/~:<>]+)$/i;

/** `1-2` or `a-b`, as opposed to a hyphenated name. */
export function isTersePair({ value, quotes }: Token): boolean {
  return !quotes && /^(?:\d{1,3}-\d{1,3}|\p{L}-\p{L})$/u.test(value);
}

export function oneToALine(line: Line, pairs: readonly Token[]): Fix {
  const text = pairs.map(({ value }) => value.replace('-', ' -- ')).join('\n');
  return replacement('Put each edge on its own line', spanOf(line, pairs[0], pairs[pairs.length - 1]), text);
}

export function thirdNameFixes(line: Line, code: Token[], extra: Token): Fix[] {
  const names = code.filter(({ kind }) => kind === 'name');
  if (names.length === 3 && JOINER.test(names[1].value)) {
    const operator = /^=+$/.test(names[1].value) ? '==' : '--';
    return [replacement(`Change to ${operator}`, spanOf(line, names[1]), operator)];
  }
  if (names.every(isTersePair)) return [oneToALine(line, names)];
  const last = code[code.length - 1];
  const before = code.slice(0, code.indexOf(extra)).findLast(({ kind }) => kind !== 'separator') ?? extra;
  const comment = ` # ${line.text.slice(extra.start, last.end)}`;
  return [
    ...splitAtSeparators(line, code),
    ...splitAtSpaces(line, code),
    ...regroupings(line, code.slice(0, code.indexOf(names[names.length - 1]) + 1)),
    replacement('Turn the rest into a comment', rangeOn(line.number, before.end, last.end), comment),
  ];
}

/** `a b, c d`. */
function splitAtSeparators(line: Line, code: Token[]): Fix[] {
  const edits = code.flatMap(({ kind, start }, at) => {
    return kind === 'separator'
      ? { range: rangeOn(line.number, start, code[at + 1].start), newText: '\n' }
      : [];
  });
  const arePairs = edits.length > 0 && code.filter(isValue).length === 2 * (edits.length + 1);
  return arePairs ? [{ title: 'Put each edge on its own line', edits }] : [];
}

/** `1,2 3,4`: several edges, or one between two pairs of coordinates. */
function splitAtSpaces(line: Line, code: Token[]): Fix[] {
  if (code.length % 3 !== 0 || !code.every(({ kind }, at) => (kind === 'separator') === (at % 3 === 1)))
    return [];
  const range = spanOf(line, code[0], code[code.length - 1]);
  const pairs = code.flatMap(({ start }, at) =>
    at % 3 === 0 ? line.text.slice(start, code[at + 2].end) : [],
  );
  const fixes = [replacement('Put each edge on its own line', range, pairs.join('\n'))];
  if (pairs.length === 2)
    fixes.push(replacement('Make them two names, in quotes', range, pairs.map(quoteName).join(' ')));
  return fixes;
}

/** The same words as a chain, as a star, or as names with spaces. `code` ends with the last name. */
function regroupings(line: Line, code: Token[]): Fix[] {
  const words = code.filter(isValue).map(({ value }) => value);
  if (words.length < 3) return [];
  const rewrite = (title: string, text: string): Fix =>
    replacement(title, spanOf(line, code[0], code[code.length - 1]), text);
  const joints = code.length - words.length;
  const fixes =
    joints > 0 && words.length > joints + 1 ? [rewrite('Quote the names with spaces', quoteRuns(code))] : [];
  if (code.some(({ kind }) => kind === 'operator')) return fixes;
  const star = words.slice(1).map((word) => pairText(line.dialect, words[0], word));
  fixes.push(rewrite('Make it a chain', words.map(quoteName).join(' -- ')));
  fixes.push(rewrite(`Join ${cited(words[0])} to each of the others`, star.join('\n')));
  for (let cut = words.length - 1; cut > 0 && words.length <= 4 && joints === 0; cut--) {
    const pair = pairText(line.dialect, words.slice(0, cut).join(' '), words.slice(cut).join(' '));
    fixes.push(rewrite(`Change to ${pair}`, pair));
  }
  return fixes;
}

/** Writes the tokens again with each run of words as one name. */
function quoteRuns(code: Token[]): string {
  let text = '';
  let run: string[] = [];
  for (const token of code) {
    if (isValue(token)) {
      run.push(token.value);
      continue;
    }
    text += `${quoteName(run.join(' '))}${token.kind === 'operator' ? ' ' : ''}${token.value} `;
    run = [];
  }
  return text + quoteName(run.join(' '));
}
