import { NONE, type Graph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { Blooms } from './blooms';
import { BlossAug } from './blossAug';
import { Eraser } from './erase';
import { PathFinder } from './findPath';
import { Label, Labels, Level } from './labels';
import { BATCH, prefetchNeighbors } from './prefetch';
import type { Recorder } from './recorder';
import { Visits } from './visits';

/** SEARCH (§4): the breadth-first search from the exposed vertices, which hands its bridges to BLOSS-AUG. */
export class Search {
  readonly labels: Labels;
  private readonly visits: Visits;
  private readonly blooms: Blooms;
  private readonly blossAug: BlossAug;
  private readonly pathFinder: PathFinder;
  private readonly eraser: Eraser;
  /** The roots of the last phase; undefined before the first. */
  private roots: IntList | undefined = undefined;
  private pathCount = 0;
  /** The search ends at once when it has found this many paths. */
  private mostPaths = 0;
  /** The exposed vertex that a search from one root has come upon, or NONE. */
  private farEnd = NONE;

  /** `mate` is the starting matching, which is increased in place. */
  constructor(graph: Graph, mate: Int32Array) {
    this.labels = new Labels(graph, mate);
    this.visits = new Visits(graph.vertexCount);
    this.blooms = new Blooms(this.labels, this.visits);
    this.blossAug = new BlossAug(this.labels, this.visits, this.blooms);
    this.pathFinder = new PathFinder(this.labels, this.visits, this.blooms);
    this.eraser = new Eraser(this.labels, this.blooms);
  }

  /** One of the paper's phases: finds a maximal set of disjoint shortest augmenting paths and counts them. */
  runPhase(recorder?: Recorder): number {
    this.start(true, Level.Infinite, recorder);
    this.plantRoots();
    this.grow();
    return this.pathCount;
  }

  /** A phase that goes on past its first paths among the unerased vertices, and so finds longer ones too. */
  runExtendedPhase(): number {
    this.start(false, Level.Infinite);
    // With fewer than two roots left there is nothing to find, but a lone root still makes the last search.
    this.mostPaths = Math.max(1, this.plantRoots() >> 1);
    this.grow();
    return this.pathCount;
  }

  /**
   * An extended phase with one root. Returns the other end of the path that it augmented along, or else
   * settles what it reached and returns NONE.
   */
  augmentFrom(root: number): number {
    this.start(false, 1);
    this.labels.reachOuter(root, 0);
    if (this.grow()) this.labels.settle();
    return this.farEnd;
  }

  private start(exact: boolean, mostPaths: number, recorder?: Recorder): void {
    this.labels.reset(exact, recorder);
    this.visits.reset();
    this.blooms.reset();
    this.pathCount = 0;
    this.mostPaths = mostPaths;
    this.farEnd = NONE;
  }

  /** Step S0: gives even-level 0 to the exposed vertices that are not settled, and counts them. */
  private plantRoots(): number {
    const { labels } = this;
    const { mate } = labels;
    const roots = new IntList();
    const count = this.roots?.length ?? mate.length;
    for (let i = 0; i < count; i++) {
      const v = this.roots ? this.roots.items[i] : i;
      if (mate[v] !== NONE || labels.isErased(v)) continue;
      roots.push(v);
      labels.reachOuter(v, 0);
    }
    this.roots = roots;
    return roots.length;
  }

  /** Step S1. Returns true if it ran out of work, false if it stopped because of the paths it found. */
  private grow(): boolean {
    const { labels } = this;
    for (let level = 0, levelStart = 0; ; level++) {
      const levelEnd = labels.reachedCount;
      // An empty level is not the end: a bloom may have left work for a later one.
      if (levelStart === levelEnd && !labels.hasWorkFrom(level)) return true;
      labels.recorder?.startLevel(level);
      if ((level & 1) === 0) this.scanEvenLevel(level, levelStart, levelEnd);
      else this.scanOddLevel(level, levelStart, levelEnd);
      this.handleBridges(level);
      if (this.pathCount >= (labels.exact ? 1 : this.mostPaths)) return false;
      levelStart = levelEnd;
    }
  }

  private scanEvenLevel(level: number, levelStart: number, levelEnd: number): void {
    const { reached, bloomCandidates } = this.labels;
    this.scanCandidates(reached, levelStart, levelEnd, level);
    const inners = bloomCandidates.take();
    this.scanCandidates(inners.items, 0, inners.length, level);
  }

  private scanCandidates(candidates: Int32Array, from: number, to: number, level: number): void {
    for (let batch = from; batch < to; batch += BATCH) {
      const batchEnd = Math.min(batch + BATCH, to);
      prefetchNeighbors(this.labels.graph, candidates, batch, batchEnd);
      for (let i = batch; i < batchEnd; i++) this.scanFreeEdges(candidates[i], level);
    }
  }

  /** Finds the successors of v, whose even-level is `level`, and the bridges at v. */
  private scanFreeEdges(v: number, level: number): void {
    const { labels, blooms } = this;
    const { records, reached, recorder } = labels;
    const { offsets, neighbors } = labels.graph;
    if (records[v * Label.Size + Label.Level] === Level.Erased) return;
    const ownSet = blooms.setOf(v);
    let { reachedCount } = labels;
    // The matched edge needs no exception: the mate is either a level down or in the same bloom.
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      const at = u * Label.Size;
      const found = records[at + Label.Level];
      if ((found & 1) === 0) {
        // A bridge between blooms with one base* can give nothing new (§7.4).
        const set = records[at + Label.BloomSet];
        if (set !== NONE && (set === ownSet || blooms.setOf(u) === ownSet)) continue;
        if (found !== level || v < u) labels.addBridge(v, u, level);
      } else if (found === Level.Infinite) {
        records[at + Label.Level] = level + 1;
        records[at + Label.Count] = 1;
        reached[reachedCount++] = u;
        recorder?.predecessor(u, v, level + 1);
      } else if (found === level + 1) {
        records[at + Label.Count]++;
        recorder?.predecessor(u, v, level + 1);
      }
    }
    labels.reachedCount = reachedCount;
  }

  /** Follows the matched edge of each inner vertex of this level. */
  private scanOddLevel(level: number, levelStart: number, levelEnd: number): void {
    const { labels } = this;
    const { mate, reached } = labels;
    for (let i = levelStart; i < levelEnd; i++) {
      const v = reached[i];
      if (labels.isErased(v)) continue;
      const u = mate[v];
      // Not only NONE: the warm start keeps its own negative numbers for exposed vertices.
      if (u < 0) return this.augmentTo(v);
      const found = labels.levelOf(u);
      if (found === Level.Infinite) {
        labels.reachOuter(u, level + 1);
        labels.recorder?.predecessor(u, v, level + 1);
      } else if (found === level && v < u) {
        labels.addBridge(v, u, level);
      }
    }
  }

  private handleBridges(level: number): void {
    const { items: ends, length } = this.labels.bridges.take();
    for (let i = 0; i < length && this.pathCount < this.mostPaths; i += 2) {
      if (this.blossAug.run(ends[i], ends[i + 1], level)) this.augment();
    }
  }

  /** Step B2: increases the matching along the path that the double search has just found. */
  private augment(): void {
    const { labels, visits, eraser } = this;
    const { left, right } = this.blossAug.doubleSearch;
    const path = this.pathFinder.between(left, right);
    // ERASE follows the old matched edges, so it goes first.
    if (++this.pathCount < this.mostPaths) eraser.erase(path);
    labels.match(path);
    labels.recorder?.augment(visits.vertexOf(left), eraser.queue.view().subarray(path.length));
    visits.discardSearch();
  }

  /** Only a search from one root can reach an exposed vertex that is not a root. */
  private augmentTo(exposed: number): void {
    this.labels.match(this.pathFinder.toRoot(exposed));
    this.farEnd = exposed;
    this.pathCount++;
  }
}
