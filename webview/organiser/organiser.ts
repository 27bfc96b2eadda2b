/** The part of the page for someone with a spreadsheet: how it was read, what is asked, and the pairs. */
import type { OrganiserHostMessage, OrganiserPageMessage, ReadingView } from '../../src/protocol/organiser';
import { button, element } from '../widgets/dom';

/** What the page does for the organiser. */
export interface PageLink {
  post(message: OrganiserPageMessage): void;
  /** Something that the page reads from the organiser has changed. */
  onChange(): void;
  showPairs(): void;
}

export class Organiser {
  private readonly sentence = element('span');
  /** Goes between the header and `main`. It takes no room while it has nothing to say. */
  readonly bar = element('section', { id: 'reading', 'aria-label': 'How the file was read', hidden: '' });
  /** The Pairs tab. It goes in `main`, where it stands in for the figure and the lists. */
  readonly pairs = element('section', { id: 'pairs', 'aria-label': 'Pairs', tabindex: '-1', hidden: '' });
  private reading: ReadingView | undefined;

  constructor(private readonly page: PageLink) {
    const change = (): void => page.post({ type: 'organiser', request: { kind: 'chooseFormat' } });
    this.bar.append(this.sentence, ' ', button({ class: 'link' }, change, 'Change'));
  }

  /** A table opens on Pairs. This is known before its picture comes. */
  get isTable(): boolean {
    return this.reading?.isTable ?? false;
  }

  /** While the chooser is open, the caption and the transport give it their room. */
  get isChoosing(): boolean {
    return false;
  }

  /** The parts of the summary line while Pairs is shown, if they are not the usual ones. */
  get summary(): readonly string[] | undefined {
    return undefined;
  }

  /** Starts on another document, with what `memory` gave for it, if anything. */
  open(memory: unknown): void {
    this.reading = undefined;
    this.bar.hidden = true;
    this.pairs.scrollTop = Number(memory) || 0;
  }

  memory(): unknown {
    return this.pairs.scrollTop;
  }

  receive({ news }: OrganiserHostMessage): void {
    this.reading = news.reading;
    this.sentence.textContent = news.reading.sentence;
    this.bar.hidden = !this.isTable;
    this.page.onChange();
  }

  /** Called on each update of the page. It never calls back. */
  update({ onPairs }: { readonly onPairs: boolean }): void {
    this.pairs.hidden = !onPairs;
  }

  /** What the page's Find does while Pairs is shown. */
  find(): void {
    this.pairs.focus();
  }

  /** The picture's keys leave alone what is typed in here. */
  owns(target: Node): boolean {
    return this.bar.contains(target) || this.pairs.contains(target);
  }
}
