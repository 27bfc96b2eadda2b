import { FORMAT_NAMES, type FormatName } from '../formats/core/formatNames';
import type { Diagnostic } from '../formats/core/reading';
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

export interface ParsedGraph {
  /** The format that the input was read as. */
  readonly format: FormatName;
  readonly graph: Graph;
  /** The matching given by `==` edges, ready for `solveGraph`. */
  readonly start: Int32Array | undefined;
  /** Warnings and notices, such as that another reading is possible. */
  readonly problems: Problem[];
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

/** Reads a graph from a file's bytes or text, in any supported format. Throws a `GraphFileError` on errors. */
export function parseGraph(
  input: string | Uint8Array,
  options: { readonly format?: FormatName } = {},
): ParsedGraph {
  if (typeof input !== 'string' && !isBytes(input)) {
    throw new TypeError(`input must be a file's text or bytes (a Uint8Array), but is ${show(input)}.`);
  }
  checkOptions(options, ['format']);
  checkChoice(options.format, 'options.format', FORMAT_NAMES);
  const { format, graph, names, start, diagnostics } = readGraph(input, { format: options.format });
  const problems = diagnostics.map(problemOf);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error)
    throw new GraphFileError(`Line ${error.line}, column ${error.column}: ${error.message}`, problems);
  return {
    format,
    graph,
    start,
    problems,
    nameOf: (vertex) => {
      if (Number.isInteger(vertex) && vertex >= 0 && vertex < graph.vertexCount) return nameOf(names, vertex);
      throw new RangeError(
        `vertex must be a whole number below ${graph.vertexCount}, but is ${show(vertex)}.`,
      );
    },
    vertexOf: (name) => findVertex(names, String(name)),
  };
}

/** Not `instanceof`, which fails for arrays from another realm, as under Jest. */
function isBytes(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Uint8Array]';
}

function problemOf({ code, severity, message, range: { start } }: Diagnostic): Problem {
  return { code, severity, message, line: start.line + 1, column: start.character + 1 };
}
