/** The exported picture: the graph or its charts, with the sentence and the legend underneath. */
import type { ImageStyle } from '../../src/protocol/picture';
import type { Arrangement } from '../layout/arrangement';
import { boundsOf, clamp } from '../layout/geometry';
import { buildScene } from './buildScene';
import { roundedBox } from './glyphs';
import { type LegendEntry, SWATCH } from './legend';
import { type Font, type Layer, type Measure, type Scene, shapesOf, type Size, type Text } from './scene';
import type { Theme } from './styles';
import { fitted, type Subject, View } from './view';

/** A PNG has twice as many pixels each way. */
const SLIDE = { width: 960, height: 540 } as const;
const MARGIN = 24;
const TOP_MARGIN = 14;
const LINE_HEIGHT = 22;
const LEAST_WIDTH = 680;
const LONGEST_SIDE = 2000;

export interface Wording {
  readonly caption: string;
  readonly legend: readonly LegendEntry[];
}

/** What stands above the words. */
export interface Figure {
  /** The size that it has when the picture is fitted to it. */
  readonly natural: Size;
  layersIn(size: Size): readonly Layer[];
}

/** Dark ink for a white or a clear background, whatever the editor's theme. */
export function themeFor({ background }: ImageStyle, theme: Theme): Theme {
  if (background === 'theme') return theme;
  return {
    background: '#ffffff',
    foreground: '#1f2328',
    focus: '#005fb8',
    blue: '#1a75e8',
    green: '#2e8540',
    purple: '#7a3fb0',
    red: '#d1242f',
    yellow: '#bf8803',
    highContrast: false,
    fontFamily: theme.fontFamily,
  };
}

/** `reshape` gives the drawing that suits a space of another shape than its own. */
export function figureOf(
  { picture, frame, arrangement, named }: Subject,
  theme: Theme,
  measure: Measure,
  reshape?: (size: Size) => Arrangement,
): Figure {
  const { left, top, right, bottom } = boundsOf(arrangement.positions, 70);
  const zoom = Math.min(1.25, LONGEST_SIDE / Math.max(right - left, bottom - top));
  const sides = arrangement.kind === 'columns' ? 320 : 120;
  return {
    natural: { width: zoom * (right - left) + sides, height: zoom * (bottom - top) },
    layersIn(size) {
      const bare = { picture, frame, named, arrangement: reshape?.(size) ?? arrangement };
      const camera = fitted(bare, { ...size, height: size.height - TOP_MARGIN });
      return buildScene(new View(bare, { ...camera, y: camera.y + TOP_MARGIN }, size, theme, measure)).layers;
    },
  };
}

export function posterOf(
  figure: Figure,
  wording: Wording,
  style: ImageStyle,
  theme: Theme,
  measure: Measure,
): Scene {
  const isSlide = style.shape === 'slide';
  const width = isSlide ? SLIDE.width : Math.round(clamp(figure.natural.width, LEAST_WIDTH, Infinity));
  const font: Font = { family: theme.fontFamily, size: isSlide ? 16 : 14, weight: 400 };
  // A path has no spaces, so a line may also end after a dash.
  const lines = wrap(wording.caption.split(/(?<=[ –])/), (word) => measure(word, font), width);
  const legendLines = legendLayers(wording.legend, { width, top: 0 }, theme, measure).bottom;
  const wordsHeight = LINE_HEIGHT * lines.length + legendLines + MARGIN;
  const height = isSlide ? SLIDE.height : Math.round(figure.natural.height + wordsHeight);
  const top = height - wordsHeight + LINE_HEIGHT / 2;
  const texts = lines.map(({ items }, at) => ({
    text: items.join('').trimEnd(),
    x: width / 2,
    y: top + at * LINE_HEIGHT,
  }));
  const legend = legendLayers(
    wording.legend,
    { width, top: top + LINE_HEIGHT * lines.length + 8 },
    theme,
    measure,
  );
  const backdrop = shapesOf('backdrop', { fill: theme.background }, [0], (pen) => {
    roundedBox(pen, width / 2, height / 2, width, height, 0);
  });
  const layers = [
    ...(style.background === 'none' ? [] : [backdrop]),
    ...figure.layersIn({ width, height: height - wordsHeight }),
    { role: 'caption', font, color: theme.foreground, texts },
    ...legend.layers,
  ];
  return { width, height, layers };
}

function legendLayers(
  entries: readonly LegendEntry[],
  { width, top }: { width: number; top: number },
  theme: Theme,
  measure: Measure,
): { layers: Layer[]; bottom: number } {
  const font: Font = { family: theme.fontFamily, size: 12, weight: 400 };
  const widthOf = ({ text }: LegendEntry): number => SWATCH.width + measure(text, font) + 16;
  const [layers, texts]: [Layer[], Text[]] = [[], []];
  let y = top;
  for (const line of wrap(entries, widthOf, width)) {
    let x = (width - line.width) / 2;
    for (const entry of line.items) {
      layers.push(...entry.swatch(x + SWATCH.width / 2, y));
      texts.push({ text: entry.text, x: x + SWATCH.width + 3 + measure(entry.text, font) / 2, y });
      x += widthOf(entry);
    }
    y += LINE_HEIGHT;
  }
  return { layers: [...layers, { role: 'legend', font, color: theme.foreground, texts }], bottom: y };
}

function wrap<Item>(
  items: readonly Item[],
  widthOf: (item: Item) => number,
  width: number,
): { items: Item[]; width: number }[] {
  const lines: { items: Item[]; width: number }[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (!last || last.width + widthOf(item) > width - 2 * MARGIN) lines.push({ items: [], width: 0 });
    lines.at(-1)!.items.push(item);
    lines.at(-1)!.width += widthOf(item);
  }
  return lines;
}
