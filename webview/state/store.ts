/** The state of the page for one document, and everything that can be done to it. */
import type { HostMessage, PageMessage } from '../../src/protocol/messages';
import type { Picture, Target } from '../../src/protocol/picture';
import type { Point } from '../layout/geometry';
import type { LayoutWorker } from '../layout/layoutWorker';
import { type LayoutKind, Placement } from '../layout/placement';
import type { Subject } from '../scene/view';
import { type Moment, type Showing, Timeline } from '../story/timeline';
import { plainText } from '../story/words';
import { type Memory, MOST_SAVED_PLACES, recall } from './memory';
import { PictureEditor } from './pictureEditor';
import { Player } from './player';
import { renumber } from './selection';

/** `arranged`: the vertices have new places all round. `stepped`: the moment is another. */
export type Change = 'arranged' | 'stepped' | 'other';

export class Store {
  readonly editor = new PictureEditor(
    () => this.picture!,
    (edit, added) => {
      this.placement.expectEdit(added);
      this.post({ type: 'edit', serial: this.serial, edit });
    },
  );
  timeline: Timeline | undefined;
  showing: Showing | undefined;
  selection: Target | undefined;
  /** The members of the bloom or group that was chosen from a list. */
  members: readonly number[] | undefined;
  draft: Subject['draft'];
  problem: { readonly message: string; readonly canReveal: boolean } | undefined;
  readOnly: string | undefined;
  layout: LayoutKind = 'force';
  listsOpen = false;
  editing = false;
  placement!: Placement;
  private serial = 0;
  /** The moment asked for, which is ahead of `showing` while its trace is on the way. */
  private moment: Moment | undefined;
  private readonly player = new Player(
    () => this.arrive(this.timeline!.after(this.showing!)),
    () => plainText(this.showing!.sentence).length,
  );

  constructor(
    readonly post: (message: PageMessage) => void,
    private readonly worker: LayoutWorker,
    private readonly onChange: (change: Change) => void,
  ) {
    this.reset(recall(undefined));
  }

  get picture(): Picture | undefined {
    return this.timeline?.picture;
  }

  /** Pairs is a table, which takes the picture's place. */
  get onPairs(): boolean {
    return this.moment?.view === 'pairs';
  }

  get playing(): boolean {
    return this.player.playing;
  }

  /** The layout in use, which is not the one chosen if the phase has no levels to make rows of. */
  get drawnLayout(): LayoutKind {
    return this.placement.arrangement(this.layout, this.showing?.trace)?.rows.length ? 'levels' : 'force';
  }

  /** Undefined until there is both a picture and a layout of it. */
  get subject(): Subject | undefined {
    const { picture, showing, selection, editing, draft, placement, layout } = this;
    const arrangement = showing && placement.arrangement(layout, showing.trace);
    if (!picture || !showing || !arrangement) return undefined;
    const pinned = this.drawnLayout === 'force' ? placement.pins : undefined;
    const frame = this.members ? { ...showing.frame, focus: this.members } : showing.frame;
    return { picture, frame, arrangement, selection, editing, draft, pinned };
  }

  /** Starts on another document. */
  reset({ moment, layout, listsOpen, places, pins }: Memory): void {
    this.player.stop();
    this.worker.cancel();
    this.timeline = this.showing = this.selection = this.draft = this.problem = undefined;
    Object.assign(this, { moment, layout, listsOpen, editing: false });
    const listener = {
      onLayout: () => this.onChange(this.drawnLayout === 'force' ? 'arranged' : 'other'),
      onError: (reason: string) => {
        const message = `The layout failed: ${reason}`;
        this.post({ type: 'failure', message });
        this.setProblem({ message, canReveal: false });
      },
    };
    this.placement = new Placement(this.worker, listener, new Map(places), new Map(pins));
  }

  memory(): Memory {
    const { moment, layout, listsOpen } = this;
    const { places, pins } = this.placement;
    return {
      moment,
      layout,
      listsOpen,
      places: places.size <= MOST_SAVED_PLACES ? [...places] : [],
      pins: [...pins],
    };
  }

  /** A document that has no remembered moment starts at `opening`. */
  setPicture({ serial, picture, readOnly }: HostMessage & { type: 'picture' }, opening: Moment): void {
    this.selection = this.selection && this.picture && renumber(this.selection, this.picture, picture);
    this.showing = this.draft = this.problem = undefined;
    this.serial = serial;
    this.readOnly = readOnly;
    this.editing &&= readOnly === undefined;
    this.timeline = new Timeline(picture);
    this.placement.setPicture(picture);
    this.player.stop();
    this.arrive(this.moment ?? opening, 'other');
  }

  setTrace({ serial, index, trace }: HostMessage & { type: 'trace' }): void {
    if (serial !== this.serial) return;
    this.timeline?.supply(index, trace);
    this.arrive(this.moment!);
  }

  setCursor({ serial, target }: HostMessage & { type: 'cursor' }): void {
    if (serial === this.serial) this.select(target);
  }

  setProblem(problem: Store['problem']): void {
    this.problem = problem;
    this.onChange('other');
  }

  go(moment: Moment): void {
    this.player.stop();
    this.arrive(moment);
  }

  step(direction: 'before' | 'after'): void {
    if (this.showing) this.go(this.timeline![direction](this.showing));
  }

  togglePlaying(): void {
    if (this.showing && !this.playing) return this.player.play();
    this.player.stop();
    this.onChange('other');
  }

  select(target: Target | undefined, members?: readonly number[]): void {
    this.selection = target;
    this.members = members;
    if (this.draft && target?.length === 1)
      this.draft = { ...this.draft, to: this.subject!.arrangement.point(target[0]) };
    this.onChange('other');
  }

  /** Selects, and shows the place in the text. */
  choose(target: Target | undefined, members?: readonly number[]): void {
    this.select(target, members);
    if (target) this.post({ type: 'reveal', serial: this.serial, target });
  }

  set(options: Partial<Pick<Store, 'listsOpen' | 'editing' | 'layout'>>): void {
    const rearranged = options.layout !== undefined && options.layout !== this.layout;
    Object.assign(this, options);
    this.onChange(rearranged ? 'arranged' : 'other');
  }

  setDraft(draft: Subject['draft']): void {
    this.draft = draft;
    this.onChange('other');
  }

  moveVertex(vertex: number, point: Point): void {
    this.placement.move(this.drawnLayout, vertex, point);
    this.onChange('other');
  }

  unpin(vertex: number): void {
    this.placement.pins.delete(this.picture!.names[vertex]);
    this.onChange('other');
  }

  tidy(): void {
    this.placement.tidy();
    this.onChange(this.drawnLayout === 'levels' ? 'arranged' : 'other');
  }

  private arrive(moment: Moment, change: Change = 'stepped'): void {
    if (!this.timeline) return;
    const before = this.showing;
    const showing = this.timeline.show(moment);
    this.moment = showing?.moment ?? moment;
    const index = this.moment.view === 'steps' ? this.moment.phase : undefined;
    if (!before || index !== phaseOf(before)) this.post({ type: 'selectPhase', index });
    if (!showing) return this.post({ type: 'needTrace', serial: this.serial, index: index! });
    this.showing = showing;
    this.members = undefined;
    if (showing.moment.view !== 'steps') this.player.stop();
    this.onChange(before && this.layout === 'levels' && before.trace !== showing.trace ? 'arranged' : change);
  }
}

function phaseOf({ moment }: Showing): number | undefined {
  return moment.view === 'steps' ? moment.phase : undefined;
}
