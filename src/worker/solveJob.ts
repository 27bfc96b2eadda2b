/** Reads a file and those that it excepts, and answers the question that is asked of it. */
import type { Diagnostic, Reading, SourceMap } from '../formats/core/reading';
import { findEdges, rangeOfMentions, vertexOfMention } from '../formats/core/sourceMap';
import { readGraph } from '../formats/readGraph';
import { nameOf } from '../graph/names';
import { defaultPhaseIndex } from '../matching/cardinality/trace';
import { answerQuestion } from '../pairing/answerQuestion';
import { declarationFault, questionFrom } from '../pairing/declared';
import { type Answer, needsWeights, type Question, QuestionError, type Round } from '../pairing/question';
import { isDrawable } from '../protocol/picture';
import { type History, readHistory } from '../results/history';
import { type Overview, overviewOf } from '../results/overview';
import type { Range } from '../text/positions';
import {
  type ExceptFile,
  inputOf,
  type JobProgress,
  type PlainQuestion,
  type SolveJob,
  type SolveResult,
} from './job';

type Report = (progress: JobProgress) => void;

/** A recorded phase takes memory in proportion to the graph, so larger graphs keep only one. */
const FULL_TRACE_EDGES = 50_000;
const FULL_TRACE_VERTICES = 100_000;
/** In a list of past pairs these change nothing. */
const HARMLESS_IN_HISTORY = ['repeated-edge', 'loop'];
const MOST_WARNINGS_OF_A_FILE = 3;

export function solveJob(job: SolveJob, report: Report): SolveResult {
  const { reading, question } = readAsAsked(job, report);
  const unsolved = { reading, question, warnings: [], exceptCounts: [], overviews: [] };
  if (firstError(reading)) return unsolved;
  try {
    const histories = job.except.map((file) => readExcepted(file, reading));
    const answer = answerWith(reading, withHistories(question, histories), job, report);
    const warnings = histories.flatMap((history, at) => warningsOf(job.except[at].fileName, history));
    const exceptCounts = histories.map(({ except }) => except.length);
    const overviews = answer.rounds.map((round) => overviewIfLarge(reading, round));
    return {
      reading,
      question,
      answer,
      exceptCounts,
      overviews,
      warnings: [...warnings, ...answer.warnings],
    };
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error;
    const { source } = reading;
    const unansweredAt = source && error.ends && rangeOfEdge(source, error.ends);
    return { ...unsolved, unanswered: error.message, unansweredAt };
  }
}

function readAsAsked(job: SolveJob, report: Report): { reading: Reading; question: PlainQuestion } {
  const input = inputOf(job.content);
  const read = (question: Question): Reading =>
    readGraph(input, {
      ...job.choices,
      fileName: job.fileName,
      weights: needsWeights(question),
      cells: true,
      positions: job.positions,
      onProgress: (fraction) => report({ stage: 'reading', fraction }),
    });
  const first = read(job.question);
  const chosen = Object.entries(job.question).filter(([, value]) => value !== undefined);
  const question = { ...questionFrom(first.declared), ...Object.fromEntries(chosen) };
  // Only now is it known whether the file's own comments ask for its weights.
  const reading = needsWeights(question) === needsWeights(job.question) ? first : read(question);
  return { reading: withDeclarationFaults(reading), question };
}

function withDeclarationFaults(reading: Reading): Reading {
  const faults = reading.declared.flatMap((declaration): Diagnostic[] => {
    const message = declarationFault(declaration);
    return message ? [{ code: 'bad-question', severity: 'warning', message, range: declaration.range }] : [];
  });
  return { ...reading, diagnostics: [...faults, ...reading.diagnostics] };
}

/** Pairing without a list that cannot be read would repeat the very pairs that it forbids. */
function readExcepted(file: ExceptFile, reading: Reading): History {
  const refuse = (why: string): never => {
    throw new QuestionError(`The pairs in ${file.fileName} cannot be left out. ${why}`);
  };
  if ('fault' in file) return refuse(file.fault);
  const history = readHistory(inputOf(file.content), file.fileName, reading, file.choices);
  const error = firstError(history.reading);
  return error ? refuse(`Line ${error.range.start.line + 1}: ${error.message}`) : history;
}

function withHistories(question: PlainQuestion, histories: readonly History[]): Question {
  if (histories.length === 0) return question;
  return {
    ...question,
    except: histories.flatMap(({ except }) => except),
    satOut: histories.flatMap(({ satOut }) => satOut),
  };
}

function warningsOf(fileName: string, { reading, except }: History): string[] {
  if (except.length === 0) return [`${fileName} has no pairs, so it rules none out.`];
  return reading.diagnostics
    .filter(({ severity, code }) => severity === 'warning' && !HARMLESS_IN_HISTORY.includes(code))
    .slice(0, MOST_WARNINGS_OF_A_FILE)
    .map(({ message }) => `In ${fileName}: ${message}`);
}

function answerWith(reading: Reading, question: Question, job: SolveJob, report: Report): Answer {
  const { vertexCount, edgeCount } = reading.graph;
  const { rounds = 1 } = question;
  const edges = question.complement ? vertexCount ** 2 / 2 : edgeCount;
  const small = edges * rounds <= FULL_TRACE_EDGES && vertexCount <= FULL_TRACE_VERTICES;
  report({ stage: 'solving', size: 0 });
  const answer = answerQuestion(reading, question, {
    strategy: job.strategy,
    trace: small ? 'all' : 'last',
    ...(rounds > 1
      ? { onRound: (round) => report({ stage: 'round', round, of: rounds }) }
      : {
          onPhase: (_, size) => report({ stage: 'solving', size }),
          onSolved: () => report({ stage: 'checking' }),
        }),
  });
  // The host needs to know only whether any pair is excepted, and copying them all would hold up its thread.
  return { ...answer, question: { ...question, except: question.except?.slice(0, 1), satOut: undefined } };
}

function overviewIfLarge({ names }: Reading, { graph, solution }: Round): Overview | undefined {
  if (isDrawable(graph)) return undefined;
  const trace = solution.phases[defaultPhaseIndex(solution.phases)];
  return overviewOf(graph, solution, trace, (vertex) => nameOf(names, vertex));
}

function rangeOfEdge(source: SourceMap, ends: readonly number[]): Range | undefined {
  const [edge] = findEdges(
    source,
    (...mentions) =>
      ends.every((end) => mentions.some((mention) => vertexOfMention(source, mention) === end)),
    1,
  );
  return edge && rangeOfMentions(source, ...edge);
}

function firstError({ diagnostics }: Reading): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}
