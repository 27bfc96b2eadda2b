/** Names and numbers that can be taken from the bytes as they stand, without making strings. */
import { MAX_ID_DIGITS } from '../../graph/names';
import { ZERO } from '../../text/scanner';

export const NO_INTEGER = -1;
const [PLUS, MINUS, CAPITAL_E, SMALL_E] = [43, 45, 69, 101];
const UNKNOWN = 0;
const PLAIN = 1;
/** Below this, a double holds a whole number exactly even with one more digit. */
const ROOM_FOR_DIGIT = 9e14;
/** The powers of ten, and what rounding has taken from each. */
export const POWERS = Float64Array.from({ length: 64 }, (_, power) => Number(`1e${power}`));
const POWER_ERRORS = POWERS.map((rounded, power) => Number(10n ** BigInt(power) - BigInt(rounded)));
const SPLITTER = 2 ** 27 + 1;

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

/** A number such as `-12.5` or `1.25e+01`, with `mark` for its point; NaN for anything else, which may still be a number. */
export function decimalAt(bytes: Uint8Array, from: number, to: number, mark: number): number {
  const first = bytes[from] === MINUS ? from + 1 : from;
  // The digits spell leading · shift + further.
  let leading = 0;
  let shift = 1;
  let further = 0;
  let point = -1;
  let at = first;
  for (; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || point >= 0) break;
      point = at;
    } else if (leading < ROOM_FOR_DIGIT) leading = 10 * leading + digit;
    else {
      further = 10 * further + digit;
      shift *= 10;
    }
  }
  if (at === first || point === at - 1 || (point === first && at < to) || shift > 1e15) return NaN;
  const decimals = (point < 0 ? 0 : at - point - 1) - (at < to ? exponentAt(bytes, at, to) : 0);
  if (!(Math.abs(decimals) < POWERS.length)) return NaN;
  const sign = first > from ? -1 : 1;
  if (shift > 1 || POWER_ERRORS[Math.abs(decimals)] !== 0)
    return decimals < 0 ? NaN : sign * longQuotient(leading, shift, further, decimals);
  // Both numbers are exact, so the result is rounded rightly.
  return sign * (decimals < 0 ? leading * POWERS[-decimals] : leading / POWERS[decimals]);
}

/** 5 for `e5` or `E+05`; NaN if it is no exponent. */
function exponentAt(bytes: Uint8Array, from: number, to: number): number {
  let first = bytes[from + 1] === PLUS || bytes[from + 1] === MINUS ? from + 2 : from + 1;
  while (first + 1 < to && bytes[first] === ZERO) first++;
  const size = integerAt(bytes, first, to);
  if (first >= to || size === NO_INTEGER || (bytes[from] !== SMALL_E && bytes[from] !== CAPITAL_E))
    return NaN;
  return bytes[from + 1] === MINUS ? 0 - size : size;
}

/** Divides with about twice a double's precision. NaN if even that leaves in doubt which way to round. */
function longQuotient(leading: number, shift: number, further: number, decimals: number): number {
  const divisor = POWERS[decimals];
  const quotient = (leading * shift) / divisor;
  const lost = productError(leading, shift) - productError(quotient, divisor);
  const remainder = leading * shift - quotient * divisor + lost + further - quotient * POWER_ERRORS[decimals];
  const rounded = quotient + (remainder / divisor) * (1 + 1e-9);
  return rounded === quotient + (remainder / divisor) * (1 - 1e-9) ? rounded : NaN;
}

/** Exactly what rounding takes from a · b, by Dekker's splitting of each into halves. */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}
