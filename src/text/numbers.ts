/** Numbers as people and programs write them. */

const NUMBER = /^[-+−]?(?:(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?%?|inf|infinity|nan)$/i;

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** The value of what `isNumber` accepts, a comma being the decimal mark; otherwise NaN. 50% is 50. */
export function numberFrom(text: string): number {
  if (!isNumber(text)) return NaN;
  return Number(
    text
      .replace('−', '-')
      .replace(',', '.')
      .replace('%', '')
      .replace(/inf(?:inity)?/i, 'Infinity'),
  );
}

const AMOUNT =
  /^([-+−]?)(?:\p{Sc} ?)?(\d{1,3}(?:([.,'’\s])\d{3})(?:\3\d{3})*|\d*)(?:([.,])(\d*))?(?: ?\p{Sc}|\s?%)?$/u;

/** As `numberFrom`, but also as spreadsheets show numbers: `$1,234.50` or `1 234,5 €`. The mark settles `1,234`. */
export function amountFrom(text: string, decimalMark: '.' | ','): number {
  const [, sign, whole, grouping, point, fraction = ''] = AMOUNT.exec(text) ?? [];
  if (whole === undefined || whole + fraction === '' || (point && point === grouping))
    return numberFrom(text);
  const isDecimal = !point && (grouping === decimalMark || whole.startsWith('0')) && isNumber(whole);
  const size = isDecimal ? numberFrom(whole) : Number(`${whole.replace(/\D/g, '')}.${fraction}0`);
  return sign === '' || sign === '+' ? size : -size;
}
