import { NONE, type Graph } from '../../graph/graph';
import { Blooms } from './blooms';
import { DoubleSearch } from './doubleSearch';
import { Eraser } from './erase';
import { PathFinder } from './findPath';
import { Label, Labels, Level } from './labels';
import { BATCH, prefetchNeighbors } from './prefetch';
import { VertexClass } from './solution';
import { Visits } from './visits';

/**
 * SEARCH for when paths need not be shortest. BLOSS-AUG, FINDPATH and ERASE are the paper's, but nothing waits for
 * its true level: an inner vertex's mate is reached with it, a bridge is handled when both ends have been scanned,
 * and the inner vertices of a bloom are queued at once. So one queue of even-level vertices is all the agenda.
 *
 * A search that runs out without a path settles what it reached: no augmenting path will ever pass through
 * those vertices, so they stay erased for good, and their levels give their Gallai–Edmonds classes.
 */
export class ExtendedSearch {
  /** The `VertexClass` of each settled vertex. */
  readonly classes: Uint8Array;
  /** Its `reached` is the queue. The inner vertices are not in it: each is the mate of one that is. */
  private readonly labels: Labels;
  private readonly visits: Visits;
  private readonly blooms: Blooms;
  private readonly doubleSearch: DoubleSearch;
  private readonly pathFinder: PathFinder;
  private readonly eraser: Eraser;
  /** The search ends at once when it has found this many more paths. */
  private pathsLeft = 0;
  /** The exposed vertex that a search from one root has come upon, or NONE. */
  private farEnd = NONE;

  /**
   * `mate` is increased in place; any negative number in it marks an exposed vertex.
   * `isScattered` says that neighbours lie apart in memory, so that fetching ahead pays.
   */
  constructor(
    graph: Graph,
    mate: Int32Array,
    private readonly isScattered: boolean,
  ) {
    this.classes = new Uint8Array(graph.vertexCount);
    this.labels = new Labels(graph, mate);
    this.visits = new Visits(graph.vertexCount);
    this.blooms = new Blooms(this.labels, this.visits);
    this.doubleSearch = new DoubleSearch(this.labels, this.visits, this.blooms);
    this.pathFinder = new PathFinder(this.labels, this.visits, this.blooms);
    this.eraser = new Eraser(this.labels, this.blooms);
  }

  /** How many arcs the latest search or phase has scanned. */
  get work(): number {
    return this.labels.work;
  }

  /** A search from one root. Returns the other end of the path that it augmented along, or NONE. */
  augmentFrom(root: number): number {
    const { labels } = this;
    if (labels.isErased(root)) return NONE;
    this.farEnd = NONE;
    labels.reachOuter(root, 0);
    this.search(1);
    return this.farEnd;
  }

  /**
   * A phase that goes on past its first paths among the unerased vertices, and counts them.
   * `roots` must hold every exposed vertex that can be reached from one of them.
   */
  runPhase(roots: Int32Array): number {
    const { labels } = this;
    for (let i = 0; i < roots.length; i++) {
      if (labels.mate[roots[i]] < 0 && !labels.isErased(roots[i])) labels.reachOuter(roots[i], 0);
    }
    // With fewer than two roots left there is nothing to find, but a lone root still makes the last search.
    return this.search(Math.max(1, labels.reachedCount >> 1));
  }

  /** For when the matching has been replaced. */
  unsettle(): void {
    this.classes.fill(VertexClass.Paired);
    this.labels.records.fill(Level.Infinite);
  }

  private search(mostPaths: number): number {
    const { labels } = this;
    this.pathsLeft = mostPaths;
    labels.work = 0;
    for (let from = 0; from < labels.reachedCount && this.pathsLeft > 0;) {
      const to = Math.min(from + BATCH, labels.reachedCount);
      if (this.isScattered) prefetchNeighbors(labels.graph, labels.reached, from, to);
      while (from < to && this.pathsLeft > 0) this.scanFreeEdges(labels.reached[from++]);
    }
    if (this.pathsLeft === mostPaths) this.settle();
    else this.forget();
    labels.reachedCount = 0;
    this.visits.reset();
    this.blooms.reset();
    return mostPaths - this.pathsLeft;
  }

