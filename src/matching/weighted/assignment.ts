/** Which odd component each barrier vertex takes is an assignment problem, and the same search solves it. */
import { NONE } from '../../graph/graph';
import type { Arrangement } from './arrangement';
import { Blossoms } from './blossoms';
import { firstArcs, type GainGraph } from './gains';
import { optimise } from './optimise';

/** Each odd component is one blossom, given by its leader, in which the least dual is 0. */
export function assignBarrier(arrangement: Arrangement, components: Int32Array, blossoms: Blossoms): void {
  const { graph, firstBarrier } = arrangement;
  const barrierSize = graph.vertexCount - firstBarrier;
  if (barrierSize === 0) return;
  const ends = new Int32Array(graph.neighbors.length - graph.offsets[firstBarrier]);
  const choices = contract(arrangement, components, blossoms, ends);
  const assigned = new Blossoms(choices.vertexCount);
  // Only the barrier seeks, so a component's dual rises from 0 only once it is taken.
  optimise(choices, assigned, barrierSize, false);
  for (let i = 0; i < barrierSize; i++) {
    const end = ends[bestArc(choices, i, assigned.mate[i])];
    blossoms.match(firstBarrier + i, end);
    blossoms.match(end, firstBarrier + i);
    blossoms.dual[firstBarrier + i] = assigned.dual[i];
  }
  for (let i = 0; i < components.length; i++) blossoms.dual[components[i]] += assigned.dual[barrierSize + i];
}

/**
 * The bipartite graph of the barrier and then the odd components, with an edge for each edge between them. It gains less
 * by the dual of the vertex that it takes from the component, which is written to `ends` for each arc of the barrier.
 */
function contract(
  { graph, firstEven, firstBarrier }: Arrangement,
  components: Int32Array,
  blossoms: Blossoms,
  ends: Int32Array,
): GainGraph {
  const barrierSize = graph.vertexCount - firstBarrier;
  const numberOf = new Int32Array(firstEven);
  for (let i = 0; i < components.length; i++) numberOf[components[i]] = barrierSize + i;
  const offsets = new Int32Array(barrierSize + components.length + 1);
  const neighbors = new Int32Array(2 * ends.length);
  const gains = new Float64Array(2 * ends.length);
  let kept = 0;
  for (let v = firstBarrier; v < graph.vertexCount; v++) {
    for (let arc = graph.offsets[v], end = graph.offsets[v + 1]; arc < end; arc++) {
      const u = graph.neighbors[arc];
      if (u >= firstEven) continue;
      ends[kept] = u;
      neighbors[kept] = numberOf[blossoms.leader[u]];
      gains[kept++] = graph.gains[arc] - blossoms.dualOf(u);
    }
    offsets[v - firstBarrier + 1] = kept;
  }
  addReverseArcs(barrierSize, offsets, neighbors, gains);
  return firstArcs(offsets, neighbors, gains);
}

/** Completes a bipartite graph in which only the first `count` vertices have their arcs. */
function addReverseArcs(
  count: number,
  offsets: Int32Array,
  neighbors: Int32Array,
  gains: Float64Array,
): void {
  const arcCount = offsets[count];
  for (let arc = 0; arc < arcCount; arc++) offsets[neighbors[arc] + 1]++;
  for (let v = count + 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
  const next = offsets.slice(count);
  for (let v = 0; v < count; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const back = next[neighbors[arc] - count]++;
      neighbors[back] = v;
      gains[back] = gains[arc];
    }
  }
}

function bestArc({ offsets, neighbors, gains }: GainGraph, from: number, to: number): number {
  let best = NONE;
  for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
    if (neighbors[arc] === to && (best === NONE || gains[arc] > gains[best])) best = arc;
  }
  return best;
}
