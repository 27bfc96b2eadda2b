import { NONE } from '../../graph/graph';
import { scratchList, type IntList } from '../../graph/intList';
import type { Blooms } from './blooms';
import type { Labels } from './labels';
import { Visit, type Visits } from './visits';

/**
 * FINDPATH and OPEN (§6, §7.7). Increasing the matching needs only the free edges of the path, in any
 * order, so the paper's recursion and reversals become a stack of stretches that are still to be walked.
 */
export class PathFinder {
  /** The result, as pairs; reused. */
  private readonly freeEdges = scratchList();
  /** Pairs High, Low of vertices with even-levels, where every way down from High passes Low. */
  private readonly stretches = scratchList();

  constructor(
    private readonly labels: Labels,
    private readonly visits: Visits,
    private readonly blooms: Blooms,
  ) {}

  /** The path between the exposed vertices on which a double search has ended. */
  between(leftVisit: number, rightVisit: number): IntList {
    this.freeEdges.length = 0;
    this.crossBridge(leftVisit, rightVisit);
    return this.walkStretches();
  }

  /** The path from an exposed vertex, by its neighbour with an even-level, to the root of a search that has just one. */
  toRoot(exposed: number, neighbor: number): IntList {
    this.freeEdges.length = 0;
    this.addIfFree(exposed, neighbor);
    this.findPath(neighbor, this.labels.reached[0]);
    return this.walkStretches();
  }

  private walkStretches(): IntList {
    const { stretches } = this;
    while (stretches.length > 0) {
      const low = stretches.pop();
      this.findPath(stretches.pop(), low);
    }
    return this.freeEdges;
  }

  /** FINDPATH: an outer vertex goes down by its mate and the first unerased predecessor of that. */
  private findPath(high: number, low: number): void {
    const { labels } = this;
    for (let v = high; v !== low;) {
      v = this.blooms.isInner(v) ? this.open(v) : this.stepDown(labels.mate[v], labels.levelOf(v) - 2);
    }
  }

  /** In a bloom, that predecessor is on record. */
  private stepDown(inner: number, evenLevel: number): number {
    const { labels, visits } = this;
    const { offsets, neighbors } = labels.graph;
    const predecessor = labels.hasEvenLevel(inner)
      ? visits.fields[visits.marks[inner] + Visit.Predecessor]
      : neighbors[labels.findPredecessor(offsets[inner], evenLevel)];
    this.addIfFree(inner, predecessor);
    return predecessor;
  }

  /** OPEN: an inner vertex reaches its bloom's base, which is returned, by way of the peaks. */
  private open(inner: number): number {
    const visit = this.visits.marks[inner];
    const baseVisit = this.visits.fields[visit + Visit.OppositeBase];
    this.crossBridge(visit, baseVisit);
    return this.visits.vertexOf(baseVisit);
  }

  /** Goes up one tree of a double search, over its bridge and down the other tree. */
  private crossBridge(from: number, to: number): void {
    this.addIfFree(this.climbToPeak(from), this.climbToPeak(to));
  }

  private climbToPeak(visit: number): number {
    const { visits, stretches } = this;
    for (;;) {
      const via = visits.viaOf(visit);
      if (via !== visits.vertexOf(visit)) {
        stretches.push(via);
        stretches.push(visits.vertexOf(visit));
      }
      visit = visits.parentOf(visit);
      if (visit === NONE) return via;
      const above = visits.vertexOf(visit);
      this.addIfFree(this.blooms.isInner(above) ? above : this.labels.mate[above], via);
    }
  }

  private addIfFree(u: number, v: number): void {
    if (this.labels.mate[u] === v) return;
    this.freeEdges.push(u);
    this.freeEdges.push(v);
  }
}
