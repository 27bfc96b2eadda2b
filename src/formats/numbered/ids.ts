/** Vertices that a file refers to by number. */
import { NONE } from '../../graph/graph';
import { MAX_ID_DIGITS, type Sides } from '../../graph/names';
import { numberFrom } from '../../text/numbers';
import { NOT_WHOLE, type Scanner } from '../../text/scanner';
import { cited, numeral } from '../../text/wording';
import type { Mention } from '../core/builder';
import { type Context, noteWeights } from '../core/context';

/** The ids from `first` to `last`, and the vertex that each stands for. */
export interface IdSpace {
  readonly first: number;
  readonly last: number;
  vertexOf(id: number): number;
}

export const LEFT_AND_RIGHT: Sides = ['L', 'R'];

/** Adds `count` vertices named by their ids; `side` is given where there are two id spaces. */
export function declareIds(
  { builder: { table } }: Context,
  count: number,
  first: number,
  side?: number,
): IdSpace {
  const shift = table.count - first;
  for (let id = first; id < first + count; id++) table.append(keyOf(id, side));
  return { first, last: first + count - 1, vertexOf: (id) => id + shift };
}

/** Ids with no declared range: a vertex is added when it is first mentioned. */
export function openIds({ builder: { table } }: Context, side?: number): IdSpace {
  return { first: 0, last: 10 ** MAX_ID_DIGITS - 1, vertexOf: (id) => table.ofInteger(keyOf(id, side)) };
}

function keyOf(id: number, side: number | undefined): number {
  return side === undefined ? id : 2 * id + side;
}

/** Reads the scanner's current field as an id; reports it and returns −1 if it is none. */
export function mentionId(context: Context, ids: IdSpace): Mention {
  const { scanner, builder } = context;
  const id = scanner.value;
  if (id < ids.first || id > ids.last) return reportBadId(context, ids);
  const start = scanner.column(scanner.fieldStart);
  return builder.mention(ids.vertexOf(id), scanner.line, start, scanner.column(scanner.fieldEnd));
}

/** Reads the current field and the next as an edge, and any further one as its weight. Returns whether it is an edge. */
export function readPair(context: Context, fromIds: IdSpace, toIds = fromIds): boolean {
  const isEdge = readEnds(context, fromIds, toIds);
  if (isEdge && context.scanner.nextField()) readWeight(context);
  return isEdge;
}

export function readEnds(context: Context, fromIds: IdSpace, toIds = fromIds): boolean {
  const { scanner, builder } = context;
  const from = mentionId(context, fromIds);
  if (!scanner.nextField()) {
    if (from !== NONE) reportMissingEnd(context);
    return false;
  }
  const to = from === NONE && scanner.value === NOT_WHOLE ? NONE : mentionId(context, toIds);
  if (from === NONE || to === NONE) return false;
  builder.edge(from, to);
  return true;
}

/** Takes the current field as the weight of the last edge. It is parsed only if weights are wanted. */
export function readWeight(context: Context): void {
  const { scanner, builder } = context;
  if (builder.wantsWeights) return builder.weigh(numberAt(scanner));
  if (!builder.hasWeights) noteWeights(context, scanner.fieldRange());
  builder.hasWeights = true;
}

/** NaN if the current field is no number. Fortran writes exponents with a D. */
export function numberAt(scanner: Scanner): number {
  return scanner.value >= 0 && scanner.value <= Number.MAX_SAFE_INTEGER
    ? scanner.value
    : numberFrom(scanner.fieldText().replace(/d(?=[-+]?\d)/i, 'e'));
}

/** Reads every remaining row as an edge and returns how many rows there were. */
export function readPairs(context: Context, fromIds: IdSpace, toIds = fromIds): number {
  let rows = 0;
  for (; context.scanner.nextRow(); rows++) readPair(context, fromIds, toIds);
  return rows;
}

export function reportMissingEnd({ scanner, problems }: Context): void {
  problems.error('missing-endpoint', 'An edge needs two vertex numbers.', scanner.range());
}

function reportBadId({ scanner, problems }: Context, { first, last }: IdSpace): Mention {
  const known = last < first ? 'the header declares none' : `they run from ${first} to ${numeral(last)}`;
  const message =
    scanner.value === NOT_WHOLE
      ? `Expected a vertex number, not ${cited(scanner.fieldText())}.`
      : `There is no vertex ${cited(scanner.fieldText())}: ${known}.`;
  problems.error('bad-vertex', message, scanner.fieldRange());
  return NONE;
}
