/** Long work on the host's thread, done in turns so that other extensions are not held up. */

/** It yields wherever it may be paused. */
export type Work<Result> = Generator<void, Result, void>;

/** How many cheap steps, such as comparisons, to take between one yield and the next. */
export const STRIDE = 1024;
const TURN_MS = 10;

/** Undefined if the work was dropped. */
export async function inTurns<Result>(
  work: Work<Result>,
  isWanted: () => boolean,
): Promise<Result | undefined> {
  let turnStarted = Date.now();
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() - turnStarted < TURN_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (!isWanted()) return undefined;
    turnStarted = Date.now();
  }
}
