/** The lines above every view: how the file was read, any doubt, and what is asked of it. */
import type { Objective } from '../../src/matching/solveAndProve';
import type { Overview } from '../../src/protocol/organiser';
import { objectivesFor, weightsNote } from '../../src/protocol/questionWords';
import { cited, numeral } from '../../src/text/wording';
import { button, element, icon } from '../widgets/dom';
import { AskedLine } from './askedLine';
import { Chooser } from './chooser';
import { Select, type Send, setText } from './controls';

/** Any more wait behind a link, so that they cannot push the answer out of sight. */
const MOST_CAUTIONS = 2;

export class ReadingBar {
  readonly element = element('section', {
    id: 'reading',
    class: 'organiser',
    'aria-label': 'How the file is used',
    hidden: '',
  });
  private readonly chooser: Chooser;
  private readonly sentence = element('span', { id: 'plan' });
  private readonly change = element('span', { class: 'action' });
  private readonly line: HTMLElement;
  private readonly cautions = element('div', { id: 'doubts', role: 'status' });
  private readonly moreCautions = button({ id: 'more-doubts', class: 'link' }, () => this.toggleCautions());
  private readonly avoidText = element('span');
  private readonly avoid: HTMLElement;
  private readonly unused = element('span', { id: 'unused' });
  private readonly objective: Select<Objective>;
  private readonly aim: HTMLElement;
  private readonly asked: AskedLine;
  private onPairs = false;
  private overview: Overview | undefined;
  private allCautions = false;

  constructor(
    private readonly send: Send,
    private readonly onToggle: () => void,
  ) {
    this.chooser = new Chooser(send);
    this.asked = new AskedLine(send);
    this.line = button(
      { id: 'reading-line', 'aria-controls': this.chooser.element.id },
      () => this.setChoosing(!this.isChoosing),
      this.sentence,
      ' ',
      this.change,
    );
    this.objective = new Select((objective) => send({ kind: 'ask', asked: { objective } }), {
      id: 'objective',
    });
    const avoidThem = (): void => {
      this.line.focus();
      send({ kind: 'ask', asked: { complement: true } });
    };
    const avoidLink = button({ class: 'link' }, avoidThem, 'Avoid these pairs instead');
    this.avoid = element(
      'p',
      { id: 'avoid', class: 'caution' },
      icon('warning'),
      element('span', {}, this.avoidText, ' ', avoidLink),
    );
    const label = element('label', { for: 'objective' }, 'Aim for');
    this.aim = element(
      'div',
      { id: 'aim', class: 'spread' },
      element('span', { class: 'inline' }, label, this.objective.element),
      this.unused,
    );
    this.element.append(
      this.line,
      this.chooser.element,
      this.cautions,
      this.moreCautions,
      this.avoid,
      this.aim,
      this.asked.element,
    );
    this.element.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !this.isChoosing) return;
      this.setChoosing(false);
      this.line.focus();
    });
  }

  get isChoosing(): boolean {
    return !this.chooser.element.hidden;
  }

  /** Starts on another document. */
  open(choosing: boolean): void {
    this.overview = undefined;
    this.allCautions = false;
    this.chooser.element.hidden = !choosing;
    this.element.hidden = true;
  }

  show(overview: Overview): void {
    const { reading, outcome } = overview;
    if (!this.overview && reading.failed && !outcome && !reading.isPlain) this.chooser.element.hidden = false;
    this.overview = overview;
    this.chooser.show(reading);
    this.objective.show(objectivesFor(overview.question), overview.question.objective);
    this.render();
  }

  /** Pairs has the rules beneath its options, where they cannot move a control from under the pointer. */
  setOnPairs(onPairs: boolean): void {
    if (onPairs === this.onPairs) return;
    this.onPairs = onPairs;
    this.render();
  }

  setChoosing(choosing: boolean): void {
    this.chooser.element.hidden = !choosing;
    this.render();
    if (choosing && this.overview?.reading.isPlain) this.line.focus();
    this.onToggle();
  }

  private render(): void {
    if (!this.overview) return;
    const { reading, question, outcome } = this.overview;
    const { isChoosing } = this;
    const isUnread = reading.failed && !outcome;
    const cautions = [...reading.doubts, ...(outcome?.warnings ?? [])];
    this.line.hidden = reading.isPlain && !isChoosing && !isUnread && reading.doubts.length === 0;
    this.line.ariaExpanded = String(isChoosing);
    setText(
      this.sentence,
      isUnread ? 'This file could not be read.' : isChoosing ? reading.sentence : reading.brief,
    );
    setText(this.change, isChoosing ? 'Done' : isUnread ? 'Choose how to read it' : 'Change');
    this.showCautions(cautions);
    this.avoid.hidden = !outcome?.titleToAvoid;
    setText(this.avoidText, `People are paired with those under ${cited(outcome?.titleToAvoid ?? '')}.`);

    setText(this.unused, reading.plan && !isUnread ? weightsNote(question) : '');
    this.unused.hidden = this.unused.textContent === '';
    this.aim.hidden = question.objective === 'pairs' && this.unused.hidden;

    this.asked.show(this.onPairs ? undefined : this.overview);
    this.element.hidden =
      cautions.length === 0 && [this.line, this.aim, this.asked.element].every(({ hidden }) => hidden);
  }

  private showCautions(all: readonly string[]): void {
    const shown = this.allCautions ? all : all.slice(0, MOST_CAUTIONS);
    if (shown.join('') !== this.cautions.textContent)
      this.cautions.replaceChildren(
        ...shown.map((text) => element('p', { class: 'caution' }, icon('warning'), text)),
      );
    this.moreCautions.hidden = all.length <= MOST_CAUTIONS;
    this.moreCautions.textContent = this.allCautions
      ? 'Show fewer'
      : `Show ${numeral(all.length - shown.length)} more`;
  }

  private toggleCautions(): void {
    this.allCautions = !this.allCautions;
    this.render();
  }
}
