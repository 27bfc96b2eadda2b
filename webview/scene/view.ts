/** What a scene is made from, and how the picture's units become pixels. */
import type { Picture, Target } from '../../src/protocol/picture';
import type { Arrangement } from '../layout/arrangement';
import { boundsOf, clamp, EDGE_LENGTH, type Point } from '../layout/geometry';
import type { Frame } from '../story/frame';
import type { Curve } from './glyphs';
import type { Measure, Size } from './scene';
import { type Styles, stylesFor, type Theme } from './styles';

/** Everything that is drawn, wherever it is looked at from. */
export interface Subject {
  readonly picture: Picture;
  readonly frame: Frame;
  readonly arrangement: Arrangement;
  readonly selection?: Target;
  readonly pinned?: ReadonlyMap<string, unknown>;
  /** Marks the edges of the starting matching. */
  readonly editing?: boolean;
  /** An edge being dragged out. */
  readonly draft?: { readonly from: number; readonly to: Point };
}

/** A point of the picture is seen at `k` times itself plus (x, y). */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export const ZOOM_EXTENT: [number, number] = [1e-4, 6];

/** Below this zoom a vertex is too small to hold its name. */
const NAMES_INSIDE_ZOOM = 0.42;
const MOST_FITTED_ZOOM = 1.6;
/** The room left for the names of the rows in the layout by level. */
const ROW_LABEL_WIDTH = 64;
export const ROW_INSET = 16;

export class View {
  readonly styles: Styles;
  readonly namesInside: boolean;
  /** The vertices in or near the window. */
  readonly vertices: number[] = [];
  /** The edges that may cross the window, by where they stand in the arrangement's endpoints. */
  readonly edges: number[] = [];

  constructor(
    readonly subject: Subject,
    readonly camera: Camera,
    readonly size: Size,
    theme: Theme,
    readonly measure: Measure,
    /** The lower right corner that is out of sight or under buttons, where no label may go. */
    readonly corner?: Size,
  ) {
    const { k } = camera;
    this.namesInside = k >= NAMES_INSIDE_ZOOM && hasShortNames(subject.picture);
    const radius = this.namesInside ? clamp(14 * k, 9, 20) : clamp(11 * k, 1.2, 10);
    const { vertexCount, edgeCount } = subject.picture.graph;
    this.styles = stylesFor(theme, radius, Math.min(k, 1.3), edgeCount / Math.max(vertexCount, 1));
    this.cull();
  }

  project([x, y]: Point): Point {
    return [x * this.camera.k + this.camera.x, y * this.camera.k + this.camera.y];
  }

  point(vertex: number): Point {
    return this.project(this.subject.arrangement.point(vertex));
  }

  curve(u: number, v: number): Curve {
    const bend = this.subject.arrangement.bend(u, v);
    return { from: this.point(u), to: this.point(v), bend: bend && this.project(bend) };
  }

  /** An edge is out of sight if both its ends lie beyond the same side of the window. */
  private cull(): void {
    const { graph, endpoints } = this.subject.arrangement;
    const margin = 30 + 0.7 * EDGE_LENGTH * this.camera.k;
    const [right, bottom] = [this.size.width + margin, this.size.height + margin];
    const sidesBeyond = new Uint8Array(graph.vertexCount);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      const [x, y] = this.point(vertex);
      sidesBeyond[vertex] = (x < -margin ? 1 : x > right ? 2 : 0) | (y < -margin ? 4 : y > bottom ? 8 : 0);
      if (sidesBeyond[vertex] === 0) this.vertices.push(vertex);
    }
    for (let at = 0; at < endpoints.length; at += 2) {
      if ((sidesBeyond[endpoints[at]] & sidesBeyond[endpoints[at + 1]]) === 0) this.edges.push(at);
    }
  }
}

/** The camera that shows the whole picture, with room for its labels. */
export function fitted({ picture, arrangement }: Subject, { width, height }: Size): Camera {
  const { left, top, right, bottom } = boundsOf(arrangement.positions, 0.55 * EDGE_LENGTH);
  const gutter = arrangement.rows.length > 0 ? ROW_LABEL_WIDTH : 0;
  const sides = Math.min(hasShortNames(picture) ? 96 : 120, width / 5);
  const scale = Math.min((width - gutter - sides) / (right - left), (height - 24) / (bottom - top));
  const k = clamp(scale, ZOOM_EXTENT[0], MOST_FITTED_ZOOM);
  return { k, x: (width + gutter - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2 };
}

/** Two characters fit in a vertex, and so do three digits. */
function hasShortNames({ names }: Picture): boolean {
  return names.every((name) => name.length <= 2 || /^\w?\d\d$/.test(name));
}
