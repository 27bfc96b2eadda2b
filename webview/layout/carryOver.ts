/** Positions after an edit: a vertex whose edges are as they were stays put, and new ones find a free place. */
import { type Graph, neighborsOf } from '../../src/graph/graph';
import { grazing } from './clutter';
import {
  boundsOf,
  cross,
  distance,
  distanceToSegment,
  EDGE_LENGTH,
  type Point,
  pointOf,
  type Positions,
} from './geometry';
import { endpointsOf } from './traversal';

const MOST_NEW_VERTICES = 40;
/** Up to this many vertices may change even if they are most of the graph. */
const FEW = 4;
const DIRECTIONS = 24;
const RINGS = [0, 0.6, 1, 1.5, 2.2];
const REACH = 4 * EDGE_LENGTH;

type Places = (Point | undefined)[];

/** Where a vertex was, and a hash of its neighbours' names then, which is 0 if it had none. */
export interface Place {
  readonly point: Point;
  readonly company: number;
}

export function placesOf(graph: Graph, names: readonly string[], positions: Positions): Map<string, Place> {
  const company = companyOf(graph, names);
  return new Map(
    names.map((name, vertex) => [name, { point: pointOf(positions, vertex), company: company[vertex] }]),
  );
}

/** Undefined if so much has changed that a fresh layout is better. */
export function carryOver(
  graph: Graph,
  names: readonly string[],
  known: ReadonlyMap<string, Place>,
  isHeld: (name: string) => boolean,
): Positions | undefined {
  if (names.length - known.size > MOST_NEW_VERTICES) return undefined;
  const company = companyOf(graph, names);
  const before = names.map((name) => known.get(name));
  const places: Places = before.map((place) => place?.point);
  const changed = [...names.keys()].filter((vertex) => before[vertex]?.company !== company[vertex]);
  const added = changed.filter((vertex) => !before[vertex]);
  if (added.length > Math.min(MOST_NEW_VERTICES, names.length - 1)) return undefined;
  if (changed.length > Math.max(FEW, 0.7 * names.length)) return undefined;

  const endpoints = endpointsOf(graph);
  const place = (vertex: number): void => {
    places[vertex] = undefined;
    places[vertex] = bestPlace(placed(places, neighborsOf(graph, vertex)), places, endpoints);
  };
  // A name typed alone is on its way to being an edge, so it has no place to keep yet.
  const loose = changed.filter((vertex) => before[vertex]?.company === 0 && !isHeld(names[vertex]));
  for (const vertex of loose) places[vertex] = undefined;
  for (const waiting = new Set([...added, ...loose]); waiting.size > 0;) {
    const next =
      [...waiting].find((v) => neighborsOf(graph, v).some((other) => places[other])) ?? [...waiting][0];
    place(next);
    waiting.delete(next);
  }
  const stretched = changed.filter((vertex) => !isHeld(names[vertex]) && isStretched(graph, places, vertex));
  if (stretched.length <= FEW) [...stretched, ...stretched].forEach(place);

  const positions = new Float32Array(2 * names.length);
  places.forEach((point, vertex) => positions.set(point!, 2 * vertex));
  return positions;
}

/** Whether the vertex has a long edge, and so few others that it can move without upsetting the picture. */
function isStretched(graph: Graph, places: Places, vertex: number): boolean {
  const neighbors = placed(places, neighborsOf(graph, vertex));
  return (
    neighbors.length <= 2 && neighbors.some((point) => distance(point, places[vertex]!) > 1.9 * EDGE_LENGTH)
  );
}

function companyOf({ offsets, neighbors }: Graph, names: readonly string[]): Int32Array {
  const hashes = names.map((name) => {
    let hash = 0x811c9dc5;
    for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
    return hash ^ (hash >>> 15);
  });
  const company = new Int32Array(names.length);
  for (let vertex = 0; vertex < names.length; vertex++)
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++)
      company[vertex] += hashes[neighbors[arc]];
  return company;
}

function placed(places: Places, vertices: Iterable<number>): Point[] {
  return Array.from(vertices, (vertex) => places[vertex]).filter((place) => place !== undefined);
}

function bestPlace(neighbors: Point[], places: Places, endpoints: Int32Array): Point {
  const all = placed(places, places.keys());
  const center = neighbors.length > 0 ? meanOf(neighbors) : besideAll(all);
  const isNear = (point: Point): boolean => distance(point, center) < REACH;
  const vertices = all.filter(isNear);
  const edges: [Point, Point][] = [];
  for (let at = 0; at < endpoints.length; at += 2) {
    const [a, b] = [places[endpoints[at]], places[endpoints[at + 1]]];
    if (a && b && (isNear(a) || isNear(b))) edges.push([a, b]);
  }
  let [best, least] = [center, Infinity];
  for (const point of candidatesAround(center)) {
    const offCenter = (0.2 * distance(point, center)) / EDGE_LENGTH;
    const cost = offCenter + costOf(point, neighbors, { vertices, edges }, least - offCenter);
    if (cost < least) [best, least] = [point, cost];
  }
  return best;
}

/** Stops adding once the cost has passed `limit`. */
function costOf(
  point: Point,
  neighbors: Point[],
  { vertices, edges }: { vertices: Point[]; edges: [Point, Point][] },
  limit: number,
): number {
  let cost = 0;
  for (const vertex of vertices) {
    const gap = distance(point, vertex) / EDGE_LENGTH;
    cost += 30 * Math.max(0, 0.85 - gap) ** 2 + 0.3 / (1 + gap * gap);
  }
  for (let at = 0; at < edges.length && cost <= limit; at++)
    cost += grazing(distanceToSegment(point[0], point[1], edges[at][0], edges[at][1]));
  for (const neighbor of neighbors.slice(0, 8)) {
    if (cost > limit) break;
    cost += 2 * (distance(point, neighbor) / EDGE_LENGTH - 1) ** 2;
    for (const [a, b] of edges) if (cross(point, neighbor, a, b)) cost++;
    for (const vertex of vertices) {
      if (vertex !== neighbor) cost += grazing(distanceToSegment(...vertex, point, neighbor));
    }
  }
  return cost;
}

function candidatesAround([x, y]: Point): Point[] {
  return RINGS.flatMap((ring) =>
    Array.from({ length: ring === 0 ? 1 : DIRECTIONS }, (_, turn): Point => {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      return [x + ring * EDGE_LENGTH * Math.cos(angle), y + ring * EDGE_LENGTH * Math.sin(angle)];
    }),
  );
}

function meanOf(points: Point[]): Point {
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Just outside the picture, on the side that keeps it squarest. */
function besideAll(points: Point[]): Point {
  const { left, top, right, bottom } = boundsOf(points.flat(), EDGE_LENGTH);
  return right - left < bottom - top ? [right, (top + bottom) / 2] : [(left + right) / 2, bottom];
}
