/** Changes the starting matching, which is the edges written with `==`. */
import { emptyMatching, NONE } from '../graph/graph';
import type { EdgeList } from './edgeList';
import { checkEdge } from './graphEdits';
import { cutRow, isMatched, isOperator, MATCHED, PLAIN_JOINT } from './row';
import type { LineChanges } from './textEdits';

export function toggleStart(list: EdgeList, u: number, v: number): LineChanges {
  checkEdge(list, u, v);
  const mate = list.reading.start?.slice() ?? emptyMatching(list.reading.graph);
  const wasMatched = mate[u] === v;
  for (const vertex of [mate[u], mate[v], u, v]) if (vertex !== NONE) mate[vertex] = NONE;
  if (!wasMatched) [mate[u], mate[v]] = [v, u];
  return setStart(list, mate);
}

/** Marks each pair where it is first written, unless it is marked already, and unmarks every other edge. */
export function setStart(list: EdgeList, mate: Int32Array): LineChanges {
  const marking = new Marking(list, mate);
  const changes = new Map<number, string[]>();
  // A marked edge that is in neither matching is a loop, or shares an end with another.
  const isConcerned = (vertex: number, line: number): boolean =>
    mate[vertex] !== (list.reading.start?.[vertex] ?? NONE) || list.lines[line].includes(MATCHED);
  for (const line of list.linesWith(isConcerned)) {
    const lines = marking.rewrite(line);
    if (lines) changes.set(line, lines);
  }
  return changes;
}

/** Goes through the lines in order, since what is done with an edge depends on whether it was written before. */
class Marking {
  private readonly start: Int32Array;
  private readonly usualJoint: string;
  /** The pairs of either matching that have been met so far. */
  private readonly met = new Set<number>();

  constructor(
    private readonly list: EdgeList,
    private readonly mate: Int32Array,
  ) {
    this.start = list.reading.start ?? emptyMatching(list.reading.graph);
    this.usualJoint = list.usualJoint();
  }

  /** Undefined if the line stays as it is. */
  rewrite(line: number): string[] | undefined {
    const row = this.list.rowAt(line);
    const vertices = row.names.map((name) => this.list.vertexOf(name));
    const plain = vertices.length === 2 || isOperator(this.usualJoint) ? this.usualJoint : PLAIN_JOINT;
    const joints = row.joints.map((joint, at) => this.jointFor(vertices[at], vertices[at + 1], joint, plain));
    if (joints.every((joint, at) => joint === row.joints[at])) return undefined;
    const cuts = joints.map((joint) => joint === '');
    const edges = cutRow({ ...row, joints }, cuts).filter(({ names }) => names.length > 1);
    return this.list.writeInPlaceOf(line, edges);
  }

  /** Empty for an edge that was written a second time only to mark it. */
  private jointFor(u: number, v: number, joint: string, plain: string): string {
    const [was, is] = [this.start[u] === v, this.mate[u] === v];
    if (was === is) return isMatched(joint) && !is ? plain : joint;
    const pair = Math.min(u, v) * this.mate.length + Math.max(u, v);
    const isRepeat = this.met.has(pair);
    this.met.add(pair);
    if (is && !isRepeat) return isOperator(joint) ? joint.replace(/\S+/, MATCHED) : ` ${MATCHED} `;
    if (is || !isMatched(joint)) return joint;
    return isRepeat ? '' : plain;
  }
}
