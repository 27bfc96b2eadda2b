/** What the page is given to draw. */
import type { Graph } from '../graph/graph';
import type { PhaseTrace } from '../matching/cardinality/trace';

/** The mate of a vertex that is paired with one outside the excerpt. */
export const OUTSIDE = -2;

/** Counts for the whole graph, however little of it is drawn. */
export interface Totals {
  readonly vertices: number;
  readonly edges: number;
  readonly pairs: number;
  readonly barrier: number;
  /** The number of searches, recorded or not. */
  readonly phases: number;
}

export interface PhaseEntry {
  readonly number: number;
  readonly pathCount: number;
  /** Left out when large; the page then asks with `needTrace`. */
  readonly trace?: PhaseTrace;
}

/** A solved graph, or an excerpt of one that is too large to draw. Vertices are numbered within it. */
export interface Picture {
  readonly graph: Graph;
  readonly names: readonly string[];
  readonly mate: Int32Array;
  readonly classes: Uint8Array;
  /** The matching that the file starts from. */
  readonly start?: Int32Array;
  readonly totals: Totals;
  readonly strategy: 'paper' | 'fast';
  readonly phases: readonly PhaseEntry[];
  /** The index of the phase whose levels go with the result, or −1. Its trace is always present. */
  readonly resultPhase: number;
  /** If so, this is the neighbourhood of vertex 0 and its trace has no events. */
  readonly isExcerpt: boolean;
  /** For an excerpt, the index that each of its blooms has in the whole graph, which gives it its name. */
  readonly bloomIndices?: readonly number[];
}

/** One vertex, or the two ends of an edge. */
export type Target = readonly [number] | readonly [number, number];
