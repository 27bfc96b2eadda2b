/** Notifications. None is awaited, since one that the user ignores never ends. */
import * as vscode from 'vscode';
import { messageOf } from '../../worker/job';
import type { AnalysisFailure } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { logFailure, showLog } from '../analysis/log';
import { withoutLinks } from './plainText';

/** Each button's label and what it does. */
type Actions = Record<string, () => unknown>;

export function showInformation(message: string, actions: Actions = {}): void {
  show(vscode.window.showInformationMessage, message, actions);
}

export function showError(message: string, actions: Actions = {}): void {
  show(vscode.window.showErrorMessage, message, actions);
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

function show(
  notify: (message: string, ...labels: string[]) => Thenable<string | undefined>,
  message: string,
  actions: Actions,
): void {
  void notify(withoutLinks(message), ...Object.keys(actions)).then((label) => label && actions[label]());
}
