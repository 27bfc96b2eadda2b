/** What a reading says besides its graph, in forms that are easy to compare. */
import assert from 'node:assert/strict';
import type { ReadOptions } from '../../../src/formats/core/reading';
import { mentionCountOf, rangeOfMentions, vertexOfMention } from '../../../src/formats/core/sourceMap';
import { nameOf } from '../../../src/graph/names';
import { errorsOf, read, textIn } from './support';

/** Each edge as written, as `a~b=2`. */
export function weightsIn(input: string | Uint8Array, options: ReadOptions = {}): string {
  const reading = read(input, { weights: true, ...options });
  assert.deepEqual(errorsOf(reading), []);
  const { written, weights = [], names } = reading;
  return [...weights]
    .map((weight, at) => `${nameOf(names, written[2 * at])}~${nameOf(names, written[2 * at + 1])}=${weight}`)
    .join(' ');
}

/** The names on the second side. */
export function secondSideIn(text: string, options: ReadOptions = {}): string | undefined {
  const { side, names } = read(text, options);
  return side && [...side].flatMap((value, vertex) => (value ? nameOf(names, vertex) : [])).join(' ');
}

/** Each mention, as the text that it covers and the name of its vertex. */
export function mentionsIn(text: string): string[] {
  const { source, names } = read(text);
  return Array.from(
    { length: mentionCountOf(source!) },
    (_, at) => `${textIn(text, rangeOfMentions(source!, at))}→${nameOf(names, vertexOfMention(source!, at))}`,
  );
}

/** The one error's message, and the text that it underlines. */
export function faultIn(input: string | Uint8Array, options: ReadOptions = {}): string {
  const errors = errorsOf(read(input, options));
  assert.equal(errors.length, 1);
  return `${errors[0].message} @${typeof input === 'string' ? textIn(input, errors[0].range) : ''}`;
}
