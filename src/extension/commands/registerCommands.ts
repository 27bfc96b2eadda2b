/** The table of commands. Those that act on a preview panel are registered with the panels. */
import * as vscode from 'vscode';
import type { Analyses } from '../analysis/analysis';
import { REOPEN_COMMAND, reopenAsWindows1252 } from '../language/encodingWarning';
import { findTarget, type PreviewAccess } from '../workbench/activeGraph';
import type { MatchedMarks } from '../workbench/matchedMarks';
import { chooseFormat } from './chooseFormat';
import { showMatching } from './compute';
import { convertToEdgeList, copyPairs, exportResult, openPairs } from './exportPairs';
import { goToMate } from './goToMate';
import { newGraph, openExample } from './newGraph';
import { requestSolved, type Solved } from './requestSolution';
import { clearMatching, writeMatching } from './startingMatching';

type Command = (argument: unknown, id: string) => unknown;

export function registerCommands(
  extensionUri: vscode.Uri,
  analyses: Analyses,
  previews: PreviewAccess,
  marks: MatchedMarks,
): vscode.Disposable {
  // Menus pass the file that was clicked; the palette and keys pass nothing.
  const onGraph =
    (run: (uri: vscode.Uri) => Promise<void>): Command =>
    (argument, id) => {
      const uri = argument instanceof vscode.Uri ? argument : findTarget(id, analyses, previews);
      return uri && run(uri);
    };
  const whenSolved = (use: (solved: Solved) => Promise<void>): Command =>
    onGraph(async (uri) => {
      const solved = await requestSolved(analyses, uri);
      if (solved) await use(solved);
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
    'graphMatching.openExample': (file) => openExample(extensionUri, file),
    [REOPEN_COMMAND]: onGraph(reopenAsWindows1252),
  };
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([id, run]) =>
      vscode.commands.registerCommand(id, (argument: unknown) => run(argument, id)),
    ),
  );
}
