/** The lines that go to standard error. */
import { CHOICE_NAMES } from '../formats/core/plan';
import { quoteName } from '../formats/core/quoteName';
import type { Diagnostic, Reading } from '../formats/core/reading';
import { nameOf } from '../graph/names';
import type { Solution } from '../matching/cardinality/solution';
import { bloomsOf, pathsOf } from '../matching/cardinality/trace';
import type { Answer } from '../pairing/question';
import type { Stats } from '../results/json';
import { counted, listed } from '../text/wording';

export function diagnosticLine(
  file: string,
  { range: { start }, severity, message }: Omit<Diagnostic, 'code'>,
): string {
  return `${file}:${start.line + 1}:${start.character + 1}: ${severity}: ${message}`;
}

const HOW_TO_CHOOSE = 'To read the table another way, give --columns, --shape or --titles.';

/** Doubts say what to choose, but not how, since the editor shows them too. */
export function* adviceOnDoubts({ doubts }: Reading): Generator<string> {
  const choices = doubts.flatMap((doubt) => doubt.match(/\bchoose\b[^.]*/gi) ?? []).join(' ');
  const options = CHOICE_NAMES.filter((name) => choices.includes(name.replace(/s$/, '')));
  if (options.length > 0)
    yield `To choose, give ${listed(
      options.map((name) => `--${name}`),
      'or',
    )}.`;
}

/** A table that could not be read may only have been guessed wrongly. Bad weights and bad choices speak for themselves. */
export function* adviceOnErrors({ table, diagnostics }: Reading): Generator<string> {
  const codes = diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  if (!table || codes.includes('bad-choice')) return;
  yield codes.every((code) => code === 'bad-weight')
    ? 'If the weights are in another column, name it with --weight.'
    : HOW_TO_CHOOSE;
}

export function statsLine({ readMs, solveMs, verifyMs, phases }: Stats): string {
  return `Read in ${readMs} ms, solved in ${solveMs} ms (${counted(phases, 'phase')}), verified in ${verifyMs} ms`;
}

export function* traceLines(reading: Reading, { rounds }: Answer): Generator<string> {
  for (const [index, { solution }] of rounds.entries()) {
    if (rounds.length > 1 && solution.phases.length > 0) yield `Round ${index + 1}`;
    yield* phaseLines(reading, solution);
  }
}

function* phaseLines({ names }: Reading, { phases }: Solution): Generator<string> {
  const spell = (vertex: number): string => quoteName(nameOf(names, vertex));
  for (const phase of phases) {
    yield `Phase ${phase.number}: ${counted(phase.pathCount, 'augmenting path')}`;
    for (let vertex = 0; vertex < phase.mate.length; vertex++) {
      const levels = [phase.evenLevel[vertex], phase.oddLevel[vertex]];
      const reached = ['even', 'odd'].flatMap((parity, index) =>
        levels[index] < 0 ? [] : `${parity} ${levels[index]}`,
      );
      if (reached.length > 0) yield `  level ${spell(vertex)}: ${reached.join(', ')}`;
    }
    for (const { base, peaks, vertices } of bloomsOf(phase)) {
      yield `  bloom with base ${spell(base)} and peaks ${peaks.map(spell).join(', ')}: ${vertices.map(spell).join(' ')}`;
    }
    for (const path of pathsOf(phase)) yield `  path ${path.map(spell).join(' ')}`;
  }
}
