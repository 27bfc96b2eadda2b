/** The charts in the page, with a button over each bar that leads somewhere. */
import { createSvg, paintSvg } from '../paint/svg';
import type { Measure } from '../scene/scene';
import type { Theme } from '../scene/styles';
import { button, element } from '../widgets/dom';
import type { Chart, Lead } from './charts';
import { chartScene, type Spot } from './chartScene';

export class ChartPane {
  private readonly svg = createSvg();
  private readonly spots = element('div');
  readonly element = element(
    'section',
    { id: 'charts', 'aria-label': 'Charts', hidden: '' },
    this.svg,
    this.spots,
  );
  private shown: { charts: readonly Chart[]; theme: Theme } | undefined;
  private painted = '';

  constructor(
    private readonly measure: Measure,
    private readonly follow: (lead: Lead) => void,
  ) {
    this.svg.ariaHidden = 'true';
    new ResizeObserver(() => this.paint()).observe(this.element);
  }

  update(charts: readonly Chart[], theme: Theme): void {
    this.element.hidden = charts.length === 0;
    this.shown = { charts, theme };
    this.paint();
  }

  private paint(): void {
    if (!this.shown || this.element.hidden) return;
    const size = { width: this.element.clientWidth, height: this.element.clientHeight };
    const wanted = JSON.stringify([this.shown, size]);
    if (wanted === this.painted || size.width === 0) return;
    this.painted = wanted;
    const scene = chartScene(this.shown.charts, size, this.shown.theme, this.measure);
    paintSvg(this.svg, scene);
    this.spots.replaceChildren(
      ...scene.spots.filter(({ bar }) => bar.count > 0 || bar.lead).map((spot) => this.nodeFor(spot)),
    );
  }

  private nodeFor({ bar: { words, lead }, left, top, right, bottom }: Spot): HTMLElement {
    const action = lead && ('phase' in lead ? 'Step through it' : 'Look at one');
    const node = lead
      ? button({ title: `${words}. ${action}`, 'aria-label': words }, () => this.follow(lead))
      : element('span', { role: 'img', title: words, 'aria-label': words });
    const [x, y, width, height] = [left, top, right - left, bottom - top].map((value) => `${value}px`);
    Object.assign(node.style, { left: x, top: y, width, height });
    return node;
  }
}
