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
