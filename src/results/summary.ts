/** What is said of an answer as a whole, in words that need no graph theory. */
import type { Reading } from '../formats/core/reading';
import type { Objective, ProvenMatching } from '../matching/solveAndProve';
import type { Answer } from '../pairing/question';
import { counted, numeral } from '../text/wording';

const CLAIMS: Readonly<Record<Objective, string>> = {
  pairs: 'No arrangement has more pairs.',
  'max-weight': 'No arrangement has a greater total.',
  'pairs-max-weight': 'No arrangement has more pairs, or as many with a greater total.',
  'pairs-min-weight': 'No arrangement has more pairs, or as many with a smaller total.',
};

/** "6 pairs, total 41, 1 left over" */
export function describeRound({ size, mate, weighted }: ProvenMatching): string {
  const leftOver = mate.length - 2 * size;
  const total = weighted ? `, total ${weighted.total}` : '';
  return `${counted(size, 'pair')}${total}, ${leftOver === 0 ? 'none' : numeral(leftOver)} left over`;
}

/** What the proof shows, as a sentence. */
export function describeClaim({ question }: Answer): string {
  return CLAIMS[question.objective ?? 'pairs'];
}

/** Sentences on the rounds; none unless several were asked for. */
export function describeRounds({ question, rounds, ranOut }: Answer): string[] {
  const sentences =
    rounds.length > 1 ? ['No pair is repeated, and each round is proven best given those before it.'] : [];
  if (!ranOut) return sentences;
  const made = rounds[0].solution.size === 0 ? 0 : rounds.length;
  const asked = numeral(question.rounds ?? 1);
  const pairs = question.objective === 'max-weight' ? 'pairs worth making' : 'pairs';
  return [...sentences, `The ${pairs} ran out after ${counted(made, 'round')} of the ${asked} asked for.`];
}

/** A sentence if weights were rounded; otherwise none. */
export function describeRounding({ rounds }: Answer): string[] {
  const rounding = rounds.reduce((most, { solution }) => Math.max(most, solution.weighted?.rounding ?? 0), 0);
  return rounding === 0
    ? []
    : [
        `The weights cannot all be held exactly, so the proof is for them rounded to the nearest ${rounding}.`,
      ];
}

const TO_AVOID =
  /\b(?:already|avoids?|conflicts?|exclu(?:de[ds]?|sions?)|forbidden|incompatible|previous(?:ly)?|never|not|cannot|(?:can|don|won)['’]t)\b/i;

/** The title of a column of partners that reads like "Already met": its pairs may be the ones not to make. */
export function titleOfPairsToAvoid({ plan, table }: Pick<Reading, 'plan' | 'table'>): string | undefined {
  if (plan.shape !== 'pairs' && plan.shape !== 'lists') return undefined;
  const titles = plan.columns?.slice(1).map((column) => table?.titles[column - 1] ?? '');
  return titles?.find((title) => TO_AVOID.test(title.replaceAll('_', ' ')));
}
