/** The messages between the extension host and its workers. */
import type { EditPlan, EditRequest } from '../edits/request';
import type { FormatName } from '../formats/core/formatNames';
import type { Reading } from '../formats/core/reading';
import type { Solution, Strategy } from '../matching/cardinality/solution';

export type Content =
  /** An editor's text as UTF-8, in pieces so that the host never spends long on one. */
  | { readonly kind: 'text'; readonly pieces: readonly Uint8Array[] }
  /** A file as it is stored; the reader finds the encoding. */
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array };

export type Job = SolveJob | EditJob;

export interface SolveJob {
  readonly kind: 'solve';
  readonly content: Content;
  readonly format: FormatName | undefined;
  readonly strategy: Strategy;
  readonly positions: boolean;
}

export interface EditJob {
  readonly kind: 'edit';
  readonly content: Content;
  readonly format: FormatName | undefined;
  readonly request: EditRequest;
}

export type JobProgress =
  | { readonly stage: 'reading'; readonly fraction: number }
  | { readonly stage: 'solving'; readonly size: number }
  | { readonly stage: 'checking' };

/** What each kind of job gives. */
export interface JobResults {
  readonly solve: { readonly reading: Reading; readonly solution: Solution | undefined };
  readonly edit: EditPlan;
}

export type Reply =
  | { readonly type: 'progress'; readonly progress: JobProgress }
  | { readonly type: 'done'; readonly result: JobResults[Job['kind']] }
  | { readonly type: 'failed'; readonly message: string };

/** A worker as the host sees it, in Node or in a browser. */
export interface JobWorker {
  send(job: Job): void;
  stop(): void;
}

export interface WorkerListener {
  onReply(reply: Reply): void;
  /** The worker ended without being stopped. */
  onDeath(reason: string): void;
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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
