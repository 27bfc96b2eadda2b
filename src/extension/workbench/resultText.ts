/** A result in words and lists, for a person to read or paste. */
import { hasColumns } from '../../edits/row';
import { inQuotes, quoteName } from '../../formats/core/quoteName';
import type { Reading } from '../../formats/core/reading';
import { nameOf } from '../../graph/names';
import type { ProvenMatching } from '../../matching/solveAndProve';
import type { Answer } from '../../pairing/question';
import { inChunks } from '../../results/chunks';
import { writePairs } from '../../results/edgeList';
import { exposedOf } from '../../results/pairs';
import { cited, counted, escapeUnprintable, numeral } from '../../text/wording';

const MOST_NAMED = 4;
const ROSTER =
  'The file lists names, but no pairs. To pair anyone with anyone, use “Change Columns or Rules…”.';

/** What is told of a solved analysis. */
export interface Result {
  readonly reading: Reading;
  readonly answer: Answer;
  readonly round: number;
  readonly solution: ProvenMatching;
  readonly warnings: readonly string[];
}

/** "round 2 of 3", "6 pairs" and "total 41", as far as they apply. */
export function figuresOf({ answer: { rounds }, round, solution: { size, weighted } }: Result): string[] {
  return [
    ...(rounds.length > 1 ? [`round ${numeral(round + 1)} of ${numeral(rounds.length)}`] : []),
    counted(size, 'pair'),
    ...(weighted ? [`total ${weighted.total}`] : []),
  ];
}

/** "6 pairs, 1 of 13 vertices left over" */
function describeSize(result: Result): string {
  const { mate, size } = result.solution;
  const exposed = mate.length - 2 * size;
  const all = result.reading.table
    ? counted(mate.length, 'name')
    : counted(mate.length, 'vertex', 'vertices');
  return `${figuresOf(result).join(', ')}, ${exposed === 0 ? 'none' : numeral(exposed)} of ${all} left over`;
}

/** The size, and who is left over if they are few. */
export function describeResult(result: Result): string {
  const { mate, size } = result.solution;
  const exposed = mate.length - 2 * size;
  if (exposed === 0 || exposed > MOST_NAMED) return describeSize(result);
  const named = Array.from(exposedOf(mate), (vertex) => cited(nameOf(result.reading.names, vertex)));
  return `${describeSize(result)} (${named.join(', ')})`;
}

/** With weights, the best matching need not be a maximum one. */
export function kindOfResult({ solution }: Result): string {
  return solution.weighted ? 'Best matching' : 'Maximum matching';
}

/** Only names, and nothing said yet of who may pair. */
export function isRoster({ reading, answer }: Result): boolean {
  return reading.plan.shape === 'names' && !answer.question.complement;
}

/** The sentences that go wherever the answer goes. */
export function cautionsOf(result: Result): string[] {
  return [...result.reading.doubts, ...(isRoster(result) ? [ROSTER] : []), ...result.warnings];
}

/** The first of them, for a notification; undefined if there is none. */
export function firstCaution(result: Result): string | undefined {
  const [first, ...others] = cautionsOf(result);
  return others.length > 0 ? `${first} The preview has ${counted(others.length, 'more warning')}.` : first;
}

/** Whether the pairs belong in columns: they came from some, or have scores or rounds to show. */
export function suitsTable({ reading: { table, dialect = 'spaces' }, answer, solution }: Result): boolean {
  return (
    table !== undefined || hasColumns(dialect) || answer.rounds.length > 1 || solution.weighted !== undefined
  );
}

/** Comments to stand above the pairs in a `.graph` file. */
export function commentsOn(fileName: string, result: Result): string {
  const lines = [
    `Pairs of ${fileName}`,
    describeSize(result),
    ...cautionsOf(result).map((text) => `Warning: ${text}`),
  ];
  return `${lines.map((line) => `# ${escapeUnprintable(line)}\n`).join('')}\n`;
}

/** A graph of the pairs and of those left over, without whom its picture would show a perfect matching. */
export function writeReport(fileName: string, result: Result): Iterable<string> {
  const { reading, solution } = result;
  // With no edge above them, bare words could pass for another format.
  const spell = solution.size === 0 ? inQuotes : quoteName;
  function* pieces(): Generator<string> {
    yield commentsOn(fileName, result);
    yield* writePairs(reading, solution);
    if (solution.mate.length > 2 * solution.size) yield '\n# Left over\n';
    for (const vertex of exposedOf(solution.mate)) yield `${spell(nameOf(reading.names, vertex))}\n`;
  }
  return inChunks(pieces());
}
