/** A frame is everything there is to see at one moment, before it is given places and colours. */
import { NONE } from '../../src/graph/graph';
import { type Bloom, bloomsOf, type Side } from '../../src/matching/cardinality/trace';
import type { Picture } from '../../src/protocol/picture';
import { bloomName, type Levels, levelsOf } from '../../src/results/facts';

export type Ends = readonly [number, number];

export interface EdgeMark {
  /** An arrow points from the first to the second. */
  readonly ends: Ends;
  readonly kind: 'search' | 'bridge' | 'waiting' | 'path' | Side;
  readonly tenacity?: number;
}

export interface NamedBloom extends Bloom {
  readonly name: string;
}

export interface Proof {
  readonly barrier: ReadonlySet<number>;
  readonly oddGroups: readonly number[][];
}

export interface Frame {
  readonly mate: Int32Array;
  readonly levels?: Levels;
  readonly blooms: readonly NamedBloom[];
  readonly marks: readonly EdgeMark[];
  /** The vertices that the step is about. */
  readonly focus: readonly number[];
  readonly erased: ReadonlySet<number>;
  /** Where each of the two searches stands. */
  readonly heads?: Readonly<Record<Side, number>>;
  readonly proof?: Proof;
}

export function bareFrame(mate: Int32Array): Frame {
  return { mate, blooms: [], marks: [], focus: [], erased: new Set() };
}

/** The final matching, with the levels and blooms of the last phase that labelled anything. */
export function resultFrame(picture: Picture): Frame {
  const trace = picture.phases[picture.resultPhase]?.trace;
  const frame = { ...bareFrame(picture.mate), focus: picture.isExcerpt ? [0] : [] };
  if (!trace) return frame;
  const blooms = bloomsOf(trace).map((bloom, index) => {
    return { ...bloom, name: bloomName(picture.bloomIndices?.[index] ?? index) };
  });
  return { ...frame, levels: levelsOf(trace), blooms };
}

export function exposedIn(mate: Int32Array): number[] {
  return [...mate.keys()].filter((vertex) => mate[vertex] === NONE);
}

export function pairsIn(mate: Int32Array): Ends[] {
  return [...mate.keys()].filter((vertex) => mate[vertex] > vertex).map((vertex) => [vertex, mate[vertex]]);
}

/** The edges between consecutive vertices. */
export function edgesAlong(path: readonly number[]): Ends[] {
  return path.slice(1).map((vertex, index) => [path[index], vertex]);
}
