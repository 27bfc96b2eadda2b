import assert from 'node:assert/strict';
import fc from 'fast-check';
import { planEdit } from '../../../src/edits/planEdit';
import type { EditRequest } from '../../../src/edits/request';
import { applyEdits } from '../../../src/edits/textEdits';
import { readGraph } from '../../../src/formats/readGraph';
import { neighborsOf } from '../../../src/graph/graph';
import { findVertex, nameOf } from '../../../src/graph/names';

export const RUNS = { seed: 6, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) };

export function edited(text: string, request: EditRequest) {
  const plan = planEdit(text, request);
  if ('refusal' in plan) assert.fail(plan.refusal);
  return applyEdits(text, plan.edits);
}

export function refusal(text: string, request: EditRequest) {
  const plan = planEdit(text, request);
  assert.ok('refusal' in plan, 'the edit was not refused');
  return plan.refusal;
}

export const vertexIn = (text: string, name: string) => findVertex(readGraph(text).names, name);

export const pair = (a: string, b: string) => JSON.stringify([a, b].sort());

/** What a text means, by names alone. */
export function meaningOf(text: string) {
  const { format, graph, names, start, diagnostics } = readGraph(text);
  const vertices = Array.from({ length: graph.vertexCount }, (_, vertex) => nameOf(names, vertex));
  const pairs = (wanted) =>
    new Set(
      vertices.flatMap((name, u) =>
        [...neighborsOf(graph, u)].filter((v) => wanted(u, v)).map((v) => pair(name, vertices[v])),
      ),
    );
  return {
    format,
    hasErrors: diagnostics.some(({ severity }) => severity === 'error'),
    vertices: new Set(vertices),
    edges: pairs(() => true),
    start: pairs((u, v) => start?.[u] === v),
  };
}

export const commentsOf = (text: string) => text.match(/(?:#|\/\/|%) note.*\S/g) ?? [];

const NUMBERS = ['0', '1', '2', '3', '4', '5'];
const LETTERS = ['a', 'b', 'c', 'e', 'p', 't', 'v'];
const WORDS = [
  'source',
  'target',
  'Bo',
  'Dag',
  'graph',
  'Anne-Marie',
  'Zoë',
  '"New York"',
  '"x,y"',
  '😀',
  '😁',
];
const SPACED = ['Ann Lee', 'Bob Ray', 'Smith - Jones', 'Cy', 'Di', '7'];
const OPERATORS = [' -- ', '--', ' - ', ' -> ', '  --   ', ' == ', '=='];
const STYLES = [
  { names: NUMBERS, joints: [' '], attributes: [] },
  { names: NUMBERS, joints: [' ', '\t', ' == '], attributes: [' 2', ' 1.5'] },
  { names: NUMBERS, joints: ['-', '-', '-', '-', '==', ' == '], attributes: [] },
  { names: LETTERS, joints: OPERATORS, attributes: [' 2', " {'w': 1}"] },
  {
    names: [...LETTERS, ...NUMBERS, ...WORDS],
    joints: [' ', ',', ';', '\t', ...OPERATORS],
    attributes: [' 2'],
  },
  { names: WORDS, joints: [' ', '   '], attributes: [] },
  { names: SPACED, joints: [',', ',', ', ', ' == '], attributes: [',3', ',', ',3,4'] },
  { names: SPACED, joints: [';', ';', ' ; ', ' == '], attributes: [';2,5', ';'] },
  { names: SPACED, joints: ['\t', '\t', '\t\t', ' == '], attributes: ['\t3'] },
];

export const anyName = fc.oneof(
  fc.constantFrom(...NUMBERS, ...LETTERS, ...WORDS, ...SPACED, '#1', 'a--b', '%', 'x"y\\', '{}', 'a\tb'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }).filter((name) => name.trim() !== ''),
);

function lineIn({ names, joints, attributes }: (typeof STYLES)[number]) {
  const sometimes = (...texts: string[]) =>
    fc.oneof({ weight: 4, arbitrary: fc.constant('') }, fc.constantFrom('', ...texts));
  const name = fc.constantFrom(...names);
  const link = (among: string[]) => fc.tuple(fc.constantFrom(...among), name).map((parts) => parts.join(''));
  const operators = joints.filter((joint) => /[-=]/.test(joint)).concat(' -- ');
  const code = fc.oneof(
    { weight: 10, arbitrary: fc.tuple(name, link(joints), sometimes(...attributes)) },
    fc.tuple(name, link(operators), link(operators), link(operators), sometimes(...attributes)),
    fc.tuple(name),
  );
  return fc.oneof(
    { weight: 8, arbitrary: fc.tuple(sometimes('  '), code, sometimes(' # note, a b', '  // note 2', ' ')) },
    fc.constantFrom([''], [' '], ['# note -- x'], ['% note 3']),
  );
}

/** Short files in every dialect, from names that are easily taken for headers, titles and other formats. */
export const anyText = fc
  .tuple(
    fc.constantFrom(...STYLES).chain((style) => fc.array(lineIn(style), { maxLength: 8 })),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
  )
  .map(
    ([lines, lineBreak, ended]) =>
      lines.map((parts) => parts.flat().join('')).join(lineBreak) + (ended ? lineBreak : ''),
  );

export const anyEdgeList = anyText.filter((text) => {
  const { format, hasErrors } = meaningOf(text);
  return format === 'edges' && !hasErrors;
});
