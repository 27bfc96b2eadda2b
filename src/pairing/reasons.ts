/** An explanation in sentences that need no graph theory. */
import { NONE } from '../graph/graph';
import { counted, listed, numeral } from '../text/wording';
import type { Cause, Explanation } from './leftOver';
import type { Shortage, Some } from './shortage';

export interface Why {
  readonly reason: string;
  /** Whom they could replace, if anyone. */
  readonly replace?: string;
  /** The one new pairing that would add a pair, if there is one. */
  readonly newPairing?: string;
}

export interface Telling {
  readonly nameOf: (vertex: number) => string;
  /** Some pairs are ruled out by a history or by earlier rounds, so the file may list partners that are not possible. */
  readonly narrowed: boolean;
  readonly weighted: boolean;
}

const MOST_NAMED = 5;

export function inWords(vertex: number, explanation: Explanation, telling: Telling): Why {
  const { cause, couldReplace, couldReplaceMore, newPartner } = explanation;
  const { nameOf, weighted } = telling;
  const others = listed([...couldReplace.map(nameOf), ...(couldReplaceMore ? ['others'] : [])], 'or');
  const cost = weighted ? ', though not for a better total' : '';
  return {
    reason: reasonFor(vertex, cause, telling),
    ...(others && { replace: `Could be paired in place of ${others}${cost}.` }),
    ...(newPartner !== NONE && {
      newPairing: `Allowing a pair with ${nameOf(newPartner)} would add one more.`,
    }),
  };
}

function reasonFor(vertex: number, cause: Cause, telling: Telling): string {
  const name = telling.nameOf(vertex);
  if (cause.kind === 'no-partner')
    return `${name} has no possible partner${telling.narrowed ? ' left' : ''}.`;
  if (cause.kind === 'shortage') return shortageInWords(vertex, cause, telling);
  if (cause.allNegative) return `Every pair open to ${name} has a score below zero.`;
  const partners = named(cause.partners, telling, 'or');
  return `Pairing ${name}, with ${partners}, would not raise the total.`;
}

function shortageInWords(
  vertex: number,
  { people, groupCount, partners }: Shortage,
  telling: Telling,
): string {
  const can = telling.narrowed ? 'can now' : 'can';
  const who = named(people, telling, 'and', vertex);
  if (partners.count === 0)
    return `${who} ${can} pair only with each other, and ${numeral(people.count)} is an odd number.`;
  const whom = named(partners, telling, 'or');
  const outcome = `so ${numeral(groupCount - partners.count)} of the ${numeral(people.count)} must be left over`;
  if (groupCount === people.count) {
    const supply = partners.count > MOST_NAMED ? `the same ${numeral(partners.count)} partners` : whom;
    return `${who} ${can} pair only with ${supply}, ${outcome}.`;
  }
  return `${who} form ${numeral(groupCount)} groups of odd size that ${can} pair only within the group or with ${whom}, ${outcome}.`;
}

/** "Ann, Bo and Cy", or "Ann, Bo, Cy and 40 others". The vertex in question comes first. */
function named({ count, listed: some }: Some, { nameOf }: Telling, joint: string, first?: number): string {
  const vertices = first === undefined ? some : [first, ...some.filter((vertex) => vertex !== first)];
  if (count <= MOST_NAMED) return listed(vertices.map(nameOf), joint);
  const shown = vertices.slice(0, MOST_NAMED - 2).map(nameOf);
  return listed([...shown, counted(count - shown.length, 'other')], joint);
}
