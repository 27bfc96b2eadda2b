import * as vscode from 'vscode';
import type { Answer } from '../../pairing/question';
import type { Steps } from '../../pairing/steps';
import {
  type Listing,
  type OrganiserHostMessage,
  type OrganiserNews,
  type OrganiserPageMessage,
  type Outcome,
  type Output,
  sameListing,
} from '../../protocol/organiser';
import { PairTable } from '../../results/pairTable';
import type { Range } from '../../text/positions';
import type { Analyses, Analysis } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { pickExceptFiles } from '../workbench/exceptPicker';
import { ask, drawAgain, questionView } from './asking';
import { ListedPairs } from './listedPairs';
import { drewTheSame, outcomeOf, readingView } from './overview';
import { inTurns } from './turns';

/** What the panel does for the organiser. */
export interface PanelLink {
  post(message: OrganiserHostMessage): void;
  /** Shows a place in the text, and leaves the focus in the page. */
  reveal(range: Range): Promise<void>;
}

interface Shown {
  readonly analysis: Analysis;
  readonly answer: Answer;
  readonly outcome: Outcome;
  /** Made when the page first asks for rows, so that it costs nothing on the other tabs. */
  table?: PairTable;
}

/** Each command, and what it takes after the file. */
const OUTPUTS: Readonly<Record<Output, readonly [string, ...string[]]>> = {
  copy: ['graphMatching.copyPairs', 'table'],
  export: ['graphMatching.exportResult', 'table'],
  print: ['graphMatching.printPairs'],
};
const SAME_DRAW = 'This draw gave the same pairs. There may be no others as good.';
const NO_TEXT = 'This file is not open as text, so there is no row to show.';

/** The host's side of the reading line, the chooser, the questions and the Pairs table of one panel. */
export class OrganiserHost {
  private uri: vscode.Uri | undefined;
  private latest: Analysis | undefined;
  /** The last analysis that had an answer. */
  private shown: Shown | undefined;
  private serial = 0;
  private changesHeard = 0;
  private listed: { readonly listing: Listing; readonly rows: Promise<ListedPairs | undefined> } | undefined;

  constructor(
    private readonly analyses: Analyses,
    private readonly panel: PanelLink,
  ) {}

  /** The page has been told of a document: another one, or the same after a reload. */
  open(uri: vscode.Uri): void {
    if (uri.toString() !== this.uri?.toString()) this.shown = this.listed = undefined;
    this.uri = uri;
    this.latest = undefined;
  }

  /** Each analysis of that document, with errors or without. */
  update(analysis: Analysis): void {
    if (analysis === this.latest) return;
    this.latest = analysis;
    const { reading, answer, round, warnings, version } = analysis;
    const before = this.shown;
    if (answer && analysis !== before?.analysis) {
      const outcome = { ...outcomeOf(reading, answer, round), serial: ++this.serial, warnings };
      this.shown = { analysis, answer, outcome };
      this.listed = undefined;
    }
    this.sendOverview();
    if (answer && before && before.analysis.version === version && drewTheSame(before.answer, answer))
      this.post({ kind: 'notice', message: SAME_DRAW });
  }

  /** The analysis was cancelled or broke off, which says nothing about how the file reads. */
  fail(): void {
    this.latest = undefined;
    this.sendOverview();
  }

  async receive({ request, changeCount }: OrganiserPageMessage): Promise<void> {
    this.changesHeard = changeCount;
    const { uri, analyses } = this;
    if (!uri) return;
    const { question } = analyses.settingsOf(uri);
    switch (request.kind) {
      case 'choose':
        return analyses.change(uri, { choices: request.choices });
      case 'ask':
        return ask(analyses, uri, request.asked);
      case 'draw':
        return drawAgain(analyses, uri);
      case 'undoDraw':
        return analyses.change(uri, { question: { ...question, seed: undefined } });
      case 'addExcept':
        return pickExceptFiles(analyses, uri);
      case 'removeExcept': {
        const except = question.except?.filter((file) => file !== request.uri);
        return analyses.change(uri, { question: { ...question, except } });
      }
      case 'selectRound':
        return analyses.selectRound(uri, request.round);
      case 'rows': {
        const { listing, from, count } = request;
        const listed = await this.list(listing);
        const rows = listed && (await inTurns(listed.rows(from, count), () => this.isWanted(listing)));
        return rows && this.post(rows);
      }
      case 'reveal':
        return this.reveal(request.listing, request.index);
      case 'output': {
        const [command, ...rest] = OUTPUTS[request.output];
        return vscode.commands.executeCommand(command, uri, ...rest);
      }
    }
  }

  private sendOverview(): void {
    const { uri, latest, shown } = this;
    if (!uri) return;
    const settings = latest?.settings ?? this.analyses.settingsOf(uri);
    this.post({
      kind: 'overview',
      reading: readingView((latest ?? shown?.analysis)?.reading, settings.choices, fileNameOf(uri)),
      question: questionView(
        settings,
        latest,
        (latest?.answer ? latest : (shown?.analysis ?? latest))?.reading,
      ),
      outcome: shown?.outcome,
      isOutdated: !latest?.answer,
    });
  }

  /** Undefined if the page has asked for another listing meanwhile, or is about to. */
  private async list(listing: Listing): Promise<ListedPairs | undefined> {
    const { shown } = this;
    if (shown?.outcome.serial !== listing.serial) return undefined;
    if (!this.isWanted(listing))
      this.listed = { listing, rows: inTurns(listingOf(shown, listing), () => this.isWanted(listing)) };
    return this.listed!.rows;
  }

  private isWanted(listing: Listing): boolean {
    return sameListing(this.listed?.listing, listing);
  }

  private async reveal(listing: Listing, index: number): Promise<void> {
    // Rows that are being replaced must not cancel the work on their replacement.
    if (!this.isWanted(listing)) return;
    const range = (await this.list(listing))?.rangeOf(index);
    if (range) await this.panel.reveal(range);
    else if (!this.shown?.analysis.reading.source) this.post({ kind: 'notice', message: NO_TEXT });
  }

  private post(news: OrganiserNews): void {
    this.panel.post({ type: 'organiser', news, changesHeard: this.changesHeard });
  }
}

function* listingOf(shown: Shown, listing: Listing): Steps<ListedPairs> {
  const { reading, round } = shown.analysis;
  shown.table ??= yield* PairTable.inSteps(reading, shown.answer, round);
  return yield* ListedPairs.list(listing, reading, shown.table);
}
