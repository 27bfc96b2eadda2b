import { basename } from 'node:path';
import { answerQuestion } from '../pairing/answerQuestion';
import { type Answer, QuestionError } from '../pairing/question';
import { writeCsv } from '../results/csv';
import { writeRounds } from '../results/edgeList';
import { type Stats, writeJson } from '../results/json';
import { writePage } from '../results/page';
import { writeTable } from '../results/tableText';
import { counted } from '../text/wording';
import type { Request } from './arguments';
import { ExitCode, Failure } from './failure';
import { displayName } from './input';
import { load, type Loaded } from './load';
import { statsLine, traceLines } from './report';
import { summaryLines } from './summary';
import type { Terminal } from './terminal';

/** Reads, solves, verifies and prints; returns the exit code. */
export async function run(request: Request, terminal: Terminal): Promise<number> {
  const began = performance.now();
  const loaded = await load(request, terminal);
  if (!loaded) return ExitCode.BadInput;
  const readMs = rounded(performance.now() - began);
  const [answer, times] = solve(request, loaded, terminal);
  for (const warning of answer.warnings) terminal.say(`${displayName(request.file)}: warning: ${warning}`);

  const phases = answer.rounds.reduce((sum, { solution }) => sum + solution.phaseCount, 0);
  const stats = request.stats ? { readMs, ...times, phases } : undefined;
  if (request.output === 'json') for (const { line } of loaded.doubts) terminal.say(line);
  const isHeard = await terminal.print(written(request, loaded, answer, terminal, stats));
  if (!isHeard || request.output === 'json') return ExitCode.Solved;

  for (const line of traceLines(loaded.reading, answer)) terminal.say(line);
  for (const line of summaryLines(loaded, answer)) terminal.say(line);
  if (stats) terminal.say(statsLine(stats));
  return ExitCode.Solved;
}

function solve(
  { file, strategy, trace }: Request,
  { reading, question }: Loaded,
  terminal: Terminal,
): [Answer, Pick<Stats, 'solveMs' | 'verifyMs'>] {
  const began = performance.now();
  let solved = began;
  let doing = 'Solving';
  try {
    const answer = answerQuestion(reading, question, {
      strategy,
      lean: true,
      trace: trace ? 'all' : undefined,
      onRound: (round) => terminal.progress((doing = `Solving round ${round}`)),
      onPhase: (phase, size) => terminal.progress(`${doing}: phase ${phase}, ${counted(size, 'pair')}`),
      onSolved: () => (solved = performance.now()),
    });
    return [answer, { solveMs: rounded(solved - began), verifyMs: rounded(performance.now() - solved) }];
  } catch (error) {
    throw error instanceof QuestionError ? new Failure(`${displayName(file)}: ${error.message}`) : error;
  }
}

function written(
  { output, file, trace }: Request,
  { reading, doubts }: Loaded,
  answer: Answer,
  { spelling }: Terminal,
  stats?: Stats,
): Iterable<string> {
  const { solution } = answer.rounds[0];
  switch (output) {
    case 'pairs':
      return writeRounds(reading, answer);
    case 'csv':
      return writeCsv(reading, solution, spelling);
    case 'table':
      return writeTable(reading, answer, spelling);
    case 'html':
      return writePage(reading, answer, file === '-' ? undefined : basename(file));
    case 'json':
      return writeJson(reading, solution, {
        answer,
        trace,
        stats,
        doubts: doubts.map(({ sentence }) => sentence),
      });
  }
}

/** Milliseconds, to two decimals. */
function rounded(ms: number): number {
  return Math.round(100 * ms) / 100;
}
