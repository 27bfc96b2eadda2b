import { NONE, type Graph } from '../../graph/graph';
import type { IntList } from '../../graph/intList';
import { scratchInts } from '../../graph/scratch';
import { Agenda } from './agenda';
import type { Recorder } from './recorder';
import { VertexClass } from './solution';

export const enum Level {
  /** Replaces the level of an erased vertex (§5.3). It is odd, so SEARCH passes over it as over an anomaly. */
  Erased = -1,
  /** The paper's +∞; odd too. */
  Infinite = 0x3fffffff,
}

/**
 * What the search knows of a vertex v, at `records[v * Label.Size + Label.…]`. On large graphs the time goes
 * to fetching memory, so the record is kept to eight bytes and whatever can be worked out is not stored:
 *
 * - The predecessors (§4.2) of an inner vertex are its neighbours one level down; of an outer one, its mate.
 * - Its anomalies are the other neighbours that have been scanned at an even level.
 * - The odd-level of a vertex that has an even-level is never needed again. The trace records it.
 */
export const enum Label {
  /** The even-level if it is finite, otherwise the odd-level; or else a `Level` constant. */
  Level,
  /** While the level is odd: Count(v) of §5.3, the predecessors that are neither erased nor used. */
  Count,
  /** While it is even: a set (see blooms.ts) that holds the bloom of v or those based on v, or NONE. */
  BloomSet = Count,
  /** In the extended search, until an outer vertex is scanned: −2 − the predecessor that reached its mate. */
  Origin = Count,
  Size,
}

/** The working state that SEARCH, BLOSS-AUG and ERASE share. The graph itself never changes. */
export class Labels {
  readonly records: Int32Array;
  /** The vertices with a level, in order of Level(v): the breadth-first queue, and all that needs a reset. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** Bridges(i), as pairs of ends. */
  readonly bridges = new Agenda(1);
  /** The inner vertices of blooms in Candidates(i). The other candidates wait in `reached`. */
  readonly bloomCandidates = new Agenda(2);
  /** How many arcs `findPredecessor` has passed over. The extended search adds its own, and keeps budgets by it. */
  work = 0;
  /** Defined only while a phase is being traced. */
  recorder: Recorder | undefined = undefined;

  constructor(
    readonly graph: Graph,
    /** The matching: each vertex's mate, or NONE. */
    readonly mate: Int32Array,
  ) {
    const { vertexCount } = graph;
    this.records = scratchInts(vertexCount * Label.Size).fill(Level.Infinite);
    this.reached = scratchInts(vertexCount);
  }

  /** Forgets the last search, in time proportional to what it reached. */
  reset(recorder: Recorder | undefined): void {
    const { records, reached, reachedCount } = this;
    for (let i = 0; i < reachedCount; i++) records[reached[i] * Label.Size + Label.Level] = Level.Infinite;
    this.reachedCount = 0;
    this.bridges.reset();
    this.bloomCandidates.reset();
    this.recorder = recorder;
  }

  /** After a search that ran out without a path, the levels give the Gallai–Edmonds classes. */
  classes(): Uint8Array {
    const { reached, reachedCount } = this;
    const classes = new Uint8Array(this.mate.length);
    for (let i = 0; i < reachedCount; i++) {
      classes[reached[i]] = this.hasEvenLevel(reached[i]) ? VertexClass.Optional : VertexClass.Barrier;
    }
    return classes;
  }

  levelOf(vertex: number): number {
    return this.records[vertex * Label.Size + Label.Level];
  }

  hasEvenLevel(vertex: number): boolean {
    return (this.levelOf(vertex) & 1) === 0;
  }

  isErased(vertex: number): boolean {
    return this.levelOf(vertex) === Level.Erased;
  }

  hasWorkFrom(level: number): boolean {
    return level <= this.bridges.highestLevel || level <= this.bloomCandidates.highestLevel;
  }

  /** Gives a vertex its first level, an even one, and queues it. */
  reachOuter(vertex: number, level: number): void {
    this.records[vertex * Label.Size + Label.Level] = level;
    this.records[vertex * Label.Size + Label.BloomSet] = NONE;
    this.reached[this.reachedCount++] = vertex;
  }

  /** Files a bridge for the search level (tenacity − 1) / 2, or for the present one if that has passed. */
  addBridge(s: number, t: number, level: number): void {
    const tenacity = this.levelOf(s) + this.levelOf(t) + 1;
    const due = Math.max(tenacity >> 1, level);
    this.bridges.add(due, s);
    this.bridges.add(due, t);
    this.recorder?.bridge(s, t, tenacity);
  }

  /** The first arc from `first` on that leads to an unerased vertex of that even-level. There must be one. */
  findPredecessor(first: number, evenLevel: number): number {
    const { records } = this;
    const { neighbors } = this.graph;
    let arc = first;
    while (records[neighbors[arc] * Label.Size + Label.Level] !== evenLevel) arc++;
    this.work = (this.work + arc - first) | 0;
    return arc;
  }

  /** Increases the matching along a path, given its free edges as pairs. */
  match(freeEdges: IntList): void {
    const { items, length } = freeEdges;
    for (let i = 0; i < length; i++) this.mate[items[i]] = items[i ^ 1];
  }
}
