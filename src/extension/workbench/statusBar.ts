import * as vscode from 'vscode';
import { FORMAT_TITLES } from '../../formats/core/formatNames';
import { counted } from '../../text/wording';
import { type Analyses, type Analysis, errorsOf } from '../analysis/analysis';
import { sameUri } from '../analysis/documents';
import { describeResult } from './resultText';
import { activeUri, type PreviewAccess } from './activeGraph';

/** Most analyses are back sooner than this, and the item then changes without a flicker. */
const SPINNER_DELAY_MS = 300;
/** Just left of the editor's own items, such as the encoding and the language. */
const PRIORITY = 101;

interface Status {
  readonly icon: string;
  readonly label: string;
  readonly details: string;
  readonly command: 'compute' | 'chooseFormat';
}

const WORKING: Status = {
  icon: 'loading~spin',
  label: 'Matching…',
  details: 'Click to see the progress, or to cancel.',
  command: 'compute',
};
const FAILED: Status = {
  icon: 'warning',
  label: 'Not solved',
  details: 'Click to try again.',
  command: 'compute',
};
const CANCELLED: Status = { ...FAILED, icon: 'circle-slash', label: 'Cancelled' };

/** Shows the size of the active graph's matching and the format it was read in. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    'graphMatching.status',
    vscode.StatusBarAlignment.Right,
    PRIORITY,
  );
  private readonly listeners: vscode.Disposable;
  private shownUri: vscode.Uri | undefined;
  private spinnerTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly analyses: Analyses,
    private readonly previews: PreviewAccess,
  ) {
    this.item.name = 'Graph Matching';
    const update = (): void => this.update();
    this.listeners = vscode.Disposable.from(
      analyses.onDidChangeState(update),
      analyses.onDidAnalyze(update),
      vscode.window.tabGroups.onDidChangeTabs(update),
      vscode.window.tabGroups.onDidChangeTabGroups(update),
    );
    update();
  }

  dispose(): void {
    clearTimeout(this.spinnerTimer);
    this.listeners.dispose();
    this.item.dispose();
  }

  private update(): void {
    clearTimeout(this.spinnerTimer);
    const uri = activeUri(this.previews);
    const state = uri && this.analyses.stateOf(uri);
    if (!uri || !state) {
      this.shownUri = undefined;
      return this.item.hide();
    }
    const analysis = this.analyses.current(uri);
    if (analysis) return this.show(uri, statusOf(analysis, analysis.settings.choices.format !== undefined));
    if (state === 'failed') return this.show(uri, FAILED);
    if (state === 'cancelled') return this.show(uri, CANCELLED);
    if (!sameUri(uri, this.shownUri)) return this.show(uri, WORKING);
    this.spinnerTimer = setTimeout(() => this.show(uri, WORKING), SPINNER_DELAY_MS);
  }

  private show(uri: vscode.Uri, { icon, label, details, command }: Status): void {
    this.shownUri = uri;
    this.item.text = `$(${icon}) ${label}`;
    this.item.tooltip = details;
    this.item.accessibilityInformation = { label: `Graph Matching: ${label}` };
    this.item.command = { title: label, command: `graphMatching.${command}`, arguments: [uri] };
    this.item.show();
  }
}

function statusOf(analysis: Analysis, formatWasChosen: boolean): Status {
  const { solution, reading } = analysis;
  const format = FORMAT_TITLES[reading.format];
  const how = `Read as ${format}${formatWasChosen ? ', as you chose' : ''}. Click to choose another format.`;
  if (!solution) {
    const errors = counted(errorsOf(analysis).length, 'error');
    return { icon: 'error', label: `${errors} · ${format}`, details: how, command: 'chooseFormat' };
  }
  return {
    icon: 'type-hierarchy-sub',
    label: `${counted(solution.size, 'pair')} · ${format}`,
    details: `Maximum matching: ${describeResult(reading, solution)}.\n${how}`,
    command: 'chooseFormat',
  };
}
