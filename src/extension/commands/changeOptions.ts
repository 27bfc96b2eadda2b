/** "Change Columns or Rules…": every choice that the preview offers for a file, from the keyboard. */
import * as vscode from 'vscode';
import { describePlan } from '../../formats/core/describePlan';
import { SYNTAX } from '../../pairing/declared';
import type { Option } from '../../protocol/choiceWords';
import { objectivesFor } from '../../protocol/questionWords';
import { numeral } from '../../text/wording';
import type { Analyses, Analysis } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import type { FileSettings } from '../analysis/fileSettings';
import { ask, drawAgain, questionView } from '../organiser/asking';
import { pickExceptFiles } from '../workbench/exceptPicker';
import { withoutIcons } from '../workbench/plainText';
import { chooseFormat } from './chooseFormat';
import { listItem, type OptionItem, switchItem } from './optionItems';
import { readingOptions } from './readingOptions';
import { requestAnalysis } from './requestSolution';

export async function changeOptions(analyses: Analyses, uri: vscode.Uri): Promise<void> {
  // The settings may be why the work failed or was cancelled, so they can be changed without it.
  const state = analyses.stateOf(uri);
  const analysis =
    state === 'failed' || state === 'cancelled' ? undefined : await requestAnalysis(analyses, uri);
  if (!analysis && analyses.stateOf(uri) !== state) return;
  const heading = (label: string): OptionItem => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const items = [
    heading('how it is read'),
    ...(analysis
      ? readingOptions(analyses, analysis)
      : [{ label: 'Format…', run: () => chooseFormat(analyses, uri) }]),
    heading('what is asked'),
    ...ruleOptions(analyses, uri, analysis),
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: `Columns and rules of ${fileNameOf(uri)}`,
    placeHolder: analysis?.reading.table && describePlan(analysis.reading),
  });
  await picked?.run?.();
}

function ruleOptions(analyses: Analyses, uri: vscode.Uri, analysis: Analysis | undefined): OptionItem[] {
  const settings = analyses.settingsOf(uri);
  const view = questionView(settings, analysis);
  const set = (parts: FileSettings['question']): void =>
    analyses.change(uri, { question: { ...settings.question, ...parts } });
  const rounds = (analysis?.answer?.rounds ?? []).map((_, at): Option<number> => [
    at,
    `Round ${numeral(at + 1)}`,
  ]);
  return [
    (view.weights !== undefined || view.objective !== 'pairs') &&
      listItem('Aim For', objectivesFor(view), view.objective, (objective) =>
        ask(analyses, uri, { objective }),
      ),
    switchItem('Anyone with Anyone, Except as Listed', view.complement, (complement) =>
      ask(analyses, uri, { complement }),
    ),
    switchItem('Only Mutual Wishes', view.mutual, (mutual) => ask(analyses, uri, { mutual })),
    { label: 'Leave Out the Pairs in Another File…', run: () => pickExceptFiles(analyses, uri) },
    ...view.except.map((file) => ({
      label: `Allow the Pairs in ${withoutIcons(file.name)} Again`,
      run: () => set({ except: settings.question.except?.filter((other) => other !== file.uri) }),
    })),
    { label: 'Rounds…', description: numeral(view.rounds), run: () => askRounds(analyses, uri, view.rounds) },
    rounds.length > 1 &&
      listItem('Round Shown', rounds, analysis?.round ?? 0, (round) => analyses.selectRound(uri, round)),
    {
      label: view.seed === undefined ? 'Draw at Random' : 'Draw Again',
      description: view.seed === undefined ? 'among the best answers' : `now draw ${view.seed}`,
      run: () => drawAgain(analyses, uri),
    },
    view.canUndoDraw && { label: 'Undo the Draw', run: () => set({ seed: undefined }) },
  ].filter((item) => item !== false);
}

async function askRounds(analyses: Analyses, uri: vscode.Uri, present: number): Promise<void> {
  const { parse, expected } = SYNTAX.rounds;
  const typed = await vscode.window.showInputBox({
    title: 'Rounds',
    prompt: 'How many rounds, with no pair repeated.',
    value: String(present),
    validateInput: (text) => (parse(text.trim()) === undefined ? `It must be ${expected}.` : undefined),
  });
  if (typed !== undefined) ask(analyses, uri, { rounds: parse(typed.trim()) });
}
