import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { EVEN, FREE, LED, ODD, type Blossoms } from './blossoms';
import { Cycle } from './cycle';
import { EventQueue } from './eventQueue';
import { Forest } from './forest';
import type { GainGraph } from './gains';
import { checkDual } from './overflow';

const AT_FLOOR = -1;
const EXPAND = -2;
const PLANT = -3;
const FIRST = 0.5;

export class Search {
  private readonly queue = new EventQueue();
  private readonly forest: Forest;
  private readonly cycle = new Cycle();
  private readonly soonest: Float64Array;
  private readonly deadline: Float64Array;
  private readonly awaited = new IntList();
  private readonly freed = new IntList();
  private isAlone = true;
  private treeCount = 0;
  work = 0;

  constructor(
    private readonly graph: GainGraph,
    private readonly blossoms: Blossoms,
    private readonly hasFloor: boolean,
  ) {
    this.forest = new Forest(blossoms);
    this.soonest = new Float64Array(graph.vertexCount).fill(Infinity);
    this.deadline = new Float64Array(graph.vertexCount);
  }

  isRoot(v: number): boolean {
    const { leader, mate, base } = this.blossoms;
    if (mate[leader[v]] !== NONE || base[leader[v]] !== v) return false;
    return !this.hasFloor || this.blossoms.dualOf(v) > 0;
  }

  growAlone(root: number, budget: number): boolean {
    const { queue, awaited } = this;
    this.isAlone = true;
    const limit = this.work + budget;
    this.plant(root);
    while (this.treeCount > 0 && this.work < limit && queue.pop()) this.handle(queue.vertex, queue.detail);
    const isDone = this.treeCount === 0 || queue.size === 0;
    if (this.treeCount > 0) this.clear(root);
    this.freed.length = 0;
    queue.clear();
    while (awaited.length > 0) this.soonest[awaited.pop()] = Infinity;
    return isDone;
  }

  growTogether(roots: Int32Array): void {
    const { queue, blossoms } = this;
    this.isAlone = false;
    for (const root of roots)
      if (this.isRoot(root)) queue.push(Math.abs(blossoms.dualOf(root) % 2), root, PLANT);
    while (queue.pop()) {
      this.handle(queue.vertex, queue.detail);
      if (this.treeCount === 0 && queue.now > 1) break;
    }
    for (const root of roots) this.clear(root);
    queue.clear();
  }

  private handle(v: number, detail: number): void {
    const { blossoms, forest, queue } = this;
    const { leader, label } = blossoms;
    const { now } = queue;
    const near = leader[v];
    if (detail >= 0) {
      const u = this.graph.neighbors[detail];
      const far = leader[u];
      const rate = label[near] + label[far];
      if (near === far) return;
      if (rate < 0 && blossoms.dualOf(v) + blossoms.dualOf(u) - this.graph.gains[detail] === -rate * now) {
        if (rate === EVEN) {
          const isForward = label[near] === EVEN;
          this.grow(isForward ? v : u, isForward ? u : v);
        } else if (forest.root[near] === forest.root[far]) this.shrink(v, u);
        else this.augment(v, u);
        return;
      }
      if (label[near] === FREE && this.soonest[v] <= now) this.listen(v);
      if (label[far] === FREE && this.soonest[u] <= now) this.listen(u);
    } else if (detail === AT_FLOOR) {
      if (label[near] === EVEN && blossoms.dualOf(v) === now) this.augment(v, NONE);
    } else if (detail === EXPAND) {
      if (label[v] === ODD && blossoms.size[v] > 1 && blossoms.ownDualOf(v) === 2 * now) this.expand(v);
    } else if (label[near] === FREE && this.isRoot(v)) this.plant(v);
  }

  private plant(root: number): void {
    const leader = this.blossoms.leader[root];
    this.treeCount++;
    this.deadline[root] = Infinity;
    this.join(leader, EVEN, root);
    this.scanAll(leader, this.blossoms.size[leader], root);
  }

  private grow(v: number, u: number): void {
    const { leader, mate, size } = this.blossoms;
    const odd = leader[u];
    if (mate[odd] === NONE) return this.augment(v, u);
    const root = this.forest.root[leader[v]];
    const even = leader[mate[odd]];
    this.hang(u, v, root);
    this.join(even, EVEN, root);
    this.scanAll(even, size[even], root);
  }

  private hang(entry: number, parent: number, root: number): void {
    const { blossoms, forest } = this;
    const odd = blossoms.leader[entry];
    forest.entry[odd] = entry;
    forest.parent[odd] = parent;
    this.join(odd, ODD, root);
    if (blossoms.size[odd] > 1) this.queue.push(blossoms.ownDualOf(odd) / 2, odd, EXPAND);
  }

  private join(leader: number, label: number, root: number): void {
    this.relabel(leader, label);
    this.forest.add(leader, root);
  }

  private relabel(leader: number, to: number): void {
    const { dual, label } = this.blossoms;
    dual[leader] += (label[leader] - to) * this.queue.now;
    label[leader] = to;
  }

