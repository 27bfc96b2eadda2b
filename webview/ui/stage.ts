/** The window on the picture: its camera, and when to paint. */
import { easeCubicInOut } from 'd3-ease';
import { select } from 'd3-selection';
import { timer, type Timer } from 'd3-timer';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { Arrangement } from '../layout/arrangement';
import { boundsOf, contains, type Point } from '../layout/geometry';
import { prefersReducedMotion, readTheme } from '../paint/theme';
import type { Size } from '../scene/scene';
import { type Camera, fitted, type Subject, View, ZOOM_EXTENT } from '../scene/view';
import { element } from '../widgets/dom';
import { isSmall, Sheet } from './sheet';

/** A crowded picture is painted again once a pan or zoom has rested this long. */
const REST_MS = 120;
const SLIGHT_RESIZE = 45;
/** Kept clear below a fitted picture, for the words about the selection. */
const INSPECTOR_ROOM = 18;
const GLIDE_MS = 450;
/** A vertex named by the cursor or by Find is shown at no less than this zoom. */
const READABLE_ZOOM = 0.6;

export class Stage {
  readonly sheet = new Sheet();
  readonly element = element('div', { id: 'stage', tabindex: '0', role: 'application' }, this.sheet.element);
  subject: Subject | undefined;
  camera: Camera = { x: 0, y: 0, k: 1 };
  /** True until the reader pans or zooms: so long, the picture is kept in full view. */
  fitting = true;
  private readonly zoom = zoom<HTMLDivElement, unknown>().scaleExtent(ZOOM_EXTENT).clickDistance(4);
  private size: Size = { width: 0, height: 0 };
  private windowHeight = 0;
  private frameRequest = 0;
  private restTimeout = 0;
  private glide: Timer | undefined;

  constructor(private readonly onCamera: () => void) {
    // VS Code's own menu would offer to cut and paste.
    this.element.dataset.vscodeContext = JSON.stringify({ preventDefaultContextMenuItems: true });
    new ResizeObserver(() => this.resize()).observe(this.element);
  }

