/** The Pairs tab: its tools, the options, the table, and what is proven of it. */
import type { Output, Overview, Rows, Sort } from '../../src/protocol/organiser';
import { rulesInWords } from '../../src/protocol/questionWords';
import { cited, counted, numeral } from '../../src/text/wording';
import { button, element, icon, setAvailable } from '../widgets/dom';
import { AskedLine } from './askedLine';
import { type Send, setText } from './controls';
import { PairGrid } from './pairGrid';
import { Questions } from './questions';

const OUTPUTS: readonly (readonly [Output, string, string])[] = [
  ['copy', 'Copy', 'Copy the whole table, to paste into a spreadsheet or a message'],
  ['export', 'Export', 'Save the whole table as a CSV file'],
  ['print', 'Print', 'Make a page of the whole table, fit to print'],
];
const NOTICE_MS = 6000;

export interface TabMemory {
  readonly search: string;
  readonly sort?: Sort;
  readonly optionsOpen: boolean;
}

/** There is no answer, and the options may be why, so the way to change them must be in sight. */
export function isQuestionInDoubt({ reading, question, isOutdated }: Overview): boolean {
  return isOutdated && !reading.failed && (question.rounds > 1 || rulesInWords(question, true) !== '');
}

export class PairsTab {
  readonly element = element('section', {
    id: 'pairs',
    class: 'organiser',
    'aria-label': 'Pairs',
    hidden: '',
  });
  private readonly search = element('input', {
    type: 'search',
    'aria-label': 'Find a name',
    placeholder: 'Find a name',
    spellcheck: 'false',
  });
  private readonly options: HTMLElement;
  /** The buttons that need pairs to act on. */
  private readonly actions: HTMLElement[];
  private readonly questions: Questions;
  private readonly asked: AskedLine;
  private readonly grid: PairGrid;
  private readonly rosterText = element('p');
  private readonly roster: HTMLElement;
  private readonly note = element('span', { id: 'claim', role: 'status' });
  private readonly toLeftOver = button({ class: 'link' }, () =>
    this.grid.goTo(this.grid.supply.held!.pairCount, true),
  );
  private readonly foot = element('div', { id: 'pairs-foot', class: 'spread' }, this.note, this.toLeftOver);
  private overview: Overview | undefined;
  private sort: Sort | undefined;
  private notice = '';
  private noticeTimeout = 0;
  private isAwaitingAnswer = false;

