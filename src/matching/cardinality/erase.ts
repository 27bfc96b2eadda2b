import { NONE } from '../../graph/graph';
import { scratchList, type IntList } from '../../graph/intList';
import type { Blooms } from './blooms';
import { Label, Level, type Labels } from './labels';

/** ERASE (§5.3). A vertex is marked as it is queued, so that none is counted twice. */
export class Eraser {
  /** What the last call erased, in order. */
  readonly queue = scratchList();
  /** The level that each of those had. */
  private readonly levels = scratchList();

  constructor(
    private readonly labels: Labels,
    private readonly blooms: Blooms,
  ) {}

  /** Erases the path, then every vertex that is left without an unerased predecessor. */
  erase(path: IntList): void {
    const { labels, queue, levels } = this;
    queue.length = levels.length = 0;
    for (let i = 0; i < path.length; i++) this.enqueue(path.items[i]);
    for (let i = 0; i < queue.length; i++) {
      const y = queue.items[i];
      const level = levels.items[i];
      if ((level & 1) === 0) this.eraseSuccessors(y, level);
      else if (labels.levelOf(labels.mate[y]) === level + 1) this.enqueue(labels.mate[y]);
    }
  }

  private eraseSuccessors(y: number, level: number): void {
    const { blooms } = this;
    const { records } = this.labels;
    const { offsets, neighbors } = this.labels.graph;
    const set = blooms.setOf(y);
    for (let arc = offsets[y], end = offsets[y + 1]; arc < end; arc++) {
      const z = neighbors[arc];
      const found = records[z * Label.Size + Label.Level];
      if (found === level + 1) {
        if (--records[z * Label.Size + Label.Count] <= 0) this.enqueue(z);
      } else if (set !== NONE && (found & 1) === 0 && blooms.setOf(z) === set) {
        // Every way down from a bloom passes its base*, so the blooms on one base* go together.
        this.enqueue(z);
      }
    }
  }

  private enqueue(vertex: number): void {
    this.queue.push(vertex);
    this.levels.push(this.labels.levelOf(vertex));
    this.labels.records[vertex * Label.Size + Label.Level] = Level.Erased;
  }
}
