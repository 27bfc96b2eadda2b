/**
 * The greatest total among the largest matchings. Adding a constant to every gain would do it, but the constant
 * outgrows a double. Instead this follows Gallai and Edmonds: a matching is largest just if it pairs each barrier
 * vertex with a different odd component, and pairs all else that it can inside the components.
 */
import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { VertexClass } from '../cardinality/solution';
import { Blossoms } from './blossoms';
import { firstArcs, type GainGraph } from './gains';
import { optimise } from './optimise';
import { unpack, type Optimum } from './optimum';

const { Barrier, Optional } = VertexClass;

export function mostPairs(graph: GainGraph, classes: Uint8Array): Optimum {
  const blossoms = new Blossoms(graph.vertexCount);
  const inside = classes.includes(Barrier) ? withoutBarrier(graph, classes) : graph;
  // An odd component ends as one blossom. The greater a vertex's dual, the more it costs to leave it out.
  optimise(inside, blossoms, inside.vertexCount, false);
  const components = exposeCheapest(blossoms, classes);
  if (inside !== graph) assignBarrier(graph, classes, components, blossoms);
  return unpack(blossoms, lowerFloor(graph, classes, components, blossoms));
}

function withoutBarrier(graph: GainGraph, classes: Uint8Array): GainGraph {
  const { vertexCount } = graph;
  const offsets = new Int32Array(vertexCount + 1);
  const neighbors = new Int32Array(graph.neighbors.length);
  const gains = new Float64Array(graph.neighbors.length);
  let kept = 0;
  for (let v = 0; v < vertexCount; offsets[++v] = kept) {
    if (classes[v] === Barrier) continue;
    for (let arc = graph.offsets[v], end = graph.offsets[v + 1]; arc < end; arc++) {
      if (classes[graph.neighbors[arc]] === Barrier) continue;
      neighbors[kept] = graph.neighbors[arc];
      gains[kept++] = graph.gains[arc];
    }
  }
  return firstArcs(offsets, neighbors, gains);
}

/** Leaves out each odd component's vertex of least dual, and shifts that dual to 0. Returns their leaders. */
function exposeCheapest(blossoms: Blossoms, classes: Uint8Array): Int32Array {
  const { leader, next, size, dual } = blossoms;
  const components = new IntList();
  for (let first = 0; first < classes.length; first++) {
    if (classes[first] !== Optional || leader[first] !== first) continue;
    components.push(first);
    let cheapest = first;
    for (let v = first, left = size[first]; left > 0; left--, v = next[v]) {
      if (blossoms.dualOf(v) < blossoms.dualOf(cheapest)) cheapest = v;
    }
    blossoms.match(cheapest, NONE);
    dual[first] -= blossoms.dualOf(cheapest);
  }
  return components.view();
}

/** Gives each barrier vertex an odd component: an assignment problem, which the same search solves. */
function assignBarrier(
  graph: GainGraph,
  classes: Uint8Array,
  components: Int32Array,
  blossoms: Blossoms,
): void {
  const barrier = new IntList();
  for (let v = 0; v < classes.length; v++) if (classes[v] === Barrier) barrier.push(v);
  const count = barrier.length;
  const { choices, ends } = contract(graph, classes, barrier.view(), components, blossoms);
  const assigned = new Blossoms(choices.vertexCount);
  // Only the barrier bids and searches, so a component's dual rises from 0 only once it is taken.
  optimise(choices, assigned, count, false);
  for (let i = 0; i < count; i++) {
    let best = NONE;
    for (let arc = choices.offsets[i]; arc < choices.offsets[i + 1]; arc++) {
      if (choices.neighbors[arc] !== assigned.mate[i]) continue;
      if (best === NONE || choices.gains[arc] > choices.gains[best]) best = arc;
    }
    blossoms.match(barrier.items[i], ends[best]);
    blossoms.match(ends[best], barrier.items[i]);
    blossoms.dual[barrier.items[i]] = assigned.dual[i];
  }
  for (let i = 0; i < components.length; i++) blossoms.dual[components[i]] += assigned.dual[count + i];
}

/** The bipartite graph of the barrier and then the odd components, and the vertex at which each barrier arc ends. */
function contract(
  graph: GainGraph,
  classes: Uint8Array,
  barrier: Int32Array,
  components: Int32Array,
  blossoms: Blossoms,
): { choices: GainGraph; ends: Int32Array } {
  const vertexCount = barrier.length + components.length;
  const numberOf = new Int32Array(graph.vertexCount);
  for (let i = 0; i < components.length; i++) numberOf[components[i]] = barrier.length + i;
  const offsets = new Int32Array(vertexCount + 1);
  const found = new IntList();
  for (let i = 0; i < barrier.length; offsets[i++] = found.length) {
    for (let arc = graph.offsets[barrier[i]], end = graph.offsets[barrier[i] + 1]; arc < end; arc++) {
      const u = graph.neighbors[arc];
      if (classes[u] !== Optional) continue;
      found.push(arc);
      offsets[numberOf[blossoms.leader[u]]]++;
    }
  }
  for (let v = barrier.length; v <= vertexCount; v++) offsets[v] += offsets[v - 1];
  const edgeCount = found.length;
  const neighbors = new Int32Array(2 * edgeCount);
  const gains = new Float64Array(2 * edgeCount);
  const ends = found.items;
  for (let i = barrier.length - 1; i >= 0; i--) {
    for (const start = i === 0 ? 0 : offsets[i - 1]; offsets[i] > start;) {
      const forth = --offsets[i];
      const u = graph.neighbors[ends[forth]];
      const component = numberOf[blossoms.leader[u]];
      const back = --offsets[component];
      neighbors[forth] = component;
      neighbors[back] = i;
      gains[forth] = gains[back] = graph.gains[ends[forth]] - blossoms.dualOf(u);
      ends[forth] = u;
    }
  }
  return { choices: firstArcs(offsets, neighbors, gains), ends };
}

/**
 * Lowers the duals in the odd components and raises those in the barrier alike, which keeps every matched edge tight,
 * until all that was set aside holds: the barrier's other edges, the blossoms' duals and the floor, which it returns.
 */
function lowerFloor(
  graph: GainGraph,
  classes: Uint8Array,
  components: Int32Array,
  blossoms: Blossoms,
): number {
  const { offsets, neighbors, gains } = graph;
  const { dual, size } = blossoms;
  let drop = 0;
  for (let v = 0; v < classes.length; v++) {
    if (classes[v] === Optional) continue;
    drop = Math.max(drop, -blossoms.dualOf(v));
    if (classes[v] !== Barrier) continue;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      if (classes[u] !== Optional) drop = Math.max(drop, gains[arc] - dual[v] - blossoms.dualOf(u));
    }
  }
  for (let i = 0; i < components.length; i++) {
    if (size[components[i]] > 1) drop = Math.max(drop, -blossoms.ownDualOf(components[i]) / 2);
  }
  for (let i = 0; i < components.length; i++) dual[components[i]] -= drop;
  for (let v = 0; v < classes.length; v++) if (classes[v] === Barrier) dual[v] += drop;
  return 0 - drop;
}
