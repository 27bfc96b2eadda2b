/** From a text and a request to edits. It reads the whole text more than once, so it belongs in a worker. */
import type { Reading, ReadOptions } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import { emptyMatching } from '../graph/graph';
import type { TextEdit } from '../text/positions';
import { EdgeList } from './edgeList';
import { HARMLESS_CODES, isHarmless, isMendable, mendedText } from './fixes';
import { formatLines } from './formatter';
import { addEdge, addVertex, deleteEdge, deleteVertex, deleteWritten, renameVertex } from './graphEdits';
import { type EditPlan, EditRefusal, type EditRequest, whyNotWritable } from './request';
import { safeguarded } from './safeguards';
import { setStart, toggleStart } from './startEdits';
import { applyEdits, difference, editsOf, type LineChanges, lineBreakOf } from './textEdits';

/** Those that are carried out line by line, on an edge list, and must leave the rest reading as before. */
type LineRequest = Exclude<EditRequest, { kind: 'fixAll' }>;

/** `options` are those that the file is read with, so that the edit is tried under the same plan. */
export function planEdit(text: string, request: EditRequest, options: ReadOptions = {}): EditPlan {
  try {
    // A new edge has no weight yet, which is for the user to mend.
    return { edits: editsFor(text, request, { ...options, weights: false }) };
  } catch (error) {
    if (error instanceof EditRefusal) return { refusal: error.message };
    throw error;
  }
}

/** Mending a slip is meant to change the reading, but taking out loops and repeats must not. */
function editsFor(text: string, request: EditRequest, options: ReadOptions): TextEdit[] {
  if (request.kind === 'fixAll') {
    const mended = mendedText(text, (each) => isMendable(each) && !isHarmless(each), options);
    const plan = planEdit(mended, { kind: 'fix', codes: HARMLESS_CODES }, options);
    return difference(text, 'edits' in plan ? applyEdits(mended, plan.edits) : mended);
  }
  if (request.kind === 'fix' && !request.codes.every((code) => HARMLESS_CODES.includes(code))) {
    return difference(
      text,
      mendedText(text, ({ code }) => request.codes.includes(code), options),
    );
  }
  return editLines(text, request, options);
}

function editLines(text: string, request: LineRequest, options: ReadOptions): TextEdit[] {
  const reading = readGraph(text, { ...options, positions: true, unfolded: request.kind === 'fix' });
  const refusal = whyNotWritable(reading) ?? whyNotRead(reading);
  if (refusal) throw new EditRefusal(refusal);
  const list = new EdgeList(text, reading);
  const changes =
    request.kind === 'format'
      ? formatLines(list, options)
      : safeguarded(list, changesFor(list, request), options);
  return editsOf(list.lines, changes, lineBreakOf(text));
}

/** A file that the reader gave up on, such as GraphML, has a message but no dialect. */
function whyNotRead({ dialect, diagnostics }: Reading): string | undefined {
  return dialect ? undefined : diagnostics.find(({ severity }) => severity === 'error')?.message;
}

function changesFor(list: EdgeList, request: Exclude<LineRequest, { kind: 'format' }>): LineChanges {
  switch (request.kind) {
    case 'addVertex':
      return addVertex(list, request.name);
    case 'addEdge':
      return addEdge(list, request.from, request.toName);
    case 'delete': {
      const [u, v] = request.target;
      return v === undefined ? deleteVertex(list, u) : deleteEdge(list, u, v);
    }
    case 'toggleStart':
      return toggleStart(list, ...request.ends);
    case 'writeMatching':
      return setStart(list, request.mate);
    case 'clearMatching':
      return setStart(list, emptyMatching(list.reading.graph));
    case 'rename':
      return renameVertex(list, request.vertex, request.name);
    case 'fix': {
      const { codes, at } = request;
      const chosen = list.reading.diagnostics.filter(({ code }) => codes.includes(code));
      return deleteWritten(list, at ? [at] : chosen.map(({ range }) => range.start));
    }
  }
}
