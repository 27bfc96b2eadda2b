/** A graph with a place for every vertex and a course for every edge. */
import type { Graph } from '../../src/graph/graph';
import {
  between,
  distance,
  distanceToSegment,
  EDGE_LENGTH,
  type Point,
  pointOf,
  type Positions,
} from './geometry';
import type { Row } from './levelLayout';
import { endpointsOf } from './traversal';

/** Edges are bent only while vertices times edges stays below this. */
const BENDING_BUDGET = 60_000;
const CLEARANCE = 0.29 * EDGE_LENGTH;
/** How far the middle of an edge may be moved aside, least first. */
const DETOURS = [0.15, -0.15, 0.3, -0.3, 0.45, -0.45, 0.7, -0.7].map((share) => share * EDGE_LENGTH);
const CURVE_SEGMENTS = 8;

export interface ArrangementOptions {
  readonly kind?: 'force' | 'levels' | 'columns' | 'closeUp';
  readonly rows?: readonly Row[];
  /** A picture in motion does without bends and bloom shapes. */
  readonly isMoving?: boolean;
}

export class Arrangement {
  readonly kind: Required<ArrangementOptions>['kind'];
  readonly rows: readonly Row[];
  readonly isMoving: boolean;
  /** Those that have a place: all, but in a close-up. */
  readonly vertices: number[] = [];
  readonly endpoints: Int32Array;
  /** The control point of each edge that would otherwise seem to end at a vertex that it only passes. */
  private readonly bends = new Map<number, Point>();

  constructor(
    readonly graph: Graph,
    readonly positions: Positions,
    { kind = 'force', rows = [], isMoving = false }: ArrangementOptions = {},
  ) {
    [this.kind, this.rows, this.isMoving] = [kind, rows, isMoving];
    for (let vertex = 0; vertex < graph.vertexCount; vertex++)
      if (this.has(vertex)) this.vertices.push(vertex);
    this.endpoints = endpointsOf(graph);
    const isBent =
      !isMoving && kind !== 'columns' && this.vertices.length * graph.edgeCount <= BENDING_BUDGET;
    if (isBent) this.bendEdges();
  }

  has(vertex: number): boolean {
    return vertex >= 0 && !Number.isNaN(this.positions[2 * vertex]);
  }

  point(vertex: number): Point {
    return pointOf(this.positions, vertex);
  }

  bend(u: number, v: number): Point | undefined {
    return this.bends.size === 0 ? undefined : this.bends.get(this.keyOf(u, v));
  }

  /** The edge from u to v as straight segments. */
  course(u: number, v: number): Point[] {
    return courseOf(this.point(u), this.point(v), this.bend(u, v));
  }

  private keyOf(u: number, v: number): number {
    return Math.min(u, v) * this.graph.vertexCount + Math.max(u, v);
  }

  private bendEdges(): void {
    const placed = new Map(this.vertices.map((vertex) => [vertex, this.point(vertex)]));
    const points = [...placed.values()];
    for (let at = 0; at < this.endpoints.length; at += 2) {
      const [u, v] = this.endpoints.subarray(at, at + 2);
      const [a, b] = [placed.get(u)!, placed.get(v)!];
      const near = points.filter((p) => p !== a && p !== b && distanceToSegment(...p, a, b) < EDGE_LENGTH);
      const bend = bestBend(a, b, near);
      if (bend) this.bends.set(this.keyOf(u, v), bend);
    }
  }
}

export function alongCurve(from: Point, to: Point, bend: Point | undefined, share: number): Point {
  return bend
    ? between(between(from, bend, share), between(bend, to, share), share)
    : between(from, to, share);
}

export function distanceToCourse([x, y]: Point, course: readonly Point[]): number {
  let least = Infinity;
  for (let at = 1; at < course.length; at++) {
    least = Math.min(least, distanceToSegment(x, y, course[at - 1], course[at]));
  }
  return least;
}

function courseOf(from: Point, to: Point, bend: Point | undefined): Point[] {
  if (!bend) return [from, to];
  return Array.from({ length: CURVE_SEGMENTS + 1 }, (_, at) =>
    alongCurve(from, to, bend, at / CURVE_SEGMENTS),
  );
}

function bestBend(a: Point, b: Point, obstacles: Point[]): Point | undefined {
  const intrusion = (bend?: Point): number => {
    const course = courseOf(a, b, bend);
    return obstacles.reduce(
      (sum, point) => sum + Math.max(0, CLEARANCE - distanceToCourse(point, course)),
      0,
    );
  };
  let best: Point | undefined;
  let least = intrusion();
  const [middle, span] = [between(a, b, 0.5), distance(a, b) || 1];
  const side = a[0] <= b[0] ? 1 : -1;
  for (const detour of DETOURS) {
    if (least < 2) break;
    const reach = (2 * detour * side) / span;
    const bend: Point = [middle[0] + (b[1] - a[1]) * reach, middle[1] - (b[0] - a[0]) * reach];
    const cost = intrusion(bend);
    if (cost < least - 2) [best, least] = [bend, cost];
  }
  return best;
}
