/** What "Compute Maximum Matching" does with the result. */
import * as vscode from 'vscode';
import { FORMAT_TITLES } from '../../formats/core/formatNames';
import { fileNameOf, sameUri } from '../analysis/documents';
import type { PreviewAccess } from '../workbench/activeGraph';
import type { MatchedMarks } from '../workbench/matchedMarks';
import { showInformation, showProblems } from '../workbench/notifications';
import { columnFor, type Solved } from './requestSolution';
import { describeResult } from '../workbench/resultText';

export async function showMatching(
  solved: Solved,
  previews: PreviewAccess,
  marks: MatchedMarks,
): Promise<void> {
  const { uri } = solved;
  if (solved.version !== undefined) {
    await showText(uri);
    marks.show(uri);
  }
  await previews.show(uri);
  announce(solved);
}

async function showText(uri: vscode.Uri): Promise<void> {
  if (sameUri(vscode.window.activeTextEditor?.document.uri, uri)) return;
  await vscode.window.showTextDocument(uri, { viewColumn: columnFor(uri) });
}

function announce({ uri, reading, solution }: Solved): void {
  const run = (command: string) => () => vscode.commands.executeCommand(command, uri);
  const name = fileNameOf(uri);
  if (reading.graph.edgeCount === 0) {
    return showInformation(`${name} has no edges to match. Write one on each line, such as “Ana Ben”.`);
  }
  const format = reading.format === 'edges' ? '' : ` Read as ${FORMAT_TITLES[reading.format]}.`;
  // A warning may mean that the file was misread, and one that is not open has no underlines to say so.
  const warned = reading.diagnostics.some(({ severity }) => severity === 'warning');
  showInformation(`Maximum matching of ${name}: ${describeResult(reading, solution)}.${format}`, {
    'Copy Pairs': run('graphMatching.copyPairs'),
    'Open Pairs': run('graphMatching.openPairs'),
    ...(warned ? { 'Show Warnings': showProblems } : { 'Export…': run('graphMatching.exportResult') }),
  });
}
