import { buildGraph, type Graph } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { findMatchingFault } from '../matching/cardinality/certificate';
import { STRATEGIES, type Strategy } from '../matching/cardinality/solution';
import { solveAndProve } from '../matching/solveAndProve';
import { checkChoice, checkGraph, checkLimit, checkList, checkOptions, isList, show } from './checks';
import { publicPhase, type Phase } from './phase';

export interface GraphOptions {
  /** `auto`, the default, is `paper` up to 20,000 edges and `fast` above. */
  readonly strategy?: Strategy;
  /** The matching to start from: each vertex's mate, or −1. Its vertices stay matched. */
  readonly start?: ArrayLike<number>;
  /** Record the phases: all of them under `paper`, the last under `fast`. */
  readonly trace?: boolean;
}

export interface GraphResult {
  /** The number of pairs. */
  readonly size: number;
  /** Each vertex's mate, or −1. */
  readonly mate: Int32Array;
  /** The Tutte–Berge set that proves the size. */
  readonly barrier: Int32Array;
  /** Each vertex's `VertexClass`. */
  readonly classes: Uint8Array;
  /** Empty without `trace`. */
  readonly phases: Phase[];
}

/**
 * Makes a graph on the vertices 0 … vertexCount − 1 from its edges, laid end to end: [u0, v0, u1, v1, …].
 * Loops and repeated edges are dropped.
 */
export function createGraph(vertexCount: number, endpoints: ArrayLike<number>): Graph {
  if (!Number.isInteger(vertexCount) || vertexCount < 0) {
    throw new RangeError(`vertexCount must be a whole number, 0 or more, but is ${show(vertexCount)}.`);
  }
  if (!isList(endpoints) || endpoints.length % 2 !== 0) {
    throw new TypeError(`endpoints must list two vertices for each edge, but is ${show(endpoints)}.`);
  }
  checkLimit(vertexCount, LIMITS.vertices, 'vertices');
  checkLimit(endpoints.length / 2, LIMITS.edges, 'edges');
  for (let i = 0; i < endpoints.length; i++) {
    const vertex = endpoints[i];
    if (Number.isInteger(vertex) && vertex >= 0 && vertex < vertexCount) continue;
    throw new RangeError(
      `endpoints[${i}] must be a whole number below ${vertexCount}, but is ${show(vertex)}.`,
    );
  }
  return buildGraph(vertexCount, endpoints);
}

/** A maximum matching of a graph from `createGraph` or `parseGraph`, its certificate already checked. */
export function solveGraph(graph: Graph, options: GraphOptions = {}): GraphResult {
  checkGraph(graph);
  checkOptions(options, ['strategy', 'start', 'trace']);
  checkChoice(options.strategy, 'options.strategy', STRATEGIES);
  checkChoice(options.trace, 'options.trace', [true, false]);
  const start = options.start === undefined ? undefined : checkedStart(graph, options.start);
  const solution = solveAndProve(graph, {
    strategy: options.strategy,
    start,
    trace: options.trace ? 'all' : undefined,
  });
  const { size, mate, barrier, classes } = solution;
  return { size, mate, barrier, classes, phases: solution.phases.map(publicPhase) };
}

function checkedStart(graph: Graph, start: ArrayLike<number>): Int32Array {
  checkList(start, 'options.start', "each vertex's mate");
  const fault = findMatchingFault(graph, start);
  if (fault !== undefined) throw new RangeError(`options.start is not a matching of the graph: ${fault}.`);
  return Int32Array.from(start);
}
