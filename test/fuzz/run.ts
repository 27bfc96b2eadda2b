// Usage: npm run test:fuzz -- [--minutes 60] [--seed 1] [--out .cache/fuzz]. Saves a few inputs for each kind of fault.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createContext, Script } from 'node:vm';
import { check } from './check';
import { inputAt, loadSamples } from './inputs';

const MOST_REPEATS = 40_000;
/** In seconds of processor time, so that a busy machine raises no alarm. */
const SLOW = 3;
/** A reader that is linear may take this much more for each byte. */
const SECONDS_PER_BYTE = 1e-6;
const GIVE_UP_MS = 120_000;

const { values } = parseArgs({
  options: {
    minutes: { type: 'string', default: '60' },
    seed: { type: 'string', default: '1' },
    out: { type: 'string', default: '.cache/fuzz' },
  },
});
const samples = loadSamples();
const faults = new Map<string, number>();
const started = Date.now();
const secondsUsed = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
// Only a script can be stopped in the middle of a loop.
const [script, sandbox] = [new Script('task()'), createContext({})];
let [inputs, solvable] = [0, 0];

function report() {
  const minutes = ((Date.now() - started) / 60_000).toFixed(1);
  console.log(
    `${minutes} min, ${secondsUsed().toFixed(0)} s of CPU: ${inputs} inputs, ${solvable} read, ${faults.size} kinds of fault`,
  );
}

for (let nextReport = started; Date.now() - started < Number(values.minutes) * 60_000; inputs++) {
  const input = inputAt(samples, Number(values.seed), inputs, MOST_REPEATS);
  const before = secondsUsed();
  let fault: string | undefined;
  try {
    sandbox.task = () => check(input).diagnostics.every(({ severity }) => severity !== 'error') && solvable++;
    script.runInContext(sandbox, { timeout: GIVE_UP_MS, displayErrors: false });
  } catch (error) {
    const { message, code, stack = '' } = error as NodeJS.ErrnoException;
    const isStarved = code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' && secondsUsed() - before < SLOW;
    if (isStarved) inputs--;
    else fault = `${message.split('\n')[0]} ${code === 'ERR_ASSERTION' ? '' : stack.split('\n')[1]}`;
  }
  if (secondsUsed() - before > SLOW + SECONDS_PER_BYTE * input.bytes.length) fault ??= `slow at ${inputs}`;
  if (fault !== undefined && faults.set(fault, (faults.get(fault) ?? 0) + 1).get(fault)! <= 3) {
    const file = path.join(values.out, `${values.seed}-${inputs}`);
    mkdirSync(values.out, { recursive: true });
    writeFileSync(file, input.bytes);
    writeFileSync(`${file}.json`, JSON.stringify(input.options));
    console.log(`${file}: ${fault}`);
  }
  if (Date.now() < nextReport) continue;
  nextReport += 300_000;
  report();
}
report();
process.exitCode = faults.size > 0 ? 1 : 0;
