/** The messages between the extension host and its workers. */
import type { EditPlan, EditRequest } from '../edits/request';
import type { Choices } from '../formats/core/plan';
import type { Reading } from '../formats/core/reading';
import type { Strategy } from '../matching/cardinality/solution';
import type { Answer, Question } from '../pairing/question';
import type { Overview } from '../results/overview';
import type { Range } from '../text/positions';

export type Content =
  /** An editor's text as UTF-8, in pieces so that the host never spends long on one. */
  | { readonly kind: 'text'; readonly pieces: readonly Uint8Array[] }
  /** A file as it is stored; the reader finds the encoding. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array };

export type Job = SolveJob | EditJob;

/** A question without the names that come from other files. */
export type PlainQuestion = Omit<Question, 'except' | 'satOut'>;

/** A file, and what the user has fixed of how it is read. */
export interface Source {
  readonly fileName: string;
  readonly content: Content;
  readonly choices: Choices;
}

/** A file whose pairs may not be used, or why it could not be had. */
export type ExceptFile = Source | { readonly fileName: string; readonly fault: string };

export interface SolveJob extends Source {
  readonly kind: 'solve';
  /** What is undefined here is left to the file's comments. */
  readonly question: PlainQuestion;
  readonly except: readonly ExceptFile[];
  readonly strategy: Strategy;
  readonly positions: boolean;
}

export interface EditJob extends Source {
  readonly kind: 'edit';
  readonly request: EditRequest;
}

export interface SolveResult {
  readonly reading: Reading;
  /** As it was asked: the file's comments, overridden by the user's settings. */
  readonly question: PlainQuestion;
  /** Proven; undefined if the reading has errors, or the question is `unanswered`. */
  readonly answer?: Answer;
  /** Why there is no answer, although the file was read. */
  readonly unanswered?: string;
  /** The edge that is the reason, if one is and it has a place. */
  readonly unansweredAt?: Range;
  /** The answer's own, and those of the files that are excepted. */
  readonly warnings: readonly string[];
  /** The number of pairs in each of those files. */
  readonly exceptCounts: readonly number[];
  /** For each round that is too large to draw. */
  readonly overviews: readonly (Overview | undefined)[];
}

export type JobProgress =
  | { readonly stage: 'reading'; readonly fraction: number }
  | { readonly stage: 'solving'; readonly size: number }
  /** From 1. The pairs and the check of each round are not told when there are several. */
  | { readonly stage: 'round'; readonly round: number; readonly of: number }
  | { readonly stage: 'checking' };

/** What each kind of job gives. */
export interface JobResults {
  readonly solve: SolveResult;
  readonly edit: EditPlan;
}

export type Reply =
  | { readonly type: 'progress'; readonly progress: JobProgress }
  | { readonly type: 'done'; readonly result: JobResults[Job['kind']] }
  | { readonly type: 'failed'; readonly message: string; readonly stack: string };

/** A worker as the host sees it, in Node or in a browser. */
export interface JobWorker {
  send(job: Job): void;
  stop(): void;
}

export interface WorkerListener {
  onReply(reply: Reply): void;
  /** The worker ended without being stopped. */
  onDeath(reason: string, stack?: string): void;
}

export type StartWorker = (listener: WorkerListener) => JobWorker;

/** The memory behind every typed array in a message, so that it can be moved instead of copied. */
export function buffersOf(message: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  const pending = [message];
  while (pending.length > 0) {
    const value = pending.pop();
    if (ArrayBuffer.isView(value)) buffers.add(value.buffer as ArrayBuffer);
    else if (typeof value === 'object' && value !== null) {
      for (const member of Object.values(value)) pending.push(member);
    }
  }
  return [...buffers];
}

export function inputOf(content: Content): string | Uint8Array {
  if (content.kind === 'bytes') return content.bytes;
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return content.pieces.map((piece) => decoder.decode(piece)).join('');
}

/** A failure in another thread or in the page, with the stack that it had there. */
export function remoteError(message: string, stack?: string): Error {
  return new Error(message, { cause: stack });
}

/** The message and the stack, and those of its causes. */
export function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { message, stack = '', cause } = error;
  // Only V8 starts a stack with the message.
  const own = stack.includes(message) ? stack : `${message}\n${stack}`;
  return cause === undefined ? own : `${own}\nCaused by ${stackOf(cause)}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
