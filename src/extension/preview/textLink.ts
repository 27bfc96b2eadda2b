/** What the preview does to the text editor of its graph. */
import * as vscode from 'vscode';
import { sameUri } from '../analysis/documents';

/** Shows the text where it already is, or else in a column that leaves the preview in sight. */
export function showText(
  uri: vscode.Uri,
  panel: vscode.WebviewPanel,
  options: vscode.TextDocumentShowOptions,
): Thenable<vscode.TextEditor> {
  const { One, Two } = vscode.ViewColumn;
  const visible = vscode.window.visibleTextEditors.find((editor) => sameUri(editor.document.uri, uri));
  const viewColumn = visible?.viewColumn ?? (panel.viewColumn === One ? Two : One);
  return vscode.window.showTextDocument(uri, { ...options, viewColumn });
}

/** Undo and redo act on whatever has the focus, so the text borrows it for a moment. */
export async function runHistoryCommand(
  uri: vscode.Uri,
  panel: vscode.WebviewPanel,
  command: 'undo' | 'redo',
): Promise<void> {
  await showText(uri, panel, {});
  await vscode.commands.executeCommand(command);
  panel.reveal();
}
