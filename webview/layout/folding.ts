/** Folds a small graph's drawing into the shape of the pane, so that it is seen large enough for every name. */
import { randomLcg } from 'd3-random';
import { degreeOf, type Graph, neighborsOf } from '../../src/graph/graph';
import { clutterOf } from './clutter';
import { boundsOf, clamp, distance, EDGE_LENGTH, length, pointOf, type Positions } from './geometry';
import { MOST_FITTED_VERTICES, type Room, zoomFor } from './room';
import { edgesOf } from './traversal';

const MOST_EDGES = 300;
/** The area that each vertex is given, in squares of an edge's length. */
const AREA_PER_VERTEX = 1.3;
/** A drawing that fits at this zoom is left as it is: names that stand beside their vertices need more. */
const READABLE_ZOOM = { inside: 0.68, beside: 0.95 };
/** Folding bends the drawing, which is worth it only if the zoom grows this much. Long names gain from even spacing alone. */
const LEAST_GAIN = { inside: 1.12, beside: 0.85 };
const TICKS = 360;
/** The walls close in during this share of the ticks, and the drawing settles in the rest. */
const CLOSING_SHARE = 0.7;
/** Steps shorter than the gap that is kept from edges let a vertex cross none. */
const LONGEST_STEP = 0.13 * EDGE_LENGTH;
const EDGE_GAP = 0.6 * EDGE_LENGTH;
const VERTEX_GAP = { inside: 0.95 * EDGE_LENGTH, beside: 1.25 * EDGE_LENGTH };
const ELBOW_ROOM = 1.9 * EDGE_LENGTH;
const TURNS = [0, 0.25, 0.5, 0.75, 0.125, 0.625].map((share) => share * Math.PI);

/** Whether folding would make the drawing much easier to read. */
export function isCramped(graph: Graph, positions: Positions, room: Room): boolean {
  if (graph.vertexCount > MOST_FITTED_VERTICES || graph.edgeCount > MOST_EDGES) return false;
  const names = placeOfNames(room);
  return (
    zoomFor(boundsOf(positions), room) <
    Math.min(READABLE_ZOOM[names], foldedZoom(graph, room) / LEAST_GAIN[names])
  );
}

/** The drawing as it is, or on its side, or folded: the first of these that can be read in the room. */
export function fitInto(graph: Graph, positions: Positions, room: Room, attempts = TURNS.length): Positions {
  if (graph.vertexCount > MOST_FITTED_VERTICES) return positions;
  const upright = bestWayUp(positions, room, 1.5);
  if (!isCramped(graph, upright, room)) return upright;
  const drawings = TURNS.slice(0, graph.vertexCount > 50 ? 2 : attempts).map((angle) =>
    fold(graph, turned(upright, angle), room),
  );
  const costs = drawings.map((drawing) => clutterOf(graph, drawing) + strainOf(graph, drawing));
  return drawings[costs.indexOf(Math.min(...costs))];
}

/** Lays the drawing on its side if that lets it be seen `gain` times as large. */
export function bestWayUp(positions: Positions, room: Room, gain: number): Positions {
  const onSide = turned(positions, Math.PI / 2);
  const [zoom, zoomOnSide] = [positions, onSide].map((each) => Math.min(1, zoomFor(boundsOf(each), room)));
  return zoomOnSide > gain * zoom ? onSide : positions;
}

/** Walls close in on the drawing. Edges are springs that vertices keep clear of, so tails curl up without crossing. */
export function fold(graph: Graph, start: Positions, room: Room): Positions {
  const { left, top, right, bottom } = boundsOf(start);
  const middle = [(left + right) / 2, (top + bottom) / 2];
  const random = randomLcg(1);
  // A straight tail would have no side to buckle to.
  const positions = start.map((value, at) => value - middle[at % 2] + (random() - 0.5) * LONGEST_STEP);
  const zoom = foldedZoom(graph, room);
  const last = [room.width, room.height].map((extent) => extent / zoom / 2);
  const first = [right - left, bottom - top].map((extent, axis) => Math.max(extent / 2, last[axis]));
  const forces = new Forces(graph, positions, VERTEX_GAP[placeOfNames(room)]);
  for (let tick = 1; tick <= TICKS; tick++) {
    const closed = Math.min(1, tick / (CLOSING_SHARE * TICKS));
    const walls = first.map((wall, axis) => wall * (last[axis] / wall) ** closed);
    forces.step(LONGEST_STEP * clamp((1 - tick / TICKS) / (1 - CLOSING_SHARE), 0.05, 1));
    for (let at = 0; at < positions.length; at++)
      positions[at] = clamp(positions[at], -walls[at % 2], walls[at % 2]);
  }
  return positions;
}

