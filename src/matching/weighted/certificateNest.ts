import type { Duals } from './solution';

/** The checker's own view of the blossoms: a tree in which node 0 is the whole graph and node b + 1 is blossom b. */
export class Nest {
  readonly parents: Int32Array;
  readonly sizes: Int32Array;
  /** The sum of the duals of a node and of all around it. */
  readonly dualAround: Float64Array;
  private readonly depths: Int32Array;
  /** An ancestor, so spaced that any other is reached in O(log n) steps (Myers' jump pointers). */
  private readonly jumps: Int32Array;

  constructor(private readonly duals: Duals) {
    const count = duals.blossomParents.length + 1;
    const parents = (this.parents = new Int32Array(count));
    const sizes = (this.sizes = new Int32Array(count));
    const depths = (this.depths = new Int32Array(count));
    const jumps = (this.jumps = new Int32Array(count));
    this.dualAround = new Float64Array(count);
    for (let node = 1; node < count; node++) {
      const parent = (parents[node] = duals.blossomParents[node - 1] + 1);
      const far = jumps[parent];
      depths[node] = depths[parent] + 1;
      jumps[node] = depths[parent] - depths[far] === depths[far] - depths[jumps[far]] ? jumps[far] : parent;
      this.dualAround[node] = this.dualAround[parent] + duals.blossomDuals[node - 1];
    }
    for (let v = 0; v < duals.blossomOf.length; v++) sizes[duals.blossomOf[v] + 1]++;
    for (let node = count - 1; node > 0; node--) sizes[parents[node]] += sizes[node];
  }

  smallestAround(u: number, v: number): number {
    const { parents, depths, jumps } = this;
    let one = this.duals.blossomOf[u] + 1;
    let other = this.duals.blossomOf[v] + 1;
    while (depths[one] > depths[other]) one = depths[jumps[one]] < depths[other] ? parents[one] : jumps[one];
    while (depths[other] > depths[one])
      other = depths[jumps[other]] < depths[one] ? parents[other] : jumps[other];
    while (one !== other) {
      const steps = jumps[one] === jumps[other] ? parents : jumps;
      one = steps[one];
      other = steps[other];
    }
    return one;
  }
}
