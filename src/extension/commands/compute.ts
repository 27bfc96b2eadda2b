/** "Compute Maximum Matching": the text with its marks, the preview beside it, and a word on the result. */
import * as vscode from 'vscode';
import { describePlan } from '../../formats/core/describePlan';
import { type Analyses, errorsOf, isSolved, type Solved } from '../analysis/analysis';
import { fileNameOf, toRange } from '../analysis/documents';
import type { PreviewAccess } from '../workbench/activeGraph';
import type { MatchedMarks } from '../workbench/matchedMarks';
import { confirm, showInformation, showWarning } from '../workbench/notifications';
import { describeResult, figuresOf, firstCaution, isRoster, kindOfResult } from '../workbench/resultText';
import { showText } from '../workbench/showText';
import { requestAnalysis } from './requestSolution';

/** The preview opens even when there is no answer: it says why, and offers the choices that may mend it. */
export async function compute(
  analyses: Analyses,
  previews: PreviewAccess,
  marks: MatchedMarks,
  uri: vscode.Uri,
): Promise<void> {
  const analysis = await requestAnalysis(analyses, uri);
  if (!analysis && analyses.stateOf(uri) !== 'failed') return;
  // Opening a file that is very large or not text is for the user to decide.
  if (analysis?.version !== undefined) {
    const error = errorsOf(analysis).at(0);
    await showText(uri, { selection: error && toRange(error.range) });
    marks.show(uri);
  }
  const { isUnderNotifications } = await previews.show(uri);
  if (!analysis || !isSolved(analysis)) return;
  // The preview asks what to do with a roster.
  if (isUnderNotifications && isRoster(analysis)) return;
  const caution = firstCaution(analysis);
  if (caution) {
    const message = `${headline(analysis)} ${caution}`;
    const closed = showWarning(message);
    if (isUnderNotifications) previews.makeRoom(uri, message, closed);
  } else if (isUnderNotifications) {
    // The preview has the answer and its buttons, and a notification would only cover them.
    const unmarked = analysis.question.complement && analysis.version !== undefined;
    confirm(
      figuresOf(analysis).join(', ') +
        (unmarked ? '; no line is marked, since none lists a pair that is used' : ''),
    );
  } else {
    announce(analysis);
  }
}

function headline(solved: Solved): string {
  return `${kindOfResult(solved)} of ${fileNameOf(solved.uri)}: ${describeResult(solved)}.`;
}

function announce(solved: Solved): void {
  const { uri, reading } = solved;
  const run = (command: string) => () => vscode.commands.executeCommand(`graphMatching.${command}`, uri);
  const how = reading.table
    ? ` ${describePlan(reading)}.`
    : reading.format === 'edges'
      ? ''
      : ` Read as ${describePlan(reading)}.`;
  showInformation(headline(solved) + how, {
    'Copy Pairs': run('copyPairs'),
    'Open Pairs': run('openPairs'),
    'Export…': run('exportResult'),
  });
}
