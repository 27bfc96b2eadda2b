/**
 * Reads the pairs that may not be used again from another file, such as an earlier export. Nobody chooses that
 * file's columns, but the names to be paired are known, and they show where its pairs stand.
 */
import type { Doubt } from '../formats/core/doubt';
import type { Reading } from '../formats/core/reading';
import { MENTION_FIELDS } from '../formats/core/sourceMap';

import { readGraph } from '../formats/readGraph';
import { csvCell, unguarded } from '../formats/table/rows/cells';
import { degreeOf, NONE } from '../graph/graph';
import { findVertex, nameOf } from '../graph/names';
import { type Choices, choicesOf } from '../options/readingOptions';
import type { Question } from '../pairing/question';
import { columnsFor, sidePrefixes } from '../results/columns';
import { toUtf8 } from '../text/encoding';

const OWN_TITLES = ['Vertex', 'Mate', 'Mate 2'];

export interface History extends Required<Pick<Question, 'except' | 'satOut'>> {
  /** With an error among its diagnostics, the history must not be used. */
  readonly reading: Reading;
  readonly doubts: readonly Doubt[];
}

/** `of` is the reading of the file whose names are to be paired, and `fixed` is what the user chose for this file. */
export function readHistory(
  input: string | Uint8Array,
  fileName: string,
  of: Reading,
  fixed: Choices = {},
): History {
  const converted = ownJsonAsCsv(input);
  const prefixes = sidePrefixes(of);
  const isKnownName = (cell: string): boolean => prefixes.some((prefix) => isKnown(prefix + cell, of));
  const read = (choices: Choices): History => {
    const options = {
      ...choices,
      ...choicesOf(fixed),
      fileName: converted ? 'pairs.csv' : fileName,
      positions: true,
      isKnownName,
    };
    return historyIn(readGraph(converted ?? input, options), of);
  };
  const guessed = read({});
  const { table, plan } = guessed.reading;
  if (!table || table.firstRows.length === 0 || fixed.columns || fixed.shape) return guessed;
  const { format, sheet, delimiter } = plan;
  const sides = prefixes[0] !== '';
  const columns = exportedColumns(table.firstRows[0], of);
  // A file may have an export's titles, and further partners under its own.
  const isNew = (column: number): boolean =>
    !columns?.includes(column) &&
    !of.table?.header.some((title) => title !== '' && table.header[column - 1].startsWith(title));
  if (!columns || (plan.shape === 'groups' && plan.titles && plan.columns!.some(isNew)))
    return sides && plan.shape === 'pairs' && !plan.sides ? read({ sides }) : guessed;
  return read({
    format,
    sheet,
    delimiter,
    shape: columns.length > 2 ? 'groups' : 'pairs',
    columns,
    titles: true,
    sides,
  });
}

/**
 * The columns, from 1, that have the titles under which this graph's pairs are exported, with a trio's third. An export
 * repeats the file's own columns too, such as Manager, whose names are no partners.
 */
function exportedColumns(titles: readonly string[], of: Reading): number[] | undefined {
  const questions = [{}, { complement: true }, { directed: true }, { complement: true, directed: true }];
  const forms = questions.map((question) =>
    columnsFor(of, question, { hasTrios: true })
      .flatMap((column) => (column.kind === 'name' ? [column] : []))
      .sort((a, b) => a.end - b.end)
      .map(({ title }) => title),
  );
  const cells = titles.map((title) => unguarded(title));
  return [OWN_TITLES, ...forms]
    .map(([first, ...others]) => [
      cells.indexOf(first) + 1,
      ...others.map((title) => cells.lastIndexOf(title) + 1),
    ])
    .find(([first, second]) => first > 0 && second > 0 && first !== second)
    ?.filter(Boolean);
}

function isKnown(name: string, { names }: Reading): boolean {
  return findVertex(names, unguarded(name.trim())) !== NONE;
}

function historyIn(reading: Reading, of: Reading): History {
  const { written, names, table, plan } = reading;
  const [ownPrefixes, prefixes] = [sidePrefixes(reading), sidePrefixes(of)];
  const isSwapped = of.table?.endTitles?.[1] === (table?.header[(plan.columns?.[0] ?? 0) - 1] ?? NONE);
  // Where worker 1 is not job 1, a name is its cell with its side's title in front, and the files may differ in that.
  const spell = (vertex: number, end: number): string => {
    const own = nameOf(names, vertex).slice(ownPrefixes[end].length);
    // A spreadsheet saves the apostrophe that guards a formula as part of the text.
    const cell = findVertex(of.names, own) === NONE ? unguarded(own) : own;
    const sided = prefixes[isSwapped ? 1 - end : end] + cell;
    return isKnown(sided, of) ? sided : cell;
  };
  const except = Array.from({ length: written.length / 2 }, (_, edge): [string, string] => [
    spell(written[2 * edge], 0),
    spell(written[2 * edge + 1], 1),
  ]);
  const satOut = withoutPartner(reading).map(([vertex, end]) => spell(vertex, end));
  // A history's pairs are to be avoided, whatever its titles say.
  const doubts = reading.doubts.filter(({ code }) => code !== 'pairs-to-avoid');
  if (except.length === 0)
    doubts.push({ code: 'no-history', message: 'This file has no pairs.', settledBy: [] });
  return { except, satOut, reading, doubts };
}

/** Each name that stands alone, with its end of a pair: in a table once for each such row, as several rounds have. */
function withoutPartner({ graph, source, side, plan }: Reading): [number, number][] {
  const alone: [number, number][] = [];
  if ((plan.shape !== 'pairs' && plan.shape !== 'groups') || !source) {
    for (let v = 0; v < graph.vertexCount; v++) if (degreeOf(graph, v) === 0) alone.push([v, side?.[v] ?? 0]);
    return alone;
  }
  const isInEdge = new Uint8Array(source.mentions.length / MENTION_FIELDS);
  for (const mention of source.edges) isInEdge[mention] = 1;
  isInEdge.forEach((isPaired, mention) => {
    const vertex = source.mentions[MENTION_FIELDS * mention];
    if (!isPaired) alone.push([vertex, side?.[vertex] ?? 0]);
  });
  return alone;
}

/** What `--json` prints is no graph format, but it is an export. */
function ownJsonAsCsv(input: string | Uint8Array): string | undefined {
  const textOf = (part: string | Uint8Array): string => (typeof part === 'string' ? part : toText(part));
  if (!/^\s*\{\s*"format":/.test(textOf(input.slice(0, 100)))) return undefined;
  try {
    const result = JSON.parse(textOf(input));
    const rounds: { matching: string[][]; exposed: string[]; trios?: string[][] }[] = result.rounds ?? [
      result,
    ];
    const rows = rounds.flatMap(({ matching, exposed, trios = [] }) => [
      ...matching.map((pair) => (trios.find(([first]) => first === pair[0]) ?? pair).map(csvCell).join(',')),
      ...exposed.map((name) => `${csvCell(name)},`),
    ]);
    const hasTrios = rounds.some(({ trios }) => trios?.length);
    return [OWN_TITLES.slice(0, hasTrios ? 3 : 2).join(), ...rows].join('\n');
  } catch {
    // It is other JSON, or damaged, and the readers will say which.
    return undefined;
  }
}

function toText(bytes: Uint8Array): string {
  return new TextDecoder().decode(toUtf8(bytes).bytes);
}
