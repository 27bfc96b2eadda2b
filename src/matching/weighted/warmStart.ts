import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { Blossoms } from './blossoms';
import type { GainGraph } from './gains';

/** Gives each vertex half of its greatest gain, or the floor, so that no edge has negative slack. */
export function halveGreatestGains(
  { vertexCount, offsets, gains }: GainGraph,
  dual: Float64Array,
  floor: number,
): void {
  for (let v = 0; v < vertexCount; v++) {
    let greatest = offsets[v] === offsets[v + 1] ? 0 : floor;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++)
      if (gains[arc] > greatest) greatest = gains[arc];
    dual[v] = greatest / 2;
  }
}

export function warmStart(
  graph: GainGraph,
  blossoms: Blossoms,
  bidderCount: number,
  floor: number,
): Int32Array {
  let bidders = new IntList();
  for (let v = 0; v < bidderCount; v++) if (graph.offsets[v] < graph.offsets[v + 1]) bidders.push(v);
  for (let round = 0; round < 4; round++) {
    const losers = new IntList();
    for (let i = 0; i < bidders.length; i++) {
      const loser = bid(graph, blossoms, bidders.items[i], floor, round >= 1);
      if (loser !== NONE) losers.push(loser);
    }
    bidders = losers;
  }
  return bidders.view();
}

function bid(
  { offsets, neighbors, gains }: GainGraph,
  { dual, mate }: Blossoms,
  v: number,
  floor: number,
  mayEvict: boolean,
): number {
  if (mate[v] !== NONE) return NONE;
  let best = floor;
  let second = floor;
  let chosen = NONE;
  for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
    const u = neighbors[arc];
    const profit = gains[arc] - dual[u];
    if (profit < second) continue;
    if (profit > best || (profit === best && mate[u] === NONE)) {
      second = best;
      best = profit;
      chosen = u;
    } else second = profit;
  }
  dual[v] = best;
  if (chosen === NONE) return NONE;
  const loser = mate[chosen];
  if (loser !== NONE && !mayEvict) return v;
  if (second === -Infinity) second = best;
  if (loser !== NONE) {
    const rise = best - second;
    dual[v] -= rise;
    dual[chosen] += rise;
  }
  if (loser !== NONE) mate[loser] = NONE;
  mate[v] = chosen;
  mate[chosen] = v;
  return loser;
}
