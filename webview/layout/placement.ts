/** Keeps the positions of one document's vertices through edits, drags and changes of layout. */
import type { PhaseTrace } from '../../src/matching/cardinality/trace';
import type { Picture } from '../../src/protocol/picture';
import { Arrangement } from './arrangement';
import { carryOver, type Place, placesOf } from './carryOver';
import type { Point, Positions } from './geometry';
import type { LayoutWorker } from './layoutWorker';
import { levelLayout } from './levelLayout';

export type LayoutKind = 'force' | 'levels';

export class Placement {
  /** False until the force-directed layout of the picture is final. */
  settled = false;
  private picture: Picture | undefined;
  private force: Arrangement | undefined;
  private byLevel: { trace: PhaseTrace; arrangement?: Arrangement } | undefined;
  private holdingAll = false;

  constructor(
    private readonly worker: LayoutWorker,
    private readonly listener: { onLayout(): void; onError(message: string): void },
    public places = new Map<string, Place>(),
    readonly pins = new Map<string, Point>(),
  ) {}

  setPicture(picture: Picture): void {
    const { graph, names } = picture;
    const recentered = picture.isExcerpt && this.picture && names[0] !== this.picture.names[0];
    if (recentered) this.forget();
    this.picture = picture;
    this.force = this.byLevel = undefined;
    const { holdingAll } = this;
    this.holdingAll = false;
    const kept = carryOver(graph, names, this.places, (name) => holdingAll || this.pins.has(name));
    if (!kept) return this.layOutAfresh(picture);
    this.worker.cancel();
    this.accept(picture, kept, true);
  }

  /** By level only if the phase has several. Undefined until the worker has sent a first layout. */
  arrangement(kind: LayoutKind, trace: PhaseTrace | undefined): Arrangement | undefined {
    if (kind === 'force' || !this.picture || !trace) return this.force;
    if (this.byLevel?.trace !== trace) {
      const { graph } = this.picture;
      const layout = levelLayout(graph, trace);
      this.byLevel = { trace, arrangement: layout && new Arrangement(graph, layout.positions, layout.rows) };
    }
    return this.byLevel.arrangement ?? this.force;
  }

  /** Drags a vertex: in the force-directed layout to pin it, in the other only along its level. */
  move(kind: LayoutKind, vertex: number, point: Point): void {
    const { picture, force, byLevel } = this;
    if (kind === 'levels' && byLevel?.arrangement) {
      const { graph, positions, rows } = byLevel.arrangement;
      byLevel.arrangement = new Arrangement(graph, positions.with(2 * vertex, point[0]), rows);
    } else if (picture && force) {
      const name = picture.names[vertex];
      this.pins.set(name, point);
      const place = this.places.get(name);
      if (place) this.places.set(name, { ...place, point });
      this.force = new Arrangement(
        picture.graph,
        force.positions.with(2 * vertex, point[0]).with(2 * vertex + 1, point[1]),
      );
    }
  }

  /** An edit made in the picture moves nothing, and the vertex that it adds stands where it was put. */
  expectEdit(added?: { name: string; point: Point }): void {
    this.holdingAll = true;
    if (added) this.places.set(added.name, { point: added.point, company: 0 });
  }

  /** Gives up pins and the history of edits for the layout that the file has when first opened. */
  tidy(): void {
    this.forget();
    this.byLevel = undefined;
    if (this.picture) this.layOutAfresh(this.picture);
  }

  private forget(): void {
    this.pins.clear();
    this.places.clear();
  }

  private layOutAfresh(picture: Picture): void {
    this.settled = false;
    this.worker.run(picture.graph, {
      onLayout: (positions, settled) => {
        this.accept(picture, positions, settled);
        this.listener.onLayout();
      },
      onError: (message) => this.listener.onError(message),
    });
  }

  private accept({ graph, names }: Picture, positions: Positions, settled: boolean): void {
    names.forEach((name, vertex) => {
      const pin = this.pins.get(name);
      if (pin) positions.set(pin, 2 * vertex);
    });
    this.settled = settled;
    this.force = new Arrangement(graph, positions);
    if (settled) this.places = placesOf(graph, names, positions);
  }
}
