/** "Choose Format…": overrides what detection made of a file. */
import * as vscode from 'vscode';
import { FORMAT_NAMES, type FormatName, FORMAT_TITLES } from '../../formats/core/formatNames';
import { withSource } from '../../protocol/choosing';
import type { Analyses } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';

interface FormatItem extends vscode.QuickPickItem {
  readonly format?: FormatName;
}

export async function chooseFormat(analyses: Analyses, uri: vscode.Uri): Promise<void> {
  const present = analyses.current(uri)?.reading.format;
  const chosen = analyses.settingsOf(uri).choices.format;
  const items: FormatItem[] = [
    { label: 'Detect from Content', description: chosen ? undefined : 'current' },
    { label: 'formats', kind: vscode.QuickPickItemKind.Separator },
    ...FORMAT_NAMES.map((format) => ({
      format,
      label: FORMAT_TITLES[format],
      description: format === present ? `${format} · ${chosen ? 'current' : 'detected'}` : format,
    })),
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: `Read ${fileNameOf(uri)} as`,
    placeHolder: 'To make the choice travel with the file, start it with “# format: NAME”',
    matchOnDescription: true,
  });
  if (picked)
    analyses.change(uri, {
      choices: withSource(analyses.settingsOf(uri).choices, { format: picked.format }),
    });
}
