/** The table of commands. Those that act on a preview panel are registered with the panels. */
import * as vscode from 'vscode';
import type { Analyses } from '../analysis/analysis';
import { REOPEN_COMMAND, reopenAsWindows1252 } from '../language/encodingWarning';
import { EXPLAIN_COMMAND } from '../language/hoverText';
import { findTarget, type PreviewAccess } from '../workbench/activeGraph';
import type { MatchedMarks } from '../workbench/matchedMarks';
import { registerCommand } from '../workbench/notifications';
import { chooseFormat } from './chooseFormat';
import { showMatching } from './compute';
import { convertToEdgeList, copyPairs, exportResult, openPairs } from './exportPairs';
import { goToMate } from './goToMate';
import { newGraph, openExample } from './newGraph';
import { requestSolved, type Solved } from './requestSolution';
import { clearMatching, writeMatching } from './startingMatching';

type Command = (id: string, ...parameters: unknown[]) => unknown;

export function registerCommands(
  extensionUri: vscode.Uri,
  analyses: Analyses,
  previews: PreviewAccess,
  marks: MatchedMarks,
): vscode.Disposable {
  // Menus pass the file that was clicked; the palette and keys pass nothing.
  const onGraph =
    (run: (uri: vscode.Uri, option: unknown) => Promise<void>): Command =>
    (id, argument, option) => {
      const uri = argument instanceof vscode.Uri ? argument : findTarget(id, analyses, previews);
      return uri && run(uri, option);
    };
  const whenSolved = (use: (solved: Solved, option: unknown) => Promise<void>): Command =>
    onGraph(async (uri, option) => {
      const solved = await requestSolved(analyses, uri);
      if (solved) await use(solved, option);
    });
  const commands: Record<string, Command> = {
    'graphMatching.compute': whenSolved((solved) => showMatching(solved, previews, marks)),
    'graphMatching.showPreviewToSide': onGraph((uri) => previews.show(uri)),
    'graphMatching.copyPairs': whenSolved(copyPairs),
    'graphMatching.openPairs': whenSolved(openPairs),
    'graphMatching.exportResult': whenSolved(exportResult),
    'graphMatching.convertToEdgeList': whenSolved(convertToEdgeList),
    'graphMatching.chooseFormat': onGraph((uri) => chooseFormat(analyses, uri)),
    'graphMatching.writeMatching': onGraph((uri) => writeMatching(analyses, uri)),
    'graphMatching.clearMatching': onGraph((uri) => clearMatching(analyses, uri)),
    'graphMatching.goToMate': () => goToMate(analyses),
    'graphMatching.hideMarks': () => marks.hideAll(),
    'graphMatching.newGraph': () => newGraph(extensionUri),
    'graphMatching.openExample': (_, file) => openExample(extensionUri, file),
    [EXPLAIN_COMMAND]: (_, uri, name, parity) =>
      previews.explainLevel(vscode.Uri.parse(String(uri)), String(name), parity === 'odd' ? 'odd' : 'even'),
    [REOPEN_COMMAND]: onGraph(reopenAsWindows1252),
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([id, run]) =>
      registerCommand(id, (...parameters) => run(id, ...parameters)),
    ),
  );
}
