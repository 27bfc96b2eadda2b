/** Puts the parts of the page together and keeps them in step with the store. */
import type { ImageFormat, PageMessage } from '../../src/protocol/messages';
import type { LayoutWorker } from '../layout/layoutWorker';
import { Organiser } from '../organiser/organiser';
import { pngFile } from '../paint/canvas';
import { svgFile } from '../paint/svg';
import { onThemeChange } from '../paint/theme';
import { type LegendEntry, legendFor } from '../scene/legend';
import { posterOf } from '../scene/poster';
import type { Memory } from '../state/memory';
import { type Change, Store } from '../state/store';
import { summaryOf } from '../story/summary';
import { PAIRS } from '../story/timeline';
import { plainText } from '../story/words';
import { element, iconButton } from '../widgets/dom';
import { Finder } from './finder';
import { attachGestures } from './gestures';
import { Header } from './header';
import { Inspector } from './inspector';
import { attachKeys, KEY_HELP, ZOOM_STEP } from './keys';
import { LegendBar } from './legendBar';
import { Lists } from './lists';
import { Messages } from './messages';
import { Stage } from './stage';
import { Transport } from './transport';

export class Page {
  readonly store: Store;
  readonly stage: Stage;
  readonly messages: Messages;
  readonly organiser: Organiser;
  private readonly legend = new LegendBar();
  private readonly parts: { update(): void }[];
  private title = '';
  /** An export that waits for the layout to settle. */
  private wantedImage: ImageFormat | undefined;

  constructor(
    post: (message: PageMessage) => void,
    worker: LayoutWorker,
    private readonly onMemoryChange: () => void,
  ) {
    const store = (this.store = new Store(post, worker, (change) => this.update(change)));
    const stage = (this.stage = new Stage(onMemoryChange));
    const messages = (this.messages = new Messages(store));
    const organiser = (this.organiser = new Organiser({
      post,
      onChange: () => this.update('other'),
      showPairs: () => store.go(PAIRS),
    }));
    const focusStage = (): void => stage.element.focus();
    const finder = new Finder(
      store,
      (vertex) => {
        store.select([vertex]);
        stage.bringIntoView(vertex, true);
      },
      focusStage,
    );
    const find = (): void => (store.onPairs ? organiser.find() : finder.open());
    const header = new Header(store, {
      find,
      pairsSummary: () => organiser.summary,
      toggleEditing: () => this.toggleEditing(),
    });
    const inspector = new Inspector(store, focusStage);
    const lists = new Lists(store, (target, members) => {
      store.choose(target, members);
      stage.bringIntoView(target[0], true);
    });
    const transport = new Transport(store);
    this.parts = [header, messages, inspector, lists, transport];

    const overlays = [messages.progress, finder.element, messages.notice];
    const frame = element(
      'div',
      { id: 'frame' },
      stage.element,
      messages.welcome,
      element('div', { id: 'overlays' }, ...overlays),
      inspector.element,
      this.cameraTools(),
    );
    const figure = element('div', { id: 'figure' }, messages.hint, frame, this.legend.element);
    const help = element('p', { id: 'key-help', hidden: '' }, KEY_HELP);
    const main = element('main', {}, figure, lists.element, organiser.pairs, help);
    document.body.append(header.element, messages.banner, organiser.bar, main, transport.element);
    stage.element.setAttribute('aria-describedby', help.id);
    attachGestures(stage, store);
    attachKeys(store, stage, find, (target) => organiser.owns(target));
    onThemeChange(() => {
      stage.refreshTheme();
      this.legend.update(this.legendEntries(), stage.sheet.theme);
    });
    this.update('other');
  }

  open(title: string, memory: Memory): void {
    this.title = title;
    this.wantedImage = undefined;
    this.store.reset(memory);
    this.organiser.open(memory.organiser);
    this.stage.show(undefined);
    if (memory.camera) this.stage.look(memory.camera);
    else this.stage.fit();
    this.update('other');
  }

  memory(): Memory {
    const camera = this.stage.fitting ? undefined : this.stage.camera;
    return { ...this.store.memory(), camera, organiser: this.organiser.memory() };
  }

  exportImage(format: ImageFormat): void {
    const { store, stage } = this;
    const { subject, showing } = store;
    this.wantedImage = store.picture && !store.placement.settled ? format : undefined;
    if (this.wantedImage) return;
    if (!subject?.picture.names.length || !showing)
      return this.messages.notify('There is no picture to export yet.');
    const wording = { caption: plainText(showing.sentence), legend: this.legendEntries(false) };
    const poster = posterOf(subject, wording, stage.sheet.theme, stage.sheet.measure);
    const title = `${this.title}: ${summaryOf(subject.picture.totals).join(' · ')}`;
    const file =
      format === 'png' ? pngFile(poster) : Promise.resolve(new TextEncoder().encode(svgFile(poster, title)));
    file.then(
      (bytes) => store.post({ type: 'image', format, bytes }),
      (error: Error) => this.messages.notify(error.message),
    );
  }

  private update(change: Change): void {
    const { store, stage } = this;
    const { subject, picture } = store;
    this.organiser.update({ onPairs: store.onPairs });
    document.body.classList.toggle('on-pairs', store.onPairs);
    document.body.classList.toggle('choosing', this.organiser.isChoosing);
    for (const part of this.parts) part.update();
    this.legend.update(this.legendEntries(), stage.sheet.theme);
    document.body.classList.toggle('editing', store.editing);
    document.body.classList.toggle('blank', !picture?.names.length);
    stage.element.ariaLabel = `Picture of ${this.title || 'the graph'}`;
    // While a layout is on its way the last picture stays.
    if (subject) {
      const switched = subject.arrangement.rows.length + (stage.subject?.arrangement.rows.length ?? 0) > 0;
      if (change === 'arranged' && switched && stage.subject) stage.fitting = true;
      stage.show(subject, change === 'arranged');
      if (change === 'stepped' && subject.frame.focus.length > 0) stage.bringIntoView(subject.frame.focus[0]);
    }
    if (this.wantedImage) this.exportImage(this.wantedImage);
    this.onMemoryChange();
  }

  private legendEntries(editing = this.store.editing): LegendEntry[] {
    const { picture, showing } = this.store;
    if (!picture?.names.length || !showing) return [];
    return legendFor(showing, editing && picture.start !== undefined, this.stage.sheet.theme);
  }

  private toggleEditing(): void {
    const { readOnly, picture, editing } = this.store;
    if (readOnly) this.messages.notify(readOnly);
    else if (picture) this.store.set({ editing: !editing });
  }

  private cameraTools(): HTMLElement {
    const { stage, store } = this;
    const tidy = (): void => {
      stage.fitting = true;
      store.tidy();
    };
    return element(
      'div',
      { id: 'camera', class: 'tools' },
      iconButton('zoom-in', 'Zoom in', () => stage.zoomBy(ZOOM_STEP), '+'),
      iconButton('zoom-out', 'Zoom out', () => stage.zoomBy(1 / ZOOM_STEP), '−'),
      iconButton('screen-full', 'Fit to window', () => stage.fit(), '0'),
      iconButton('refresh', 'Lay out afresh', tidy),
    );
  }
}
