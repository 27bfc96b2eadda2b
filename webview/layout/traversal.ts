import { buildGraph, type Graph } from '../../src/graph/graph';

/** Each edge once, as its lower and its higher end in turn. */
export function endpointsOf({ vertexCount, edgeCount, offsets, neighbors }: Graph): Int32Array {
  const endpoints = new Int32Array(2 * edgeCount);
  let at = 0;
  for (let u = 0; u < vertexCount; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (u > neighbors[arc]) continue;
      endpoints[at++] = u;
      endpoints[at++] = neighbors[arc];
    }
  }
  return endpoints;
}

export function edgesOf(graph: Graph): [number, number][] {
  const endpoints = endpointsOf(graph);
  return Array.from({ length: graph.edgeCount }, (_, edge) => [endpoints[2 * edge], endpoints[2 * edge + 1]]);
}

/** The connected components among the chosen vertices, each in breadth-first order from its lowest. */
export function componentsOf(graph: Graph, isChosen: (vertex: number) => boolean = () => true): number[][] {
  const { offsets, neighbors } = graph;
  const seen = new Uint8Array(graph.vertexCount);
  const components: number[][] = [];
  for (let first = 0; first < graph.vertexCount; first++) {
    if (seen[first] || !isChosen(first)) continue;
    const component = [first];
    seen[first] = 1;
    for (const vertex of component) {
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const neighbor = neighbors[arc];
        if (seen[neighbor] || !isChosen(neighbor)) continue;
        seen[neighbor] = 1;
        component.push(neighbor);
      }
    }
    components.push(component);
  }
  return components;
}

/** The graph among these vertices, numbered in the order given. */
export function subgraphOf({ offsets, neighbors }: Graph, vertices: readonly number[]): Graph {
  const local = new Map<number, number>();
  vertices.forEach((vertex, index) => local.set(vertex, index));
  const endpoints: number[] = [];
  vertices.forEach((vertex, index) => {
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      const other = local.get(neighbors[arc]);
      if (other !== undefined && other > index) endpoints.push(index, other);
    }
  });
  return buildGraph(vertices.length, endpoints);
}

/** The number of edges from the source to each vertex of a connected graph. */
export function distancesFrom({ vertexCount, offsets, neighbors }: Graph, source: number): Int32Array {
  const distances = new Int32Array(vertexCount).fill(-1);
  const queue = new Int32Array(vertexCount);
  queue[0] = source;
  distances[source] = 0;
  for (let head = 0, tail = 1; head < tail; head++) {
    const vertex = queue[head];
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (distances[neighbors[arc]] >= 0) continue;
      distances[neighbors[arc]] = distances[vertex] + 1;
      queue[tail++] = neighbors[arc];
    }
  }
  return distances;
}
