import { scratchList } from '../../graph/intList';
import { scratchInts } from '../../graph/scratch';
import type { PhaseTrace } from './trace';

export const STRATEGIES = ['auto', 'paper', 'fast'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** The Gallai–Edmonds classes, as stored in `Solution.classes`. */
export const VertexClass = {
  /** C: paired in every maximum matching, with another vertex of C. */
  Paired: 0,
  /** A: the barrier; paired in every maximum matching, with a vertex of D. */
  Barrier: 1,
  /** D: left out by some maximum matching. */
  Optional: 2,
} as const;

export interface SolveOptions {
  /** `auto` (the default) is `paper` up to 20,000 edges and `fast` above. */
  readonly strategy?: Strategy;
  /** The matching to start from: each vertex's mate, or −1. Its vertices stay matched. */
  readonly start?: Int32Array;
  /**
   * `all` records every phase whose levels are exact: all under `paper`, the last search under `fast`.
   * `last` keeps only the last of those that labelled anything, for graphs too large to keep them all.
   */
  readonly trace?: 'all' | 'last';
  /** Called after each phase with its number and the size of the matching so far. */
  readonly onPhase?: (phase: number, size: number) => void;
}

/** A maximum matching with its proof. Plain data, so it can be passed between threads. */
export interface Solution {
  readonly strategy: 'paper' | 'fast';
  /** The number of pairs. */
  readonly size: number;
  /** Each vertex's mate, or −1 if it is exposed. */
  readonly mate: Int32Array;
  /** Each vertex's `VertexClass`. */
  readonly classes: Uint8Array;
  /** The Tutte–Berge set, ascending: 2·size = n + |barrier| − (odd components without it). */
  readonly barrier: Int32Array;
  /** The number of searches, the last of which found no path. */
  readonly phaseCount: number;
  /** The number of pairs when each of those searches began: first after any warm start, last `size`. */
  readonly sizes: readonly number[];
  /** The recorded phases in order; empty unless `trace` was asked for. */
  readonly phases: readonly PhaseTrace[];
  /** With `trace`: a vertex that the start paired, and one that each search did, or −1. */
  readonly newcomers?: readonly number[];
}

/** The vertices of class A, ascending. */
export function barrierOf(classes: Uint8Array): Int32Array {
  const barrier = scratchInts(classes.length + 1);
  return barrier.slice(0, gatherBarrier(classes, barrier));
}

function gatherBarrier(classes: Uint8Array, barrier: Int32Array): number {
  let count = 0;
  // Writing every vertex, and keeping only some, avoids an unpredictable branch.
  for (let v = 0; v < classes.length; v++) {
    barrier[count] = v;
    count += classes[v] & VertexClass.Barrier;
  }
  return count;
}

/** The vertices that have this value, ascending. `indexOf` is native code, so this is quick before it is compiled. */
export function findAll(values: Int32Array | Uint8Array, value: number): Int32Array {
  const found = scratchList();
  for (let v = values.indexOf(value); v >= 0; v = values.indexOf(value, v + 1)) found.push(v);
  return found.items.slice(0, found.length);
}
