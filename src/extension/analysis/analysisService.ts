import * as vscode from 'vscode';
import type { EditPlan, EditRequest } from '../../edits/request';
import type { FormatName } from '../../formats/core/formatNames';
import { STRATEGIES } from '../../matching/cardinality/solution';
import { defaultPhaseIndex } from '../../matching/cardinality/trace';
import { type JobProgress, messageOf, type SolveJob, type StartWorker } from '../../worker/job';
import { WorkerPool } from '../../worker/workerPool';
import {
  type Analyses,
  type Analysis,
  type AnalysisFailure,
  type AnalysisState,
  GRAPH_LANGUAGE,
} from './analysis';
import { ChosenFormats } from './chosenFormats';
import { allTabs, findDocument, isPreviewTab, sameUri, tabsOf, uriOfTab } from './documents';
import { planInWorker } from './editPlanning';
import { letOthersRun, openDocument, snapshotOfDocument, snapshotOfFile, stampOf } from './snapshots';
import { TrackedGraph } from './trackedGraph';

/** Receiving a large result sets off the garbage collector, whose turn should not run into ours. */
const LARGE_RESULT_EDGES = 200_000;
const COLLECTION_PAUSE_MS = 200;

/** Follows the open graphs and keeps one analysis of each. */
export class AnalysisService implements Analyses, vscode.Disposable {
  private readonly disposables: vscode.Disposable[] = [];
  private readonly analyzed = this.emitter<Analysis>();
  private readonly failed = this.emitter<AnalysisFailure>();
  private readonly progressed = this.emitter<{ uri: vscode.Uri; progress: JobProgress }>();
  private readonly forgot = this.emitter<vscode.Uri>();
  private readonly cancelled = this.emitter<vscode.Uri>();
  private readonly selected = this.emitter<vscode.Uri>();
  private readonly changedState = this.emitter<vscode.Uri>();
  readonly onDidChangeState = this.changedState.event;
  readonly onDidAnalyze = this.analyzed.event;
  readonly onDidFail = this.failed.event;
  readonly onDidProgress = this.progressed.event;
  readonly onDidForget = this.forgot.event;
  readonly onDidCancel = this.cancelled.event;
  readonly onDidSelectPhase = this.selected.event;

  private readonly graphs = new Map<string, TrackedGraph>();
  private readonly pool: WorkerPool;
  private readonly formats: ChosenFormats;
  /** A file read without a document is never closed, so only the last is kept, until the previews close. */
  private lastFile: { readonly graph: TrackedGraph; readonly stamp: string } | undefined;

  constructor(startWorker: StartWorker, state: vscode.Memento) {
    this.pool = new WorkerPool(startWorker);
    this.formats = new ChosenFormats(state);
    const { window, workspace } = vscode;
    this.disposables.push(
      workspace.onDidOpenTextDocument((document) => this.refresh(document)),
      workspace.onDidChangeTextDocument((event) => this.onEdit(event)),
      workspace.onDidCloseTextDocument((document) => this.onClose(document)),
      workspace.onDidSaveTextDocument((document) => this.onSave(document)),
      workspace.onDidChangeConfiguration((event) => this.onSettingsChange(event)),
      workspace.onDidRenameFiles((event) => this.onRename(event)),
      // VS Code may hold a document for minutes after its last tab closes, and show it again without an event.
      window.tabGroups.onDidChangeTabs(({ closed }) => this.onTabsClosed(closed)),
      window.onDidChangeVisibleTextEditors((editors) => this.onEditorsShown(editors)),
    );
    for (const document of workspace.textDocuments) this.refresh(document);
  }

  isGraph(document: vscode.TextDocument): boolean {
    return document.languageId === GRAPH_LANGUAGE || this.graphs.has(document.uri.toString());
  }

  current(uri: vscode.Uri): Analysis | undefined {
    return this.graphs.get(uri.toString())?.analysis;
  }

  stateOf(uri: vscode.Uri): AnalysisState | undefined {
    return this.graphs.get(uri.toString())?.state;
  }

  async request(uri: vscode.Uri, token?: vscode.CancellationToken): Promise<Analysis | undefined> {
    // Tracking it would make a graph of the next new document, which takes the same name.
    if (uri.scheme === 'untitled' && !findDocument(uri) && tabsOf(uri).length === 0) {
      throw new Error('The document was closed.');
    }
    const file = this.lastFile;
    if (file?.graph.analysis && sameUri(file.graph.uri, uri) && !findDocument(uri)) {
      // If the file is gone, the new job reports it.
      if (file.stamp !== (await stampOf(uri).catch(() => undefined))) file.graph.refresh();
    }
    return this.track(uri).result(token);
  }

  cancel(uri: vscode.Uri): void {
    this.graphs.get(uri.toString())?.cancel();
    this.cancelled.fire(uri);
  }

  chosenFormat(uri: vscode.Uri): FormatName | undefined {
    return this.formats.get(uri);
  }

  chooseFormat(uri: vscode.Uri, format: FormatName | undefined): void {
    this.formats.set(uri, format);
    this.track(uri).refresh();
  }

  planEdit(analysis: Analysis, request: EditRequest, token?: vscode.CancellationToken): Promise<EditPlan> {
    return planInWorker(this, this.pool, { analysis, request, token });
  }

  selectedPhase({ uri, solution }: Analysis): number {
    const phases = solution?.phases ?? [];
    const index = this.graphs.get(uri.toString())?.phase;
    return index !== undefined && index in phases ? index : defaultPhaseIndex(phases);
  }

