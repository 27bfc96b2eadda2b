import { degreeOf } from '../../graph/graph';
import { isNumber, numberFrom } from '../../text/numbers';
import { type Fix, type Range, rangeOn, replacement } from '../../text/positions';
import { Scanner } from '../../text/scanner';
import type { Context } from '../core/context';
import { quoteName } from '../core/quoteName';
import type { Dialect } from '../core/reading';
import { type Token, tokenizeLine } from './tokenize';

/** Makes the quick fix that takes one loop or repeat out of the text. No two such fixes overlap. */
export function edgeRemover(
  { scanner: { bytes }, builder }: Context,
  dialect: Dialect,
): (edge: number) => Fix[] {
  const scanner = new Scanner(bytes);
  let tokens: Token[] = [];
  let names: Token[] = [];
  return (edge) => {
    const { line, character } = builder.edgeRange(edge).start;
    if (line !== scanner.line) {
      scanner.seekLine(line);
      tokens = tokenizeLine(scanner.text(), dialect);
      names = tokens.filter(({ kind }) => kind === 'name');
    }
    const [u, v] = builder.endpoints.items.subarray(2 * edge);
    const title = u === v ? 'Remove the loop' : 'Remove the repeated edge';
    const index = names.findIndex(({ start }) => start === character);
    const [from, to] = [names[index], names[index + 1]];
    const comment = tokens.find(({ kind }) => kind === 'comment');
    const codeEnd = tokens[tokens.length - (comment ? 2 : 1)].end;
    const remove = (range: Range): Fix[] => [replacement(title, range, '')];
    // A vertex that has only its loop stays, alone on the line.
    if (names.length === 2 && degreeOf(builder.finish().graph, u) > 0) {
      return remove(comment ? rangeOn(line, from.start, comment.start) : scanner.wholeLine());
    }
    if (names.length === 2)
      return [replacement(title, rangeOn(line, from.start, codeEnd), quoteName(from.value))];
    if (index === names.length - 2) return remove(rangeOn(line, from.end, codeEnd));
    if (index === 0) return remove(rangeOn(line, from.start, to.start));
    if (u === v) return remove(rangeOn(line, from.end, to.end));
    return [replacement(title, rangeOn(line, from.end, to.start), '\n')];
  };
}

/** What follows an edge on its line, with each number spelled in one way. */
export function attributesOf(
  { scanner: { bytes }, builder }: Context,
  dialect: Dialect,
): (edge: number) => string {
  const scanner = new Scanner(bytes);
  let attributes = '';
  return (edge) => {
    const { line } = builder.edgeRange(edge).start;
    if (line === scanner.line) return attributes;
    scanner.seekLine(line);
    const tokens = tokenizeLine(scanner.text(), dialect).filter(
      ({ kind, value }) => kind === 'attribute' && value !== '{}',
    );
    return (attributes = tokens.map(({ value }) => (isNumber(value) ? numberFrom(value) : value)).join(' '));
  };
}
