/** What is wrong with a line of an edge list, and how it might be mended. */
import { type Fix, type Range, rangeOn, replacement } from '../../text/positions';
import { cited } from '../../text/wording';
import { inQuotes } from '../core/quoteName';
import type { Diagnostic } from '../core/reading';
import { codeOf, isValue, type Line, pairText, spanOf } from './line';
import { thirdNameFixes } from './thirdName';
import type { Token } from './tokenize';

/** A line is one name, a pair, or a chain joined by operators; attributes may follow an edge. */
export function errorIn(line: Line): Diagnostic | undefined {
  const code = codeOf(line.tokens);
  if (code.length === 0) return undefined;
  return (
    unclosedQuote(line, code) ??
    strayPunctuation(line, code) ??
    missingEndpoint(line, code) ??
    thirdName(line, code)
  );
}

function error(code: string, message: string, range: Range, fixes: Fix[]): Diagnostic {
  return { code, severity: 'error', message, range, fixes };
}

function unclosedQuote(line: Line, code: Token[]): Diagnostic | undefined {
  const last = code[code.length - 1];
  const range = spanOf(line, last);
  if (last.kind === 'attribute' && /^[{[]/.test(last.value) && !/[}\]]$/.test(last.value)) {
    const closed = last.value + (last.value[0] === '{' ? '}' : ']');
    const message = 'These attributes are never closed.';
    return error('unclosed-attributes', message, range, [replacement('Close the attributes', range, closed)]);
  }
  if (last.quotes !== 'unclosed') return undefined;
  const close = (title: string, name: string): Fix =>
    replacement(title, rangeOn(line.number, last.start, last.start + 1 + name.length), inQuotes(name));
  const fixes = [close('Close the quote at the end of the line', last.value)];
  // In `"New York Boston` or `"New York -- Boston`, the other end of the edge is probably inside the quote.
  const joint =
    /\s?(?:--|==|->|[,;\t]|\s#)/.exec(last.value) ??
    (code.length === 1 ? /\s\S+$/.exec(last.value.slice(0, 2000)) : null);
  const name = last.value.slice(0, joint?.index ?? 0).trimEnd();
  if (name !== '') fixes.unshift(close(`Close the quote after ${cited(name)}`, name));
  return error('unclosed-quote', 'This quote is never closed.', range, fixes);
}

/** `(a, b)` and `a: b c` are how other tools write edges; read as names they would give a wrong graph. */
function strayPunctuation(line: Line, code: Token[]): Diagnostic | undefined {
  const names = code.filter(({ kind }) => kind === 'name');
  const [first, last] = [code[0], code[code.length - 1]];
  if (first.kind !== 'name' || first.quotes || names.length < 2) return undefined;
  const whole = spanOf(line, first, last);
  if (first.value.endsWith(':') && first.value.length > 1) {
    const others = code.slice(1).filter(isValue);
    const edges = others.map(({ value }) => pairText(line.dialect, first.value.slice(0, -1), value));
    const message =
      'An edge list has one edge on each line, with no colon. Quote the name if the colon is part of it.';
    const fix = replacement('Write one edge for each neighbour', whole, edges.join('\n'));
    return error('stray-punctuation', message, rangeOn(line.number, first.end - 1, first.end), [fix]);
  }
  if (!/^[([{][^)\]}]*$/.test(first.value) || !/[)\]}]$/.test(last.value)) return undefined;
  const written = line.text.slice(first.start, last.end);
  const pairs = written.split(/[)\]}][\s,;]*[([{]/);
  const bare = pairs.map((pair) => pair.replace(/[()[\]{}]/g, '').trim()).join('\n');
  const message =
    'An edge list has one edge on each line, with no brackets. Quote the names if the brackets are part of them.';
  const fixes = [replacement('Remove the brackets', whole, bare)];
  // Two groups may be the ends of one edge, as NetworkX writes a grid.
  const ends = pairs.length === 2 ? written.match(/[([{].*?[)\]}]/g) : null;
  if (ends?.length === 2)
    fixes.push(replacement('Make them two names, in quotes', whole, ends.map(inQuotes).join(' -- ')));
  return error('stray-punctuation', message, whole, fixes);
}

function missingEndpoint(line: Line, code: Token[]): Diagnostic | undefined {
  // `a,` lacks its second column, while `a;` may just end a statement.
  const after = line.tokens[1] as Token | undefined;
  const openColumn =
    code.length === 1 && after?.kind === 'separator' && (after.value === ',' || line.dialect === 'semicolon');
  const tokens = openColumn ? [code[0], after] : code;
  const firstAttribute = tokens.findIndex(({ kind }) => kind === 'attribute');
  const index = tokens.findIndex(({ kind }, at) => {
    const joins =
      kind === 'operator' || (kind === 'separator' && at < 2 && (firstAttribute < 0 || at < firstAttribute));
    return joins && (at === 0 || tokens[at + 1]?.kind !== 'name');
  });
  if (index < 0) return undefined;
  const joint = tokens[index];
  const [from, to] =
    index === 0 ? [joint.start, tokens[1]?.start ?? joint.end] : [tokens[index - 1].end, joint.end];
  const message = `A vertex is missing ${index === 0 ? 'before' : 'after'} ${cited(joint.value)}.`;
  const fix = replacement(`Remove ${cited(joint.value)}`, rangeOn(line.number, from, to), '');
  return error('missing-endpoint', message, spanOf(line, joint), [fix]);
}

function thirdName(line: Line, code: Token[]): Diagnostic | undefined {
  const chainLength = code.findIndex(({ kind }, at) => kind !== (at % 2 === 0 ? 'name' : 'operator'));
  if (chainLength < 0) return undefined;
  const edgeLength = chainLength > 1 ? chainLength : code[1].kind === 'separator' ? 3 : 2;
  const rest = code.slice(edgeLength);
  // `1 2, 3 4` and `1,2 3,4` are two edges on one line, not an edge with two weights.
  const commaAt = chainLength === 1 && !code[0].quotes ? rest[edgeLength - 2] : undefined;
  const runsOn = commaAt?.kind === 'separator' && (edgeLength === 2 || rest[0].kind === 'attribute');
  const extra = rest.find(({ kind }) => kind === 'name' || (runsOn && kind === 'attribute'));
  if (!extra) return undefined;
  const message =
    `${cited(extra.value)} is a third name, but an edge has two. ` +
    'Write a chain as a -- b -- c, and put a name with spaces in quotes.';
  const last = code[code.length - 1];
  return error('third-name', message, spanOf(line, extra, last), thirdNameFixes(line, code, extra));
}