  constructor(
    send: Send,
    openChooser: () => void,
    private readonly onChange: () => void,
  ) {
    this.questions = new Questions(send, openChooser);
    this.asked = new AskedLine(send);
    this.grid = new PairGrid(send, (sort) => {
      this.sort = sort;
      this.relist();
    });
    this.options = button(
      {
        class: 'disclosure',
        'aria-controls': this.questions.element.id,
        title: 'Who may pair, pairs to avoid, and rounds',
      },
      () => {
        this.showOptions(Boolean(this.questions.element.hidden));
        onChange();
      },
      icon('chevron-right'),
      'Options',
    );
    const action = (label: string, title: string, act: () => void): HTMLElement => {
      const node = button({ title }, () => node.ariaDisabled === 'true' || act(), label);
      return node;
    };
    const draw = action('Draw again', 'Draw other pairs that are just as good', () => send({ kind: 'draw' }));
    const outputs = OUTPUTS.map(([output, label, title]) =>
      action(label, title, () => send({ kind: 'output', output })),
    );
    this.actions = [draw, ...outputs];
    const pairAnyone = (): void => {
      this.options.focus();
      send({ kind: 'ask', asked: { complement: true } });
    };
    this.roster = element(
      'div',
      { id: 'roster' },
      this.rosterText,
      button({ class: 'primary' }, pairAnyone, 'Pair anyone with anyone'),
    );
    const tools = element(
      'div',
      { id: 'pair-tools' },
      this.search,
      this.options,
      draw,
      element('span', { class: 'outputs' }, ...outputs),
    );
    this.element.append(
      tools,
      this.questions.element,
      this.asked.element,
      this.roster,
      this.grid.element,
      this.foot,
    );
    this.search.addEventListener('input', () => this.relist());
    this.search.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
      event.preventDefault();
      this.grid.goTo(0);
    });
  }

  /** Starts on another document. */
  open({ search, sort, optionsOpen }: TabMemory): void {
    this.overview = undefined;
    this.search.value = search;
    this.sort = sort;
    this.notice = '';
    this.showOptions(optionsOpen);
    this.grid.clear();
    this.render();
  }

  memory(): TabMemory {
    return { search: this.search.value, sort: this.sort, optionsOpen: !this.questions.element.hidden };
  }

  show(overview: Overview): void {
    this.overview = overview;
    this.isAwaitingAnswer = false;
    this.notice = '';
    this.questions.show(overview);
    if (isQuestionInDoubt(overview)) this.showOptions(true);
    this.render();
  }

  setVisible(visible: boolean): void {
    if (this.element.hidden !== visible) return;
    this.element.hidden = !visible;
    this.render();
  }

  awaitAnswer(): void {
    this.isAwaitingAnswer = true;
    this.render();
  }

  receive(rows: Rows): void {
    const before = this.grid.supply.held?.columns;
    // The number of the sorted column may now stand for another.
    const { column = 0 } = this.sort ?? {};
    if (before && before[column]?.title !== rows.columns[column]?.title) this.sort = undefined;
    this.grid.receive(rows);
    this.render();
  }

  notify(message: string): void {
    clearTimeout(this.noticeTimeout);
    this.notice = message;
    if (message) this.noticeTimeout = setTimeout(() => this.notify(''), NOTICE_MS);
    this.render();
  }

  find(): void {
    this.search.focus();
    this.search.select();
  }

  private relist(): void {
    this.render();
    this.onChange();
  }

  private showOptions(shown: boolean): void {
    this.questions.element.hidden = !shown;
    this.options.ariaExpanded = String(shown);
  }

  private render(): void {
    const { outcome, isOutdated = false } = this.overview ?? {};
    const { supply } = this.grid;
    const hasTable = outcome !== undefined && !outcome.isRoster;
    const search = this.search.value.trim();
    if (hasTable && !this.element.hidden) supply.want({ serial: outcome.serial, search, sort: this.sort });
    this.element.classList.toggle('unread', !outcome && !(this.overview && isQuestionInDoubt(this.overview)));
    this.element.classList.toggle('outdated', isOutdated);
    this.element.classList.toggle('busy', this.isAwaitingAnswer || (hasTable && !supply.isCurrent));
    this.grid.element.hidden = !hasTable || !supply.held;
    this.grid.element.ariaBusy = String(!supply.isCurrent);
    this.asked.show(this.overview);
    this.roster.hidden = !outcome?.isRoster;
    setText(
      this.rosterText,
      `This file has ${counted(outcome?.nameCount ?? 0, 'name')}, and does not say who may pair with whom.`,
    );
    for (const action of this.actions) setAvailable(action, hasTable && !isOutdated);

    const leftOver = supply.held?.leftOverCount ?? 0;
    this.foot.hidden = !hasTable;
    setText(
      this.note,
      this.notice ||
        this.searchInWords() ||
        (isOutdated ? 'These are the last good pairs.' : (outcome?.notes.join(' ') ?? '')),
    );
    this.toLeftOver.hidden = leftOver === 0 || supply.held?.pairCount === 0;
    setText(this.toLeftOver, `Why ${leftOver === 1 ? 'is 1' : `are ${numeral(leftOver)}`} left over?`);
  }

  private searchInWords(): string {
    const { held } = this.grid.supply;
    if (!held?.listing.search) return '';
    const found = [
      held.pairCount > 0 && counted(held.pairCount, 'pair'),
      held.leftOverCount > 0 && `${numeral(held.leftOverCount)} left over`,
    ].filter(Boolean);
    return found.length > 0
      ? `Found ${found.join(' and ')}.`
      : `No name matches ${cited(held.listing.search)}.`;
  }
}
