/** What must hold of any reading, whatever the input. */
import assert from 'node:assert/strict';
import { Problems } from '../../src/formats/core/problems';
import type { Reading } from '../../src/formats/core/reading';
import { mentionCountOf, rangeOfMentions } from '../../src/formats/core/sourceMap';
import { decodeInput } from '../../src/formats/detect/decodeInput';
import { readGraph } from '../../src/formats/readGraph';
import { nameOf } from '../../src/graph/names';
import type { Position, Range } from '../../src/text/positions';
import type { Input } from './inputs';

/** Checking every name and mention of a larger graph would take longer than reading it. */
const MOST_CHECKED = 5000;

/** Throws if the reader does, if it refuses without saying why, or if its reading contradicts itself. */
export function check(input: Input): Reading {
  const reading = readGraph(input.bytes, input.options);
  const { graph, names, written, weights, side, diagnostics } = reading;
  for (const { code, message } of diagnostics) {
    const hole = /undefined|NaN|\[object/.exec(message.replace(/“[^]*”/, ''))?.[0];
    assert.notEqual(code, 'out-of-memory', message);
    assert.match(message, /^[^]{10,2000}[.?)”]$/, `not a sentence: ${code}`);
    assert.ok(hole === undefined || textOf(input).includes(hole), `a hole in a message: ${code}`);
  }
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    checkRanges(
      input,
      reading,
      diagnostics.map(({ range }) => range),
    );
    return reading;
  }
  assert.ok(
    written.every((vertex) => vertex >= 0 && vertex < graph.vertexCount),
    'an end is no vertex',
  );
  assert.equal(
    weights?.length ?? written.length / 2,
    written.length / 2,
    'weights and edges differ in number',
  );
  assert.equal(side?.length ?? graph.vertexCount, graph.vertexCount, 'sides and vertices differ in number');
  const count = Math.min(graph.vertexCount, MOST_CHECKED);
  assert.equal(
    new Set(Array.from({ length: count }, (_, vertex) => nameOf(names, vertex))).size,
    count,
    'two vertices share a name',
  );
  const source = reading.source ?? { mentions: new Int32Array(), edges: new Int32Array() };
  const mentions = Array.from({ length: Math.min(mentionCountOf(source), MOST_CHECKED) }, (_, at) =>
    rangeOfMentions(source, at),
  );
  if (reading.format !== 'xlsx')
    assert.ok(
      mentions.every(({ start }, at) => at === 0 || isInOrder(mentions[at - 1].start, start)),
      'mentions are out of order',
    );
  checkRanges(input, reading, [...diagnostics.map(({ range }) => range), ...mentions]);
  return reading;
}

function textOf({ bytes, options }: Input): string {
  const decoded = decodeInput(bytes, options.encoding, new Problems());
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(decoded.bytes);
}

function checkRanges(input: Input, { format, plan }: Reading, ranges: readonly Range[]): void {
  // A workbook has no text, and neither has a file that could not be decoded.
  if (format === 'xlsx' || plan.encoding === undefined) return;
  const lines = textOf(input).split(/\r\n?|\n/);
  const isInside = ({ line, character }: Position) => character >= 0 && character <= lines[line]?.length;
  for (const { start, end } of ranges)
    assert.ok(isInside(start) && isInside(end) && isInOrder(start, end), 'a range is outside the text');
}

function isInOrder(first: Position, second: Position): boolean {
  return (first.line - second.line || first.character - second.character) <= 0;
}
