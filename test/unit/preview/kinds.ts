// Seeded small graphs of many kinds, as text.
import { shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';

type Edge = [number, number];

const range = (count: number) => [...Array(Math.floor(count)).keys()];
const path = (count: number) => range(count - 1).map((v): Edge => [v, v + 1]);
const clique = (count: number) => range(count).flatMap((u) => range(u).map((v): Edge => [v, u]));
const scattered = (n: number, count: number, pick) => range(count).map((): Edge => [pick(n), pick(n)]);

/** Each gives edges on at most n vertices; `pick(k)` is a random number below k. */
export const KINDS: Record<string, (n: number, pick: (below: number) => number) => Edge[]> = {
  path,
  cycle: (n) => [...path(n), [n - 1, 0]],
  star: (n) => range(n - 1).map((v) => [0, v + 1]),
  wheel: (n) => [...path(n - 1), [n - 2, 0], ...range(n - 1).map((v): Edge => [n - 1, v])],
  tree: (n, pick) => range(n - 1).map((v) => [pick(v + 1), v + 1]),
  caterpillar: (n, pick) => range(n - 1).map((v) => [Math.max(0, v - pick(3)), v + 1]),
  spider: (n) => range(n - 1).map((v) => [Math.max(0, v - 2), v + 1]),
  lollipop: (n) => [...clique(5), ...path(n)],
  tadpole: (n, pick) => [...path(n), ...scattered(9, 3, pick)],
  ladder: (n) => range(n - 2).flatMap((v): Edge[] => [[v, v + 2], ...(v % 2 ? [] : [[v, v + 1] as Edge])]),
  grid: (n) => [...path(n).filter(([, v]) => v % 5), ...range(n - 5).map((v): Edge => [v, v + 5])],
  triangles: (n) => [...path(n), ...range(n / 3).map((t): Edge => [3 * t, 3 * t + 2])],
  windmill: (n) =>
    range((n - 1) / 2).flatMap((t): Edge[] => [
      [0, 2 * t + 1],
      [0, 2 * t + 2],
      [2 * t + 1, 2 * t + 2],
    ]),
  pieces: (n, pick) => scattered(n, 0.6 * n, pick),
  sparse: (n, pick) => scattered(n, 1.4 * n, pick),
  dense: (n, pick) => scattered(n, 4 * n, pick),
  complete: clique,
};

const FIRST_NAMES =
  `Ada Ben Chloé Dev Emil Farah Gus Hana Ivo Jo Kenji Lena Maya Noor Omar Pia Quinn Rosa Sam Tariq
  Uma Vera Wen Xavi Yuki Zoë Abe Bea Cal Dora Eli Fay Gil Hugo Ida Jon Kai Liv Max Nia`.split(/\s+/);

export const NAMINGS: Record<string, (vertex: number) => string> = {
  numbers: String,
  ids: (vertex) => `n${1000 + vertex}`,
  people: (vertex) => FIRST_NAMES[vertex],
};

/** The lines are shuffled, so that the search meets long paths and blooms. */
export function textOfKind(kind: string, vertices: number, seed: number, nameOf = NAMINGS.numbers) {
  const random = randomLcg(seed);
  const edges = KINDS[kind](vertices, (below) => Math.floor(random() * below)).filter(([u, v]) => u !== v);
  return shuffler(random)(edges.map((ends) => `${ends.map(nameOf).join(' -- ')}\n`)).join('');
}
