/** The counts that a file declares about itself. */
import { LIMITS } from '../../graph/limits';
import { type Range, FILE_START, replacement } from '../../text/positions';
import { overLimit, Refusal } from '../../text/refusal';
import { NOT_WHOLE, type Scanner } from '../../text/scanner';
import { counted, numeral } from '../../text/wording';
import type { Context } from '../core/context';

export interface Count {
  readonly value: number;
  readonly range: Range;
}

const MAX_HEADER_FIELDS = 8;

/** The whole numbers from the scanner's current field on, or undefined if anything else stands among them. */
export function countsFrom(scanner: Scanner): Count[] | undefined {
  const counts: Count[] = [];
  do {
    if (scanner.value === NOT_WHOLE || counts.length === MAX_HEADER_FIELDS) return undefined;
    counts.push({ value: scanner.value, range: scanner.fieldRange() });
  } while (scanner.nextField());
  return counts;
}

/** Reads the next row as a header of at least `length` whole numbers. */
export function requireHeader(scanner: Scanner, length: number, shape: string): Count[] {
  const found = scanner.nextRow();
  const counts = found ? countsFrom(scanner) : undefined;
  if (!counts || counts.length < length) throw badHeader(shape, found ? scanner.range() : FILE_START);
  return counts;
}

export function badHeader(shape: string, range: Range): Refusal {
  return new Refusal('bad-header', `Expected a header of the form “${shape}”.`, range);
}

/** Refuses a header that claims too much, before any memory is taken for it. */
export function checkLimits(vertices: readonly Count[], edges?: Count): void {
  const total = vertices.reduce((sum, { value }) => sum + value, 0);
  if (total > LIMITS.vertices) throw overLimit(LIMITS.vertices, 'vertices', vertices[0].range);
  if (edges && edges.value > LIMITS.edges) throw overLimit(LIMITS.edges, 'edges', edges.range);
}

/** Files differ on whether an edge listed both ways counts once or twice, so either agrees. */
export function checkEdgeCount({ builder, problems }: Context, declared: Count, found: number): void {
  const { value, range } = declared;
  if (value === found || value === builder.finish().graph.edgeCount) return;
  const fixes = [replacement(`Change the count to ${numeral(found)}`, range, String(found))];
  const message = `The header declares ${counted(value, 'edge')}, but the file has ${numeral(found)}`;
  if (value !== 2 * found && value - found > Math.max(2, value / 10)) {
    problems.error('cut-off', `${message}: it seems to be cut off.`, range, { fixes });
  } else {
    problems.warn('edge-count', `${message}.${found < value ? ' Is it cut off?' : ''}`, range, { fixes });
  }
}
