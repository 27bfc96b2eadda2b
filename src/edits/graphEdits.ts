/** Adds, deletes and renames, touching only the lines concerned. */
import { hasEdge, NONE } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { findVertex, nameOf } from '../graph/names';
import type { Position } from '../text/positions';
import { cited, numeral } from '../text/wording';
import type { EdgeList } from './edgeList';
import { EditRefusal } from './request';
import { cutRow, MATCHED, newName, newRow, type Row, writeRow } from './row';
import type { LineChanges } from './textEdits';

/** What is left of each line that an edge was cut from. */
type Pieces = Map<number, Row[]>;

export function addVertex(list: EdgeList, name: string): LineChanges {
  checkName(name);
  if (findVertex(list.reading.names, name) !== NONE) {
    throw new EditRefusal(`There is already a vertex ${cited(name)}.`);
  }
  return append(list, newRow([newName(name, list.dialect)]));
}

export function addEdge(list: EdgeList, from: number, toName: string): LineChanges {
  checkName(toName);
  const { graph, names } = list.reading;
  const [fromName, to] = [nameOf(names, from), findVertex(names, toName)];
  if (to === from) throw new EditRefusal('An edge needs two different ends.');
  if (to !== NONE && hasEdge(graph, from, to)) {
    throw new EditRefusal(`${cited(fromName)} and ${cited(toName)} are already joined.`);
  }
  return append(
    list,
    newRow([newName(fromName, list.dialect), newName(toName, list.dialect)], [list.usualJoint()]),
  );
}

export function deleteVertex(list: EdgeList, vertex: number): LineChanges {
  const pieces = cutEdgesOf(list, vertex, (u, v) => u === vertex || v === vertex);
  return writePieces(list, pieces, vertex);
}

export function deleteEdge(list: EdgeList, from: number, to: number): LineChanges {
  checkEdge(list, from, to);
  const pieces = cutEdgesOf(list, from, (u, v) => (u === from && v === to) || (u === to && v === from));
  return writePieces(list, pieces);
}

/** Deletes each edge where it is written from one of these positions, and nowhere else. */
export function deleteWritten(list: EdgeList, starts: readonly Position[]): LineChanges {
  const wanted = new Set(starts.map(({ line, character }) => `${line}:${character}`));
  const pieces: Pieces = new Map();
  for (const line of new Set(starts.map((start) => start.line))) {
    const row = list.rowAt(line);
    let character = row.indent.length;
    const cuts = row.joints.map((joint, at) => {
      const isCut = wanted.has(`${line}:${character}`);
      character += row.names[at].written.length + joint.length;
      return isCut;
    });
    pieces.set(line, cutRow(row, cuts));
  }
  return writePieces(list, pieces);
}

export function renameVertex(list: EdgeList, vertex: number, name: string): LineChanges {
  checkName(name);
  const { names, start } = list.reading;
  const other = findVertex(names, name);
  if (other === vertex) return new Map();
  // The merged vertex can keep only one of two mates.
  const losesMate = other !== NONE && (start?.[other] ?? NONE) !== NONE && start?.[other] !== vertex;
  const rename = (row: Row): Row => {
    const isIt = row.names.map((each) => list.vertexOf(each) === vertex);
    return {
      ...row,
      names: row.names.map((each, at) => (isIt[at] ? newName(name, list.dialect) : each)),
      joints: row.joints.map((joint, at) =>
        losesMate && (isIt[at] || isIt[at + 1]) ? joint.replace(MATCHED, '--') : joint,
      ),
    };
  };
  const lines = list.linesWith((each) => each === vertex);
  return new Map(lines.map((line) => [line, [writeRow(rename(list.rowAt(line)), list.dialect)]]));
}

export function checkEdge({ reading: { graph, names } }: EdgeList, u: number, v: number): void {
  if (hasEdge(graph, u, v)) return;
  throw new EditRefusal(`${cited(nameOf(names, u))} and ${cited(nameOf(names, v))} are not joined.`);
}

function checkName(name: string): void {
  if (name.trim() === '') throw new EditRefusal('A vertex needs a name.');
  if (name.length > LIMITS.nameLength) {
    throw new EditRefusal(`A name can have at most ${numeral(LIMITS.nameLength)} characters.`);
  }
}

function append({ lines, dialect }: EdgeList, row: Row): LineChanges {
  const last = lines.length - 1;
  const text = writeRow(row, dialect);
  return new Map([[last, lines[last] === '' ? [text, ''] : [lines[last], text]]]);
}

function cutEdgesOf(list: EdgeList, end: number, isCut: (u: number, v: number) => boolean): Pieces {
  const pieces: Pieces = new Map();
  for (const line of list.linesWith((vertex) => vertex === end)) {
    const row = list.rowAt(line);
    const vertices = row.names.map((name) => list.vertexOf(name));
    const cuts = row.joints.map((_, at) => isCut(vertices[at], vertices[at + 1]));
    if (cuts.includes(true) || isCut(end, end)) pieces.set(line, cutRow(row, cuts));
  }
  return pieces;
}

/** A piece without an edge is kept only if its vertex would otherwise be lost, and is not the `deleted` one. */
function writePieces(list: EdgeList, pieces: Pieces, deleted = NONE): LineChanges {
  const placed = list.verticesOutside(pieces).add(deleted);
  for (const { names } of [...pieces.values()].flat()) {
    if (names.length > 1) for (const name of names) placed.add(list.vertexOf(name));
  }
  const isNeeded = ({ names }: Row): boolean => {
    const vertex = list.vertexOf(names[0]);
    const needed = names.length > 1 || !placed.has(vertex);
    placed.add(vertex);
    return needed;
  };
  return new Map([...pieces].map(([line, rows]) => [line, list.writeInPlaceOf(line, rows.filter(isNeeded))]));
}
