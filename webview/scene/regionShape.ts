/** The outline of a bloom or an odd group: it holds every member and keeps clear of every other vertex. */
import { contours } from 'd3-contour';
import { polygonContains, polygonHull } from 'd3-polygon';
import { neighborsOf } from '../../src/graph/graph';
import type { Arrangement } from '../layout/arrangement';
import {
  boundsOf,
  clamp,
  distance,
  distanceToSegment,
  EDGE_LENGTH,
  length,
  type Point,
} from '../layout/geometry';

export interface Region {
  /** Its own members and those of the regions within it. */
  readonly vertices: readonly number[];
  /** A bloom's base, which is not a member: the shape narrows towards it like a petal. */
  readonly tip?: number;
  /** 0 for a region with none inside it, up to 1 for the outermost of a deep nest. */
  readonly girth: number;
}

/** Closed loops; a point is inside if an odd number of them surround it. */
export type Outline = Point[][];

/** A point as d3 takes it. */
type Pair = [number, number];

export const LEAST_PADDING = 0.36 * EDGE_LENGTH;
const MOST_PADDING = 0.62 * EDGE_LENGTH;
/** Beyond this distance from its members and their edges a region does not fill its hull. */
const REACH = 1.1 * EDGE_LENGTH;
const CELL = 5;
const MOST_CELLS_ACROSS = 220;
const SOFTNESS = 12;

export function outlineOf(region: Region, arrangement: Arrangement): Outline {
  const { tip, girth } = region;
  const padding = LEAST_PADDING + (MOST_PADDING - LEAST_PADDING) * girth;
  const members = new Set(region.vertices);
  const points = region.vertices.map((vertex) => arrangement.point(vertex));
  const tips = tip === undefined ? [] : [arrangement.point(tip)];
  const strangers = arrangement.vertices
    .filter((vertex) => !members.has(vertex) && vertex !== tip)
    .map((vertex) => arrangement.point(vertex));
  if (points.length + tips.length === 1) {
    const room = Math.min(...strangers.map((stranger) => distance(stranger, points[0]) / 2 - 2));
    return [circleOf(points[0], Math.min(padding, room))];
  }
  const hull = hullOf([
    ...points.flatMap((point) => circleOf(point, padding)),
    ...tips.flatMap((p) => circleOf(p, 8)),
  ]);
  const grid = new Grid(hull);

  const [toMember, toSkeleton, toStranger] = [grid.field(), grid.field(), grid.field()];
  for (const point of points) grid.lower(toMember, point, point);
  toSkeleton.set(toMember);
  for (const vertex of region.vertices) {
    for (const other of neighborsOf(arrangement.graph, vertex)) {
      if (other !== tip && (other < vertex || !members.has(other))) continue;
      grid.lower(toSkeleton, arrangement.point(vertex), arrangement.point(other));
    }
  }
  for (const point of strangers) grid.lower(toStranger, point, point);

  // Each term is about the distance to a boundary, positive inside. Outer regions come closer to strangers.
  const clearance = 0.42 * EDGE_LENGTH - 0.12 * EDGE_LENGTH * girth;
  const pieces = grid.contour((cell, x, y) => {
    const [member, skeleton, stranger] = [toMember[cell], toSkeleton[cell], toStranger[cell]];
    const body = Math.max(0.55 * padding - skeleton, (stranger - skeleton) / 2 - 4 + 8 * girth);
    if (body < -SOFTNESS && member > padding) return body;
    const clear = Math.max(stranger - clearance, (stranger - member) / 2 - 3);
    const offTip = tips.length > 0 ? length(x - tips[0][0], y - tips[0][1]) - 10 : Infinity;
    return Math.min(softMin(softMin(body, clear), depthIn(hull, x, y)), offTip);
  });
  // A hole is kept only for the sake of a vertex in it.
  const outside = [...strangers, ...tips];
  const isNeeded = (hole: Point[]): boolean =>
    outside.some((point) => polygonContains(hole as Pair[], point as Pair));
  return pieces.flatMap(([rim, ...holes]) => [rim, ...holes.filter(isNeeded)]);
}

/** Samples of the plane around a shape. */
class Grid {
  private readonly left: number;
  private readonly top: number;
  private readonly cell: number;
  private readonly columns: number;
  private readonly rows: number;

  constructor(shape: readonly Point[]) {
    const { left, top, right, bottom } = boundsOf(shape.flat(), 2 * CELL);
    [this.left, this.top] = [left, top];
    this.cell = Math.max(CELL, Math.max(right - left, bottom - top) / MOST_CELLS_ACROSS);
    this.columns = Math.ceil((right - left) / this.cell);
    this.rows = Math.ceil((bottom - top) / this.cell);
  }

  /** Distances, none of which is known to be within reach yet. */
  field(): Float32Array {
    return new Float32Array(this.columns * this.rows).fill(REACH);
  }

  /** Lowers each distance to that from the segment. */
  lower(field: Float32Array, a: Point, b: Point): void {
    const { left, top, cell, columns, rows } = this;
    const box = boundsOf([...a, ...b], REACH);
    const [firstColumn, endColumn] = [box.left, box.right].map((x) =>
      clamp(Math.round((x - left) / cell), 0, columns),
    );
    const [firstRow, endRow] = [box.top, box.bottom].map((y) => clamp(Math.round((y - top) / cell), 0, rows));
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const gap = distanceToSegment(left + (column + 0.5) * cell, top + (row + 0.5) * cell, a, b);
        if (gap < field[row * columns + column]) field[row * columns + column] = gap;
      }
    }
  }

  /** Each piece where `valueAt` is positive: its rim, then its holes. */
  contour(valueAt: (cell: number, x: number, y: number) => number): Outline[] {
    const { left, top, cell, columns, rows } = this;
    const values = Array.from({ length: columns * rows }, (_, at) => {
      return valueAt(at, left + ((at % columns) + 0.5) * cell, top + (Math.floor(at / columns) + 0.5) * cell);
    });
    const { coordinates } = contours().size([columns, rows]).contour(values, 0);
    const placed = ([x, y]: number[]): Point => [left + x * cell, top + y * cell];
    return coordinates.map((loops) => loops.map((loop) => loop.slice(1).map(placed)));
  }
}

function circleOf([x, y]: Point, radius: number): Point[] {
  return Array.from({ length: 24 }, (_, turn) => {
    return [x + radius * Math.cos((turn * Math.PI) / 12), y + radius * Math.sin((turn * Math.PI) / 12)];
  });
}

function hullOf(points: Point[]): Point[] {
  return polygonHull(points as Pair[])!;
}

/** The distance to the nearest side of a convex hull, negative outside. */
function depthIn(hull: readonly Point[], x: number, y: number): number {
  let depth = Infinity;
  for (let at = 0, a = hull[hull.length - 1]; at < hull.length; a = hull[at++]) {
    const b = hull[at];
    depth = Math.min(depth, ((x - a[0]) * (b[1] - a[1]) - (y - a[1]) * (b[0] - a[0])) / distance(a, b));
  }
  return depth;
}

/** The lesser, with the corner between the two rounded off. */
function softMin(a: number, b: number): number {
  const closeness = Math.max(0, 1 - Math.abs(a - b) / SOFTNESS);
  return Math.min(a, b) - (closeness * closeness * SOFTNESS) / 4;
}
