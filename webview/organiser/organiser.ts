/** The part of the page for someone with a spreadsheet: how it was read, what is asked, and the pairs. */
import './organiser.css';
import type {
  OrganiserHostMessage,
  OrganiserPageMessage,
  OrganiserRequest,
  Overview,
  Sort,
} from '../../src/protocol/organiser';
import { fieldsOf } from '../../src/protocol/savedState';
import { isQuestionInDoubt, PairsTab } from './pairsTab';
import { ReadingBar } from './readingBar';

/** What the page does for the organiser. */
export interface PageLink {
  post(message: OrganiserPageMessage): void;
  /** Something that the page reads from the organiser has changed. */
  onChange(): void;
  showPairs(): void;
}

/** The host answers each of these with an overview. */
const CHANGES: readonly OrganiserRequest['kind'][] = ['choose', 'ask', 'draw', 'undoDraw', 'removeExcept'];

export class Organiser {
  /** Goes between the header and `main`. It takes no room while it has nothing to say. */
  readonly bar: HTMLElement;
  /** The Pairs tab. It goes in `main`, where it stands in for the figure and the lists. */
  readonly pairs: HTMLElement;
  private readonly reading: ReadingBar;
  private readonly tab: PairsTab;
  private overview: Overview | undefined;
  private changeCount = 0;

  constructor(private readonly page: PageLink) {
    const send = (request: OrganiserRequest): void => {
      const isChange = CHANGES.includes(request.kind);
      if (isChange) this.changeCount++;
      page.post({ type: 'organiser', request, changeCount: this.changeCount });
      if (isChange) this.tab.awaitAnswer();
    };
    const onChange = (): void => page.onChange();
    this.reading = new ReadingBar(send, onChange);
    this.tab = new PairsTab(send, () => this.reading.setChoosing(true), onChange);
    this.bar = this.reading.element;
    this.pairs = this.tab.element;
    for (const part of [this.bar, this.pairs]) part.addEventListener('keydown', (event) => this.press(event));
  }

  /** A table opens on Pairs. This is known before its picture comes. */
  get isTable(): boolean {
    return this.overview?.reading.isTable ?? false;
  }

  /** While the chooser is open, the caption and the transport give it their room. */
  get isChoosing(): boolean {
    return this.reading.isChoosing;
  }

  /** The parts of the summary line while Pairs is shown. */
  get summary(): readonly string[] | undefined {
    return this.overview?.outcome?.summary;
  }

  /** Starts on another document, with what `memory` gave for it, if anything. */
  open(memory: unknown): void {
    const { choosing, search, sort, optionsOpen } = fieldsOf(memory);
    this.overview = undefined;
    this.reading.open(choosing === true);
    this.tab.open({
      search: typeof search === 'string' ? search : '',
      sort: readSort(sort),
      optionsOpen: optionsOpen === true,
    });
  }

  memory(): unknown {
    return { ...this.tab.memory(), choosing: this.isChoosing };
  }

  receive({ news, changesHeard }: OrganiserHostMessage): void {
    if (news.kind === 'rows') return this.tab.receive(news);
    if (news.kind === 'notice') return this.tab.notify(news.message);
    // This one crossed a later change, which it would undo in the controls. Another is on its way.
    if (changesHeard < this.changeCount) return;
    const wasChoosing = this.isChoosing;
    this.overview = news;
    this.reading.show(news);
    this.tab.show(news);
    // A question that cannot be answered has no picture, and is changed on Pairs.
    if (!news.outcome && isQuestionInDoubt(news)) this.page.showPairs();
    // One comes ahead of each picture, and must not have the last picture painted again.
    if (!this.pairs.hidden || this.isChoosing !== wasChoosing) this.page.onChange();
  }

  /** Called on each update of the page. It never calls back. */
  update({ onPairs }: { readonly onPairs: boolean }): void {
    this.tab.setVisible(onPairs);
    this.reading.setOnPairs(onPairs);
    this.pairs.classList.toggle('beneath-chooser', this.isChoosing);
  }

  /** What the page's Find does while Pairs is shown. */
  find(): void {
    if (this.isChoosing) this.reading.setChoosing(false);
    this.tab.find();
  }

  /** The picture's keys leave alone what is typed in here. */
  owns(target: Node): boolean {
    return this.bar.contains(target) || this.pairs.contains(target);
  }

  private press(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, altKey, target } = event;
    const isFind =
      ctrlKey || metaKey ? key === 'f' && !shiftKey : key === '/' && !(target instanceof HTMLInputElement);
    if (!isFind || altKey || this.pairs.hidden) return;
    event.preventDefault();
    event.stopPropagation();
    this.find();
  }
}

function readSort(saved: unknown): Sort | undefined {
  const { column, descending } = fieldsOf(saved);
  return Number.isSafeInteger(column)
    ? { column: column as number, descending: descending === true }
    : undefined;
}
