/** Chooses what of a solved graph is sent to the page. */
import type { Reading } from '../../formats/core/reading';
import type { Graph } from '../../graph/graph';
import { nameOf } from '../../graph/names';
import type { Solution } from '../../matching/cardinality/solution';
import { defaultPhaseIndex, type PhaseTrace } from '../../matching/cardinality/trace';
import type { Picture, Totals } from '../../protocol/picture';
import { excerptOf } from './excerpt';

export const DRAWING_LIMITS = { vertices: 50_000, edges: 150_000 } as const;

/** Traces up to this size travel with every edit; larger ones wait until they are asked for. */
const EAGER_TRACE_BYTES = 200_000;

export interface Depiction {
  readonly picture: Picture;
  /** For an excerpt, the graph's number for each of its vertices. */
  readonly vertices?: readonly number[];
}

function isDrawable(graph: Graph): boolean {
  return graph.vertexCount <= DRAWING_LIMITS.vertices && graph.edgeCount <= DRAWING_LIMITS.edges;
}

/** The whole graph if it can be drawn, otherwise the neighbourhood of `center`. */
export function depict(reading: Reading, solution: Solution, center: number): Depiction {
  const { graph, names, start } = reading;
  const shared = { totals: totalsOf(graph, solution), strategy: solution.strategy };
  const resultPhase = defaultPhaseIndex(solution.phases);
  if (!isDrawable(graph)) {
    const { vertices, trace, ...parts } = excerptOf(graph, solution, solution.phases[resultPhase], center);
    const picture: Picture = {
      ...shared,
      ...parts,
      names: vertices.map((vertex) => nameOf(names, vertex)),
      phases: trace ? [{ number: trace.number, pathCount: trace.pathCount, trace }] : [],
      resultPhase: trace ? 0 : -1,
      isExcerpt: true,
    };
    return { picture, vertices };
  }
  const eager = solution.phases.reduce((sum, trace) => sum + bytesOf(trace), 0) <= EAGER_TRACE_BYTES;
  const picture: Picture = {
    ...shared,
    graph,
    names: Array.from({ length: graph.vertexCount }, (_, vertex) => nameOf(names, vertex)),
    mate: solution.mate,
    classes: solution.classes,
    start,
    phases: solution.phases.map((trace, index) => ({
      number: trace.number,
      pathCount: trace.pathCount,
      trace: eager || index === resultPhase ? trace : undefined,
    })),
    resultPhase,
    isExcerpt: false,
  };
  return { picture };
}

function totalsOf(graph: Graph, solution: Solution): Totals {
  return {
    vertices: graph.vertexCount,
    edges: graph.edgeCount,
    pairs: solution.size,
    barrier: solution.barrier.length,
    phases: solution.phaseCount,
  };
}

function bytesOf(trace: PhaseTrace): number {
  return trace.log.byteLength + 4 * trace.mate.byteLength;
}
