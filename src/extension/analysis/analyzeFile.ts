/** One analysis from start to end: gathers what the job needs, runs it, and names what comes back. */
import * as vscode from 'vscode';
import { STRATEGIES } from '../../matching/cardinality/solution';
import { type ExceptFile, type JobProgress, messageOf, type SolveJob } from '../../worker/job';
import type { WorkerPool } from '../../worker/workerPool';
import { type Analysis, atRound } from './analysis';
import { fileNameOf, textDocumentOf } from './documents';
import { exceptFilesOf, type SettingsStore } from './fileSettings';
import { logDetail } from './log';
import { letOthersRun, type Snapshot, snapshotOf } from './snapshots';

/** Receiving a large result sets off the garbage collector, whose turn should not run into ours. */
const LARGE_RESULT_EDGES = 200_000;
const COLLECTION_PAUSE_MS = 200;

export interface Work {
  readonly pool: WorkerPool;
  readonly store: SettingsStore;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: JobProgress) => void;
}

/** The analysis shows its first round. */
export async function analyzeFile(uri: vscode.Uri, snapshot: Snapshot, work: Work): Promise<Analysis> {
  const started = Date.now();
  const settings = work.store.get(uri);
  const exceptUris = exceptFilesOf(settings);
  const strategy = vscode.workspace.getConfiguration('graphMatching', uri).get('strategy');
  const { objective, mutual, complement, rounds, seed } = settings.question;
  const job: SolveJob = {
    kind: 'solve',
    content: snapshot.content,
    fileName: fileNameOf(uri),
    choices: { encoding: snapshot.encoding, ...settings.choices },
    question: { objective, mutual, complement, rounds, seed },
    except: await Promise.all(exceptUris.map((file) => readExceptFile(file, work))),
    strategy: STRATEGIES.find((name) => name === strategy) ?? 'auto',
    positions: snapshot.version !== undefined,
  };
  const { exceptCounts, ...result } = await work.pool.run(job, work.signal, work.onProgress);
  const { graph, plan } = result.reading;
  logDetail(`${job.fileName}: ${JSON.stringify(plan)}, ${graph.edgeCount} edges, ${Date.now() - started} ms`);
  if (graph.edgeCount > LARGE_RESULT_EDGES) await letOthersRun(COLLECTION_PAUSE_MS);
  const { version, misdecodedLine } = snapshot;
  const exceptFiles = exceptUris.map((file, at) => ({ uri: file, pairCount: exceptCounts[at] ?? 0 }));
  return atRound({ uri, version, misdecodedLine, settings, exceptFiles, ...result }, 0);
}

/** Unsaved text counts, as it does in the file itself. */
async function readExceptFile(uri: vscode.Uri, { store, signal }: Work): Promise<ExceptFile> {
  const fileName = fileNameOf(uri);
  try {
    const document = textDocumentOf(uri);
    const isUnsaved = document && (document.isDirty || document.isUntitled);
    const { content, encoding } = await snapshotOf(uri, isUnsaved ? document : undefined, signal);
    return { fileName, content, choices: { encoding, ...store.get(uri).choices } };
  } catch (error) {
    signal.throwIfAborted();
    return { fileName, fault: messageOf(error) };
  }
}