  /** Called after other gestures are attached, which so get the first pick of each event. */
  enableZoom(): void {
    this.zoom.on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      if (sourceEvent) this.fitting = false;
      this.cameraMoved(transform);
    });
    select(this.element).call(this.zoom).on('dblclick.zoom', null);
  }

  /** `refit` is for a new arrangement: vertices glide to it, and the camera with them. */
  show(subject: Subject | undefined, refit = false): void {
    const before = this.subject;
    this.subject = subject;
    if (subject && before?.picture === subject.picture && refit && this.fitting) {
      if (isSmall(subject) && !prefersReducedMotion()) return this.glideFrom(before.arrangement);
    }
    if (this.glide && before?.arrangement === subject?.arrangement) return;
    this.stopGlide();
    if (this.fitting && (refit || !before || !this.fitsWell())) this.fit();
    this.paintSoon();
  }

  refreshTheme(): void {
    this.sheet.theme = readTheme();
    this.paintSoon();
  }

  fit(): void {
    this.fitting = true;
    this.size = this.measureSize();
    if (this.subject && this.size.width > 0) this.setCamera(this.fittedTo(this.subject));
  }

  look(camera: Camera): void {
    this.fitting = false;
    this.setCamera(camera);
  }

  zoomBy(factor: number): void {
    this.fitting = false;
    this.zoom.scaleBy(select(this.element), factor);
  }

  panBy(dx: number, dy: number): void {
    this.look({ k: this.camera.k, x: this.camera.x + dx, y: this.camera.y + dy });
  }

  /** Pans only if the vertex is out of sight; `closely` also zooms in until it can be read. */
  bringIntoView(vertex: number, closely = false): void {
    const point = this.subject?.arrangement.point(vertex);
    if (!point || this.glide) return;
    const k = closely && this.camera.k < READABLE_ZOOM / 2 ? READABLE_ZOOM : this.camera.k;
    if (k === this.camera.k && this.sees(point)) return;
    this.look({ k, x: this.size.width / 2 - k * point[0], y: this.size.height / 2 - k * point[1] });
  }

  /** From the stage's pixels to the picture's units. */
  unproject([x, y]: Point): Point {
    return [(x - this.camera.x) / this.camera.k, (y - this.camera.y) / this.camera.k];
  }

  view(): View | undefined {
    return (
      this.subject && new View(this.subject, this.camera, this.size, this.sheet.theme, this.sheet.measure)
    );
  }

  private fittedTo(subject: Subject): Camera {
    return fitted(subject, { ...this.size, height: this.size.height - INSPECTOR_ROOM });
  }

  private sees([x, y]: Point): boolean {
    const { camera, size } = this;
    const inner = boundsOf([0, 0, size.width, size.height], -12);
    return contains(inner, x * camera.k + camera.x, y * camera.k + camera.y);
  }

  /** Whether the whole picture is in sight, and at no less than half the size that it could have. */
  private fitsWell(): boolean {
    const { subject, camera, sheet } = this;
    if (!subject || sheet.isBlank || camera.k < this.fittedTo(subject).k / 2) return false;
    const { left, top, right, bottom } = boundsOf(subject.arrangement.positions);
    return this.sees([left, top]) && this.sees([right, bottom]);
  }

  /** A legend that gains a line takes a little height, which is no reason to move a picture that still fits. */
  private resize(): void {
    const before = this.size;
    this.size = this.measureSize();
    const isSlight =
      before.width === this.size.width &&
      Math.abs(before.height - this.size.height) <= SLIGHT_RESIZE &&
      this.windowHeight === innerHeight;
    this.windowHeight = innerHeight;
    if (this.fitting && !(isSlight && this.fitsWell())) this.fit();
    this.paintSoon();
  }

  private measureSize(): Size {
    return { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  private setCamera({ x, y, k }: Camera): void {
    this.zoom.transform(select(this.element), zoomIdentity.translate(x, y).scale(k));
  }

  private cameraMoved({ x, y, k }: Camera): void {
    this.camera = { x, y, k };
    this.onCamera();
    if (!this.sheet.slideTo(this.camera)) return this.paintSoon();
    this.sheet.setPending(true);
    clearTimeout(this.restTimeout);
    this.restTimeout = setTimeout(() => this.paintSoon(), REST_MS);
  }

  private glideFrom(from: Arrangement): void {
    this.stopGlide();
    const start = this.camera;
    // The clock starts with the first frame, which a busy machine may be late to give.
    let began: number | undefined;
    this.glide = timer((elapsed) => {
      began ??= elapsed;
      const subject = this.subject!;
      const share = easeCubicInOut(Math.min(1, (elapsed - began) / GLIDE_MS));
      const mix = (a: number, b: number): number => a + (b - a) * share;
      const end = this.fittedTo(subject);
      this.setCamera({ x: mix(start.x, end.x), y: mix(start.y, end.y), k: mix(start.k, end.k) });
      if (share === 1) {
        this.stopGlide();
        return this.paintSoon();
      }
      const positions = subject.arrangement.positions.map((value, at) => mix(from.positions[at], value));
      this.paint({ ...subject, arrangement: new Arrangement(from.graph, positions, [], true) });
    });
    this.sheet.setPending(true);
  }

  private stopGlide(): void {
    this.glide?.stop();
    this.glide = undefined;
  }

  private paintSoon(): void {
    this.sheet.setPending(true);
    this.frameRequest ||= requestAnimationFrame(() => {
      this.frameRequest = 0;
      if (this.glide) return;
      this.paint(this.subject);
      this.sheet.setPending(false);
    });
  }

  private paint(subject: Subject | undefined): void {
    clearTimeout(this.restTimeout);
    this.sheet.paint(subject, this.camera, this.size);
  }
}
