/** The commands that hand a result over: to the clipboard, a new document or a file. */
import * as vscode from 'vscode';
import type { Reading } from '../../formats/core/reading';
import type { Solution } from '../../matching/cardinality/solution';
import { writeCsv } from '../../results/csv';
import { writeEdgeList, writePairs } from '../../results/edgeList';
import { writeJson } from '../../results/json';
import { counted } from '../../text/wording';
import { messageOf } from '../../worker/job';
import { GRAPH_LANGUAGE } from '../analysis/analysis';
import { fileNameOf, suggestBeside } from '../analysis/documents';
import { letOthersRun } from '../analysis/snapshots';
import { showError, showInformation } from '../workbench/notifications';
import { columnFor, type Solved } from './requestSolution';
import { writeForClipboard, writeReport } from '../workbench/resultText';

interface ExportFormat extends vscode.QuickPickItem {
  readonly extension: string;
  readonly write: (reading: Reading, solution: Solution) => Iterable<string>;
}

const EXPORT_FORMATS: readonly ExportFormat[] = [
  {
    label: 'CSV',
    extension: 'csv',
    write: writeCsv,
    description: 'the pairs and who is left over, for a spreadsheet',
  },
  { label: 'Edge list', extension: 'graph', write: writePairs, description: 'the pairs, as a .graph file' },
  {
    label: 'JSON',
    extension: 'json',
    write: writeJson,
    description: 'the pairs, the exposed vertices and the barrier',
  },
];
/** In bytes. More is saved to a file instead: VS Code cannot open a new document of 50 MB. */
const LARGEST_DOCUMENT = 20_000_000;
const TIME_SLICE_MS = 20;
const CONFIRMATION_MS = 4_000;

export async function copyPairs({ reading, solution }: Solved): Promise<void> {
  const pairs = await gather(writeForClipboard(reading, solution));
  await vscode.env.clipboard.writeText(await textOf(pairs));
  vscode.window.setStatusBarMessage(`$(check) Copied ${counted(solution.size, 'pair')}`, CONFIRMATION_MS);
}

export function openPairs({ uri, reading, solution }: Solved): Promise<void> {
  return openAsGraph(uri, 'matching.graph', writeReport(fileNameOf(uri), reading, solution));
}

export function convertToEdgeList({ uri, reading }: Solved): Promise<void> {
  return openAsGraph(uri, 'edges.graph', writeEdgeList(reading));
}

export async function exportResult({ uri, reading, solution }: Solved): Promise<void> {
  const format = await vscode.window.showQuickPick(EXPORT_FORMATS, {
    title: `Export the matching of ${fileNameOf(uri)} as`,
  });
  if (!format) return;
  const content = await gather(format.write(reading, solution));
  await saveBeside(uri, `matching.${format.extension}`, content, 'Export Matching');
}

async function openAsGraph(source: vscode.Uri, ending: string, text: Iterable<string>): Promise<void> {
  const content = await gather(text);
  if (content.size > LARGEST_DOCUMENT)
    return saveBeside(source, ending, content, 'Too large to open; save as');
  const document = await vscode.workspace.openTextDocument({
    language: GRAPH_LANGUAGE,
    content: await textOf(content),
  });
  await vscode.window.showTextDocument(document, columnFor(source));
}

async function saveBeside(source: vscode.Uri, ending: string, content: Blob, title: string): Promise<void> {
  const target = await vscode.window.showSaveDialog({ title, defaultUri: suggestBeside(source, ending) });
  if (!target) return;
  try {
    await vscode.workspace.fs.writeFile(target, new Uint8Array(await content.arrayBuffer()));
    showInformation(`Saved to ${fileNameOf(target)}.`, {
      Open: () => vscode.commands.executeCommand('vscode.open', target),
    });
  } catch (error) {
    showError(`${fileNameOf(target)} could not be saved. ${messageOf(error)}`);
  }
}

/** Takes the text in short turns, so that a long one does not hold up other extensions. */
function gather(text: Iterable<string>): Thenable<Blob> {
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
async function textOf(content: Blob): Promise<string> {
  const text = await content.text();
  await letOthersRun();
  return text;
}
