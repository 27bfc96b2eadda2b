/**
 * The greatest total among the largest matchings. Adding a constant to every gain would do it, but the constant
 * outgrows a double. Instead this follows Gallai and Edmonds: a matching is largest just if it pairs each barrier
 * vertex with a different odd component, and pairs all else that it can inside the components.
 */
import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { Arrangement } from './arrangement';
import { assignBarrier } from './assignment';
import { Blossoms } from './blossoms';
import type { GainGraph } from './gains';
import { optimise } from './optimise';
import { unpack, type Optimum } from './optimum';

/** `classes` are the graph's Gallai–Edmonds classes. */
export function mostPairs(graph: GainGraph, classes: Uint8Array): Optimum {
  const arrangement = new Arrangement(graph, classes);
  const blossoms = new Blossoms(graph.vertexCount);
  // An odd component ends as one blossom. The greater a vertex's dual, the more it costs to leave it out.
  optimise(arrangement.graph, blossoms, arrangement.firstBarrier, false);
  const components = exposeCheapest(arrangement, blossoms);
  assignBarrier(arrangement, components, blossoms);
  const floor = lowerFloor(arrangement, components, blossoms);
  return arrangement.restore(unpack(blossoms, floor));
}

/** Leaves out each odd component's vertex of least dual, and shifts that dual to 0. Returns their leaders. */
function exposeCheapest({ firstEven }: Arrangement, blossoms: Blossoms): Int32Array {
  const { leader, size, dual } = blossoms;
  const components = new IntList();
  for (let first = 0; first < firstEven; first += size[leader[first]]) {
    let cheapest = first;
    for (let v = first + size[leader[first]] - 1; v > first; v--) {
      if (blossoms.dualOf(v) < blossoms.dualOf(cheapest)) cheapest = v;
    }
    blossoms.match(cheapest, NONE);
    dual[leader[first]] -= blossoms.dualOf(cheapest);
    components.push(leader[first]);
  }
  return components.view();
}

/**
 * Lowers the duals in the odd components and raises those in the barrier alike, which keeps every matched edge tight,
 * until all that was set aside holds: the barrier's other edges, the blossoms' duals, and the floor, which it returns.
 */
function lowerFloor(
  { graph, firstEven, firstBarrier }: Arrangement,
  components: Int32Array,
  blossoms: Blossoms,
): number {
  const { dual, size } = blossoms;
  let drop = greatestExcess(graph, firstEven, firstBarrier, blossoms);
  for (let v = firstEven; v < graph.vertexCount; v++) drop = Math.max(drop, -blossoms.dualOf(v));
  for (let i = 0; i < components.length; i++) {
    if (size[components[i]] > 1) drop = Math.max(drop, -blossoms.ownDualOf(components[i]) / 2);
  }
  for (let i = 0; i < components.length; i++) dual[components[i]] -= drop;
  for (let v = firstBarrier; v < graph.vertexCount; v++) dual[v] += drop;
  return 0 - drop;
}

/** The most by which an edge of the barrier, other than to an odd component, gains more than its duals. */
function greatestExcess(
  graph: GainGraph,
  firstEven: number,
  firstBarrier: number,
  blossoms: Blossoms,
): number {
  const { offsets, neighbors, gains } = graph;
  let excess = 0;
  for (let v = firstBarrier; v < graph.vertexCount; v++) {
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      if (u >= firstEven) excess = Math.max(excess, gains[arc] - blossoms.dual[v] - blossoms.dualOf(u));
    }
  }
  return excess;
}
