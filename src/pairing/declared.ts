/** A question that travels with its file, in comments such as `# rounds: 3`. */
import { OBJECTIVES } from '../matching/solveAndProve';
import { cited, numeral } from '../text/wording';
import { LARGEST_SEED, MOST_ROUNDS, type Question } from './question';

type Declared = readonly { readonly key: string; readonly value: string }[];
type Part = 'objective' | 'mutual' | 'complement' | 'rounds' | 'seed';

export interface Syntax<Value> {
  readonly expected: string;
  readonly parse: (text: string) => Value | undefined;
}

export const YES_OR_NO: Syntax<boolean> = {
  expected: 'yes or no',
  parse: (text) => (/^(?:yes|true)$/i.test(text) ? true : /^(?:no|false)$/i.test(text) ? false : undefined),
};

/** How each part of a question is written, in a comment or on the command line. */
export const SYNTAX: { readonly [Key in Part]: Syntax<NonNullable<Question[Key]>> } = {
  objective: oneOf(OBJECTIVES),
  mutual: YES_OR_NO,
  complement: YES_OR_NO,
  rounds: wholeNumber(1, MOST_ROUNDS),
  seed: wholeNumber(0, LARGEST_SEED),
};

/** The seed's comment is `# draw:`, since generated files often say `# seed:` of themselves. */
const PART_BY_KEY = new Map<string, Part>([
  ['objective', 'objective'],
  ['mutual', 'mutual'],
  ['complement', 'complement'],
  ['rounds', 'rounds'],
  ['draw', 'seed'],
]);

/** Comments that make no sense as part of a question are left out; `declarationFault` says why. */
export function questionFrom(declared: Declared): Question {
  const parts = declared.map(({ key, value }) => {
    const part = PART_BY_KEY.get(key);
    return [part, part && SYNTAX[part].parse(value)];
  });
  return Object.fromEntries(parts.filter(([, value]) => value !== undefined));
}

/** A warning for a comment that looks like part of a question and is not one. Prose is let be. */
export function declarationFault({ key, value }: Declared[number]): string | undefined {
  const part = PART_BY_KEY.get(key);
  if (!part || /\s/.test(value) || SYNTAX[part].parse(value) !== undefined) return undefined;
  return `This comment is ignored: ${key} takes ${SYNTAX[part].expected}; not ${cited(value)}.`;
}

export function oneOf<Name extends string>(names: readonly Name[]): Syntax<Name> {
  return {
    expected: `one of ${names.join(', ')}`,
    parse: (text) => names.find((name) => name === text.toLowerCase()),
  };
}

function wholeNumber(least: number, most: number): Syntax<number> {
  return {
    expected: `a whole number from ${least} to ${numeral(most)}`,
    parse: (text) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined),
  };
}
