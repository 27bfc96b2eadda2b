/** The question that is asked of a file: as the user is shown it, and the changes to it. */
import * as vscode from 'vscode';
import type { Reading } from '../../formats/core/reading';
import { questionFrom } from '../../pairing/declared';
import { LARGEST_SEED, type Question } from '../../pairing/question';
import type { Asked, QuestionView } from '../../protocol/organiser';
import type { Analyses, Analysis } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import type { FileSettings } from '../analysis/fileSettings';

/** `reading` may be an earlier one, so that a passing error in the text takes no control away. */
export function questionView(
  { question: chosen }: FileSettings,
  analysis: Analysis | undefined,
  reading = analysis?.reading,
): QuestionView {
  const question = analysis?.question ?? chosen;
  return {
    ...askedIn(question),
    seed: question.seed,
    canUndoDraw: chosen.seed !== undefined,
    except: (chosen.except ?? []).map((uri) => ({
      uri,
      name: fileNameOf(vscode.Uri.parse(uri)),
      pairCount: analysis?.exceptFiles.find((file) => file.uri.toString() === uri)?.pairCount,
    })),
    weights: reading && weightsIn(reading),
    hasSides: reading?.side !== undefined,
  };
}

/** What the file asks anyway is not kept as a setting, which would hide a later change to its comments. */
export function ask(analyses: Analyses, uri: vscode.Uri, asked: Partial<Asked>): void {
  const reading = analyses.current(uri)?.reading;
  const declared = reading && askedIn(questionFrom(reading.declared));
  const parts = Object.entries(asked).map(([part, value]) => [
    part,
    value === declared?.[part as keyof Asked] ? undefined : value,
  ]);
  analyses.change(uri, { question: { ...analyses.settingsOf(uri).question, ...Object.fromEntries(parts) } });
}

/** Draws are numbered, so that the command line can repeat one. */
export function drawAgain(analyses: Analyses, uri: vscode.Uri): void {
  const { question } = analyses.settingsOf(uri);
  const last = question.seed ?? analyses.current(uri)?.question.seed ?? 0;
  analyses.change(uri, { question: { ...question, seed: (last % LARGEST_SEED) + 1 } });
}

function askedIn({
  objective = 'pairs',
  mutual = false,
  complement = false,
  rounds = 1,
}: Omit<Question, 'except'>): Asked {
  return { objective, mutual, complement, rounds };
}

function weightsIn({ hasWeights, plan, table }: Reading): QuestionView['weights'] {
  if (!hasWeights) return undefined;
  if (!table) return 'weights';
  return plan.shape === 'lists' && !plan.weight ? 'ranks' : 'scores';
}
