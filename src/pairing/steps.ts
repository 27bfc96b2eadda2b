/** Work that pauses now and then, so that a caller on the editor's thread can spread it over several turns. */
export type Steps<Result> = Generator<void, Result>;

/** How many vertices or edges are handled between pauses. */
export const STEP = 1 << 15;

export function* inSlices(length: number, work: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < length; from += STEP) {
    work(from, Math.min(from + STEP, length));
    yield;
  }
}

export function allAtOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
