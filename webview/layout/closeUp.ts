/** A few vertices of a large graph, laid out by themselves. They keep their numbers; the rest have no place. */
import { buildGraph, type Graph, neighborsOf } from '../../src/graph/graph';
import { Arrangement } from './arrangement';
import { forceLayouts } from './forceLayout';
import { pointOf } from './geometry';
import type { Room } from './room';
import { endpointsOf, subgraphOf } from './traversal';

/** The pixels that each vertex should have, which decide how many neighbours are shown. */
const AREA_PER_VERTEX = 6_500;
const [LEAST_VERTICES, MOST_VERTICES] = [10, 40];
/** This is laid out on the page's own thread. */
const ATTEMPTS = 2;

/** The seeds, of which the first come first if there are too many, and their neighbours. */
export function closeUpOf(graph: Graph, mate: Int32Array, seeds: readonly number[], room: Room): Arrangement {
  const wanted = Math.max(LEAST_VERTICES, (room.width * room.height) / AREA_PER_VERTEX);
  const shown = gather(graph, mate, seeds, Math.min(wanted, MOST_VERTICES));
  const part = subgraphOf(graph, shown);
  const [{ positions: local }] = forceLayouts(part, room, ATTEMPTS);
  const positions = new Float32Array(2 * graph.vertexCount).fill(NaN);
  shown.forEach((vertex, at) => positions.set(pointOf(local, at), 2 * vertex));
  const endpoints = endpointsOf(part).map((at) => shown[at]);
  return new Arrangement(buildGraph(graph.vertexCount, endpoints), positions, { kind: 'closeUp' });
}

/** Breadth first, each vertex together with its mate while there is room. */
function gather(graph: Graph, mate: Int32Array, seeds: readonly number[], wanted: number): number[] {
  const shown = new Set([...new Set(seeds)].slice(0, MOST_VERTICES));
  const addPair = (vertex: number): void => {
    shown.add(vertex);
    if (mate[vertex] >= 0) shown.add(mate[vertex]);
  };
  for (const seed of [...shown]) if (shown.size < Math.min(1.3 * wanted, MOST_VERTICES)) addPair(seed);
  for (const vertex of shown) {
    for (const neighbor of neighborsOf(graph, vertex)) {
      if (shown.size >= wanted - 1) return [...shown];
      addPair(neighbor);
    }
  }
  return [...shown];
}
