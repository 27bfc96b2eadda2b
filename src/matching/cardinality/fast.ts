/** The steps of the strategy `fast`, which only decide where the search starts and in what order it goes. */
import { emptyMatching, NONE, type Graph } from '../../graph/graph';
import { ExtendedSearch } from './extendedSearch';
import { Search } from './search';
import { findAll } from './solution';
import { sweep, sweepPlainly } from './sweep';
import { warmStart } from './warmStart';

/** A phase with more paths than this has used its time well. */
const FEW_PATHS = 32;
/** The searches from one root that follow a phase may cost this many times as much, which keeps it linear. */
const MOST_FOLLOW_UP = 8;

/** Increases a matching: by a warm start when it is made, and then phase by phase. */
export class FastPhases {
  readonly mate: Int32Array;
  /** The size of the matching after the warm start. */
  readonly startingSize: number;
  private readonly search: ExtendedSearch;
  /** The vertices that the warm start left exposed, unless all of them are settled. */
  private readonly roots: Int32Array;
  private byPaper: Search | undefined = undefined;

  /** A mesh must be numbered so that neighbours lie together. */
  constructor(
    private readonly graph: Graph,
    start: Int32Array | undefined,
    isMesh: boolean,
  ) {
    const mate = (this.mate = start?.slice() ?? emptyMatching(graph));
    this.search = new ExtendedSearch(graph, mate, !isMesh);
    const settledCount = isMesh ? sweep(graph, mate, this.search) : sweepPlainly(graph, mate);
    if (settledCount === undefined) {
      this.takeBackSweep(start);
      warmStart(graph, mate, this.search, isMesh);
    }
    this.roots = settledCount === undefined ? findAll(mate, NONE) : new Int32Array(0);
    this.startingSize = (graph.vertexCount - (settledCount ?? this.roots.length)) / 2;
  }

  /** Runs the phase of that number, from 1, and counts its paths. */
  run(number: number): number {
    // Extended phases have no bound of their own. The paper's need O(√n) from any start, so they take over.
    if (number > Math.sqrt(this.graph.vertexCount)) {
      return (this.byPaper ??= new Search(this.graph, this.mate)).runPhase();
    }
    const pathCount = this.search.runPhase(this.roots);
    return pathCount === 0 || pathCount > FEW_PATHS ? pathCount : pathCount + this.followUp(pathCount);
  }

  /** Once a phase has found no path. */
  classes(): Uint8Array {
    return this.byPaper?.labels.classes() ?? this.search.classes;
  }

  /** The careless choices of a sweep that gave up would make the later paths long. */
  private takeBackSweep(start: Int32Array | undefined): void {
    if (start) this.mate.set(start);
    else this.mate.fill(NONE);
    this.search.unsettle();
  }

  /**
   * Where roots crowd together, the trees of a few wall in the rest, and a phase finds few paths. A search from one
   * root has no walls, so those go on for as long as their paths come cheaper than the phase's did.
   */
  private followUp(phasePaths: number): number {
    const { search, roots, mate } = this;
    const phaseWork = search.work;
    let [pathCount, work] = [0, 0];
    for (let i = 0; i < roots.length; i++) {
      if (mate[roots[i]] !== NONE || search.augmentFrom(roots[i]) === NONE) continue;
      pathCount++;
      work += search.work;
      if (work > phaseWork * Math.min((pathCount + 1) / phasePaths, MOST_FOLLOW_UP)) break;
    }
    return pathCount;
  }
}
