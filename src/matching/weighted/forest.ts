import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { EVEN, FREE, LED, type Blossoms } from './blossoms';
import type { Cycle } from './cycle';

/** Ends a list of links. It is 0 so that a new array needs no filling, and takes no memory where no tree grows. */
const NO_LINK = 0;

/** The alternating trees, whose nodes are outermost blossoms. A tree goes by its exposed vertex, the root. */
export class Forest {
  // By leader.
  readonly root: Int32Array;
  /** An odd blossom hangs by the edge from its vertex `entry` to the even vertex `parent`. */
  readonly entry: Int32Array;
  readonly parent: Int32Array;
  private readonly isOnPath: Uint8Array;

  /** By root: the latest link in the list of all that have joined the tree, some of which may have left it. */
  private readonly latestLink: Int32Array;
  /** A link is a leader and the place of the link before. */
  private readonly links = new IntList();
  private spareLink = NO_LINK;
  private readonly path = new IntList();

  constructor(private readonly blossoms: Blossoms) {
    const vertexCount = blossoms.leader.length;
    this.root = new Int32Array(vertexCount);
    this.entry = new Int32Array(vertexCount);
    this.parent = new Int32Array(vertexCount);
    this.isOnPath = new Uint8Array(vertexCount);
    this.latestLink = new Int32Array(vertexCount);
    this.links.length = 2;
  }

  isStanding(root: number): boolean {
    return this.latestLink[root] !== NO_LINK;
  }

  add(leader: number, root: number): void {
    const { links } = this;
    this.root[leader] = root;
    let link = this.spareLink;
    if (link === NO_LINK) {
      link = links.length;
      links.push(leader);
      links.push(NO_LINK);
    }
    this.spareLink = links.items[link + 1];
    links.items[link] = leader;
    links.items[link + 1] = this.latestLink[root];
    this.latestLink[root] = link;
  }

  /** Takes one blossom off the tree's list, and returns its leader, or NONE when none is left. */
  take(root: number): number {
    const { label } = this.blossoms;
    const { items } = this.links;
    for (let link = this.latestLink[root]; link !== NO_LINK; link = this.latestLink[root]) {
      const leader = items[link];
      this.latestLink[root] = items[link + 1];
      items[link + 1] = this.spareLink;
      this.spareLink = link;
      if (label[leader] !== FREE && label[leader] !== LED && this.root[leader] === root) return leader;
    }
    return NONE;
  }

  /** Matches the even vertex v to `partner`, or to NONE, and exchanges the edges from there to the root. */
  flipPath(v: number, partner: number): void {
    const { blossoms } = this;
    for (;;) {
      const oldMate = blossoms.mate[blossoms.leader[v]];
      blossoms.match(v, partner);
      if (oldMate === NONE) return;
      const odd = blossoms.leader[oldMate];
      v = this.parent[odd];
      partner = this.entry[odd];
      blossoms.match(partner, v);
    }
  }

  /** Writes the cycle that an edge between two even blossoms of one tree closes, from its top. */
  traceCycle(v: number, u: number, cycle: Cycle): void {
    const { leader } = this.blossoms;
    const { path } = this;
    const top = this.commonAncestor(leader[v], leader[u]);
    for (let node = leader[v]; node !== top; node = leader[this.upperEnd(node)]) path.push(node);
    cycle.clear();
    let above = top;
    while (path.length > 0) {
      const node = path.pop();
      cycle.add(above, this.upperEnd(node), this.lowerEnd(node));
      above = node;
    }
    cycle.add(above, v, u);
    for (let node = leader[u]; node !== top; node = leader[this.upperEnd(node)]) {
      cycle.add(node, this.lowerEnd(node), this.upperEnd(node));
    }
  }

  /** Climbs from both in turn, so that the cost is that of the cycle and not of the tree's depth. */
  private commonAncestor(one: number, other: number): number {
    const { leader, mate } = this.blossoms;
    const { path, isOnPath } = this;
    while (one === NONE || !isOnPath[one]) {
      let above = NONE;
      if (one !== NONE) {
        isOnPath[one] = 1;
        path.push(one);
        if (mate[one] !== NONE) above = leader[this.parent[leader[mate[one]]]];
      }
      one = other;
      other = above;
    }
    while (path.length > 0) isOnPath[path.pop()] = 0;
    return one;
  }

  /** The ends of the edge by which a blossom hangs: in it, and in the one above. */
  private lowerEnd(node: number): number {
    return this.blossoms.label[node] === EVEN ? this.blossoms.base[node] : this.entry[node];
  }

  private upperEnd(node: number): number {
    return this.blossoms.label[node] === EVEN ? this.blossoms.mate[node] : this.parent[node];
  }
}
