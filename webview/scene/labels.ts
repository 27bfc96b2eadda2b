/** All text in the picture. A label that finds no free place is left out; zooming in makes room for it. */
import { NONE } from '../../src/graph/graph';
import { levelText, parityOf } from '../../src/results/facts';
import { alongCurve } from '../layout/arrangement';
import { clamp, type Point } from '../layout/geometry';
import { shortened } from '../story/words';
import { roundedBox } from './glyphs';
import { around, LabelSpace } from './labelSpace';
import type { OutlinedRegion } from './regions';
import { LEAST_PADDING } from './regionShape';
import { type Font, type Layer, shapesOf, type Size, type Text } from './scene';
import { ROW_INSET, type View } from './view';

/** With more vertices than this in sight, or below this zoom, only those of special interest are named. */
const MOST_LABELLED = 500;
const LEAST_LABELLED_ZOOM = 0.24;
const MOST_UNCROWDED = 40;
const MOST_FOCUS_LABELS = 12;
const MOST_AVOIDABLE_EDGES = 30;
const AURA_WEIGHT = 4;
const LONGEST_NAME = 28;

interface Tag extends Text, Size {
  readonly color: string;
}

export function labelLayers(view: View, regions: readonly OutlinedRegion[]): Layer[] {
  const labeller = new Labeller(view, regions);
  const { selection, frame } = view.subject;
  const crowded = view.vertices.length > MOST_UNCROWDED;
  labeller.labelRows();
  // In a crowd what matters now goes first. Otherwise a fixed order keeps labels still from step to step.
  if (crowded) labeller.tagSearches();
  const exposed = labeller.roomy ? view.vertices.filter((vertex) => frame.mate[vertex] === NONE) : [];
  const special = crowded
    ? [selection ?? [], frame.focus, exposed].filter(({ length }) => length <= MOST_FOCUS_LABELS).flat()
    : [];
  for (const vertex of new Set([...special, ...(labeller.roomy ? view.vertices : [])]))
    labeller.labelVertex(vertex);
  if (!crowded) labeller.tagSearches();
  for (const region of regions) labeller.tagRegion(region);
  return labeller.layers();
}

class Labeller {
  readonly roomy: boolean;
  private readonly space: LabelSpace;
  private readonly fonts: Record<'name' | 'levels' | 'tag', Font>;
  private readonly names: Text[] = [];
  private readonly levels: Text[] = [];
  private readonly rows: Text[] = [];
  private readonly tags: Tag[] = [];

  constructor(
    private readonly view: View,
    regions: readonly OutlinedRegion[],
  ) {
    const { camera, styles, namesInside, subject } = view;
    const family = styles.theme.fontFamily;
    const size = clamp(12 * camera.k, 10.5, 16);
    const longest = subject.picture.names.length > 99 ? 0.8 : 0.95;
    this.fonts = {
      name: {
        family,
        weight: namesInside ? 600 : 500,
        size: namesInside ? Math.max(9, longest * styles.radius) : size + 1,
      },
      levels: { family, weight: 400, size },
      tag: { family, weight: 600, size: size - 0.5 },
    };
    this.roomy = view.vertices.length <= MOST_LABELLED && camera.k >= LEAST_LABELLED_ZOOM;
    this.space = new LabelSpace(view.size, [camera.x, camera.y]);
    const { corner, size: extent } = view;
    if (corner) this.space.take([extent.width - corner.width / 2, extent.height - corner.height / 2], corner);
    if (!this.roomy) return;
    const { endpoints } = subject.arrangement;
    for (const at of view.edges) {
      const [u, v] = [endpoints[at], endpoints[at + 1]];
      const course = subject.arrangement.course(u, v).map((point) => view.project(point));
      if (subject.frame.mate[u] !== v) this.space.addLine(course, 4);
      else this.space.addThickLine(course, 6);
    }
    for (const { outline } of regions) for (const loop of outline) this.space.addLine(loop, 2);
    for (const vertex of view.vertices) {
      this.space.takeDisc(view.point(vertex), this.radiusOf(vertex));
      this.setAura(vertex, AURA_WEIGHT);
    }
  }

  labelRows(): void {
    for (const { label, y } of this.view.subject.arrangement.rows) {
      const size = this.sizeOf(label, this.fonts.levels);
      const center = this.space.place(size, [[ROW_INSET + size.width / 2, this.view.project([0, y])[1] - 9]]);
      if (center) this.rows.push({ text: label, x: center[0], y: center[1] });
    }
  }

  tagSearches(): void {
    const { view } = this;
    const { heads, marks } = view.subject.frame;
    const { green, red, yellow } = view.styles.theme;
    for (const [side, color] of heads
      ? ([
          ['left', green],
          ['right', red],
        ] as const)
      : []) {
      const vertex = heads![side];
      this.tag(side, color, (size) =>
        [3, 16].flatMap((gap) => around(view.point(vertex), this.radiusOf(vertex) + gap, size)),
      );
    }
    const labelled = marks.filter(({ tenacity }) => tenacity !== undefined);
    for (const { ends, tenacity } of labelled.length <= MOST_FOCUS_LABELS ? labelled : []) {
      const { from, to, bend } = view.curve(...ends);
      const middle = alongCurve(from, to, bend, 0.5);
      this.tag(`tenacity ${tenacity}`, yellow, (size) => [6, 20].flatMap((gap) => around(middle, gap, size)));
    }
  }

