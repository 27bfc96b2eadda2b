import { emptyMatching, NONE, type Graph } from '../../graph/graph';
import { ExtendedSearch } from './extendedSearch';
import { Recorder } from './recorder';
import { isInOrder, isMeshLike, Renumbering } from './renumber';
import { Search } from './search';
import { barrierOf, findAll, type Solution, type SolveOptions } from './solution';
import { sweep } from './sweep';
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
  const sizes = repeatPhases(start ? sizeOf(start) : 0, onPhase, (number) => {
    if (!trace) return search.runPhase();
    const phase = recordPhase(search, number);
    if (trace === 'all' || phases.length === 0) phases.push(phase);
    else if (phase.labelledCount > 0) phases[0] = phase;
    return phase.pathCount;
  });
  return { mate: search.labels.mate, classes: search.labels.classes(), sizes, phases };
}

function solveFast(graph: Graph, { start, trace, onPhase }: SolveOptions): Outcome {
  const isMesh = isMeshLike(graph);
  const copy = isMesh && !isInOrder(graph) ? new Renumbering(graph) : undefined;
  const found = start ? (copy?.matchingIn(start) ?? start.slice()) : emptyMatching(graph);
  const finished = completeFast(copy?.graph ?? graph, found, isMesh, onPhase);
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
  const search = new ExtendedSearch(graph, mate, !isMesh);
  if (!isMesh || !sweep(graph, mate, search)) warmStart(graph, mate, search, isMesh);
  const exposed = findAll(mate, NONE);
  // Extended phases have no bound of their own. The paper's need O(√n) from any start, so they take over.
  const mostExtended = Math.sqrt(graph.vertexCount);
  let exact: Search | undefined;
  const sizes = repeatPhases((graph.vertexCount - exposed.length) / 2, onPhase, (number) =>
    number <= mostExtended ? search.runPhase(exposed) : (exact ??= new Search(graph, mate)).runPhase(),
  );
  return { classes: exact?.labels.classes() ?? search.classes, sizes };
}

/** Runs phases until one finds no path, and returns the size of the matching when each began. */
function repeatPhases(
  size: number,
  onPhase: SolveOptions['onPhase'],
  runPhase: (number: number) => number,
): number[] {
  const sizes: number[] = [];
  for (let number = 1; ; number++) {
    sizes.push(size);
    const pathCount = runPhase(number);
    size += pathCount;
    onPhase?.(number, size);
    if (pathCount === 0) return sizes;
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
