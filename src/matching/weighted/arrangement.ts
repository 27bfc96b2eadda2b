import { NONE } from '../../graph/graph';
import { VertexClass } from '../cardinality/solution';
import { firstArcs, type GainGraph } from './gains';
import type { Optimum } from './optimum';

/**
 * A copy of a graph in the order of its Gallai–Edmonds classes: the odd components, the even ones, then the barrier.
 * Components are numbered breadth-first, which puts neighbours near each other in memory. They lose their arcs to the
 * barrier, so a search stays inside them; the barrier keeps all of its own.
 */
export class Arrangement {
  readonly graph: GainGraph;
  readonly firstEven: number;
  readonly firstBarrier: number;

  private readonly oldOf: Int32Array;
  private readonly newOf: Int32Array;
  private readonly offsets: Int32Array;
  private readonly neighbors: Int32Array;
  private readonly gains: Float64Array;
  private numbered = 0;
  private copied = 0;

  constructor(
    private readonly original: GainGraph,
    private readonly classes: Uint8Array,
  ) {
    const { vertexCount } = original;
    this.oldOf = new Int32Array(vertexCount);
    this.newOf = new Int32Array(vertexCount).fill(NONE);
    this.offsets = new Int32Array(vertexCount + 1);
    this.neighbors = new Int32Array(original.neighbors.length);
    this.gains = new Float64Array(original.neighbors.length);
    this.firstEven = this.copyClass(VertexClass.Optional);
    this.firstBarrier = this.copyClass(VertexClass.Paired);
    this.copyClass(VertexClass.Barrier);
    this.graph = firstArcs(this.offsets, this.neighbors, this.gains);
  }

  /** Takes an answer for the copy to the original graph. */
  restore(optimum: Optimum): Optimum {
    const { oldOf } = this;
    const mate = new Int32Array(oldOf.length);
    const vertexDuals = new Float64Array(oldOf.length);
    const blossomOf = new Int32Array(oldOf.length);
    const restored = { ...optimum, mate, vertexDuals, blossomOf };
    for (let v = 0; v < oldOf.length; v++) {
      mate[oldOf[v]] = optimum.mate[v] === NONE ? NONE : oldOf[optimum.mate[v]];
      vertexDuals[oldOf[v]] = optimum.vertexDuals[v];
      blossomOf[oldOf[v]] = optimum.blossomOf[v];
    }
    return restored;
  }

  /** Returns how many vertices have been copied in all. */
  private copyClass(wanted: number): number {
    const { classes, newOf } = this;
    for (let root = 0; root < classes.length; root++) {
      if (classes[root] !== wanted || newOf[root] !== NONE) continue;
      this.numberOf(root);
      while (this.copied < this.numbered) this.copyNext(wanted === VertexClass.Barrier);
    }
    return this.copied;
  }

  private copyNext(keepsBarrier: boolean): void {
    const { original, classes, offsets, neighbors, gains } = this;
    const old = this.oldOf[this.copied];
    let kept = offsets[this.copied];
    for (let arc = original.offsets[old], end = original.offsets[old + 1]; arc < end; arc++) {
      const u = original.neighbors[arc];
      if (!keepsBarrier && classes[u] === VertexClass.Barrier) continue;
      neighbors[kept] = this.numberOf(u);
      gains[kept++] = original.gains[arc];
    }
    offsets[++this.copied] = kept;
  }

  private numberOf(old: number): number {
    if (this.newOf[old] === NONE) {
      this.oldOf[this.numbered] = old;
      this.newOf[old] = this.numbered++;
    }
    return this.newOf[old];
  }
}
