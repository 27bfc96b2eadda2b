import { NONE, type Graph } from '../../graph/graph';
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
  /** How many roots the last phase had, at the start of `labels.reached`; NONE before the first. */
  private rootCount = NONE;
  private pathCount = 0;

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
    this.labels.reset(recorder);
    this.visits.reset();
    this.blooms.reset();
    this.pathCount = 0;
    this.plantRoots();
    this.grow();
    return this.pathCount;
  }

  /** Step S0: gives even-level 0 to the exposed vertices, which are among the roots of the phase before. */
  private plantRoots(): void {
    const { labels, rootCount } = this;
    const { mate, reached } = labels;
    if (rootCount === NONE) {
      for (let v = 0; v < mate.length; v++) if (mate[v] === NONE) labels.reachOuter(v, 0);
    }
    for (let i = 0; i < rootCount; i++) if (mate[reached[i]] === NONE) labels.reachOuter(reached[i], 0);
    this.rootCount = labels.reachedCount;
  }

  /** Step S1: goes on until a level has given paths, or no work is left. */
  private grow(): void {
    const { labels } = this;
    for (let level = 0, levelStart = 0; this.pathCount === 0; level++) {
      const levelEnd = labels.reachedCount;
      // An empty level is not the end: a bloom may have left work for a later one.
      if (levelStart === levelEnd && !labels.hasWorkFrom(level)) return;
      labels.recorder?.startLevel(level);
      if ((level & 1) === 0) this.scanEvenLevel(level, levelStart, levelEnd);
      else this.scanOddLevel(level, levelStart, levelEnd);
      this.handleBridges(level);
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
      const u = mate[v];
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
    for (let i = 0; i < length; i += 2) {
      if (this.blossAug.run(ends[i], ends[i + 1], level)) this.augment();
    }
  }

  /** Step B2: increases the matching along the path that the double search has just found. */
  private augment(): void {
    const { labels, visits, eraser } = this;
    const { left, right } = this.blossAug.doubleSearch;
    const path = this.pathFinder.between(left, right);
    // ERASE follows the old matched edges, so it goes first.
    eraser.erase(path);
    this.pathCount++;
    labels.match(path);
    labels.recorder?.augment(visits.vertexOf(left), eraser.queue.view().subarray(path.length));
    visits.discardSearch();
  }
}
