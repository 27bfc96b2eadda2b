/** Notifications. None is awaited, since one that the user ignores never ends. */
import * as vscode from 'vscode';
import { messageOf } from '../../worker/job';
import type { AnalysisFailure } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { logFailure, showLog } from '../analysis/log';
import { withoutLinks } from './plainText';

const CONFIRMATION_MS = 5_000;

/** Each button's label and what it does. */
type Actions = Record<string, () => unknown>;

export function showInformation(message: string, actions: Actions = {}): void {
  void show(vscode.window.showInformationMessage, message, actions);
}

/** Resolves if the user closes it. */
export function showWarning(message: string, actions: Actions = {}): Promise<void> {
  return show(vscode.window.showWarningMessage, message, actions);
}

/** A few words in the status bar, which cover nothing. They must hold none of the user's text. */
export function confirm(message: string): void {
  vscode.window.setStatusBarMessage(`$(check) ${message}`, CONFIRMATION_MS);
}

export function showError(message: string, actions: Actions = {}): void {
  void show(vscode.window.showErrorMessage, message, actions);
}

export function showFailure({ uri, message, isMissing }: AnalysisFailure): void {
  if (isMissing) return;
  showError(`${fileNameOf(uri)} could not be solved. ${message}`, {
    'Try Again': () => vscode.commands.executeCommand('graphMatching.compute', uri),
    'Show Log': showLog,
  });
}

/** For what should not have happened. `what` completes "… failed". */
export function reportFailure(what: string, error: unknown): void {
  logFailure(what, error);
  showError(`${what} failed. ${messageOf(error)}`, { 'Show Log': showLog });
}

/** Registers a command whose failure is logged and reported. */
export function registerCommand(id: string, run: (...parameters: unknown[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...parameters: unknown[]) => {
    try {
      await run(...parameters);
    } catch (error) {
      reportFailure(`The command ${id}`, error);
    }
  });
}

export function showProblems(): Thenable<void> {
  return vscode.commands.executeCommand('workbench.actions.view.problems');
}

async function show(
  notify: (message: string, ...labels: string[]) => Thenable<string | undefined>,
  message: string,
  actions: Actions,
): Promise<void> {
  const label = await notify(withoutLinks(message), ...Object.keys(actions));
  if (label)
    Promise.resolve()
      .then(actions[label])
      .catch((error) => reportFailure(`“${label}”`, error));
}
