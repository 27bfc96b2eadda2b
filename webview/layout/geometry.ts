/** x and y of each vertex in turn, in the picture's own units. They are NaN for a vertex that is not drawn. */
export type Positions = Float32Array;
export type Point = readonly [number, number];

/** The length that layouts aim to give an edge. At a zoom of 1 a unit is a pixel. */
export const EDGE_LENGTH = 72;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function pointOf(positions: Positions, vertex: number): Point {
  return [positions[2 * vertex], positions[2 * vertex + 1]];
}

export function distance(a: Point, b: Point): number {
  return length(a[0] - b[0], a[1] - b[1]);
}

/** Math.hypot is several times slower. */
export function length(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function boundsOf(coordinates: ArrayLike<number>, margin = 0): Box {
  let [left, top, right, bottom] =
    coordinates.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  for (let at = 0; at < coordinates.length; at += 2) {
    if (Number.isNaN(coordinates[at])) continue;
    left = Math.min(left, coordinates[at]);
    right = Math.max(right, coordinates[at]);
    top = Math.min(top, coordinates[at + 1]);
    bottom = Math.max(bottom, coordinates[at + 1]);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function distanceToSegment(x: number, y: number, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return length(x - a[0] - share * dx, y - a[1] - share * dy);
}

/** Segments that only share an end do not cross. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
