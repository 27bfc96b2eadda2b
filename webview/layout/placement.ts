/** Keeps the positions of one document's vertices through edits, drags and changes of layout. */
import type { PhaseTrace } from '../../src/matching/cardinality/trace';
import type { Picture } from '../../src/protocol/picture';
import { Arrangement } from './arrangement';
import { carryOver, type Place, placesOf } from './carryOver';
import { closeUpOf } from './closeUp';
import { columnLayout, suitsColumns } from './columns';
import { bestWayUp, fold, isCramped } from './folding';
import { boundsOf, type Point, type Positions } from './geometry';
import type { LayoutWorker } from './layoutWorker';
import { levelLayout } from './levelLayout';
import { MOST_FITTED_VERTICES, nameWidthOf, type Room, zoomFor } from './room';

export type LayoutKind = 'force' | 'levels';
export type Pane = Omit<Room, 'nameWidth'>;

export interface PlacementListener {
  /** The space that a picture has now. */
  pane(): Pane;
  onLayout(): void;
  onError(message: string): void;
}

/** Edits move nothing else until they have made the picture this small, when names would soon be lost. */
const LEAST_EDITED_ZOOM = 0.5;
/** The share of the pane that is left to a close-up under a chart. */
const CLOSE_UP_SHARE = 0.7;

/** Each layout is made when it is first asked for, since charts and the table of pairs need none. */
export class Placement {
  /** True while the worker has more to send. */
  busy = false;
  private picture: Picture | undefined;
  private force: Arrangement | undefined;
  private isBegun = false;
  private byLevel: { trace: PhaseTrace; arrangement?: Arrangement } | undefined;
  private near: Arrangement | undefined;
  private holdingAll = false;

  constructor(
    private readonly worker: LayoutWorker,
    private readonly listener: PlacementListener,
    public places = new Map<string, Place>(),
    readonly pins = new Map<string, Point>(),
    /** The reader had zoomed in on these places. */
    private readonly isZoomed = false,
  ) {}

  setPicture(picture: Picture): void {
    const recentered = picture.isExcerpt && this.picture && picture.names[0] !== this.picture.names[0];
    if (recentered || picture.explained) this.forget();
    this.picture = picture;
    this.worker.cancel();
    this.force = this.byLevel = this.near = undefined;
    this.isBegun = this.busy = false;
  }

  /** By level only if the phase has several. Undefined until the worker has sent a first layout. */
  arrangement(kind: LayoutKind, trace: PhaseTrace | undefined): Arrangement | undefined {
    const { picture } = this;
    if (!picture) return undefined;
    if (kind === 'levels' && trace) {
      if (this.byLevel?.trace !== trace)
        this.byLevel = { trace, arrangement: this.inRows(trace, this.room()) };
      if (this.byLevel.arrangement) return this.byLevel.arrangement;
    }
    if (!this.isBegun) this.begin(picture);
    return this.force;
  }

  /** The close-up last made if it holds the seeds, so that the picture keeps still from step to step. */
  closeUp(seeds: readonly number[], mate: Int32Array, isUnderChart: boolean): Arrangement {
    const { near } = this;
    if (near && seeds.every((seed) => near.has(seed))) return near;
    const room = this.room();
    const height = room.height * (isUnderChart ? CLOSE_UP_SHARE : 1);
    return (this.near = closeUpOf(this.picture!.graph, mate, seeds, { ...room, height }));
  }

  dropCloseUp(): void {
    this.near = undefined;
  }

  /** The same drawing for a pane of another shape, such as a slide's. One that was arranged by hand stays. */
  reshaped(arrangement: Arrangement, trace: PhaseTrace | undefined, pane: Pane): Arrangement {
    const { graph, positions, kind } = arrangement;
    const room = this.room(pane);
    if (kind === 'levels') return this.inRows(trace!, room)!;
    if (kind === 'closeUp' || this.pins.size > 0) return arrangement;
    if (kind === 'columns') return new Arrangement(graph, this.inColumns(room)!, { kind });
    return new Arrangement(graph, bestWayUp(positions, room, 1.15));
  }

