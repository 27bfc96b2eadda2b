/** Pajek: `*Vertices` with labels, then `*Edges`, `*Arcs`, their list forms, or `*Matrix`. Of a project, the first network. */
import { NONE } from '../../graph/graph';
import { FILE_START } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import { NOT_WHOLE } from '../../text/scanner';
import { cited, counted, numeral } from '../../text/wording';
import { type Context, noteDirections, noteFurtherGraphs } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { badHeader, checkLimits } from './header';
import { type IdSpace, mentionId, numberAt, openIds, readEnds, readWeight, reportMissingEnd } from './ids';
import { readLabels } from './pajekLabels';
import { PajekSections } from './pajekSections';

const SHAPE = '*Vertices count';
const COLON = 58;
const LINKS = /^(?:edges?|arcs?)(?:list)?$|^matrix$/;
/** The other parts of a project. Each has a `*Vertices` of its own. */
const OTHER_PARTS = /^(?:partition|vector|permutation|cluster|hierarchy)$/;

export function isPajek({ sample: { rows } }: Context): boolean {
  const [first, second] = rows.map(({ text }) => text.trim());
  if (/^\*\s?(?:vertices|network)(?![a-z])/i.test(first ?? '')) return true;
  if (/^\*(?:(?:edges|arcs)(?:list)?|partition|vector|description|permutation|cluster)\b/i.test(first ?? ''))
    return /^[*\d]/.test(second ?? '');
  // Some writers put a title or a comment of their own above.
  return rows.slice(1, 10).some(({ text }) => /^\s*\*\s?vertices\s+\d+(?:\s+\d+)?\s*$/i.test(text));
}

export function readPajek(context: Context): void {
  const { scanner, builder } = context;
  const sections = new PajekSections(scanner);
  findNetwork(sections);
  const [vertices, firstMode] = sections.name === 'vertices' ? sections.counts(SHAPE) : [];
  if (vertices) checkLimits([vertices]);
  const ids =
    sections.name === 'vertices'
      ? readLabels(context, vertices?.value, () => sections.nextRow())
      : openIds(context);
  if (sections.name === undefined && builder.table.count > 1) {
    const message = 'This Pajek file ends before any “*Edges” or “*Arcs”: it may be cut off.';
    context.problems.doubt('cut-off', message, sections.range);
  }
  let directed = false;
  while (sections.name !== undefined) {
    const { name, range } = sections;
    if (name === 'description') {
      sections.skipRows();
      continue;
    }
    if (name === 'network' || name === 'vertices' || OTHER_PARTS.test(name)) {
      noteFurtherGraphs(context, range);
      break;
    }
    if (!LINKS.test(name))
      throw new Refusal('unknown-line', `${cited(`*${name}`)} is not a Pajek section.`, range);
    directed ||= name !== 'edges';
    if (name === 'matrix') readMatrix(context, ids, firstMode?.value, sections);
    else readLinks(context, ids, sections);
  }
  if (firstMode) markModes(context, ids, firstMode.value);
  if (!vertices && builder.table.count === 0) throw badHeader(SHAPE, FILE_START);
  reportLoopsAndRepeats(context, { expected: directed });
}

/** Stops at the first network's `*Vertices`, or at its edges if it has no list of vertices. */
function findNetwork(sections: PajekSections): void {
  let part = '';
  for (sections.skipRows(); sections.name !== undefined; sections.skipRows()) {
    const { name } = sections;
    if (LINKS.test(name) || (name === 'vertices' && !OTHER_PARTS.test(part))) return;
    part = name;
  }
  throw new Refusal(
    'no-graph',
    'This Pajek file has no network: no “*Vertices”, “*Edges” or “*Arcs” of one.',
    FILE_START,
  );
}

function readLinks(context: Context, ids: IdSpace, sections: PajekSections): void {
  const { scanner } = context;
  const { name = '', range } = sections;
  for (let rows = 0; sections.nextRow(); rows++) {
    if (rows === 0 && name.startsWith('arc')) noteDirections(context, range);
    // A row may start with the number of its relation, as in `2: 1 3`.
    if (scanner.value === NOT_WHOLE && scanner.bytes[scanner.fieldEnd - 1] === COLON && !scanner.nextField())
      reportMissingEnd(context);
    else if (name.endsWith('list')) readList(context, ids);
    else if (readEnds(context, ids) && scanner.nextField() && isWeight(context)) readWeight(context);
  }
}

/** A colour, a label or a time may stand where the weight is left out. */
function isWeight({ scanner }: Context): boolean {
  return scanner.value !== NOT_WHOLE || /^[-+.\d]|^(?:nan|inf)/i.test(scanner.fieldText());
}

function readList(context: Context, ids: IdSpace): void {
  const from = mentionId(context, ids);
  while (from !== NONE && context.scanner.nextField()) {
    const to = mentionId(context, ids);
    if (to !== NONE) context.builder.edge(from, to);
  }
}

/** The second count of `*Vertices` is that of the first side, which it is only if every edge crosses. */
function markModes({ builder, choices }: Context, ids: IdSpace, firstMode: number): void {
  if (firstMode === 0 || ids.first + firstMode > ids.last || choices.sides === false) return;
  const side = new Uint8Array(builder.table.count);
  for (let id = ids.first + firstMode; id <= ids.last; id++) side[ids.vertexOf(id)] = 1;
  const ends = builder.endpoints.view();
  if (ends.every((vertex, at) => side[vertex] !== side[ends[at ^ 1]]))
    side.forEach((value, vertex) => builder.setSide(vertex, value));
}

/** In a two-mode network the rows are the first mode and the columns the rest. */
function readMatrix(
  context: Context,
  ids: IdSpace,
  firstMode: number | undefined,
  sections: PajekSections,
): void {
  const { scanner, builder, problems } = context;
  const { range } = sections;
  const vertexCount = ids.last - ids.first + 1;
  if (vertexCount > builder.table.count) throw badHeader(SHAPE, range);
  const columns = Math.max(vertexCount - (firstMode ?? 0), 0);
  const size = Math.min(firstMode ?? vertexCount, vertexCount) * columns;
  let cell = 0;
  while (sections.nextRow()) {
    do {
      const value = numberAt(scanner);
      if (Number.isNaN(value)) problems.error('bad-entry', 'Expected a number.', scanner.fieldRange());
      if (value && cell < size) {
        const { start, end } = scanner.fieldRange();
        const [row, column] = [Math.floor(cell / columns), (firstMode ?? 0) + (cell % columns)];
        builder.edge(
          builder.mention(ids.vertexOf(ids.first + row), start.line, start.character, start.character),
          builder.mention(ids.vertexOf(ids.first + column), start.line, start.character, end.character),
        );
        if (value !== 1 || builder.wantsWeights) builder.weigh(value);
      }
      cell++;
    } while (scanner.nextField());
  }
  if (cell !== size) {
    const message = `The matrix has ${counted(cell, 'entry', 'entries')} where ${numeral(size)} are needed.`;
    problems.error('matrix-size', message, range);
  }
}
