/** A result in words and lists, for a person to read or paste. */
import { hasColumns } from '../../edits/row';
import { inQuotes, quoteName } from '../../formats/core/quoteName';
import type { Reading } from '../../formats/core/reading';
import { csvCell } from '../../formats/table/cells';
import type { Graph } from '../../graph/graph';
import { nameOf } from '../../graph/names';
import type { Solution } from '../../matching/cardinality/solution';
import { inChunks } from '../../results/chunks';
import { writePairs } from '../../results/edgeList';
import { exposedOf, pairsOf } from '../../results/pairs';
import { cited, counted, escapeUnprintable, numeral } from '../../text/wording';

const MOST_NAMED = 4;

/** "6 pairs, 1 of 13 vertices left over" */
function describeSize({ vertexCount }: Graph, { size }: Solution): string {
  const exposed = vertexCount - 2 * size;
  const leftOver = exposed === 0 ? 'none' : numeral(exposed);
  return `${counted(size, 'pair')}, ${leftOver} of ${counted(vertexCount, 'vertex', 'vertices')} left over`;
}

/** The size, and who is left over if they are few. */
export function describeResult({ graph, names }: Reading, solution: Solution): string {
  const size = describeSize(graph, solution);
  const exposed = graph.vertexCount - 2 * solution.size;
  if (exposed === 0 || exposed > MOST_NAMED) return size;
  return `${size} (${Array.from(exposedOf(solution.mate), (vertex) => cited(nameOf(names, vertex))).join(', ')})`;
}

/** The pairs of a table come with tabs between them, so that they paste into two columns of a spreadsheet. */
export function writeForClipboard(reading: Reading, solution: Solution): Iterable<string> {
  const { format, dialect = 'spaces', names } = reading;
  if (format !== 'csv' && !hasColumns(dialect)) return writePairs(reading, solution);
  function* rows(): Generator<string> {
    for (const pair of pairsOf(solution.mate)) {
      yield `${pair.map((vertex) => csvCell(nameOf(names, vertex))).join('\t')}\n`;
    }
  }
  return inChunks(rows());
}

/** A graph of the pairs and of those left over, without whom its picture would show a perfect matching. */
export function writeReport(fileName: string, reading: Reading, solution: Solution): Iterable<string> {
  const { graph, names } = reading;
  // With no edge above them, bare words could pass for another format.
  const spell = solution.size === 0 ? inQuotes : quoteName;
  function* pieces(): Generator<string> {
    yield `# Pairs of ${escapeUnprintable(fileName)}\n# ${describeSize(graph, solution)}\n\n`;
    yield* writePairs(reading, solution);
    if (graph.vertexCount > 2 * solution.size) yield '\n# Left over\n';
    for (const vertex of exposedOf(solution.mate)) yield `${spell(nameOf(names, vertex))}\n`;
  }
  return inChunks(pieces());
}