  private shrink(v: number, u: number): void {
    const { blossoms, cycle, freed } = this;
    const root = this.forest.root[blossoms.leader[v]];
    this.forest.traceCycle(v, u, cycle);
    for (let i = 0; i < cycle.length; i++) {
      const child = cycle.leaders.items[i];
      if (blossoms.label[child] === ODD) {
        freed.push(blossoms.size[child]);
        freed.push(child);
      }
      this.relabel(child, FREE);
    }
    this.relabel(blossoms.shrink(cycle), EVEN);
    while (freed.length > 0) this.scanAll(freed.pop(), freed.pop(), root);
  }

  private expand(odd: number): void {
    const { blossoms, forest, cycle } = this;
    const { leader, label, size } = blossoms;
    const root = forest.root[odd];
    const base = blossoms.base[odd];
    let entry = forest.entry[odd];
    let parent = forest.parent[odd];
    this.relabel(odd, FREE);
    blossoms.expand(odd, cycle);
    const { length } = cycle;
    const children = cycle.leaders.items;
    const last = cycle.indexOf(leader[base]);
    let i = cycle.indexOf(leader[entry]);
    const isForward = ((last - i + length) % length) % 2 === 0;
    const step = isForward ? 1 : length - 1;
    for (this.hang(entry, parent, root); i !== last; this.hang(entry, parent, root)) {
      const even = (i + step) % length;
      i = (even + step) % length;
      this.join(children[even], EVEN, root);
      parent = isForward ? cycle.tails.items[even] : cycle.heads.items[i];
      entry = isForward ? cycle.heads.items[even] : cycle.tails.items[i];
    }
    for (i = 0; i < length; i++) if (label[children[i]] === FREE) this.listenAll(children[i]);
    for (i = 0; i < length; i++)
      if (label[children[i]] === EVEN) this.scanAll(children[i], size[children[i]], root);
  }

  private augment(v: number, u: number): void {
    const { blossoms, forest, freed } = this;
    const { leader, label } = blossoms;
    forest.flipPath(v, u);
    this.clear(forest.root[leader[v]]);
    if (u !== NONE) {
      const isInTree = label[leader[u]] === EVEN;
      forest.flipPath(u, v);
      if (isInTree) this.clear(forest.root[leader[u]]);
      else freed.push(leader[u]);
    }
    while (freed.length > 0) {
      const free = freed.pop();
      if (blossoms.size[free] > 1 && blossoms.ownDualOf(free) === 0) {
        blossoms.expand(free, this.cycle);
        for (let i = 0; i < this.cycle.length; i++) freed.push(this.cycle.leaders.items[i]);
      } else if (!this.isAlone) this.listenAll(free);
    }
  }

  private clear(root: number): void {
    const { forest } = this;
    checkDual(this.queue.now);
    let leader = forest.take(root);
    if (leader !== NONE) this.treeCount--;
    for (; leader !== NONE; leader = forest.take(root)) {
      this.relabel(leader, FREE);
      checkDual(this.blossoms.dual[leader]);
      this.freed.push(leader);
    }
  }

  private scanAll(first: number, count: number, root: number): void {
    const { queue, soonest, forest, isAlone } = this;
    const { offsets, neighbors, gains } = this.graph;
    const { leader, label, dual, mate, next } = this.blossoms;
    const near = leader[first];
    let deadline = this.deadline[root];
    this.work += count;
    for (let v = first; count > 0 && deadline > queue.now; count--, v = next[v]) {
      const own = v === near ? dual[v] : dual[v] + dual[near];
      if (this.hasFloor && own < deadline) queue.push((deadline = own) - FIRST, v, AT_FLOOR);
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const u = neighbors[arc];
        let far = u;
        let time = own + dual[u] - gains[arc];
        if (label[u] === LED) {
          far = leader[u];
          time += dual[far];
        }
        if (label[far] === FREE) {
          if (time >= deadline || time >= soonest[u]) continue;
          soonest[u] = time;
          if (isAlone) this.awaited.push(u);
          if (mate[far] === NONE) {
            if (isAlone) deadline = time;
            time -= FIRST;
          }
        } else {
          time /= 2;
          if (label[far] === ODD || far === near || time >= deadline) continue;
          if (forest.root[far] !== root) time -= FIRST;
        }
        queue.push(time, v, arc);
      }
    }
    this.deadline[root] = deadline;
  }

  private listenAll(free: number): void {
    const { size, next } = this.blossoms;
    this.work += size[free];
    for (let u = free, left = size[free]; left > 0; left--, u = next[u]) this.listen(u);
  }

  private listen(u: number): void {
    const { offsets, neighbors, gains } = this.graph;
    const { leader, label, dual } = this.blossoms;
    let least = Infinity;
    let best = NONE;
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const v = neighbors[arc];
      const far = label[v] === LED ? leader[v] : v;
      if (label[far] !== EVEN) continue;
      const time = (far === v ? dual[v] : dual[v] + dual[far]) - gains[arc];
      if (time >= least) continue;
      least = time;
      best = arc;
    }
    this.soonest[u] = least + this.blossoms.dualOf(u);
    if (best === NONE) return;
    if (this.isAlone) this.awaited.push(u);
    this.queue.push(this.soonest[u], u, best);
  }
}
