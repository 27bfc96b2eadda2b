/**
 * A best matching of a dense graph uses few edges but each vertex's best. So solve a sparse part, add the edges that
 * its duals fail to cover, and repeat: once there are none, the same duals prove the answer for the whole graph.
 */
import { weightOf } from '../../graph/weights';
import { EdgeSet } from './edgeSet';
import type { GainGraph } from './gains';
import type { Optimum } from './optimum';
import { SharedSums } from './sharedSums';

const DENSE_DEGREE = 48;
const MOST_ROUNDS = 24;

export function isDense({ vertexCount, edgeCount }: GainGraph): boolean {
  return 2 * edgeCount > DENSE_DEGREE * vertexCount;
}

/** The sparse part always holds the matching `kept`, if one is given. */
export function solveByPricing(
  graph: GainGraph,
  kept: Int32Array | undefined,
  solve: (part: GainGraph) => Optimum,
): Optimum {
  const part = new EdgeSet(graph.vertexCount);
  kept?.forEach((u, v) => u > v && part.add(u, v, weightOf(graph, graph.gains, u, v)));
  const count = 8;
  addBest(graph, part, count, undefined);
  for (let round = 0; round < MOST_ROUNDS && part.size < graph.edgeCount / 2; round++) {
    const optimum = solve(part.toGraph());
    const { size } = part;
    addBest(graph, part, count, optimum);
    if (part.size === size) return optimum;
  }
  return solve(graph);
}

function addBest(graph: GainGraph, part: EdgeSet, count: number, optimum: Optimum | undefined): void {
  const { vertexCount, offsets, neighbors, gains } = graph;
  const duals = optimum?.vertexDuals ?? new Float64Array(vertexCount);
  const shared = optimum && new SharedSums(optimum, optimum.blossomDuals);
  const best = new Shortlist(count);
  for (let v = 0; v < vertexCount; v++) {
    best.reset(optimum ? 0 : -Infinity);
    const middle =
      offsets[v] + ((Math.imul(v + part.size, 0x9e3779b1) >>> 8) % (offsets[v + 1] - offsets[v] || 1));
    offer(graph, v, middle, offsets[v + 1], duals, shared, best);
    offer(graph, v, offsets[v], middle, duals, shared, best);
    for (let i = 0; i < best.length; i++) part.add(v, neighbors[best.arcs[i]], gains[best.arcs[i]]);
  }
}

function offer(
  { neighbors, gains }: GainGraph,
  v: number,
  from: number,
  to: number,
  duals: Float64Array,
  shared: SharedSums | undefined,
  best: Shortlist,
): void {
  const own = duals[v];
  for (let arc = from; arc < to; arc++) {
    let excess = gains[arc] - own - duals[neighbors[arc]];
    if (excess <= best.bar) continue;
    if (shared) excess -= shared.of(v, neighbors[arc]);
    if (excess > best.bar) best.add(arc, excess);
  }
}

class Shortlist {
  readonly arcs: Int32Array;
  private readonly scores: Float64Array;
  length = 0;
  bar = -Infinity;

  constructor(capacity: number) {
    this.arcs = new Int32Array(capacity);
    this.scores = new Float64Array(capacity);
  }

  reset(bar: number): void {
    this.length = 0;
    this.bar = bar;
  }

  add(arc: number, score: number): void {
    const { arcs, scores } = this;
    let place = this.length < arcs.length ? this.length++ : this.length - 1;
    for (; place > 0 && scores[place - 1] < score; place--) {
      scores[place] = scores[place - 1];
      arcs[place] = arcs[place - 1];
    }
    scores[place] = score;
    arcs[place] = arc;
    if (this.length === arcs.length) this.bar = scores[this.length - 1];
  }
}
