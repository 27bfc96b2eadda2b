/** Formats that are not read, and whose rows would pass for edges. */
import { isNumber } from '../../text/numbers';
import type { Sample } from '../../text/sample';
import type { Context } from '../core/context';

const MARK = /^(?:[01](?:\.0*)?|x|✓|yes|no|)$/i;

/** What the file seems to be, if it is one of them. */
export function lookalikeOf(context: Context): string | undefined {
  if (isAdjacencyMatrix(context.sample)) return 'an adjacency matrix';
  if (isAdjacencyList(context.sample)) return 'a NetworkX adjacency list';
  if (isLargeGraphLayout(context)) return 'LGL, as igraph writes it';
  return isTrivialGraphFormat(context) ? 'the Trivial Graph Format (TGF)' : undefined;
}

/** NetworkX dates the file in a comment; its rows are a vertex and any number of neighbours. */
function isAdjacencyList({ comments, rows }: Sample): boolean {
  if (!comments.some(({ text }) => /^# GMT \w{3} \w{3} /.test(text))) return false;
  // With at most one neighbour in a row it is an edge list too, unless it is the multiline kind.
  return rows.some(({ text }) => /^\S+ (?:\{|\S+ [^\s{])/.test(text));
}

/** Each vertex heads its neighbours as if it were a comment, `# name`; a neighbour may have a weight. */
function isLargeGraphLayout({ sample: { comments, rows }, scanner }: Context): boolean {
  if (comments.length === 0 || !rows.every(({ text }) => /^[^\s,;]+(?: -?\d+(?:\.\d+)?)?$/.test(text)))
    return false;
  // Pairs of whole numbers are far more likely to be edges.
  if (rows.every(({ text }) => /^\d+ \d+$/.test(text))) return false;
  const lookahead = scanner.fork();
  const heads: string[] = [];
  while (lookahead.nextLine() && lookahead.line < rows[rows.length - 1].line) {
    if (lookahead.nextField()) continue;
    const head = /^# (\S+)$/.exec(lookahead.text())?.[1];
    if (head === undefined) return false;
    heads.push(head);
  }
  return heads.length >= 2 && rows.some(({ text }) => heads.includes(text.split(' ')[0]));
}

/** Labels for the vertices 1, 2, …, then a line that is only `#`, then the edges. */
function isTrivialGraphFormat({ sample: { rows }, scanner }: Context): boolean {
  const labelled = rows.findIndex(({ text }, at) => /^(\d+)\s+[^\d\s]/.exec(text)?.[1] !== String(at + 1));
  if (labelled < 2 || !rows.slice(labelled).every(({ text }) => /^\d+\s+\d/.test(text))) return false;
  const lookahead = scanner.fork();
  lookahead.seekLine(rows[labelled].line - 1);
  return lookahead.text().trim() === '#';
}

/** Whether the rows are a grid of numbers or marks, with or without labels, instead of a list of edges. */
function isAdjacencyMatrix({ rows, complete }: Sample): boolean {
  // The last row is tried first, which spares splitting the rest of nearly every other file.
  if (rows.length < 3 || cellsOf(rows[rows.length - 1].text).length < 3) return false;
  const table = rows.map(({ text }) => cellsOf(text));
  const [top, ...below] = table;
  const areMarks = (cells: string[]): boolean => cells.length >= 3 && cells.every((cell) => MARK.test(cell));
  if (below.every(areMarks) && (areMarks(top) || top.length === 1 || !top.some(isNumber))) return true;
  const unlabelled = below.map((cells) => cells.slice(1));
  const hasLabelsAbove = top[0] === '' || top.length === unlabelled[0].length;
  if (
    unlabelled.every(areMarks) &&
    unlabelled.some((cells) => cells[0] !== '') &&
    !below.some(([label]) => label === '')
  ) {
    if (
      hasLabelsAbove ||
      unlabelled.every((cells) => cells.length === unlabelled[0].length && cells.length > 3)
    )
      return true;
  }
  if (
    hasLabelsAbove &&
    below.every(([label, ...cells]) => !isNumber(label) && cells.length >= 3 && cells.every(isNumber))
  )
    return true;
  return complete && [table, below, unlabelled].some(isMirrored);
}

function cellsOf(text: string): string[] {
  const line = text.replace(/"[^"]*"/g, (quoted) => quoted.replace(/[\s,;]/g, '_')).replace(/["[\]]/g, '');
  const delimiter = /[;\t]/.exec(line)?.[0] ?? (line.includes(',') ? ',' : undefined);
  return delimiter ? line.split(delimiter).map((cell) => cell.trim()) : line.trim().split(/\s+/);
}

/** Square and symmetric, with zeros on the diagonal: a table of distances. */
function isMirrored(matrix: string[][]): boolean {
  const isSquare = matrix.length >= 3 && matrix.every((row) => row.length === matrix.length);
  return (
    isSquare && matrix.every((row, u) => row[u] === '0' && row.every((cell, v) => cell === matrix[v][u]))
  );
}
