/** Numbers as people and programs write them. */

const NUMBER = /^[-+−]?(?:(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?%?|inf|infinity|nan)$/i;

export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}
