import type * as vscode from 'vscode';
import type { EditPlan, EditRequest } from '../../edits/request';
import type { FormatName } from '../../formats/core/formatNames';
import type { Diagnostic, Reading } from '../../formats/core/reading';
import type { Solution } from '../../matching/cardinality/solution';
import type { JobProgress } from '../../worker/job';

export const GRAPH_LANGUAGE = 'graph';

/** One version of one document, read and solved. */
export interface Analysis {
  readonly uri: vscode.Uri;
  /** The text document's version; undefined for a file too large to be opened as one. */
  readonly version: number | undefined;
  /** Has `source` whenever `version` is defined. */
  readonly reading: Reading;
  /** Verified, with its trace; undefined if the reading has errors. */
  readonly solution: Solution | undefined;
  /** The first line that VS Code shows wrongly, having opened the file in the wrong encoding. */
  readonly misdecodedLine?: number;
}

export function errorsOf(analysis: Analysis): Diagnostic[] {
  return analysis.reading.diagnostics.filter(({ severity }) => severity === 'error');
}

export interface AnalysisFailure {
  readonly uri: vscode.Uri;
  readonly message: string;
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
  readonly onDidChangeState: vscode.Event<vscode.Uri>;

  /** The format that the user chose for the file, if it is not left to detection. */
  chosenFormat(uri: vscode.Uri): FormatName | undefined;
  chooseFormat(uri: vscode.Uri, format: FormatName | undefined): void;

  /** Refuses unless `analysis` is still the latest when the plan is ready. Never rejects. */
  planEdit(analysis: Analysis, request: EditRequest, token?: vscode.CancellationToken): Promise<EditPlan>;

  /** The index into `solution.phases` that hover and hints describe, or −1 if there is none. */
  selectedPhase(analysis: Analysis): number;
  /** Undefined goes back to the default phase. */
  selectPhase(uri: vscode.Uri, index: number | undefined): void;
  readonly onDidSelectPhase: vscode.Event<vscode.Uri>;
}
