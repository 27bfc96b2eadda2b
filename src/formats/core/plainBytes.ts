/** Names and numbers that can be taken from the bytes as they stand, without making strings. */
import { MAX_ID_DIGITS } from '../../graph/names';
import { ZERO } from '../../text/scanner';

export const NO_INTEGER = -1;
const MINUS = 45;
const UNKNOWN = 0;
const PLAIN = 1;
/** Up to this many digits, a double holds the digits and the power of ten exactly, so their quotient is rounded rightly. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Filled as characters are met. */
const characters = new Uint8Array(0x10000);

/** The bytes of the letter beyond ASCII that starts here, or 0 if it is anything that normalising might change. */
export function plainLetterAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead >= 0xf0) return 0;
  const start = ((lead & 0x1f) << 6) | (bytes[at + 1] & 0x3f);
  const code = lead < 0xe0 ? start : (start << 6) | (bytes[at + 2] & 0x3f);
  if (characters[code] === UNKNOWN) characters[code] = isPlainLetter(String.fromCharCode(code)) ? PLAIN : 2;
  return characters[code] !== PLAIN ? 0 : lead < 0xe0 ? 2 : 3;
}

/** Hangul's jamo are letters, but join into syllables. */
function isPlainLetter(character: string): boolean {
  return (
    /[\p{L}\p{N}]/u.test(character) &&
    !/[\u1100-\u11ff]/.test(character) &&
    character.normalize() === character
  );
}

/** The integer that is written exactly so, as `integerNamed` has it. */
export function integerAt(bytes: Uint8Array, from: number, to: number): number {
  if (to - from > MAX_ID_DIGITS || (bytes[from] === ZERO && to - from > 1)) return NO_INTEGER;
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NO_INTEGER;
    value = (10 * value + digit) | 0;
  }
  return value;
}

/** A number such as `-12.5`, with `mark` for its point; NaN for anything else, which may still be a number. */
export function decimalAt(bytes: Uint8Array, from: number, to: number, mark: number): number {
  const first = bytes[from] === MINUS ? from + 1 : from;
  if (first >= to || to - first > EXACT_DIGITS) return NaN;
  let value = 0;
  let decimals = 0;
  for (let at = first; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) value = 10 * value + digit;
    else if (bytes[at] === mark && decimals === 0 && at + 1 < to) decimals = to - at - 1;
    else return NaN;
  }
  return (first > from ? -value : value) / POWERS[decimals];
}
