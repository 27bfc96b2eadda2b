import type * as vscode from 'vscode';
import type { EditPlan, EditRequest } from '../../edits/request';
import type { Diagnostic } from '../../formats/core/reading';
import type { Graph } from '../../graph/graph';
import type { ProvenMatching } from '../../matching/solveAndProve';
import type { Answer } from '../../pairing/question';
import type { JobProgress, SolveResult } from '../../worker/job';
import type { FileSettings } from './fileSettings';

export const GRAPH_LANGUAGE = 'graph';

/** One version of one document, read and solved. */
export interface Analysis extends Omit<SolveResult, 'exceptCounts'>, ShownRound {
  readonly uri: vscode.Uri;
  /** The text document's version, with which the reading has `source`; undefined for a file read without one. */
  readonly version: number | undefined;
  /** Those under which it was made. */
  readonly settings: FileSettings;
  readonly exceptFiles: readonly { readonly uri: vscode.Uri; readonly pairCount: number }[];
  /** The first line that VS Code shows wrongly, having opened the file in the wrong encoding. */
  readonly misdecodedLine?: number;
}

/** The round that the picture, the marks and the hover show. */
interface ShownRound {
  /** From 0. */
  readonly round: number;
  /** The pairs that it could use. Its vertices are the reading's, but its edges need not be those written. */
  readonly graph: Graph;
  /** Under a weighted objective, one for each arc of `graph`. */
  readonly weights: Float64Array | undefined;
  /** With its trace; undefined if there is no answer. */
  readonly solution: ProvenMatching | undefined;
}

/** The same analysis showing that round, or the last if there are fewer. */
export function atRound(analysis: Omit<Analysis, keyof ShownRound>, index: number): Analysis {
  const rounds = analysis.answer?.rounds ?? [];
  const round = Math.max(Math.min(index, rounds.length - 1), 0);
  const { graph = analysis.reading.graph, weights, solution } = rounds.at(round) ?? {};
  return { ...analysis, round, graph, weights, solution };
}

export type Solved = Analysis & { readonly answer: Answer; readonly solution: ProvenMatching };

export function isSolved(analysis: Analysis): analysis is Solved {
  return analysis.solution !== undefined;
}

/** How the graph that was solved differs from the one that is written, if it does, as a clause. */
export function departureOf({ question, exceptFiles, round }: Analysis): string | undefined {
  if (question.complement) return 'anyone may pair with anyone except as the file lists';
  if (question.mutual) return 'only mutual wishes count';
  if (exceptFiles.length > 0) return 'the pairs of another file are left out';
  return round > 0 ? 'the pairs of earlier rounds are left out' : undefined;
}

export function errorsOf(analysis: Analysis): Diagnostic[] {
  return analysis.reading.diagnostics.filter(({ severity }) => severity === 'error');
}

/** With its line, unless it concerns the whole file or the file has no lines. */
export function describeError({ reading }: Analysis, { range: { start, end }, message }: Diagnostic): string {
  const hasPlace = start.line + end.character > 0 && !reading.table?.sheets.length;
  return hasPlace ? `Line ${start.line + 1}: ${message}` : message;
}

export interface AnalysisFailure {
  readonly uri: vscode.Uri;
  readonly message: string;
  /** The file was removed, which is for a preview or a command to mention, and no fault. */
  readonly isMissing: boolean;
}

export type AnalysisState = 'working' | 'done' | 'failed' | 'cancelled';

/** The one source of results: hover, diagnostics, status bar and preview all read from here. */
export interface Analyses {
  /** Whether the document is in the graph language, or a command was used on it. */
  isGraph(document: vscode.TextDocument): boolean;
  /** The analysis of the document's present text, if it is ready. */
  current(uri: vscode.Uri): Analysis | undefined;
  /**
   * The analysis of the present text, following any edits made meanwhile; undefined if cancelled.
   * From then on the file counts as a graph and is analysed again on each edit. Rejects if it cannot be
   * read or the worker dies.
   */
  request(uri: vscode.Uri, token?: vscode.CancellationToken): Promise<Analysis | undefined>;
  /** Never fires with a stale result. */
  readonly onDidAnalyze: vscode.Event<Analysis>;
  readonly onDidFail: vscode.Event<AnalysisFailure>;
  readonly onDidProgress: vscode.Event<{ readonly uri: vscode.Uri; readonly progress: JobProgress }>;
  /** Fires when a file stops counting as a graph and its analysis is freed. */
  readonly onDidForget: vscode.Event<vscode.Uri>;
  /** Stops the work on a file until its next edit or request; whoever waits for it gets undefined. */
  cancel(uri: vscode.Uri): void;
  readonly onDidCancel: vscode.Event<vscode.Uri>;
  /** Undefined if the file does not count as a graph. */
  stateOf(uri: vscode.Uri): AnalysisState | undefined;
  /** The message, while the state is `failed`. */
  failureOf(uri: vscode.Uri): string | undefined;
  readonly onDidChangeState: vscode.Event<vscode.Uri>;

  /** Until it is let go, the file stays a graph and is followed on disk, whether it has a tab or not. */
  hold(uri: vscode.Uri): vscode.Disposable;

  settingsOf(uri: vscode.Uri): FileSettings;
  /** Replaces each part that is given, remembers it with the workspace, and analyses the file again. */
  change(uri: vscode.Uri, parts: Partial<FileSettings>): void;
  /** Announces an analysis that shows this round. The choice lasts through edits. */
  selectRound(uri: vscode.Uri, index: number): void;

  /** Refuses unless `analysis` is still the latest when the plan is ready. Never rejects. */
  planEdit(analysis: Analysis, request: EditRequest, token?: vscode.CancellationToken): Promise<EditPlan>;

  /** The index into `solution.phases` that hover and hints describe, or −1 if there is none. */
  selectedPhase(analysis: Analysis): number;
  /** Undefined goes back to the default phase. */
  selectPhase(uri: vscode.Uri, index: number | undefined): void;
  readonly onDidSelectPhase: vscode.Event<vscode.Uri>;
}