  /** Finds the successors of v, which has an even-level, and handles the bridges at v. */
  private scanFreeEdges(v: number): void {
    const { labels, blooms } = this;
    const { records, mate } = labels;
    const { offsets, neighbors } = labels.graph;
    const level = records[v * Label.Size + Label.Level];
    if (level === Level.Erased) return;
    const origin = records[v * Label.Size + Label.Origin];
    if (origin < NONE) records[v * Label.Size + Label.BloomSet] = NONE;
    let ownSet = blooms.setOf(v);
    const end = offsets[v + 1];
    labels.work += end - offsets[v];
    for (let arc = offsets[v]; arc < end; arc++) {
      const u = neighbors[arc];
      const at = u * Label.Size;
      const found = records[at + Label.Level];
      if (found === Level.Infinite) {
        if (mate[u] < 0) return this.augmentTo(u, v);
        this.reachPair(u, v, level);
      } else if ((found & 1) === 0) {
        const set = records[at + Label.BloomSet];
        // An outer vertex that is still to be scanned will see this bridge from its own end.
        if (set < NONE || (set !== NONE && (set === ownSet || blooms.setOf(u) === ownSet))) continue;
        const isPair = ownSet === NONE && origin < NONE && blooms.formPair(v, u, -2 - origin);
        if (isPair) this.queueInner(mate[v], level);
        else if (this.blossAug(v, u, level)) return;
        ownSet = blooms.setOf(v);
      } else if (found === level + 1) {
        records[at + Label.Count]++;
      }
    }
  }

  private reachPair(inner: number, predecessor: number, level: number): void {
    const { labels } = this;
    const { records } = labels;
    const outer = labels.mate[inner];
    records[inner * Label.Size + Label.Level] = level + 1;
    records[inner * Label.Size + Label.Count] = 1;
    records[outer * Label.Size + Label.Level] = level + 2;
    records[outer * Label.Size + Label.Origin] = -2 - predecessor;
    labels.reached[labels.reachedCount++] = outer;
  }

  /** BLOSS-AUG on a bridge whose ends differ in base*. Returns true for a path, false for a bloom. */
  private blossAug(s: number, t: number, level: number): boolean {
    const { blooms, doubleSearch } = this;
    if (doubleSearch.run(s, blooms.baseStarOf(s), t, blooms.baseStarOf(t))) {
      this.augmentBetweenRoots();
      return true;
    }
    const { items: inners, length } = blooms.form(doubleSearch.left, doubleSearch.right);
    for (let i = 0; i < length; i++) this.queueInner(inners[i], level);
    return false;
  }

  private queueInner(inner: number, level: number): void {
    const { labels } = this;
    labels.records[inner * Label.Size + Label.Level] = level + 2;
    labels.reached[labels.reachedCount++] = inner;
  }

  private augmentBetweenRoots(): void {
    const path = this.pathFinder.between(this.doubleSearch.left, this.doubleSearch.right);
    // ERASE follows the old matched edges, so it goes first.
    if (--this.pathsLeft > 0) this.eraser.erase(path);
    this.labels.match(path);
    this.visits.discardSearch();
  }

  /** Only a search from one root can reach an exposed vertex that is not a root. */
  private augmentTo(exposed: number, from: number): void {
    this.labels.match(this.pathFinder.toRoot(exposed, from));
    this.farEnd = exposed;
    this.pathsLeft = 0;
  }

  /** Whether it is quicker to go through all vertices in order than through those reached. */
  private hasReachedMany(): boolean {
    return 16 * this.labels.reachedCount > this.classes.length;
  }

  private forget(): void {
    const { classes } = this;
    const { records, mate, reached, reachedCount } = this.labels;
    if (this.hasReachedMany()) return forgetUnsettled(records, classes);
    for (let i = 0; i < reachedCount; i++) {
      const v = reached[i];
      records[v * Label.Size + Label.Level] = Level.Infinite;
      if (mate[v] >= 0) records[mate[v] * Label.Size + Label.Level] = Level.Infinite;
    }
  }

  private settle(): void {
    const { classes } = this;
    const { records, mate, reached, reachedCount } = this.labels;
    if (this.hasReachedMany()) return settleAll(records, classes);
    for (let i = 0; i < reachedCount; i++) {
      const v = reached[i];
      settleVertex(records, classes, v);
      if (mate[v] >= 0) settleVertex(records, classes, mate[v]);
    }
  }
}

function forgetUnsettled(records: Int32Array, classes: Uint8Array): void {
  for (let v = 0; v < classes.length; v++) {
    if (classes[v] === VertexClass.Paired) records[v * Label.Size + Label.Level] = Level.Infinite;
  }
}

function settleAll(records: Int32Array, classes: Uint8Array): void {
  for (let v = 0; v < classes.length; v++) settleVertex(records, classes, v);
}

function settleVertex(records: Int32Array, classes: Uint8Array, v: number): void {
  const level = records[v * Label.Size + Label.Level];
  if (level === Level.Erased || level === Level.Infinite) return;
  // An odd level makes it `Barrier`, without a branch.
  classes[v] = VertexClass.Optional - (level & 1);
  records[v * Label.Size + Label.Level] = Level.Erased;
}
