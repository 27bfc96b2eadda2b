/** Notifications. None is awaited, since one that the user ignores never ends. */
import * as vscode from 'vscode';
import type { AnalysisFailure } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { withoutLinks } from './plainText';

/** Each button's label and what it does. */
type Actions = Record<string, () => unknown>;

export function showInformation(message: string, actions: Actions = {}): void {
  show(vscode.window.showInformationMessage, message, actions);
}

export function showError(message: string, actions: Actions = {}): void {
  show(vscode.window.showErrorMessage, message, actions);
}

export function showFailure({ uri, message }: AnalysisFailure): void {
  showError(`${fileNameOf(uri)} could not be solved. ${message}`, {
    'Try Again': () => vscode.commands.executeCommand('graphMatching.compute', uri),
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
