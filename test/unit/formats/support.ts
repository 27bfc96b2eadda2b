import assert from 'node:assert/strict';
import type { Reading, ReadOptions } from '../../../src/formats/core/reading';
import { readGraph } from '../../../src/formats/readGraph';
import { degreeOf, neighborsOf } from '../../../src/graph/graph';
import { nameOf } from '../../../src/graph/names';
import type { Position, Range, TextEdit } from '../../../src/text/positions';

export function read(input: string | Uint8Array, options: ReadOptions = {}): Reading {
  return readGraph(input, { positions: true, ...options });
}

/** The graph as sorted entries: `a~b` for an edge, `a` for a vertex with none. */
export function entriesOf({ graph, names }: Reading): string[] {
  const entries: string[] = [];
  for (let u = 0; u < graph.vertexCount; u++) {
    if (degreeOf(graph, u) === 0) entries.push(nameOf(names, u));
    for (const v of neighborsOf(graph, u))
      if (v > u) entries.push([nameOf(names, u), nameOf(names, v)].sort().join('~'));
  }
  return entries.sort();
}

export function codesOf({ diagnostics }: Reading): string[] {
  return [...new Set(diagnostics.map(({ code }) => code))].sort();
}

export function errorsOf({ diagnostics }: Reading) {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Text, its graph as entries joined by `|` (undefined for an error), and the codes of its diagnostics. */
export type Case = readonly [text: string, graph: string | undefined, codes?: string];

/** Makes a test of each case, which must be detected as `format`. */
export function readsAs(format: string, cases: readonly Case[]): void {
  for (const [text, graph, codes] of cases) {
    it(`${graph === undefined ? 'refuses' : 'reads'} ${JSON.stringify(text).slice(0, 100)}`, () => {
      const reading = read(text);
      const found = errorsOf(reading).length > 0 ? undefined : entriesOf(reading);
      const wanted =
        graph === ''
          ? []
          : graph
              ?.split('|')
              .map((entry) => entry.split('~').sort().join('~'))
              .sort();
      assert.deepEqual(
        [reading.format, found, codesOf(reading)],
        [format, wanted, codes?.split(' ').sort() ?? []],
      );
    });
  }
}

export function offsetOf(text: string, { line, character }: Position): number {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const length = text.split(/\r\n?|\n/)[line]?.length;
  assert.ok(character >= 0 && character <= length, `${line}:${character} is outside the text`);
  return starts[line] + character;
}

export function textIn(text: string, { start, end }: Range): string {
  assert.ok(offsetOf(text, start) <= offsetOf(text, end), 'a range runs backwards');
  return text.slice(offsetOf(text, start), offsetOf(text, end));
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const spans = edits.map(({ range, newText }) => ({
    from: offsetOf(text, range.start),
    to: offsetOf(text, range.end),
    newText,
  }));
  let result = '';
  let at = 0;
  for (const { from, to, newText } of spans.sort((a, b) => a.from - b.from)) {
    assert.ok(at <= from && from <= to, 'edits overlap');
    result += text.slice(at, from) + newText;
    at = to;
  }
  return result + text.slice(at);
}
