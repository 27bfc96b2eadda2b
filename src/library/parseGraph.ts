import { FORMAT_NAMES, type FormatName } from '../formats/core/formatNames';
import {
  CHOICE_NAMES,
  type Choices,
  choicesOf,
  delimiterNamed,
  type Plan,
  SHAPES,
} from '../formats/core/plan';
import type { Diagnostic, Reading } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import type { Graph } from '../graph/graph';
import { findVertex, nameOf } from '../graph/names';
import { checkChoice, checkOptions, show } from './checks';

export interface Problem {
  /** The kind of problem, such as `repeated-edge`. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information';
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** The choices fix parts of the plan, and the rest is guessed around them. */
export interface ParseOptions extends Choices {
  /** Only its ending counts: a `.csv` or `.tsv` file is a table. */
  readonly fileName?: string;
  /** Also read the weights. One that is missing among others, or not finite, is then an error. */
  readonly weights?: boolean;
}

export interface ParsedGraph {
  /** The format that the input was read as. */
  readonly format: FormatName;
  readonly graph: Graph;
  /** The matching given by `==` edges, ready for `solveGraph`. */
  readonly start: Int32Array | undefined;
  /** Warnings and notices, such as that another reading is possible. */
  readonly problems: Problem[];
  /** The plan that was followed. Given back as options, it reads the input in the same way. */
  readonly reading: Plan;
  /** Sentences, each saying how the graph may differ from what was meant. Empty for a clear file. */
  readonly doubts: string[];
  /** Both ends of each edge, the way round that it was written, loops and repeats too. */
  readonly written: Int32Array;
  /** One for each written edge, if they were asked for and the input has any. */
  readonly weights: Float64Array | undefined;
  /** 0 or 1 for each vertex, if there are two sides. */
  readonly side: Uint8Array | undefined;
  nameOf(vertex: number): string;
  /** The vertex of that name, or −1. */
  vertexOf(name: string): number;
}

/** The input has errors, so any matching of what was understood would mislead. */
export class GraphFileError extends Error {
  override readonly name = 'GraphFileError';

  constructor(
    message: string,
    /** All the errors, warnings and notices. */
    readonly problems: Problem[],
  ) {
    super(message);
  }
}

const readings = new WeakMap<object, Reading>();

/** Reads a graph from a file's bytes or text, in any supported format. Throws a `GraphFileError` on errors. */
export function parseGraph(input: string | Uint8Array, options: ParseOptions = {}): ParsedGraph {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw new TypeError(`input must be a file's text or bytes (a Uint8Array), but is ${show(input)}.`);
  }
  checkParseOptions(options);
  const reading = readGraph(input, {
    ...choicesOf(options),
    fileName: options.fileName,
    weights: options.weights,
  });
  const { format, graph, names, start, diagnostics, written, weights, side } = reading;
  const problems = diagnostics.map(problemOf);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error)
    throw new GraphFileError(`Line ${error.line}, column ${error.column}: ${error.message}`, problems);
  const parsed: ParsedGraph = {
    format,
    graph,
    start,
    problems,
    reading: reading.plan,
    doubts: [...reading.doubts],
    written,
    weights,
    side,
    nameOf: (vertex) => {
      if (Number.isInteger(vertex) && vertex >= 0 && vertex < graph.vertexCount) return nameOf(names, vertex);
      throw new RangeError(
        `vertex must be a whole number below ${graph.vertexCount}, but is ${show(vertex)}.`,
      );
    },
    vertexOf: (name) => findVertex(names, String(name)),
  };
  readings.set(parsed, reading);
  return parsed;
}

/** The whole reading, if the value came from `parseGraph`. */
export function readingBehind(parsed: unknown): Reading | undefined {
  return typeof parsed === 'object' && parsed !== null ? readings.get(parsed) : undefined;
}

function checkParseOptions(options: ParseOptions): void {
  checkOptions(options, [...CHOICE_NAMES, 'fileName', 'weights']);
  checkChoice(options.format, 'options.format', FORMAT_NAMES);
  checkChoice(options.shape, 'options.shape', SHAPES);
  const expect = (name: keyof ParseOptions, what: string, holds: (value: unknown) => boolean): void => {
    if (options[name] !== undefined && !holds(options[name]))
      throw new TypeError(`options.${name} must be ${what}, but is ${show(options[name])}.`);
  };
  const isText = (value: unknown): value is string => typeof value === 'string';
  const isColumn = (value: unknown): boolean =>
    isText(value) || (Number.isInteger(value) && Number(value) > 0);
  for (const name of ['titles', 'sides', 'weights'] as const)
    expect(name, 'true or false', (value) => typeof value === 'boolean');
  for (const name of ['encoding', 'fileName'] as const) expect(name, 'a string', isText);
  expect(
    'delimiter',
    'one punctuation mark, a tab or a space',
    (value) => isText(value) && !!delimiterNamed(value),
  );
  expect('sheet', 'a name or a number from 1', isColumn);
  expect('weight', 'a title, a number from 1, or 0 for none', (value) => value === 0 || isColumn(value));
  expect(
    'columns',
    'an array of titles or of numbers from 1',
    (value) => Array.isArray(value) && value.every(isColumn),
  );
}

/** Not `instanceof`, which fails for arrays from another realm, as under Jest. */
function isBytes(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Uint8Array]';
}

function problemOf({ code, severity, message, range: { start } }: Diagnostic): Problem {
  return { code, severity, message, line: start.line + 1, column: start.character + 1 };
}
