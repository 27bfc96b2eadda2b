/** What a hover says, as Markdown. */
import { NONE } from '../../graph/graph';
import { nameOf, type VertexNames } from '../../graph/names';
import { type Solution, VertexClass } from '../../matching/cardinality/solution';
import {
  BLOOM_FIELDS,
  bloomAt,
  bloomCountOf,
  type PhaseTrace,
  tenacityOf,
} from '../../matching/cardinality/trace';
import { bloomName, bridgeFact, edgeState, levelsOf, levelText, parityOf } from '../../results/facts';
import { counted } from '../../text/wording';
import { codeSpan } from '../workbench/plainText';

export interface HoverSubject {
  readonly names: VertexNames;
  readonly solution: Solution;
  /** Undefined if no search labelled anything. */
  readonly phase: PhaseTrace | undefined;
}

const LINE_BREAK = '  \n';
const MOST_BLOOMS_LISTED = 5;
const CLASS_SENTENCES: Record<number, string> = {
  [VertexClass.Paired]: 'Paired in every maximum matching.',
  [VertexClass.Barrier]: 'Paired in every maximum matching: it is in the barrier.',
  [VertexClass.Optional]: 'Can be left out: some maximum matching does without it.',
};

export function describeVertex(subject: HoverSubject, vertex: number): string {
  const { names, solution, phase } = subject;
  const mate = solution.mate[vertex];
  const state = mate === NONE ? 'exposed (not paired)' : `matched with ${name(names, mate)}`;
  const result = [`**Vertex** ${name(names, vertex)} · ${state}`, CLASS_SENTENCES[solution.classes[vertex]]];
  const search = phase
    ? [
        phaseTitle(solution, phase),
        describeLevels(phase, vertex),
        ...describeEarlierMate(subject, phase, vertex),
        ...describeBlooms(names, phase, vertex),
      ]
    : ['Even level ∞ · odd level ∞: no vertex is exposed, so the search has nowhere to start.'];
  return `${result.join(LINE_BREAK)}\n\n${search.join(LINE_BREAK)}`;
}

export function describeEdge({ names, solution, phase }: HoverSubject, u: number, v: number): string {
  const title = `**Edge** ${name(names, u)} – ${name(names, v)}`;
  if (u === v) return `${title} · a loop, which no matching can use`;
  const stateIn = (mate: Int32Array): string => edgeState(mate, u, v);
  const facts = [title, stateIn(solution.mate)];
  if (!phase) return facts.join(' · ');
  const tenacity = tenacityOf(phase, u, v);
  const atStart = stateIn(phase.mate);
  if (atStart !== stateIn(solution.mate)) facts.push(`${atStart} at the start of phase ${phase.number}`);
  if (tenacity !== undefined) facts.push(`a ${bridgeFact(tenacity, phase.number)}`);
  return facts.join(' · ');
}

function name(names: VertexNames, vertex: number): string {
  return codeSpan(nameOf(names, vertex));
}

function phaseTitle(solution: Solution, phase: PhaseTrace): string {
  const title = `**Phase ${phase.number} of ${solution.phaseCount}**`;
  return phase.pathCount === 0 ? `${title} (the last search)` : title;
}

function describeLevels(phase: PhaseTrace, vertex: number): string {
  const levels = levelsOf(phase);
  const [even, odd] = [levels.even, levels.odd].map((all) => levelText(all[vertex], levels, 'not reached'));
  const parity = parityOf(levels, vertex);
  return `Even level ${even} · odd level ${odd}${parity === 'unreached' ? '' : ` · ${parity}`}`;
}

/** The levels refer to the matching that the phase started from, so say where that differs from the result. */
function describeEarlierMate({ names, solution }: HoverSubject, phase: PhaseTrace, vertex: number): string[] {
  const mate = phase.mate[vertex];
  if (mate === solution.mate[vertex]) return [];
  return [`${mate === NONE ? 'Exposed' : `Matched with ${name(names, mate)}`} at the start of this phase.`];
}

function describeBlooms(names: VertexNames, phase: PhaseTrace, vertex: number): string[] {
  const lines: string[] = [];
  if (phase.bloomOf[vertex] !== NONE) {
    const { index, base, parent } = bloomAt(phase, phase.bloomOf[vertex]);
    const embedding = parent === NONE ? '' : `, embedded in ${bloomName(parent)}`;
    lines.push(`In bloom ${bloomName(index)} with base ${name(names, base)}${embedding}.`);
  }
  const based: string[] = [];
  for (let index = 0; index < bloomCountOf(phase); index++) {
    if (phase.blooms[BLOOM_FIELDS * index] === vertex) based.push(bloomName(index));
  }
  if (based.length > MOST_BLOOMS_LISTED) lines.push(`Base of ${counted(based.length, 'bloom')}.`);
  else if (based.length > 0)
    lines.push(`Base of ${based.length > 1 ? 'blooms' : 'bloom'} ${based.join(', ')}.`);
  return lines;
}
