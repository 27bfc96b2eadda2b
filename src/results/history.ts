/** Reads the pairs that may not be used again from another file, such as an earlier export. */
import type { Reading } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import { nameOf } from '../graph/names';
import type { Question } from '../pairing/question';

export interface History extends Required<Pick<Question, 'except' | 'satOut'>> {
  /** With an error among its diagnostics, the history must not be used. */
  readonly reading: Reading;
}

/** `of` is the reading of the file whose names are to be paired. */
export function readHistory(input: string | Uint8Array, fileName: string, of: Reading): History {
  const reading = readGraph(input, { fileName, sides: of.side ? undefined : false });
  const { written, names } = reading;
  const except = Array.from({ length: written.length / 2 }, (_, edge): [string, string] => [
    nameOf(names, written[2 * edge]),
    nameOf(names, written[2 * edge + 1]),
  ]);
  return { except, satOut: [], reading };
}
