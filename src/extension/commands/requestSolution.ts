/** Gets a command its analysis, and tells the user whatever stands in the way. */
import * as vscode from 'vscode';
import type { Solution } from '../../matching/cardinality/solution';
import { counted } from '../../text/wording';
import type { JobProgress } from '../../worker/job';
import { type Analyses, type Analysis, errorsOf } from '../analysis/analysis';
import { fileNameOf, sameUri, tabsOf, toRange } from '../analysis/documents';
import { showError, showProblems } from '../workbench/notifications';
import { withoutLinks } from '../workbench/plainText';

export type Solved = Analysis & { readonly solution: Solution };

/** Quicker work would only make the notification flash. */
const PROGRESS_DELAY_MS = 400;
/** The share of the progress bar given to reading, the only stage whose length is known. */
const READING_PERCENT = 60;

/** Undefined if the user cancelled, or has been told of a failure or of errors in the file. */
export async function requestSolved(analyses: Analyses, uri: vscode.Uri): Promise<Solved | undefined> {
  const analysis = await requestWithProgress(analyses, uri);
  if (!analysis) return undefined;
  if (analysis.version === undefined && isUnsaved(uri)) {
    showError(`Save ${fileNameOf(uri)} first: VS Code does not share the unsaved text of so large a file.`);
    return undefined;
  }
  const { solution } = analysis;
  if (analysis.unanswered) showError(analysis.unanswered);
  else if (!solution) await leadToFirstError(analysis);
  return solution && { ...analysis, solution };
}

/** The editor group that already shows the file, or else the first, since the preview goes beside it. */
export function columnFor(uri: vscode.Uri): vscode.ViewColumn {
  return tabsOf(uri)[0]?.group.viewColumn ?? vscode.ViewColumn.One;
}

async function requestWithProgress(analyses: Analyses, uri: vscode.Uri): Promise<Analysis | undefined> {
  // A failure is also an event, and is reported from there.
  const result = analyses.request(uri).catch(() => undefined);
  const timer = setTimeout(() => showProgress(analyses, uri, result), PROGRESS_DELAY_MS);
  return result.finally(() => clearTimeout(timer));
}

function showProgress(analyses: Analyses, uri: vscode.Uri, done: Promise<unknown>): void {
  const title = withoutLinks(`Matching ${fileNameOf(uri)}`);
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  void vscode.window.withProgress(options, async (bar, token) => {
    let shown = 0;
    const listeners = vscode.Disposable.from(
      token.onCancellationRequested(() => analyses.cancel(uri)),
      analyses.onDidProgress((event) => {
        if (!sameUri(event.uri, uri)) return;
        const { message, percent } = describeProgress(event.progress);
        bar.report({ message, increment: Math.max(percent - shown, 0) });
        shown = Math.max(percent, shown);
      }),
    );
    await done;
    listeners.dispose();
  });
}

function describeProgress(progress: JobProgress): { message: string; percent: number } {
  switch (progress.stage) {
    case 'reading':
      return { message: 'reading…', percent: READING_PERCENT * progress.fraction };
    case 'solving':
      return {
        message: progress.size > 0 ? `${counted(progress.size, 'pair')} so far…` : 'searching…',
        percent: 70,
      };
    case 'checking':
      return { message: 'checking the proof…', percent: 95 };
  }
}

async function leadToFirstError(analysis: Analysis): Promise<void> {
  const { uri } = analysis;
  const errors = errorsOf(analysis);
  const [{ range, message, code }] = errors;
  const options = { selection: toRange(range), viewColumn: columnFor(uri) };
  const goToError = (): Thenable<void> => vscode.commands.executeCommand('vscode.open', uri, options);
  const chooseFormat = (): unknown => vscode.commands.executeCommand('graphMatching.chooseFormat', uri);
  if (code === 'unsupported-format') {
    return showError(`${fileNameOf(uri)} cannot be read as a graph. ${message}`, {
      'Choose Format…': chooseFormat,
    });
  }
  // Opening a file that is very large or not text is for the user to decide.
  const opened = analysis.version !== undefined;
  if (opened) await goToError();
  showError(
    `${fileNameOf(uri)} has ${counted(errors.length, 'error')}. Line ${range.start.line + 1}: ${message}`,
    {
      ...(opened ? { 'Show Problems': showProblems } : { 'Go to Error': goToError }),
      'Choose Format…': chooseFormat,
    },
  );
}

function isUnsaved(uri: vscode.Uri): boolean {
  return tabsOf(uri).some((tab) => tab.isDirty);
}
