/** Draws charts as a scene, so that the page and an export paint them as they paint a graph. */
import { type ScaleBand, scaleBand, scaleLinear, scaleLog } from 'd3-scale';
import { numeral } from '../../src/text/wording';
import { type Box, clamp } from '../layout/geometry';
import { line, roundedBox } from '../scene/glyphs';
import {
  type Font,
  type Layer,
  type Measure,
  type Scene,
  shapesOf,
  type Size,
  type Text,
} from '../scene/scene';
import { stylesFor, type Theme } from '../scene/styles';
import type { Bar, Chart, Series } from './charts';

/** The place where a bar can be pointed at, which is its whole slot. */
export interface Spot extends Box {
  readonly bar: Bar;
}

export interface ChartScene extends Scene {
  readonly spots: readonly Spot[];
}

const SIDE = 16;
const WIDEST = 760;
const TITLE_HEIGHT = 28;
const AXIS_HEIGHT = 17;
const AXIS_WIDTH = 52;
const ROW_HEIGHT = 19;
/** Above the tallest column, for its number. */
const HEADROOM = 15;
const WIDEST_BAR = 44;
/** Of more bars than this, only the tallest has its number. */
const MOST_COUNTED_BARS = 20;
const WIDEST_SLOT = 72;
const EMPTY_SERIES_HEIGHT = 18;
/** The least and the greatest height of a series of columns. */
const SERIES_HEIGHT = { columns: [26, 80], logColumns: [64, 170] };

/** The scene is higher than `size` if the charts need more. */
export function chartScene(charts: readonly Chart[], size: Size, theme: Theme, measure: Measure): ChartScene {
  const heightOf = ({ form, series }: Chart, slack: number): number => {
    if (form === 'rows') return TITLE_HEIGHT + series[0].bars.length * (ROW_HEIGHT + 9 * slack);
    const [least, most] = SERIES_HEIGHT[form];
    return (
      TITLE_HEIGHT +
      AXIS_HEIGHT +
      series.reduce(
        (sum, each) => sum + (isEmpty(each) ? EMPTY_SERIES_HEIGHT : least + (most - least) * slack),
        0,
      )
    );
  };
  const total = (slack: number): number => charts.reduce((sum, chart) => sum + heightOf(chart, slack), 0);
  const slack = clamp((size.height - 6 - total(0)) / (total(1) - total(0) || 1), 0, 1);
  const side = Math.max(SIDE, (size.width - WIDEST) / 2);
  const painter = new ChartPainter(theme, measure);
  let top = 0;
  for (const chart of charts) {
    const bottom = top + heightOf(chart, slack);
    painter.paint(chart, { left: side, top, right: size.width - side, bottom });
    top = bottom;
  }
  return { width: size.width, height: Math.ceil(top), layers: painter.layers, spots: painter.spots };
}

class ChartPainter {
  readonly layers: Layer[] = [];
  readonly spots: Spot[] = [];
  private readonly font: Font;
  private readonly tint: (color: string, strength: number) => string;

  constructor(
    private readonly theme: Theme,
    private readonly measure: Measure,
  ) {
    this.font = { family: theme.fontFamily, size: 11, weight: 400 };
    this.tint = stylesFor(theme, 0, 1).tint;
  }

  paint({ title, note, form, series }: Chart, box: Box): void {
    const y = box.top + 17;
    const font = { ...this.font, size: 12, weight: 600 };
    const texts = [{ text: title, x: box.left, y }];
    this.layers.push({ role: 'chart-title', font, color: this.theme.foreground, anchor: 'start', texts });
    const aside = form === 'logColumns' ? 'log scale' : note;
    if (aside) this.write('chart-note', [{ text: aside, x: box.right, y }], 'end');
    const body = { ...box, top: box.top + TITLE_HEIGHT };
    if (form === 'rows') return this.paintRows(series[0].bars, body);
    const plot = { ...body, left: body.left + AXIS_WIDTH, bottom: body.bottom - AXIS_HEIGHT };
    const empty = series.filter(isEmpty).length;
    const height = (plot.bottom - plot.top - empty * EMPTY_SERIES_HEIGHT) / (series.length - empty);
    let top = plot.top;
    for (const each of series) {
      const bottom = top + (isEmpty(each) ? EMPTY_SERIES_HEIGHT : height);
      this.paintColumns(each, { ...plot, top, bottom }, form === 'logColumns' && !isEmpty(each));
      top = bottom;
    }
    this.paintLabels(series[0].bars, plot);
  }

  private paintRows(bars: readonly Bar[], box: Box): void {
    const start = box.left + this.widest(bars.map(({ label }) => label)) + 10;
    const end = box.right - this.widest(bars.map(({ count }) => numeral(count))) - 8;
    const x = scaleLinear([0, greatest(bars)], [start, end]);
    const y = scaleBand(bars.keys(), [box.top, box.bottom]);
    const middle = (at: number): number => y(at)! + y.bandwidth() / 2;
    const half = 0.34 * y.bandwidth();
    this.write(
      'chart-label',
      bars.map(({ label }, at) => ({ text: label, x: box.left, y: middle(at) })),
      'start',
    );
    this.write(
      'chart-count',
      bars.map(({ count }, at) => ({ text: numeral(count), x: x(count) + 6, y: middle(at) })),
      'start',
    );
    bars.forEach((bar, at) => {
      const right = Math.max(x(bar.count), start + 2);
      const slot = { ...box, top: y(at)!, bottom: y(at)! + y.step() };
      this.addBar(bar, { left: start, top: middle(at) - half, right, bottom: middle(at) + half }, slot);
    });
  }

