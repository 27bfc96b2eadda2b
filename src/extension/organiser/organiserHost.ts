import * as vscode from 'vscode';
import { FORMAT_TITLES } from '../../formats/core/formatNames';
import type { OrganiserHostMessage, OrganiserPageMessage } from '../../protocol/organiser';
import type { Range } from '../../text/positions';
import type { Analyses, Analysis } from '../analysis/analysis';

/** What the panel does for the organiser. */
export interface PanelLink {
  post(message: OrganiserHostMessage): void;
  /** Shows a place in the text, and leaves the focus in the page. */
  reveal(range: Range): Promise<void>;
}

/** The host's side of the reading line, the chooser, the questions and the Pairs table of one panel. */
export class OrganiserHost {
  private uri: vscode.Uri | undefined;
  private analysis: Analysis | undefined;

  constructor(
    readonly analyses: Analyses,
    private readonly panel: PanelLink,
  ) {}

  /** The page has been told of a document: another one, or the same after a reload. */
  open(uri: vscode.Uri): void {
    this.uri = uri;
    this.analysis = undefined;
  }

  /** Each analysis of that document, with errors or without. */
  update(analysis: Analysis): void {
    if (analysis === this.analysis) return;
    this.analysis = analysis;
    const { format } = analysis.reading;
    const reading = { sentence: `Read as ${FORMAT_TITLES[format]}.`, isTable: format === 'csv' };
    this.panel.post({ type: 'organiser', news: { kind: 'reading', reading } });
  }

  /** The document could not be analysed. */
  fail(): void {
    this.analysis = undefined;
  }

  async receive({ request }: OrganiserPageMessage): Promise<void> {
    if (request.kind === 'chooseFormat')
      await vscode.commands.executeCommand('graphMatching.chooseFormat', this.uri);
  }
}
