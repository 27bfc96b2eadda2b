/** The force-directed layout. It depends on nothing but the graph and the room, so the same file gives the same picture. */
import { randomLcg } from 'd3-random';
import type { Graph } from '../../src/graph/graph';
import { attemptsFor, clutterOf, leastCluttered } from './clutter';
import { figureLayout } from './figures';
import { fitInto } from './folding';
import { spread } from './forces';
import { EDGE_LENGTH, type Positions } from './geometry';
import { pack, standUpright } from './packing';
import { choosePivots, type Pivot, pivotLayout } from './pivots';
import { ringLayout } from './rings';
import { MOST_FITTED_VERTICES, type Room } from './room';
import { relaxStress } from './stress';
import { componentsOf, subgraphOf } from './traversal';

/** Up to this many vertices every one is a pivot, and the layout is quick enough to need no sketch. */
const SMALL = 300;
/** Up to this many vertices d3-force finishes within a second or so. */
const SPREADABLE = 2_000;
const SKETCH_PIVOTS = 16;
const PIVOTS = 100;
/** A symmetric drawing is worth this many more crossings. */
const SYMMETRY_BONUS = 4;

/** Yields ever better layouts: for a large graph a quick sketch, and then the settled one. */
export function* forceLayouts(
  graph: Graph,
  room: Room,
  mostAttempts = Infinity,
): Generator<{ positions: Positions; settled: boolean }> {
  const aspect = graph.vertexCount <= MOST_FITTED_VERTICES ? room.width / room.height : 1;
  const components = componentsOf(graph).map((vertices) => ({ vertices, part: subgraphOf(graph, vertices) }));
  const layOut = (place: (part: Graph) => Positions): Positions => {
    const pieces = components.map(({ vertices, part }) => ({
      vertices,
      positions:
        part.vertexCount <= 2 ? inRow(part.vertexCount) : (figureLayout(part, aspect) ?? place(part)),
    }));
    return pack(pieces, graph.vertexCount, aspect);
  };
  if (graph.vertexCount > SMALL)
    yield { positions: layOut((part) => makeRoom(standUpright(sketch(part)))), settled: false };
  const positions = layOut((part) => settle(part, Math.min(attemptsFor(graph), mostAttempts)));
  yield { positions: fitInto(graph, positions, room, mostAttempts), settled: true };
}

/** A small world folds into a few edge lengths however many vertices it has; this gives each some area. */
function makeRoom(centered: Positions): Positions {
  const count = centered.length / 2;
  const radius = Math.sqrt(centered.reduce((sum, value) => sum + value * value, 0) / count);
  const scale = Math.max(1, (0.33 * EDGE_LENGTH * Math.sqrt(count)) / radius);
  return centered.map((value) => value * scale);
}

function inRow(count: number): Positions {
  return Float32Array.of(0, 0, EDGE_LENGTH, 0).subarray(0, 2 * count);
}

function sketch(graph: Graph): Positions {
  return pivotLayout(choosePivots(graph, SKETCH_PIVOTS), randomLcg(1));
}

/** Refines the sketch; of that and some attempts from scratch, the least cluttered wins. */
function settle(graph: Graph, attempts: number): Positions {
  const pivots = choosePivots(graph, graph.vertexCount <= SMALL ? SMALL : PIVOTS);
  const random = randomLcg(1);
  const first = refine(graph, pivots, sketch(graph), random);
  const best = leastCluttered(graph, first, attempts, () => {
    return refine(
      graph,
      pivots,
      first.map(() => random() * EDGE_LENGTH),
      random,
    );
  });
  const rings = ringLayout(graph);
  return rings && clutterOf(graph, rings) <= clutterOf(graph, best) + SYMMETRY_BONUS
    ? rings
    : makeRoom(standUpright(best));
}

function refine(
  graph: Graph,
  pivots: readonly Pivot[],
  positions: Positions,
  random: () => number,
): Positions {
  const small = graph.vertexCount <= SMALL;
  relaxStress(graph, pivots, positions, { rounds: small ? 60 : 30, firstStep: small ? 9 : 4, random });
  if (graph.vertexCount <= SPREADABLE && graph.edgeCount <= 10 * SPREADABLE) {
    spread(graph, positions, small ? 120 : 50);
  }
  return positions;
}