  private paintColumns({ name, bars }: Series, box: Box, isLog: boolean): void {
    const range = [box.bottom, box.top + HEADROOM];
    // A log scale starts below 1, so that a count of 1 has a bar.
    const y = isLog
      ? scaleLog([0.5, greatest(bars)], range).clamp(true)
      : scaleLinear([0, greatest(bars)], range);
    const x = slotsOf(bars, box);
    const half = Math.min(0.4 * x.step(), WIDEST_BAR / 2);
    const decades = isLog
      ? y.ticks(12).filter((tick) => tick >= 1 && Number.isInteger(Math.log10(tick)))
      : [];
    const stride = decades.length > 1 ? Math.ceil(13 / (y(decades[0]) - y(decades[1]))) : 1;
    const ticks = decades.filter((_, at) => at % stride === 0);
    this.rule(ticks.map(y), box, 0.1);
    this.rule([box.bottom], box, 0.35);
    this.write(
      'chart-tick',
      ticks.map((tick) => ({ text: numeral(tick), x: box.left - 6, y: y(tick) })),
      'end',
    );
    if (name)
      this.write('chart-label', [{ text: name, x: box.left - AXIS_WIDTH, y: box.bottom - 7 }], 'start');
    const tops = bars.map(({ count }) => Math.min(y(count), box.bottom - (count > 0 ? 1.5 : 0)));
    const middle = (at: number): number => x(at)! + x.step() / 2;
    bars.forEach((bar, at) => {
      const slot = { ...box, left: x(at)!, right: x(at)! + x.step() };
      this.addBar(
        bar,
        { left: middle(at) - half, top: tops[at], right: middle(at) + half, bottom: box.bottom },
        slot,
      );
    });
    const counts = bars.map(({ count }, at) => ({
      text: numeral(count),
      x: middle(at),
      y: tops[at] - 7,
      count,
    }));
    const isClear = ({ text, x: center, y: level }: Text): boolean =>
      tops.every(
        (top, at) => top > level + 5 || Math.abs(middle(at) - center) > this.widest([text]) / 2 + half,
      );
    const wanted = counts.filter((text) => (isLog || text.count > 0) && isClear(text));
    this.write(
      'chart-count',
      this.spaced(wanted.sort((a, b) => b.count - a.count)).slice(
        0,
        bars.length > MOST_COUNTED_BARS ? 1 : undefined,
      ),
    );
    if (isEmpty({ bars }))
      this.write('chart-count', [{ text: 'none', x: box.left + 6, y: box.bottom - 7 }], 'start');
  }

  /** Every label, or every second, fifth or tenth, as the width allows. */
  private paintLabels(bars: readonly Bar[], plot: Box): void {
    const x = slotsOf(bars, plot);
    const needed = this.widest(bars.slice(1).map(({ label }) => label)) + 5;
    const stride = [1, 2, 5].find((each) => each * x.step() >= needed) ?? 10;
    const texts = bars.map(({ label }, at) => ({
      text: label,
      x: x(at)! + x.step() / 2,
      y: plot.bottom + 10,
    }));
    this.write('chart-tick', this.spaced(texts.filter((_, at) => at % stride === 0)));
  }

  /** Leaves out each text that would touch an earlier one. */
  private spaced(texts: readonly Text[]): Text[] {
    const kept: Text[] = [];
    const touch = (a: Text, b: Text): boolean =>
      Math.abs(a.y - b.y) < this.font.size && Math.abs(a.x - b.x) < this.widest([a.text + b.text]) / 2 + 3;
    for (const text of texts) if (!kept.some((other) => touch(text, other))) kept.push(text);
    return kept;
  }

  private addBar(bar: Bar, { left, top, right, bottom }: Box, slot: Box): void {
    this.spots.push({ ...slot, bar });
    if (bar.count === 0) return;
    const fill = this.tint(
      this.theme[bar.hue],
      (bar.hue === 'foreground' ? 0.55 : 0.9) * (bar.isAhead ? 0.35 : 1),
    );
    const [width, height] = [right - left, bottom - top];
    this.layers.push(
      shapesOf('bar', { fill }, [bar], (pen) =>
        roundedBox(
          pen,
          left + width / 2,
          top + height / 2,
          width,
          height,
          Math.min(1.5, width / 2, height / 2),
        ),
      ),
    );
  }

  private rule(heights: readonly number[], { left, right }: Box, strength: number): void {
    const ink = { stroke: this.tint(this.theme.foreground, strength), width: 1 };
    const crisp = heights.map((y) => Math.round(y) + 0.5);
    this.layers.push(
      shapesOf('rule', ink, crisp, (pen, y) => line(pen, { from: [left, y], to: [right, y] }, 0)),
    );
  }

  private write(role: string, texts: readonly Text[], anchor?: 'start' | 'end'): void {
    const isQuiet = !this.theme.highContrast && (role === 'chart-tick' || role === 'chart-note');
    const color = this.tint(this.theme.foreground, isQuiet ? 0.75 : 1);
    this.layers.push({ role, font: this.font, color, anchor, texts });
  }

  private widest(texts: readonly string[]): number {
    return Math.max(0, ...texts.map((text) => this.measure(text, this.font)));
  }
}

function slotsOf(bars: readonly Bar[], { left, right }: Box): ScaleBand<number> {
  return scaleBand(bars.keys(), [left, Math.min(right, left + bars.length * WIDEST_SLOT)]);
}

function isEmpty({ bars }: Series): boolean {
  return bars.every(({ count }) => count === 0);
}

function greatest(bars: readonly Bar[]): number {
  return Math.max(1, ...bars.map(({ count }) => count));
}
