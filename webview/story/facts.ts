/** Words for the selected vertex or edge. */
import { NONE } from '../../src/graph/graph';
import { type PhaseTrace, tenacityOf } from '../../src/matching/cardinality/trace';
import { OUTSIDE, type Target } from '../../src/protocol/picture';
import { levelText, parityOf, edgeFacts as factsOfEdge } from '../../src/results/facts';
import { type Ends, type Frame } from './frame';
import { type Namer, say, type Sentence } from './words';

export function describeTarget(
  target: Target,
  { frame, trace }: { frame: Frame; trace?: PhaseTrace },
  write: Namer,
): Sentence {
  const facts = target.length === 1 ? vertexFacts(target[0], frame, write) : edgeFacts(target, frame, trace);
  return [...write.path(target), ...facts.flatMap((fact) => say` · ${fact}`)];
}

function vertexFacts(vertex: number, frame: Frame, write: Namer): (Sentence | string)[] {
  const { levels, blooms, proof } = frame;
  const mate = frame.mate[vertex];
  const facts = [
    mate === NONE ? 'exposed' : mate === OUTSIDE ? 'paired' : say`paired with ${write.vertex(mate)}`,
  ];
  if (levels) {
    const parity = parityOf(levels, vertex);
    const [even, odd] = [levels.even, levels.odd].map((values) => levelText(values[vertex], levels));
    facts.push(parity === 'unreached' ? 'not reached' : `${parity}, even ${even}, odd ${odd}`);
  }
  const bloom = blooms.find(({ vertices }) => vertices.includes(vertex));
  if (bloom) facts.push(say`in ${bloom.name} on ${write.vertex(bloom.base)}`);
  if (frame.erased.has(vertex)) facts.push('erased');
  if (proof?.barrier.has(vertex)) facts.push('in the barrier');
  const group = proof?.oddGroups.find((vertices) => vertices.includes(vertex));
  if (group) facts.push('in an odd group');
  return facts;
}

function edgeFacts([u, v]: Ends, { mate, levels }: Frame, trace: PhaseTrace | undefined): string[] {
  const tenacity =
    levels && trace && tenacityOf({ ...trace, evenLevel: levels.even, oddLevel: levels.odd }, u, v);
  return factsOfEdge({ mate, phase: trace && { number: trace.number, mate, tenacity } }, u, v);
}