/** Vertices on the walls need only half their area inside them, as if the room were an edge's length larger. */
function foldedZoom({ vertexCount }: Graph, { width, height }: Room): number {
  const cells = AREA_PER_VERTEX * vertexCount + 2;
  const [area, rim] = [width * height, width + height];
  const edgePixels = (rim + Math.sqrt(rim * rim + 4 * (cells - 1) * area)) / (2 * (cells - 1));
  return Math.min(0.92 * (edgePixels / EDGE_LENGTH), 1);
}

function placeOfNames({ nameWidth }: Room): 'inside' | 'beside' {
  return nameWidth === 0 ? 'inside' : 'beside';
}

function turned(positions: Positions, angle: number): Positions {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return positions.map((value, at) =>
    at % 2 === 0 ? value * cos - positions[at + 1] * sin : value * cos + positions[at - 1] * sin,
  );
}

function strainOf(graph: Graph, positions: Positions): number {
  const stretchOf = ([u, v]: [number, number]): number =>
    distance(pointOf(positions, u), pointOf(positions, v)) / EDGE_LENGTH - 1;
  return edgesOf(graph).reduce((sum, edge) => sum + 2 * stretchOf(edge) ** 2, 0);
}

class Forces {
  private readonly edges: [number, number][];
  private readonly moves: Float64Array;

  constructor(
    private readonly graph: Graph,
    private readonly positions: Positions,
    private readonly vertexGap: number,
  ) {
    this.edges = edgesOf(graph);
    this.moves = new Float64Array(positions.length);
  }

  step(longest: number): void {
    const { positions, moves } = this;
    moves.fill(0);
    this.separateVertices();
    this.straightenChains();
    for (const [u, v] of this.edges) this.tendEdge(u, v);
    for (let at = 0; at < positions.length; at += 2) {
      const share = Math.min(1, longest / length(moves[at], moves[at + 1]));
      positions[at] += share * moves[at];
      positions[at + 1] += share * moves[at + 1];
    }
  }

  private separateVertices(): void {
    const { positions } = this;
    for (let u = 0; u < this.graph.vertexCount; u++) {
      for (let v = 0; v < u; v++) {
        const dx = positions[2 * u] - positions[2 * v];
        const dy = positions[2 * u + 1] - positions[2 * v + 1];
        const gap = length(dx, dy) || 1;
        if (gap >= ELBOW_ROOM) continue;
        const push = (0.035 * (ELBOW_ROOM - gap) + 0.4 * Math.max(0, this.vertexGap - gap)) / gap;
        this.push(u, dx * push, dy * push);
        this.push(v, -dx * push, -dy * push);
      }
    }
  }

  /** A little stiffness makes a tail fold in curves and not in a zigzag. */
  private straightenChains(): void {
    const { graph, positions } = this;
    for (let v = 0; v < graph.vertexCount; v++) {
      if (degreeOf(graph, v) !== 2) continue;
      const [a, b] = neighborsOf(graph, v);
      const dx = 0.05 * (positions[2 * a] + positions[2 * b] - 2 * positions[2 * v]);
      const dy = 0.05 * (positions[2 * a + 1] + positions[2 * b + 1] - 2 * positions[2 * v + 1]);
      this.push(v, dx, dy);
      this.push(a, -dx / 2, -dy / 2);
      this.push(b, -dx / 2, -dy / 2);
    }
  }

  private tendEdge(u: number, v: number): void {
    const { graph, positions } = this;
    const [x, y] = [positions[2 * u], positions[2 * u + 1]];
    const [dx, dy] = [positions[2 * v] - x, positions[2 * v + 1] - y];
    const span = length(dx, dy) || 1;
    const stiffness = 0.3 / Math.min(degreeOf(graph, u), degreeOf(graph, v));
    const pull = (stiffness * (span - 0.9 * EDGE_LENGTH)) / span;
    this.push(u, dx * pull, dy * pull);
    this.push(v, -dx * pull, -dy * pull);
    // In a dense graph no vertex can keep clear of every edge.
    const firmness = 0.45 * Math.min(1, (1.5 * graph.vertexCount) / graph.edgeCount) ** 2;
    for (let other = 0; other < graph.vertexCount; other++) {
      const ox = positions[2 * other] - x;
      const oy = positions[2 * other + 1] - y;
      const along = (ox * dx + oy * dy) / (span * span);
      const across = (oy * dx - ox * dy) / span;
      if (along <= 0 || along >= 1 || Math.abs(across) >= EDGE_GAP || other === v) continue;
      const push = (firmness * (across < 0 ? -1 : 1) * (EDGE_GAP - Math.abs(across))) / span;
      this.push(other, -dy * push, dx * push);
      this.push(u, dy * push * (1 - along), -dx * push * (1 - along));
      this.push(v, dy * push * along, -dx * push * along);
    }
  }

  private push(vertex: number, dx: number, dy: number): void {
    this.moves[2 * vertex] += dx;
    this.moves[2 * vertex + 1] += dy;
  }
}
