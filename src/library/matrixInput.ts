/** Checks the shape of a caller's matrix, and lets the solver read it in place. */
import type { Matrix } from '../matching/assignment/matrix';
import { checkList, isList, show } from './checks';

export type Rows = readonly ArrayLike<number>[];

/** Rows of one length that hold only numbers. NaN is left for the solver's own pass to notice. */
export function rowsOf(costs: Rows | ArrayLike<number>, columnCount: number | undefined): Rows {
  checkList(costs, 'costs', 'rows, or of cells with options.columnCount');
  const isFlat = costs.length > 0 && typeof costs[0] === 'number';
  const rows = isFlat ? cutIntoRows(costs as number[], columnCount) : Array.from(costs as Rows);
  const length = columnCount ?? rows[0]?.length;
  // The cells of a typed array are all of one type, so of the rows cut from one only the last can be wrong.
  for (let r = isFlat && !Array.isArray(costs) ? rows.length - 1 : 0; r < rows.length; r++) {
    const row = rows[r];
    if (!isList(row)) checkList(row, `Row ${r}`, 'numbers');
    if (row.length !== length) {
      const fault = row.length < length ? 'is missing' : 'is one too many';
      throw new RangeError(
        `The cell at row ${r}, column ${Math.min(row.length, length)} ${fault}: that row has a length of ${row.length}, not ${length}.`,
      );
    }
    // Copying a row would turn null into 0 without a word.
    const c = firstNonNumber(row, Array.isArray(row) ? length : Math.min(length, 1));
    if (c >= 0) throw badCell(r, c, row[c]);
  }
  return rows;
}

export function badCell(row: number, column: number, value: unknown): Error {
  const Fault = typeof value === 'number' ? RangeError : TypeError;
  return new Fault(
    `The cell at row ${row}, column ${column} holds ${show(value)}, but must be a finite number, or Infinity to forbid it.`,
  );
}

/** With more rows than columns, it is turned on its side. */
export function matrixOf(rows: Rows): Matrix {
  const [height, width] = [rows.length, rows[0]?.length ?? 0];
  if (height <= width) {
    return {
      rowCount: height,
      columnCount: width,
      isSlowToRead: Array.isArray(rows[0]),
      cellAt: (row, column) => rows[row][column],
      readRow: (row, cells) => cells.set(rows[row]),
    };
  }
  return {
    rowCount: width,
    columnCount: height,
    isSlowToRead: true,
    cellAt: (row, column) => rows[column][row],
    readRow(row, cells) {
      for (let column = 0; column < height; column++) cells[column] = rows[column][row];
    },
  };
}

function cutIntoRows(cells: number[] | Float64Array, columnCount = NaN): Rows {
  if (!Number.isInteger(columnCount) || columnCount < 1) {
    throw new TypeError(
      'costs is flat, so options.columnCount must be the length of a row, a whole number from 1.',
    );
  }
  const rows = [];
  for (let start = 0; start < cells.length; start += columnCount) {
    const end = start + columnCount;
    rows.push(Array.isArray(cells) ? cells.slice(start, end) : cells.subarray(start, end));
  }
  return rows;
}

function firstNonNumber(row: ArrayLike<unknown>, count: number): number {
  for (let c = 0; c < count; c++) if (typeof row[c] !== 'number') return c;
  return -1;
}
