import type { Steps } from '../pairing/steps';

const CHUNK_LENGTH = 1 << 16;

/**
 * Gathers small pieces of text into chunks worth writing; a whole result may not fit in one string.
 * An empty piece is a pause, and is passed on at once.
 */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    if (piece === '') yield piece;
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** Does the work, with an empty piece of text for each pause. */
export function* withPauses<Result>(steps: Steps<Result>): Generator<string, Result> {
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield '';
  return step.value;
}
