import { emptyMatching, NONE, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { Recorder } from './recorder';
import { isMeshLike, Renumbering } from './renumber';
import { Search } from './search';
import { VertexClass, type Solution, type SolveOptions } from './solution';
import type { PhaseTrace } from './trace';
import { warmStart } from './warmStart';

/** `auto` keeps the paper's phases, which are the ones worth watching, while they take no time. */
const MOST_EDGES_FOR_PAPER = 20_000;

type Outcome = Pick<Solution, 'mate' | 'classes' | 'sizes' | 'phases'>;

/** Finds a maximum matching. `options.start`, if given, must be a matching of the graph. */
export function solve(graph: Graph, options: SolveOptions = {}): Solution {
  const { strategy: asked = 'auto' } = options;
  const suited = graph.edgeCount <= MOST_EDGES_FOR_PAPER ? 'paper' : 'fast';
  const strategy = asked === 'auto' ? suited : asked;
  const outcome = strategy === 'paper' ? solveByPaper(graph, options) : solveFast(graph, options);
  const { mate, classes, sizes, phases } = outcome;
  const phaseCount = sizes.length;
  return {
    strategy,
    size: sizes[phaseCount - 1],
    mate,
    classes,
    barrier: barrierOf(classes),
    phaseCount,
    sizes,
    phases,
  };
}

function solveByPaper(graph: Graph, { start, trace, onPhase }: SolveOptions): Outcome {
  const search = new Search(graph, start?.slice() ?? emptyMatching(graph));
  const phases: PhaseTrace[] = [];
  const sizes = repeatPhases(search, onPhase, (number) => {
    if (!trace) return search.runPhase();
    const phase = recordPhase(search, number);
    if (trace === 'all' || phases.length === 0) phases.push(phase);
    else if (phase.labelledCount > 0) phases[0] = phase;
    return phase.pathCount;
  });
  return { mate: search.labels.mate, classes: search.labels.classes, sizes, phases };
}

function solveFast(graph: Graph, { start, trace, onPhase }: SolveOptions): Outcome {
  const copy = isMeshLike(graph) ? new Renumbering(graph) : undefined;
  const found = start ? (copy?.matchingIn(start) ?? start.slice()) : emptyMatching(graph);
  const finished = completeFast(copy?.graph ?? graph, found, copy !== undefined, onPhase);
  const mate = copy?.matchingOut(found) ?? found;
  const classes = copy?.classesOut(finished.classes) ?? finished.classes;
  // For its true levels, the last search is made again by the paper's rules.
  const phases = trace ? [recordPhase(new Search(graph, mate), finished.sizes.length)] : [];
  return { mate, classes, sizes: finished.sizes, phases };
}

/** Increases `mate` to a maximum matching by a warm start and extended phases. */
function completeFast(
  graph: Graph,
  mate: Int32Array,
  isMesh: boolean,
  onPhase: SolveOptions['onPhase'],
): Pick<Outcome, 'classes' | 'sizes'> {
  const repairs = isMesh ? new Search(graph, mate) : undefined;
  warmStart(graph, mate, repairs);
  if (!mate.includes(NONE)) {
    // The last search has no root, so it needs no memory.
    onPhase?.(1, graph.vertexCount / 2);
    return { classes: new Uint8Array(graph.vertexCount), sizes: [graph.vertexCount / 2] };
  }
  const search = repairs ?? new Search(graph, mate);
  // Extended phases have no bound of their own. The paper's need O(√n) from any start, so they take over.
  const mostExtended = Math.sqrt(graph.vertexCount);
  const sizes = repeatPhases(search, onPhase, (number) =>
    number <= mostExtended ? search.runExtendedPhase() : search.runPhase(),
  );
  return { classes: search.labels.classes, sizes };
}

/** Runs phases until one finds no path, and returns the size of the matching when each began. */
function repeatPhases(
  search: Search,
  onPhase: SolveOptions['onPhase'],
  runPhase: (number: number) => number,
): number[] {
  const sizes: number[] = [];
  let size = sizeOf(search.labels.mate);
  for (let number = 1; ; number++) {
    sizes.push(size);
    const pathCount = runPhase(number);
    size += pathCount;
    onPhase?.(number, size);
    if (pathCount > 0) continue;
    search.labels.settle();
    return sizes;
  }
}

function recordPhase(search: Search, number: number): PhaseTrace {
  const recorder = new Recorder(search.labels);
  return recorder.finish(number, search.runPhase(recorder));
}

function sizeOf(mate: Int32Array): number {
  let matched = 0;
  for (let v = 0; v < mate.length; v++) if (mate[v] !== NONE) matched++;
  return matched / 2;
}

function barrierOf(classes: Uint8Array): Int32Array {
  const barrier = new IntList();
  for (let v = 0; v < classes.length; v++) if (classes[v] === VertexClass.Barrier) barrier.push(v);
  return barrier.view().slice();
}
