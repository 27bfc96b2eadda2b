/** What a worker does with a job: read, solve and check, or plan an edit. */
import { planEdit } from '../edits/planEdit';
import type { Reading } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import type { Solution } from '../matching/cardinality/solution';
import { solveAndProve } from '../matching/solveAndProve';
import { isGzip } from '../text/encoding';
import { gunzip } from './gunzip';
import {
  buffersOf,
  type Content,
  type Job,
  type JobProgress,
  type JobResults,
  messageOf,
  type Reply,
  type SolveJob,
} from './job';

type Report = (progress: JobProgress) => void;

/** A recorded phase takes memory in proportion to the graph, so larger graphs keep only one. */
const FULL_TRACE_EDGES = 50_000;
const FULL_TRACE_VERTICES = 100_000;

/** Never rejects: a failure is a reply too. */
export async function runJob(job: Job, post: (reply: Reply, moved: ArrayBuffer[]) => void): Promise<void> {
  const report: Report = (progress) => post({ type: 'progress', progress }, []);
  try {
    const result =
      job.kind === 'solve'
        ? await readAndSolve(job, report)
        : planEdit(textOf(job.content), job.request, job.format);
    post({ type: 'done', result }, buffersOf(result));
  } catch (error) {
    post({ type: 'failed', message: messageOf(error) }, []);
  }
}

async function readAndSolve(job: SolveJob, report: Report): Promise<JobResults['solve']> {
  const reading = readGraph(await inputOf(job.content), {
    format: job.format,
    positions: job.positions,
    onProgress: (fraction) => report({ stage: 'reading', fraction }),
  });
  const solvable = reading.diagnostics.every(({ severity }) => severity !== 'error');
  return { reading, solution: solvable ? solveAndCheck(reading, job, report) : undefined };
}

async function inputOf(content: Content): Promise<string | Uint8Array> {
  if (content.kind === 'text') return textOf(content);
  return isGzip(content.bytes) ? gunzip(content.bytes) : content.bytes;
}

function textOf(content: Content): string {
  if (content.kind === 'bytes') throw new Error('Only the text of an editor can be edited.');
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return content.pieces.map((piece) => decoder.decode(piece)).join('');
}

function solveAndCheck({ graph, start }: Reading, job: SolveJob, report: Report): Solution {
  const small = graph.edgeCount <= FULL_TRACE_EDGES && graph.vertexCount <= FULL_TRACE_VERTICES;
  report({ stage: 'solving', size: 0 });
  return solveAndProve(graph, {
    strategy: job.strategy,
    start,
    trace: small ? 'all' : 'last',
    onPhase: (_, size) => report({ stage: 'solving', size }),
    onSolved: () => report({ stage: 'checking' }),
  });
}
