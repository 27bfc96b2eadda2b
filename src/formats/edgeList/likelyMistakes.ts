/** Lines that are well formed but probably do not say what was meant. */
import { type Fix, rangeOn, replacement } from '../../text/positions';
import { cited } from '../../text/wording';
import { inQuotes } from '../core/quoteName';
import type { Diagnostic } from '../core/reading';
import { isValue, type Line, pairText, spanOf } from './line';
import { isTersePair, oneToALine } from './thirdName';
import { type Token, tokenizeLine } from './tokenize';

export function slipIn(line: Line, names: readonly Token[]): Diagnostic | undefined {
  const bare = names.filter(({ quotes }) => !quotes);
  if (bare.length === 0) return undefined;
  const slip =
    names.length === 1 ? loneEdge(line, names[0]) : (twoPairs(line, names) ?? danglingDash(line, bare));
  return listMarker(line, names[0]) ?? slip ?? danglingColon(line, bare) ?? numberSign(line, names);
}

function warning(line: Line, token: Token, code: string, message: string, fixes: Fix[]): Diagnostic {
  return { code, severity: 'warning', message, range: spanOf(line, token), fixes };
}

function keepAsName(line: Line, name: Token): Fix {
  return replacement('Keep it as one name, in quotes', spanOf(line, name), inQuotes(name.value));
}

/** What comes along when a list is pasted from a document: `1. Ann, Bo`, a bullet, or a code fence. */
function listMarker(line: Line, name: Token): Diagnostic | undefined {
  const marker = name.quotes ? undefined : /^(?:(?:\d+[.)]|[-*•]) (?=\p{L})|```\w*$)/u.exec(name.value)?.[0];
  if (marker === undefined) return undefined;
  const shown = cited(marker.trim());
  const fix = replacement(
    `Remove ${shown}`,
    rangeOn(line.number, name.start, name.start + marker.length),
    '',
  );
  const message = `${shown} is read as ${marker === name.value ? 'a vertex' : 'part of the name'}.`;
  return warning(line, name, 'list-marker', message, [fix, keepAsName(line, name)]);
}

/** `a-b` among other lines, or `a b` among lines that use commas. */
function loneEdge(line: Line, name: Token): Diagnostic | undefined {
  const words = tokenizeLine(name.value, 'spaces').filter(({ kind }) => kind !== 'separator');
  const parts = words.length > 1 ? words.map(({ value }) => value) : name.value.split(/[-–—−=:|>/，、；]/);
  if (parts.length < 2 || parts.includes('')) return undefined;
  const message = `${cited(name.value)} is read as one vertex, not as an edge.`;
  const edge =
    parts.length === 2 && words.length > 1
      ? pairText(line.dialect, parts[0], parts[1])
      : parts.join(name.value.includes('=') ? ' == ' : ' -- ');
  const fixes = [replacement(`Change to ${cited(edge)}`, spanOf(line, name), edge), keepAsName(line, name)];
  return warning(line, name, 'lone-pair', message, fixes);
}

/** `1-2, 2-3`; without the comma and space these could be coordinates. */
function twoPairs(line: Line, names: readonly Token[]): Diagnostic | undefined {
  if (!names.every(isTersePair) || !/^[,;] $/.test(line.text.slice(names[0].end, names[1].start)))
    return undefined;
  const message = `This is read as one edge between ${cited(names[0].value)} and ${cited(names[1].value)}, not as two edges.`;
  return warning(line, names[1], 'lone-pair', message, [oneToALine(line, names)]);
}

/** `a -b` and `a- b`; `-1` is a number. */
function danglingDash(line: Line, bare: readonly Token[]): Diagnostic | undefined {
  const name = bare.find(({ value }) => /^-\p{L}|^[\p{L}\p{N}]+-$/u.test(value));
  if (!name) return undefined;
  const message = `The hyphen is read as part of the name ${cited(name.value)}.`;
  const fix = replacement('Remove the hyphen', spanOf(line, name), name.value.replace(/^-|-$/, ''));
  return warning(line, name, 'dangling-hyphen', message, [fix, keepAsName(line, name)]);
}

/** `a b: 3`, or a heading such as `Edges:`. */
function danglingColon(line: Line, bare: readonly Token[]): Diagnostic | undefined {
  const name = bare.find(({ value }) => /[^:]:(?: [\d.]+)?$/.test(value));
  if (!name) return undefined;
  const message = `The colon is read as part of the name ${cited(name.value)}.`;
  const colon = name.start + line.text.slice(name.start, name.end).lastIndexOf(':');
  const fix =
    line.tokens.filter(isValue).length === 1
      ? replacement('Turn the line into a comment', rangeOn(line.number, name.start, name.start), '# ')
      : replacement('Turn the rest into a comment', rangeOn(line.number, colon, colon + 1), ' #');
  return warning(line, name, 'dangling-colon', message, [fix, keepAsName(line, name)]);
}

/** In `Team #1` the number starts a comment. */
function numberSign(line: Line, names: readonly Token[]): Diagnostic | undefined {
  const [name, comment] = line.tokens.slice(-2);
  const number = comment?.kind === 'comment' && names.includes(name) ? /^#\d+/.exec(comment.value) : null;
  if (!number || name.quotes) return undefined;
  const message = `${cited(number[0])} starts a comment here. If it is part of a name, put the name in quotes.`;
  const range = rangeOn(line.number, name.start, comment.start + number[0].length);
  const fix = replacement('Make it part of the name', range, inQuotes(`${name.value} ${number[0]}`));
  return warning(line, comment, 'number-sign', message, [fix]);
}
