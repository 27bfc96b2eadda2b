import type { Fix, Range } from './positions';
import { numeral } from './wording';

export interface Extras {
  readonly related?: { readonly message: string; readonly range: Range };
  /** The likeliest intent first. */
  readonly fixes?: readonly Fix[];
}

/** Thrown when reading cannot go on; `readGraph` reports it as the last error. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly range: Range,
    readonly extras: Extras = {},
  ) {
    super(message);
  }
}

export function overLimit(limit: number, what: string, range: Range, extras?: Extras): Refusal {
  return new Refusal('limit', `This is over the limit of ${numeral(limit)} ${what}.`, range, extras);
}

export const FILE_TOO_LARGE = 'The file is over the limit of 1 GiB.';
