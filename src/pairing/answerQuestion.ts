/** The one call from a graph as it was read to its proven pairs, for the editor, the command line and the library. */
import { NONE } from '../graph/graph';
import { findVertex } from '../graph/names';
import { arcWeights } from '../graph/weights';
import { keepFor, type ProofOptions, solveAndProve } from '../matching/solveAndProve';
import { complementOf, onlyMutual, withoutPairs } from './allowed';
import {
  type Allowed,
  type Answer,
  type PairingInput,
  type Question,
  QuestionError,
  type Round,
} from './question';

export type AnswerOptions = Pick<ProofOptions, 'strategy' | 'trace' | 'onPhase' | 'onSolved'>;

export function answerQuestion(
  input: PairingInput,
  question: Question = {},
  options: AnswerOptions = {},
): Answer {
  const { objective = 'pairs', rounds: count = 1 } = question;
  if (question.seed !== undefined) throw new QuestionError('There is no seeded draw yet.');
  let allowed: Allowed = { graph: input.graph };
  if (objective !== 'pairs' && input.weights)
    allowed = {
      ...allowed,
      weights: arcWeights(input.graph, input.written, input.weights, keepFor(objective)),
    };
  if (question.mutual) allowed = onlyMutual(allowed, input.written);
  if (question.complement) allowed = { graph: complementOf(allowed.graph, input.side) };
  if (question.except) {
    const pairs = question.except.map((pair) => pair.map((name) => findVertex(input.names, name)));
    allowed = withoutPairs(allowed, Int32Array.from(pairs.filter((pair) => !pair.includes(NONE)).flat()));
  }
  const rounds: Round[] = [];
  for (;;) {
    const start = allowed.graph === input.graph ? input.start : undefined;
    const solution = solveAndProve(allowed.graph, { ...options, objective, weights: allowed.weights, start });
    if (solution.size > 0 || rounds.length === 0) rounds.push({ ...allowed, solution });
    if (solution.size === 0 || rounds.length === count) break;
    const used = [...solution.mate].flatMap((mate, vertex) => (mate > vertex ? [vertex, mate] : []));
    allowed = withoutPairs(allowed, Int32Array.from(used));
  }
  return { question, rounds, warnings: [], ranOut: rounds.length < count };
}