  /** Drags a vertex: in the layout by level only along its row, and in a whole picture otherwise to pin it. */
  move(from: Arrangement, vertex: number, point: Point): void {
    const { graph, positions, kind, rows } = from;
    const along = positions.with(2 * vertex, point[0]);
    const moved = new Arrangement(graph, kind === 'levels' ? along : along.with(2 * vertex + 1, point[1]), {
      kind,
      rows,
    });
    if (kind === 'levels') this.byLevel!.arrangement = moved;
    else if (kind === 'closeUp') this.near = moved;
    else {
      const name = this.picture!.names[vertex];
      this.pins.set(name, point);
      const place = this.places.get(name);
      if (place) this.places.set(name, { ...place, point });
      this.force = moved;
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
    this.byLevel = this.near = undefined;
    if (this.picture && this.isBegun) this.begin(this.picture);
  }

  /** After the pane has changed its shape: a small graph is laid out again if it needs to be and has no pins. */
  refit(): void {
    const { picture, force } = this;
    if (!picture || picture.names.length > MOST_FITTED_VERTICES) return;
    this.byLevel = undefined;
    if (!force || this.pins.size > 0) return;
    if (force.kind === 'columns' || isCramped(force.graph, force.positions, this.room())) this.tidy();
  }

  private room(pane = this.listener.pane()): Room {
    return { ...pane, nameWidth: nameWidthOf(this.picture!.names) };
  }

  private inRows(trace: PhaseTrace, room: Room): Arrangement | undefined {
    const { graph } = this.picture!;
    const layout = levelLayout(graph, trace, room);
    return layout && new Arrangement(graph, layout.positions, { kind: 'levels', rows: layout.rows });
  }

  private inColumns(room: Room): Positions | undefined {
    const { graph, side, mate } = this.picture!;
    return suitsColumns(graph, side) ? columnLayout(graph, side, mate, room) : undefined;
  }

  private forget(): void {
    this.pins.clear();
    this.places.clear();
  }

  private begin(picture: Picture): void {
    const { graph } = picture;
    const room = this.room();
    this.isBegun = true;
    // A force-directed drawing that was pinned or zoomed is not given up for columns.
    const isKept = this.places.size > 0 && (this.pins.size > 0 || this.isZoomed);
    const columns = isKept ? undefined : this.inColumns(room);
    if (columns) return this.accept(columns, true, 'columns');
    const kept = this.carriedOver(picture, room);
    if (kept) return this.accept(kept, true);
    this.busy = true;
    this.worker.run(
      { graph, room },
      {
        onLayout: (positions, settled) => {
          this.accept(positions, settled);
          this.listener.onLayout();
        },
        onError: (message) => this.listener.onError(message),
      },
    );
  }

  private carriedOver({ graph, names }: Picture, room: Room): Positions | undefined {
    const { holdingAll, places, pins } = this;
    this.holdingAll = false;
    const kept = carryOver(graph, names, places, (name) => holdingAll || pins.has(name));
    if (!kept || holdingAll || pins.size > 0 || names.every((name) => places.has(name))) return kept;
    const hasOutgrown = zoomFor(boundsOf(kept), room) < LEAST_EDITED_ZOOM && isCramped(graph, kept, room);
    return hasOutgrown ? fold(graph, kept, room) : kept;
  }

  private accept(positions: Positions, settled: boolean, kind: 'force' | 'columns' = 'force'): void {
    const { graph, names } = this.picture!;
    names.forEach((name, vertex) => {
      const pin = this.pins.get(name);
      if (pin) positions.set(pin, 2 * vertex);
    });
    this.busy = !settled;
    this.force = new Arrangement(graph, positions, { kind });
    // Columns are made anew each time, and would be a poor start for a reading that has no sides.
    if (settled) this.places = kind === 'force' ? placesOf(graph, names, positions) : new Map();
  }
}
