/** Many quick fixes at once. */
import type { Diagnostic, ReadOptions } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import type { TextEdit } from '../text/positions';
import { applyEdits, comparePositions, lineBreakOf } from './textEdits';

/** Their fixes leave the graph as it is, so they may be made unasked, as on saving. */
export const HARMLESS_CODES: readonly string[] = ['loop', 'repeated-edge'];
/** Each of these asks what the file or a name means, which is for the user to answer. */
const QUESTION_CODES = ['ambiguous-format', 'column-titles', 'doubtful-titles', 'uneven-rows', 'name-case'];
/** A line shows one error at a time, so mending it may bring the next to light. */
const MOST_ROUNDS = 10;

export function isHarmless({ code }: Diagnostic): boolean {
  return HARMLESS_CODES.includes(code);
}

/** Whether "Fix all problems" takes this one on. */
export function isMendable(diagnostic: Diagnostic): boolean {
  return isHarmless(diagnostic) || (!!diagnostic.fixes?.length && !QUESTION_CODES.includes(diagnostic.code));
}

/** The likeliest fix of each diagnostic, in text order, without those that overlap an earlier one. */
function likeliestEdits(chosen: readonly Diagnostic[]): TextEdit[] {
  const taken = new Map<number, TextEdit[]>();
  const takenOn = ({ range }: TextEdit): TextEdit[] => taken.get(range.start.line) ?? [];
  for (const { fixes } of chosen) {
    const edits = fixes?.[0]?.edits ?? [];
    if (edits.some((edit) => takenOn(edit).some((other) => overlap(edit, other)))) continue;
    for (const edit of edits) taken.set(edit.range.start.line, [...takenOn(edit), edit]);
  }
  return [...taken.values()].flat().sort((a, b) => comparePositions(a.range.start, b.range.start));
}

/** The text once no wanted problem is left to mend. */
export function mendedText(
  text: string,
  isWanted: (diagnostic: Diagnostic) => boolean,
  options: ReadOptions = {},
): string {
  const lineBreak = lineBreakOf(text);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { diagnostics } = readGraph(text, { ...options, positions: true, unfolded: true });
    const edits = likeliestEdits(diagnostics.filter(isWanted));
    if (edits.length === 0) break;
    text = applyEdits(
      text,
      edits.map(({ range, newText }) => ({ range, newText: newText.replaceAll('\n', lineBreak) })),
    );
  }
  return text;
}

function overlap({ range: a }: TextEdit, { range: b }: TextEdit): boolean {
  return comparePositions(a.start, b.end) < 0 && comparePositions(b.start, a.end) < 0;
}