  selectPhase(uri: vscode.Uri, index: number | undefined): void {
    const graph = this.graphs.get(uri.toString());
    if (!graph || graph.phase === index) return;
    graph.phase = index;
    this.selected.fire(uri);
  }

  dispose(): void {
    for (const disposable of this.disposables) disposable.dispose();
    for (const graph of this.graphs.values()) graph.cancel();
    this.pool.clear();
  }

  private onEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    // Without changes the event says that the document became dirty or clean, which decides if its bytes count.
    const misdecoded = this.current(document.uri)?.misdecodedLine !== undefined;
    if (contentChanges.length > 0 || misdecoded) this.refresh(document);
  }

  private onClose({ uri, isClosed, languageId }: vscode.TextDocument): void {
    // A change of language, which VS Code makes by itself in an untitled document, also fires this event.
    if (isClosed || languageId === GRAPH_LANGUAGE) this.forget(uri);
  }

  /** No event links an untitled document to the file it is saved as, but for a moment both have the same text. */
  private onSave(saved: vscode.TextDocument): void {
    const isTheSame = (document: vscode.TextDocument): boolean =>
      document.lineCount === saved.lineCount &&
      document.getText() === saved.getText() &&
      saved.getText() !== '';
    const draft = vscode.workspace.textDocuments.find(
      (each) => each.isUntitled && this.isGraph(each) && isTheSame(each),
    );
    if (draft) this.chooseFormat(saved.uri, this.formats.get(draft.uri));
  }

  private onTabsClosed(tabs: readonly vscode.Tab[]): void {
    const uris = tabs.map(uriOfTab);
    const file = this.lastFile?.graph;
    if (file?.analysis && tabs.some(isPreviewTab) && !allTabs().some(isPreviewTab)) uris.push(file.uri);
    for (const uri of uris) if (uri && tabsOf(uri).length === 0) this.forget(uri);
  }

  private onEditorsShown(editors: readonly vscode.TextEditor[]): void {
    for (const { document } of editors) {
      if (!this.graphs.has(document.uri.toString())) this.refresh(document);
    }
  }

  private onRename({ files }: vscode.FileRenameEvent): void {
    for (const { oldUri, newUri } of files) {
      const format = this.formats.get(oldUri);
      this.formats.set(oldUri, undefined);
      if (format) this.chooseFormat(newUri, format);
    }
  }

  private onSettingsChange(event: vscode.ConfigurationChangeEvent): void {
    for (const graph of this.graphs.values()) {
      if (event.affectsConfiguration('graphMatching.strategy', graph.uri)) graph.refresh();
    }
  }

  private refresh(document: vscode.TextDocument): void {
    const { uri, lineCount } = document;
    // Git opens the committed text of every file in an editor, which would double the work and the memory.
    if (uri.scheme === 'git' && !this.graphs.has(uri.toString())) return;
    if (this.isGraph(document)) this.track(uri).refresh(lineCount);
  }

  private track(uri: vscode.Uri): TrackedGraph {
    const graph: TrackedGraph =
      this.graphs.get(uri.toString()) ??
      new TrackedGraph(uri, {
        analyze: (signal) => this.analyze(graph, signal),
        onDone: (analysis) => this.analyzed.fire(analysis),
        onFailure: (error) => this.failed.fire({ uri, message: messageOf(error) }),
        onStateChange: () => this.changedState.fire(uri),
      });
    this.graphs.set(uri.toString(), graph);
    return graph;
  }

  private forget(uri: vscode.Uri): void {
    // The next new document takes this one's name.
    if (uri.scheme === 'untitled') this.formats.set(uri, undefined);
    const graph = this.graphs.get(uri.toString());
    if (!graph) return;
    graph.cancel();
    this.graphs.delete(uri.toString());
    if (this.lastFile?.graph === graph) this.lastFile = undefined;
    if (this.graphs.size === 0) this.pool.clear();
    this.forgot.fire(uri);
    this.changedState.fire(uri);
  }

  private async analyze(graph: TrackedGraph, signal: AbortSignal): Promise<Analysis> {
    const { uri } = graph;
    const document = await openDocument(uri);
    const snapshot = await (document ? snapshotOfDocument(document, signal) : snapshotOfFile(uri));
    signal.throwIfAborted();
    if (snapshot.stamp !== undefined) this.keepOnly(graph, snapshot.stamp);
    const setting = vscode.workspace.getConfiguration('graphMatching', uri).get('strategy');
    const job: SolveJob = {
      kind: 'solve',
      content: snapshot.content,
      format: this.formats.get(uri),
      strategy: STRATEGIES.find((strategy) => strategy === setting) ?? 'auto',
      positions: document !== undefined,
    };
    const result = await this.pool.run(job, signal, (progress) => this.progressed.fire({ uri, progress }));
    if (result.reading.graph.edgeCount > LARGE_RESULT_EDGES) await letOthersRun(COLLECTION_PAUSE_MS);
    return { uri, version: snapshot.version, misdecodedLine: snapshot.misdecodedLine, ...result };
  }

  private keepOnly(graph: TrackedGraph, stamp: string): void {
    const previous = this.lastFile?.graph;
    this.lastFile = { graph, stamp };
    if (previous && previous !== graph && !findDocument(previous.uri)) this.forget(previous.uri);
  }

  private emitter<T>(): vscode.EventEmitter<T> {
    const emitter = new vscode.EventEmitter<T>();
    this.disposables.push(emitter);
    return emitter;
  }
}
