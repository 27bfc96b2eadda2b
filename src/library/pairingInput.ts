/** What `pairUp` is given, as the input of a question. */
import { findVertex, nameOf, namesFrom } from '../graph/names';
import type { PairingInput } from '../pairing/question';
import { checkIterable, show } from './checks';
import { numberedEdges } from './maximumWeightMatching';
import { Numbering } from './numbering';
import { readingBehind } from './parseGraph';

type Value = string | number;

export interface ListOptions<Vertex> {
  /** Vertices that count even if no edge names them. */
  readonly vertices?: Iterable<Vertex>;
  /** Every vertex, in two lists, such as mentors and mentees. */
  readonly sides?: readonly Iterable<Vertex>[];
}

export interface Listed<Vertex> {
  readonly input: PairingInput;
  readonly valueOf: (vertex: number) => Vertex;
  /** The vertex, or −1. */
  readonly find: (value: Vertex) => number;
}

/** Nothing, unless the source came from `parseGraph`. */
export function listedFile(
  source: unknown,
  options: ListOptions<Value>,
  isWeighted: boolean,
): Listed<Value> | undefined {
  const reading = readingBehind(source);
  if (!reading) return undefined;
  if (options.vertices || options.sides)
    throw new TypeError(
      'A parsed file has its own vertices and sides, so options.vertices and options.sides cannot be given.',
    );
  if (isWeighted && reading.hasWeights && !reading.weights)
    throw new TypeError(
      "This objective needs the file's weights: read it with parseGraph(…, { weights: true }).",
    );
  const { names } = reading;
  return {
    input: reading,
    valueOf: (vertex) => nameOf(names, vertex),
    find: (value) => findVertex(names, String(value)),
  };
}

export function listedEdges(edges: unknown, options: ListOptions<Value>, isWeighted: boolean): Listed<Value> {
  const { vertices = [], sides } = options;
  checkIterable(edges, 'edges', 'pairs or triples, or come from parseGraph');
  checkIterable(vertices, 'options.vertices', 'strings or numbers');
  if (sides !== undefined && !(Array.isArray(sides) && sides.length === 2))
    throw new TypeError(`options.sides must be two lists of vertices, but is ${show(sides)}.`);
  const members = sides?.map((values: Iterable<Value>, own) => {
    checkIterable(values, `options.sides[${own}]`, 'strings or numbers');
    return [...values];
  });
  const numbering = new Numbering<Value>();
  const everyone = [...(members?.flat() ?? []), ...vertices];
  const { graph, written, weights } = numberedEdges(edges as Iterable<Value[]>, everyone, numbering);
  const { values } = numbering;
  const find = (value: Value): number => numbering.find(value);
  const input = {
    graph,
    // 1 and '1' are two vertices here, so each is named by its number.
    names: namesFrom(values.map((_, vertex) => String(vertex))),
    written: Int32Array.from(written),
    weights: isWeighted ? checkedWeights(Array.from(weights ?? [])) : undefined,
    side:
      members &&
      checkedSides(
        members.map((own) => own.map(find)),
        values,
      ),
  };
  return { input, valueOf: (vertex) => values[vertex], find };
}

function checkedWeights(weights: unknown[]): Float64Array | undefined {
  if (weights.every((weight) => weight === undefined)) return undefined;
  const bad = weights.findIndex((weight) => !Number.isFinite(weight));
  if (bad < 0) return Float64Array.from(weights as number[]);
  throw new TypeError(`The weight of edges[${bad}] must be a finite number, but is ${show(weights[bad])}.`);
}

function checkedSides([first, second]: number[][], values: Value[]): Uint8Array {
  const UNKNOWN = 2;
  const side = new Uint8Array(values.length).fill(UNKNOWN);
  for (const vertex of first) side[vertex] = 0;
  for (const vertex of second) {
    if (side[vertex] === 0) throw new RangeError(`options.sides has ${show(values[vertex])} on both sides.`);
    side[vertex] = 1;
  }
  if (!side.includes(UNKNOWN)) return side;
  throw new RangeError(`options.sides has ${show(values[side.indexOf(UNKNOWN)])} on neither side.`);
}
