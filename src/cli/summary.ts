/** What is said on standard error after an answer: how the file was read, what is proven, and what is in doubt. */
import { describePlan } from '../formats/core/describePlan';
import { FORMAT_TITLES } from '../formats/core/formatNames';
import type { Reading } from '../formats/core/reading';
import type { Objective, ProvenMatching } from '../matching/solveAndProve';
import { type Answer, isWeighted, type Question } from '../pairing/question';
import { describeRounding, describeRounds, titleOfPairsToAvoid } from '../results/summary';
import { cited, counted, numeral } from '../text/wording';
import type { Loaded } from './load';
import { adviceOnDoubts } from './report';

const PROVEN: Readonly<Record<Objective, string>> = {
  pairs: 'proven maximum',
  'max-weight': 'proven greatest',
  'pairs-max-weight': 'proven greatest with the most pairs',
  'pairs-min-weight': 'proven least with the most pairs',
};

export function* summaryLines({ reading, doubts }: Loaded, answer: Answer): Generator<string> {
  const { question, rounds } = answer;
  if (reading.table && reading.plan.shape) yield `${describePlan(reading)}.`;
  yield* hints(reading, question);
  if (question.seed !== undefined) yield `Drawn at random with the seed ${question.seed}.`;
  yield* describeRounding(answer);

  const isNumbered = (question.rounds ?? 1) > 1;
  if (isNumbered) {
    for (const [index, { solution }] of rounds.entries()) yield `Round ${index + 1}: ${resultOf(solution)}`;
    yield* describeRounds(answer);
  }
  const pairCount = rounds.reduce((sum, { solution }) => sum + solution.size, 0);
  const result = isNumbered
    ? `${counted(pairCount, 'pair')} in ${counted(rounds.length, 'round')}`
    : resultOf(rounds[0].solution);
  const caveat =
    doubts.length > 0 ? `, but with ${counted(doubts.length, 'doubt')} about what was meant:` : '';
  yield `${result} (${sizeOf(reading, answer)})${caveat}`;
  for (const { line } of doubts) yield line;
  yield* adviceOnDoubts(reading);
}

function resultOf({ size, mate, weighted }: ProvenMatching): string {
  const total = weighted ? `total ${weighted.total}, ` : '';
  const proven = PROVEN[weighted?.objective ?? 'pairs'];
  return `${counted(size, 'pair')}, ${numeral(mate.length - 2 * size)} exposed, ${total}${proven}`;
}

function sizeOf({ format, graph }: Reading, { rounds }: Answer): string {
  const read = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`;
  const allowed = rounds[0].graph === graph ? '' : `; ${counted(rounds[0].graph.edgeCount, 'pair')} allowed`;
  return `${FORMAT_TITLES[format]}: ${read}${allowed}`;
}

function* hints(reading: Reading, question: Question): Generator<string> {
  if (question.complement) return;
  const title = titleOfPairsToAvoid(reading);
  if (title)
    yield `The pairs under ${cited(title)} were taken as the ones allowed. If they are the ones to avoid, add --complement.`;
  if (isWeighted(question) && !reading.hasWeights && reading.table?.otherColumns.length)
    yield 'If a column holds the weights, name it with --weight.';
  if (!reading.hasWeights || isWeighted(question)) return;
  yield reading.plan.shape === 'lists'
    ? 'The order of the choices is not used. To favour the earlier ones, add --objective pairs-max-weight.'
    : 'The weights are not used. To use them, add --objective pairs-max-weight, pairs-min-weight or max-weight.';
}