  /** The name and the levels if there is room for both, or else the name. */
  labelVertex(vertex: number): void {
    this.setAura(vertex, -AURA_WEIGHT);
    this.placeLabel(vertex);
    this.setAura(vertex, AURA_WEIGHT);
  }

  private placeLabel(vertex: number): void {
    const { view, fonts } = this;
    const point = view.point(vertex);
    const name = {
      text: shortened(view.subject.picture.names[vertex], LONGEST_NAME),
      font: fonts.name,
      into: this.names,
    };
    const levels = { text: this.levelsText(vertex), font: fonts.levels, into: this.levels };
    if (view.namesInside) this.names.push({ text: name.text, x: point[0], y: point[1] });
    const wanted = [...(view.namesInside ? [] : [name]), ...(levels.text ? [levels] : [])];
    for (let lines = wanted; lines.length > 0; lines = lines.slice(0, -1)) {
      const sizes = lines.map(({ text, font }) => this.sizeOf(text, font));
      const size = {
        width: Math.max(...sizes.map(({ width }) => width)),
        height: sizes.reduce((sum, { height }) => sum + height, 0),
      };
      const center = this.space.place(size, this.placesBeside(vertex, size));
      if (!center) continue;
      let top = center[1] - size.height / 2;
      lines.forEach(({ text, into }, line) => {
        into.push({ text, x: center[0], y: top + sizes[line].height / 2 });
        top += sizes[line].height;
      });
      return;
    }
  }

  /** Where there is room to tell whose it is, a name may also stand aside to clear a bloom's outline. */
  private placesBeside(vertex: number, size: Size): Point[] {
    const { view } = this;
    const at = (gap: number): Point[] => around(view.point(vertex), this.radiusOf(vertex) + gap, size);
    if (view.namesInside || view.vertices.length > MOST_UNCROWDED) return at(0);
    const [right, left] = at(Math.max(0, LEAST_PADDING * view.camera.k - this.radiusOf(vertex)));
    return [...at(0), right, left];
  }

  /** On the outline, as high up as there is room. */
  tagRegion({ label, outline }: OutlinedRegion): void {
    const { purple, green } = this.view.styles.theme;
    const points = outline.flat().filter((_, at) => at % 5 === 0);
    if (label)
      this.tag(label, this.view.subject.frame.proof ? green : purple, () =>
        points.sort((a, b) => a[1] - b[1]),
      );
  }

  layers(): Layer[] {
    const { fonts, tags, view } = this;
    const { theme, tint } = view.styles;
    const [color, halo] = [theme.foreground, theme.background];
    // In a sparse picture labels avoid the lines anyway, and a halo would show against a bloom.
    const lineHalo = view.edges.length > MOST_AVOIDABLE_EDGES ? halo : undefined;
    const soft = tint(color, theme.highContrast ? 1 : 0.85);
    const pills = [...new Set(tags.map((tag) => tag.color))].map((stroke) => {
      const ink = { fill: tint(stroke, 0.14), stroke, width: 1 };
      return shapesOf(
        'pill',
        ink,
        tags.filter((tag) => tag.color === stroke),
        (pen, { x, y, width, height }) => {
          roundedBox(pen, x, y, width, height, height / 2);
        },
      );
    });
    return [
      { role: 'row-name', font: fonts.levels, color: soft, halo, texts: this.rows },
      {
        role: 'levels',
        font: fonts.levels,
        color: soft,
        halo: lineHalo,
        texts: this.levels,
      },
      {
        role: 'name',
        font: fonts.name,
        color,
        halo: view.namesInside ? undefined : lineHalo,
        texts: this.names,
      },
      ...pills,
      { role: 'tag', font: fonts.tag, color, texts: tags },
    ];
  }

  private tag(text: string, color: string, candidatesFor: (size: Size) => Point[]): void {
    const { width, height } = this.sizeOf(text, this.fonts.tag);
    const size = { width: width + 10, height: height + 4 };
    const center = this.space.place(size, candidatesFor(size));
    if (center) this.tags.push({ text, color, x: center[0], y: center[1], ...size });
  }

  private setAura(vertex: number, change: number): void {
    this.space.addAura(this.view.point(vertex), this.radiusOf(vertex) + 7, change);
  }

  private levelsText(vertex: number): string {
    const { levels, erased } = this.view.subject.frame;
    if (!levels || erased.has(vertex) || parityOf(levels, vertex) === 'unreached') return '';
    return `${levelText(levels.even[vertex], levels)}/${levelText(levels.odd[vertex], levels)}`;
  }

  /** The vertex with its ring, if it is selected or exposed. */
  private radiusOf(vertex: number): number {
    const { radius } = this.view.styles;
    const { frame, selection } = this.view.subject;
    if (selection?.length === 1 && selection[0] === vertex) return Math.max(1.6 * radius, radius + 6);
    return frame.mate[vertex] === NONE ? Math.max(1.3 * radius, radius + 3) : radius + 1;
  }

  private sizeOf(text: string, font: Font): Size {
    return { width: this.view.measure(text, font), height: 1.1 * font.size };
  }
}
