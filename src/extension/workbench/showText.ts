import * as vscode from 'vscode';
import { sameUri, tabsOf } from '../analysis/documents';

/** The editor group that already shows the file, or else the first; but never the one to keep in sight. */
export function columnFor(uri: vscode.Uri, keepInSight?: vscode.ViewColumn): vscode.ViewColumn {
  const { One, Two } = vscode.ViewColumn;
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editors = [activeTextEditor, ...visibleTextEditors].filter((each) =>
    sameUri(each?.document.uri, uri),
  );
  const columns = [
    ...editors.map((each) => each?.viewColumn),
    ...tabsOf(uri).map(({ group }) => group.viewColumn),
    One,
  ];
  return columns.find((column) => column !== undefined && column !== keepInSight) ?? Two;
}

export function showText(
  uri: vscode.Uri,
  options: vscode.TextDocumentShowOptions = {},
  keepInSight?: vscode.ViewColumn,
): Thenable<vscode.TextEditor> {
  return vscode.window.showTextDocument(uri, { ...options, viewColumn: columnFor(uri, keepInSight) });
}
