/** The sentence, and under it the timeline: previous, play, next, the phases and the slider. */
import type { Picture } from '../../src/protocol/picture';
import { counted, numeral } from '../../src/text/wording';
import type { Store } from '../state/store';
import { startOf } from '../story/timeline';
import { button, element, icon, iconButton, setAvailable, setPressed, setSentence } from '../widgets/dom';

export class Transport {
  readonly element: HTMLElement;
  /** It takes the focus so that a sentence too long for it can be scrolled from the keyboard. */
  private readonly caption = element('p', { id: 'caption', 'aria-live': 'polite', tabindex: '0' });
  private readonly phases = element('div', { id: 'phases', role: 'group', 'aria-label': 'Phases' });
  private readonly slider = element('input', { id: 'slider', type: 'range', min: '0', 'aria-label': 'Step' });
  private readonly position = element('span', { id: 'position' });
  private readonly timeline: HTMLElement;
  private readonly previous: HTMLElement;
  private readonly play: HTMLElement;
  private listed: Picture | undefined;

  constructor(private readonly store: Store) {
    this.previous = iconButton('chevron-left', 'Previous step', () => store.step('before'), '←');
    this.play = button({ class: 'icon primary' }, () => store.togglePlaying());
    const next = iconButton('chevron-right', 'Next step', () => store.step('after'), '→');
    this.slider.addEventListener('input', () => {
      const { moment } = store.showing!;
      if (moment.view === 'steps') store.go({ ...moment, step: this.slider.valueAsNumber });
    });
    const controls = element('div', { class: 'tools' }, this.previous, this.play, next);
    const scrubber = element('div', { class: 'scrubber' }, this.slider, this.position);
    this.timeline = element('div', { id: 'timeline' }, controls, this.phases, scrubber);
    this.element = element('footer', {}, this.caption, this.timeline);
  }

  update(): void {
    const { showing, timeline, playing } = this.store;
    this.element.hidden = !showing || timeline!.picture.names.length === 0;
    if (!showing || !timeline) return;
    const { moment, stepCount, sentence } = showing;
    setSentence(this.caption, sentence);
    this.timeline.hidden = timeline.phaseCount === 0;
    this.timeline.classList.toggle('stepping', moment.view === 'steps');
    this.updatePhases(timeline.picture, moment.view === 'steps' ? moment.phase : undefined);
    this.updatePlay(playing);
    setAvailable(this.previous, timeline.before(showing) !== moment);
    if (moment.view !== 'steps') return;
    const place = `${numeral(moment.step + 1)} of ${numeral(stepCount)}`;
    this.slider.max = String(stepCount - 1);
    this.slider.valueAsNumber = moment.step;
    this.slider.setAttribute('aria-valuetext', `Step ${place}`);
    this.slider.style.setProperty('--done', `${(100 * moment.step) / (stepCount - 1)}%`);
    this.position.textContent = place;
  }

  private updatePlay(playing: boolean): void {
    const label = playing ? 'Pause' : 'Play';
    if (this.play.ariaLabel === label) return;
    this.play.ariaLabel = label;
    this.play.title = `${label} (Space)`;
    this.play.replaceChildren(icon(playing ? 'debug-pause' : 'play'));
  }

  private updatePhases(picture: Picture, selected: number | undefined): void {
    if (this.listed !== picture) {
      this.listed = picture;
      const buttons = picture.phases.map(({ number, pathCount }, index) => {
        const outcome =
          pathCount === 0 ? 'the last search, which finds no path' : `gains ${counted(pathCount, 'pair')}`;
        const title = `Phase ${number}: ${outcome}`;
        return button({ title, 'aria-label': title }, () => this.store.go(startOf(index)), String(number));
      });
      this.phases.replaceChildren(element('span', { 'aria-hidden': 'true' }, 'Phase'), ...buttons);
    }
    this.phases.querySelectorAll('button').forEach((node, index) => {
      if (index === selected && node.ariaPressed !== 'true')
        node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
      setPressed(node, index === selected);
    });
  }
}
