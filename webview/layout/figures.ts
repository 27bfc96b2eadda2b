/** Two kinds of connected graph that forces draw badly, and their usual drawings. */
import { type Graph, neighborsOf } from '../../src/graph/graph';
import { EDGE_LENGTH, type Positions } from './geometry';

/** A longer path, drawn straight, is too small to read when it fits the window. */
const LONGEST_STRAIGHT = 12;
const [LEAST_ON_CIRCLE, MOST_ON_CIRCLE] = [5, 30];
const SPACING = 1.2 * EDGE_LENGTH;

/** Undefined unless the graph, which must be connected, is a long path or complete. */
export function figureLayout(graph: Graph, aspect: number): Positions | undefined {
  const { vertexCount: count, edgeCount } = graph;
  if (count >= LEAST_ON_CIRCLE && count <= MOST_ON_CIRCLE && 2 * edgeCount === count * (count - 1))
    return circle(count);
  const path = count > LONGEST_STRAIGHT && edgeCount === count - 1 ? pathThrough(graph) : undefined;
  return path && winding(path, aspect);
}

function circle(count: number): Positions {
  const radius = SPACING / (2 * Math.sin(Math.PI / count));
  const positions = new Float32Array(2 * count);
  for (let vertex = 0; vertex < count; vertex++) {
    const angle = (2 * Math.PI * vertex) / count;
    positions.set([radius * Math.sin(angle), -radius * Math.cos(angle)], 2 * vertex);
  }
  return positions;
}

/** The vertices of a tree from one end to the other, or undefined if it branches. */
function pathThrough(tree: Graph): number[] | undefined {
  const degrees = Array.from({ length: tree.vertexCount }, (_, vertex) => neighborsOf(tree, vertex).length);
  if (degrees.some((degree) => degree > 2)) return undefined;
  const path = [degrees.indexOf(1)];
  while (path.length < tree.vertexCount)
    path.push(neighborsOf(tree, path.at(-1)!).find((next) => next !== path.at(-2))!);
  return path;
}

/** Rows that run to the right and to the left in turn. */
function winding(path: readonly number[], aspect: number): Positions {
  const columns = Math.ceil(Math.sqrt(path.length * aspect));
  const positions = new Float32Array(2 * path.length);
  path.forEach((vertex, place) => {
    const [row, along] = [Math.floor(place / columns), place % columns];
    positions.set([(row % 2 === 0 ? along : columns - 1 - along) * EDGE_LENGTH, row * SPACING], 2 * vertex);
  });
  return positions;
}
