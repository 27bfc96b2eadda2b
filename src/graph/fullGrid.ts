/** Edges that join each row to the same columns in turn, as a matrix's do. Their arcs are copied, not sorted. */

/** A narrower grid is sorted sooner than it is recognised. */
const LEAST_WIDTH = 32;
/** So many rows are turned into columns at a time, which keeps both in the cache. */
const BAND = 64;

/** As `sortArcs`; undefined unless the edges are a full grid without loops or repeats. */
export function arcsOfFullGrid(offsets: Int32Array, endpoints: ArrayLike<number>): Int32Array | undefined {
  const [rows, columns] = fullGridIn(endpoints) ?? [];
  if (!rows || !columns) return undefined;
  const lists = new Array<Int32Array | undefined>(offsets.length - 1);
  for (const row of rows) lists[row] = columns;
  for (const column of columns) lists[column] = rows;
  if (lists.filter(Boolean).length < rows.length + columns.length) return undefined;
  const neighbors = new Int32Array(endpoints.length);
  for (const [vertex, list = []] of lists.entries()) {
    neighbors.set(list, offsets[vertex]);
    offsets[vertex + 1] = offsets[vertex] + list.length;
  }
  return neighbors;
}

/** Gives each arc its weight, if the edges are a full grid whose order the graph keeps. Returns whether they are. */
export function spreadOverFullGrid(
  offsets: Int32Array,
  neighbors: Int32Array,
  written: ArrayLike<number>,
  weights: ArrayLike<number>,
  result: Float64Array,
): boolean {
  const [rows, columns] = fullGridIn(written) ?? [];
  const haveList = (vertices: Int32Array, list: Int32Array): boolean =>
    vertices.every(
      (v) => offsets[v + 1] - offsets[v] === list.length && holdsAt(neighbors, offsets[v], list),
    );
  if (!rows || !columns || !haveList(rows, columns) || !haveList(columns, rows)) return false;
  const width = columns.length;
  for (let top = 0; top < rows.length; top += BAND) {
    const bottom = Math.min(top + BAND, rows.length);
    for (let row = top; row < bottom; row++)
      for (let at = 0, arc = offsets[rows[row]]; at < width; at++)
        result[arc + at] = weights[row * width + at];
    for (let at = 0; at < width; at++)
      for (let row = top, arc = offsets[columns[at]]; row < bottom; row++)
        result[arc + row] = weights[row * width + at];
  }
  return true;
}

function fullGridIn(endpoints: ArrayLike<number>): [rows: Int32Array, columns: Int32Array] | undefined {
  let step = 0;
  while (step < endpoints.length && endpoints[step] === endpoints[0]) step += 2;
  if (step < 2 * LEAST_WIDTH || endpoints.length % step !== 0) return undefined;
  const columns = Int32Array.from({ length: step / 2 }, (_, column) => endpoints[2 * column + 1]);
  for (let from = step; from < endpoints.length; from += step)
    if (!isRowAt(endpoints, from, columns)) return undefined;
  return [Int32Array.from({ length: endpoints.length / step }, (_, row) => endpoints[row * step]), columns];
}

function isRowAt(endpoints: ArrayLike<number>, from: number, columns: Int32Array): boolean {
  for (let at = from, column = 0; column < columns.length; at += 2, column++)
    if (endpoints[at] !== endpoints[from] || endpoints[at + 1] !== columns[column]) return false;
  return true;
}

function holdsAt(items: Int32Array, from: number, list: Int32Array): boolean {
  for (let at = 0; at < list.length; at++) if (items[from + at] !== list[at]) return false;
  return true;
}
