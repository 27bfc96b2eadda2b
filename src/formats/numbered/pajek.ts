/** Pajek: `*Vertices` with labels, then `*Edges`, `*Arcs`, their list forms, or `*Matrix`. */
import { NONE } from '../../graph/graph';
import { FILE_START } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import { NOT_WHOLE, type Scanner } from '../../text/scanner';
import { cited, counted, numeral } from '../../text/wording';
import { type Context, noteDirections, noteFurtherGraphs } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { badHeader, checkLimits, type Count, countsFrom } from './header';
import { type IdSpace, mentionId, readPair } from './ids';
import { readLabels } from './pajekLabels';

const SHAPE = '*Vertices count';
const STAR = 42;
/** What may follow the first network in a project file. */
const FURTHER_PARTS = /^\*(?:network|vertices|partition|vector|permutation|cluster|hierarchy)$/;

export function readPajek(context: Context): void {
  const { scanner } = context;
  const [vertices, firstMode] = readVerticesLine(scanner);
  checkLimits([vertices]);
  let atSection = false;
  const nextInSection = (): boolean => {
    const found = scanner.nextRow();
    atSection = found && scanner.bytes[scanner.fieldStart] === STAR;
    return found && !atSection;
  };
  const ids = readLabels(context, vertices.value, nextInSection);
  let directed = false;
  while (atSection) {
    const section = sectionAt(scanner);
    if (FURTHER_PARTS.test(section)) {
      noteFurtherGraphs(context, scanner.range());
      break;
    }
    directed ||= section !== '*edges';
    if (section === '*matrix') {
      readMatrix(context, ids, firstMode?.value, nextInSection);
      continue;
    }
    if (!/^\*(?:edges|arcs)(?:list)?$/.test(section)) {
      throw new Refusal(
        'unknown-line',
        `${cited(scanner.fieldText())} is not a Pajek section.`,
        scanner.fieldRange(),
      );
    }
    const range = scanner.fieldRange();
    const readRow = section.endsWith('list') ? readList : readPair;
    for (let rows = 0; nextInSection(); rows++) {
      if (rows === 0 && section.startsWith('*arcs')) noteDirections(context, range);
      readRow(context, ids);
    }
  }
  reportLoopsAndRepeats(context, { expected: directed });
}

/** The keyword, without the relation number that may cling to it, as in `*Arcs:1`. */
function sectionAt(scanner: Scanner): string {
  return scanner.keyword().split(':')[0];
}

function readVerticesLine(scanner: Scanner): Count[] {
  do {
    if (!scanner.nextRow()) throw badHeader(SHAPE, FILE_START);
  } while (scanner.keyword() === '*network');
  const counts = scanner.keyword() === '*vertices' && scanner.nextField() ? countsFrom(scanner) : undefined;
  if (!counts) throw badHeader(SHAPE, scanner.range());
  return counts;
}

function readList(context: Context, ids: IdSpace): void {
  const from = mentionId(context, ids);
  while (from !== NONE && context.scanner.nextField()) {
    const to = mentionId(context, ids);
    if (to !== NONE) context.builder.edge(from, to);
  }
}

/** In a two-mode network the rows are the first mode and the columns the rest. */
function readMatrix(
  context: Context,
  ids: IdSpace,
  firstMode: number | undefined,
  nextRow: () => boolean,
): void {
  const { scanner, builder, problems } = context;
  const range = scanner.range();
  const vertexCount = ids.last - ids.first + 1;
  const columns = Math.max(vertexCount - (firstMode ?? 0), 0);
  const size = Math.min(firstMode ?? vertexCount, vertexCount) * columns;
  let cell = 0;
  while (nextRow()) {
    do {
      const value = scanner.value === NOT_WHOLE ? Number(scanner.fieldText()) : scanner.value;
      if (Number.isNaN(value)) problems.error('bad-entry', 'Expected a number.', scanner.fieldRange());
      if (value && cell < size) {
        const { start, end } = scanner.fieldRange();
        const [row, column] = [Math.floor(cell / columns), (firstMode ?? 0) + (cell % columns)];
        builder.edge(
          builder.mention(ids.vertexOf(ids.first + row), start.line, start.character, start.character),
          builder.mention(ids.vertexOf(ids.first + column), start.line, start.character, end.character),
        );
      }
      cell++;
    } while (scanner.nextField());
  }
  if (cell !== size) {
    problems.error(
      'matrix-size',
      `The matrix has ${counted(cell, 'entry', 'entries')} where ${numeral(size)} are needed.`,
      range,
    );
  }
}
