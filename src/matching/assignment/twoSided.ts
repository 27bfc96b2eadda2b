/** Sees the matrix in a graph that has two sides, with many of the pairs between them. */
import { degreeOf, neighborsOf, NONE, type Graph } from '../../graph/graph';
import { weightOf } from '../../graph/weights';
import { solve } from '../cardinality/solve';
import type { WeightedObjective } from '../weighted/solution';
import type { Best } from '../weighted/solve';
import type { Matrix } from './matrix';
import { solveMatrix } from './solveMatrix';

/** The general solver is as quick on a matrix with fewer cells than this, and needs no setting up. */
export const FEWEST_CELLS = 1_000;
/** Below this average degree, a graph is not even searched for two sides. */
const LEAST_DEGREE = 16;
const MOST_CELLS_FOR_AN_EDGE = 10;

/** `undefined` if the graph is one for the general solver. */
export function solveTwoSided(
  graph: Graph,
  weights: Float64Array,
  objective: WeightedObjective,
): Best | undefined {
  const { vertexCount, edgeCount } = graph;
  if (edgeCount < FEWEST_CELLS || 2 * edgeCount < LEAST_DEGREE * vertexCount) return undefined;
  const [rows, columns] = findSides(graph) ?? [];
  if (!rows || !columns || rows.length * columns.length > MOST_CELLS_FOR_AN_EDGE * edgeCount)
    return undefined;
  if (rows.reduce((sum, v) => sum + degreeOf(graph, v), 0) !== edgeCount) return undefined;
  const found = solveMatrix(matrixOf(graph, weights, rows, columns), objective);
  if (!found) return undefined;

  const { optimum, scale } = found;
  const mate = new Int32Array(vertexCount).fill(NONE);
  const vertexDuals = new Float64Array(vertexCount).fill(optimum.floor);
  const vertices = rows.concat(columns);
  vertices.forEach((v, i) => {
    mate[v] = vertices[optimum.mate[i]] ?? NONE;
    vertexDuals[v] = optimum.vertexDuals[i];
  });
  const largest = objective === 'max-weight' ? undefined : solve(graph, { strategy: 'fast', start: mate });
  if (largest && 2 * largest.size > mate.filter((v) => v !== NONE).length) return undefined;
  const blossomOf = new Int32Array(vertexCount).fill(NONE);
  return { scale, largest, optimum: { ...optimum, mate, vertexDuals, blossomOf } };
}

/**
 * The vertices that have edges, the smaller side first; or `undefined` at the first odd cycle. The search stops when all
 * have a side. If an edge that it has not seen lies within one, the matrix is short of a cell, and is refused.
 */
function findSides(graph: Graph): number[][] | undefined {
  const { vertexCount, offsets, neighbors } = graph;
  /** 1 or −1, once the vertex is reached. */
  const sideOf = new Int8Array(vertexCount);
  const vertices = [...sideOf.keys()].filter((v) => degreeOf(graph, v) > 0);
  const reached: number[] = [];
  for (let i = 0, root = 0; reached.length < vertices.length; i++) {
    if (i === reached.length) {
      while (sideOf[vertices[root]] !== 0) root++;
      sideOf[vertices[root]] = 1;
      reached.push(vertices[root]);
    }
    const other = -sideOf[reached[i]];
    for (let arc = offsets[reached[i]], end = offsets[reached[i] + 1]; arc < end; arc++) {
      const u = neighbors[arc];
      if (sideOf[u] === other) continue;
      if (sideOf[u] !== 0) return undefined;
      sideOf[u] = other;
      reached.push(u);
    }
  }
  return [1, -1]
    .map((side) => vertices.filter((v) => sideOf[v] === side))
    .sort((a, b) => a.length - b.length);
}

function matrixOf(graph: Graph, weights: Float64Array, rows: number[], columns: number[]): Matrix {
  const { offsets, neighbors } = graph;
  const isGrid = rows.every((v) => areNeighborsOf(graph, v, columns));
  const columnOf = new Int32Array(graph.vertexCount).fill(NONE);
  columns.forEach((v, column) => (columnOf[v] = column));
  return {
    rowCount: rows.length,
    columnCount: columns.length,
    finiteCount: graph.edgeCount,
    isSlowToRead: !isGrid,
    cellAt: (row, column) => weightOf(graph, weights, rows[row], columns[column]),
    readRow(row, cells) {
      const start = offsets[rows[row]];
      const end = offsets[rows[row] + 1];
      if (isGrid) return cells.set(weights.subarray(start, end));
      cells.fill(Infinity);
      for (let arc = start; arc < end; arc++) {
        if (columnOf[neighbors[arc]] !== NONE) cells[columnOf[neighbors[arc]]] = weights[arc];
      }
    },
  };
}

/** Whether these are all of the vertex's neighbours, in order, as in a full grid. */
function areNeighborsOf(graph: Graph, vertex: number, listed: number[]): boolean {
  const neighbors = neighborsOf(graph, vertex);
  for (let i = 0; i < listed.length; i++) if (neighbors[i] !== listed[i]) return false;
  return neighbors.length === listed.length;
}
