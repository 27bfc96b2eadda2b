import type { Blooms } from './blooms';
import { DoubleSearch } from './doubleSearch';
import { Label, type Labels } from './labels';
import type { Visits } from './visits';

/** BLOSS-AUG (§5, §7.3, §7.4): a bridge either closes a bloom or lies on an augmenting path. */
export class BlossAug {
  readonly doubleSearch: DoubleSearch;

  constructor(
    private readonly labels: Labels,
    private readonly visits: Visits,
    private readonly blooms: Blooms,
  ) {
    this.doubleSearch = new DoubleSearch(labels, visits, blooms);
  }

  /** Handles the bridge (s, t) at a search level. Returns true if `doubleSearch` has found a path. */
  run(s: number, t: number, level: number): boolean {
    const { labels, blooms } = this;
    if (labels.isErased(s) || labels.isErased(t)) {
      labels.recorder?.skip(s, t, 'erased');
      return false;
    }
    const leftRoot = blooms.baseStarOf(s);
    const rightRoot = blooms.baseStarOf(t);
    if (leftRoot === rightRoot) {
      labels.recorder?.skip(s, t, 'sameBase');
      return false;
    }
    labels.recorder?.doubleSearch(s, t, leftRoot, rightRoot, 2 * level + 1);
    if (this.doubleSearch.run(s, leftRoot, t, rightRoot)) return true;
    this.formBloom(s, t, level);
    return false;
  }

  /** Step B3: the inner vertices of the new bloom get an even-level, and so become candidates. */
  private formBloom(s: number, t: number, level: number): void {
    const { labels, doubleSearch } = this;
    const tenacity = 2 * level + 1;
    const inners = this.blooms.form(doubleSearch.left, doubleSearch.right);
    for (let i = 0; i < inners.length; i++) {
      const inner = inners.items[i];
      const evenLevel = tenacity - labels.levelOf(inner);
      labels.records[inner * Label.Size + Label.Level] = evenLevel;
      labels.bloomCandidates.add(evenLevel, inner);
    }
    labels.recorder?.bloom(this.visits.vertexOf(doubleSearch.right), s, t, tenacity, inners.view());
    for (let i = 0; i < inners.length; i++) this.bridgeAnomalies(inners.items[i], level);
  }

  /** §7.4: now that the inner vertex has an even-level, the edge to each of its anomalies is a bridge. */
  private bridgeAnomalies(inner: number, level: number): void {
    const { labels, blooms } = this;
    const { offsets, neighbors } = labels.graph;
    for (let arc = offsets[inner]; arc < offsets[inner + 1]; arc++) {
      const z = neighbors[arc];
      const isScanned = labels.hasEvenLevel(z) && labels.levelOf(z) <= level;
      if (isScanned && blooms.setOf(z) !== blooms.setOf(inner)) labels.addBridge(inner, z, level);
    }
  }
}
