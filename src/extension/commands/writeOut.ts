/** Takes a long text to a new document or a file. */
import * as vscode from 'vscode';
import { messageOf } from '../../worker/job';
import { GRAPH_LANGUAGE } from '../analysis/analysis';
import { fileNameOf, suggestBeside } from '../analysis/documents';
import { logFailure } from '../analysis/log';
import { letOthersRun } from '../analysis/snapshots';
import { showError, showInformation } from '../workbench/notifications';
import { columnFor } from '../workbench/showText';

/** In bytes. More is saved to a file instead: VS Code cannot open a new document of 50 MB. */
const LARGEST_DOCUMENT = 20_000_000;
const TIME_SLICE_MS = 20;

export async function openAsGraph(source: vscode.Uri, ending: string, text: Iterable<string>): Promise<void> {
  const content = await gather(text);
  if (content.size > LARGEST_DOCUMENT) {
    const target = await saveBeside(source, ending, content, 'Too large to open; save as');
    return target && showInformation(`Saved to ${fileNameOf(target)}.`, openButton(target));
  }
  const document = await vscode.workspace.openTextDocument({
    language: GRAPH_LANGUAGE,
    content: await textOf(content),
  });
  await vscode.window.showTextDocument(document, columnFor(source));
}

/** Returns where it was saved; undefined if the user backs out, or has been told of a failure. */
export async function saveBeside(
  source: vscode.Uri,
  ending: string,
  content: Blob,
  title: string,
): Promise<vscode.Uri | undefined> {
  const target = await vscode.window.showSaveDialog({ title, defaultUri: suggestBeside(source, ending) });
  if (!target) return undefined;
  try {
    await vscode.workspace.fs.writeFile(target, new Uint8Array(await content.arrayBuffer()));
    return target;
  } catch (error) {
    logFailure(`Saving ${fileNameOf(target)}`, error);
    showError(`${fileNameOf(target)} could not be saved. ${messageOf(error)}`);
    return undefined;
  }
}

export function openButton(file: vscode.Uri): Record<string, () => unknown> {
  return { Open: () => vscode.commands.executeCommand('vscode.open', file) };
}

/** Takes the text in short turns, so that a long one does not hold up other extensions. */
export function gather(text: Iterable<string>): Thenable<Blob> {
  const progress = { location: vscode.ProgressLocation.Window, title: 'Writing the result' };
  return vscode.window.withProgress(progress, async () => {
    const parts: Blob[] = [];
    let turnStarted = Date.now();
    for (const chunk of text) {
      parts.push(new Blob([chunk]));
      if (Date.now() - turnStarted < TIME_SLICE_MS) continue;
      await letOthersRun();
      turnStarted = Date.now();
    }
    return new Blob(parts);
  });
}

/** Sending a long text to the window takes a while too, so that starts in a new turn. */
export async function textOf(content: Blob): Promise<string> {
  const text = await content.text();
  await letOthersRun();
  return text;
}
