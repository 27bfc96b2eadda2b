/** The commands that hand a result over: to the clipboard, a new document, a file or paper. */
import * as vscode from 'vscode';
import { writeCsv } from '../../results/csv';
import { writeEdgeList, writePairs, writeRounds } from '../../results/edgeList';
import { writeJson } from '../../results/json';
import { writePage } from '../../results/page';
import { writeTabbed, writeTable } from '../../results/tableText';
import { counted } from '../../text/wording';
import type { Solved } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { confirm, showInformation, showWarning } from '../workbench/notifications';
import { cautionsOf, commentsOn, firstCaution, suitsTable, writeReport } from '../workbench/resultText';
import { optionsButton } from './requestSolution';
import { gather, openAsGraph, openButton, saveBeside, textOf } from './writeOut';

/** The argument, after the file, that asks Copy and Export for the table of the Pairs tab. */
const AS_TABLE = 'table';

interface ExportFormat {
  readonly label: string;
  readonly description: string;
  readonly ending: string;
  readonly hasOneRound?: boolean;
  readonly write: (solved: Solved) => Iterable<string>;
}

const TABLE: ExportFormat = {
  label: 'Table',
  description: 'CSV for people: the pairs with their other cells, then who is left over and why',
  ending: 'pairs.csv',
  write: ({ reading, answer }) => writeTable(reading, answer),
};
const EXPORT_FORMATS: readonly ExportFormat[] = [
  TABLE,
  {
    label: 'CSV',
    description: 'just the names: each vertex and its mate',
    ending: 'matching.csv',
    hasOneRound: true,
    write: ({ reading, solution }) => writeCsv(reading, solution),
  },
  {
    label: 'Edge list',
    description: 'the pairs, as a .graph file',
    ending: 'matching.graph',
    *write(solved) {
      if (solved.solution.weighted || cautionsOf(solved).length > 0)
        yield commentsOn(fileNameOf(solved.uri), solved);
      yield* writeRounds(solved.reading, solved.answer);
    },
  },
  {
    label: 'JSON',
    description: 'the pairs, the exposed vertices and the barrier',
    ending: 'matching.json',
    write: (solved) =>
      writeJson(solved.reading, solved.answer.rounds[0].solution, {
        answer: solved.answer,
        doubts: doubtsOf(solved),
      }),
  },
];

export async function copyPairs(solved: Solved, option: unknown): Promise<void> {
  const { reading, answer, solution } = solved;
  const asTable = option === AS_TABLE || suitsTable(solved);
  const text = await gather(asTable ? writeTabbed(reading, answer) : writePairs(reading, solution));
  await vscode.env.clipboard.writeText(await textOf(text));
  const pairs = counted(
    answer.rounds.reduce((sum, round) => sum + round.solution.size, 0),
    'pair',
  );
  const copied = `Copied ${pairs}${answer.rounds.length > 1 ? ` in ${counted(answer.rounds.length, 'round')}` : ''}`;
  const caution = firstCaution(solved);
  if (caution) void showWarning(`${copied}. ${caution}`, optionsButton(solved.uri));
  else confirm(copied);
}

export function openPairs(solved: Solved): Promise<void> {
  return openAsGraph(solved.uri, 'matching.graph', writeReport(fileNameOf(solved.uri), solved));
}

/** The graph as it is written, whatever is asked of it. */
export async function convertToEdgeList({ uri, reading }: Solved): Promise<void> {
  await openAsGraph(uri, 'edges.graph', writeEdgeList(reading));
  if (reading.doubts.length > 0)
    void showWarning(`Converted ${fileNameOf(uri)}. ${reading.doubts.join(' ')}`, optionsButton(uri));
}

export async function exportResult(solved: Solved, option: unknown): Promise<void> {
  const format = option === AS_TABLE ? TABLE : await pickFormat(solved);
  const target =
    format &&
    (await saveBeside(solved.uri, format.ending, await gather(format.write(solved)), 'Export Matching'));
  if (target) tellSaved(solved, `Saved to ${fileNameOf(target)}.`, openButton(target));
}

/** A webview may not print, so the page is saved and handed to a browser. */
export async function printPairs(solved: Solved): Promise<void> {
  const { uri, reading, answer, warnings } = solved;
  const page = await gather(writePage(reading, { ...answer, warnings }, fileNameOf(uri)));
  const target = await saveBeside(uri, 'pairs.html', page, 'Save a Page to Print');
  if (!target) return;
  const saved = `Saved to ${fileNameOf(target)}. Print it from a browser.`;
  const isOnThisMachine = target.scheme === 'file' && !vscode.env.remoteName;
  if (isOnThisMachine)
    return tellSaved(solved, saved, { 'Open in Browser': () => vscode.env.openExternal(target) });
  tellSaved(
    solved,
    saved,
    vscode.workspace.getWorkspaceFolder(target) ? { Download: () => download(target) } : {},
  );
}

/** VS Code downloads only what is selected in the Explorer. */
async function download(file: vscode.Uri): Promise<void> {
  await vscode.commands.executeCommand('revealInExplorer', file);
  await vscode.commands.executeCommand('explorer.download');
}

/** As the command line lists them: the file's, and those of the files that it excepts. */
function doubtsOf(solved: Solved): string[] {
  return cautionsOf(solved).filter((sentence) => !solved.answer.warnings.includes(sentence));
}

function pickFormat({ uri, answer, round }: Solved): Thenable<ExportFormat | undefined> {
  const only = answer.rounds.length > 1 ? `; round ${round + 1} only` : '';
  const formats = EXPORT_FORMATS.map((format) => ({
    ...format,
    description: format.description + (format.hasOneRound ? only : ''),
  }));
  return vscode.window.showQuickPick(formats, { title: `Export the matching of ${fileNameOf(uri)} as` });
}

function tellSaved(solved: Solved, message: string, actions: Record<string, () => unknown>): void {
  const caution = firstCaution(solved);
  if (caution) void showWarning(`${message} ${caution}`, { ...actions, ...optionsButton(solved.uri) });
  else showInformation(message, actions);
}
