/**
 * Where anyone may meet anyone, rounds chosen one at a time can run into a dead end: six people can be left as two
 * triangles. A fixed schedule has everyone meet in the fewest rounds, and shares out the sitting out evenly.
 */
import { degreeOf, emptyMatching, type Graph, neighborsOf } from '../graph/graph';

/** The matching for each round, counted from 0, for as long as any pair is unused. */
export type Schedule = (round: number) => Int32Array;

/**
 * A schedule if the vertices that have edges form a complete graph, or one complete between two sides.
 * They sit out in the order of `seats`.
 */
export function roundRobin(graph: Graph, seats: Int32Array): Schedule | undefined {
  const players = seats.filter((v) => degreeOf(graph, v) > 0);
  if (players.length === 0) return undefined;
  if (2 * graph.edgeCount === players.length * (players.length - 1)) return circle(graph, players);

  const isAcross = new Uint8Array(graph.vertexCount);
  for (const v of neighborsOf(graph, players[0])) isAcross[v] = 1;
  const sides = [0, 1].map((side) => players.filter((v) => isAcross[v] === side));
  const [few, many] = sides.sort((a, b) => a.length - b.length);
  const isComplete =
    graph.edgeCount === few.length * many.length &&
    players.every((v) => neighborsOf(graph, v).every((u) => isAcross[u] !== isAcross[v]));
  return isComplete ? rotation(graph, few, many) : undefined;
}

/** In round r, the seats r − k and r + k of an odd circle meet. Seat r sits out, or meets the one in the middle. */
function circle(graph: Graph, players: Int32Array): Schedule {
  const size = players.length - 1 + (players.length % 2);
  return (round) => {
    const mate = emptyMatching(graph);
    for (let k = 1; 2 * k < size; k++)
      join(mate, players[(round + k) % size], players[(round + size - k) % size]);
    if (size < players.length) join(mate, players[round], players[size]);
    return mate;
  };
}

/**
 * The larger side turns by as many seats as sit out, so that they take turns. When that would come round to a
 * position already used, it turns one seat more.
 */
function rotation(graph: Graph, few: Int32Array, many: Int32Array): Schedule {
  const spare = many.length - few.length;
  const period = many.length / greatestCommonDivisor(many.length, spare);
  return (round) => {
    const mate = emptyMatching(graph);
    const turn = (round + 1) * spare + Math.floor(round / period);
    few.forEach((v, seat) => join(mate, v, many[(seat + turn) % many.length]));
    return mate;
  };
}

function join(mate: Int32Array, u: number, v: number): void {
  mate[u] = v;
  mate[v] = u;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
