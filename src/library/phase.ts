import {
  bloomsOf,
  eventsOf,
  pathsOf,
  type Bloom,
  type PhaseTrace,
  type TraceEvent,
} from '../matching/cardinality/trace';

/** One phase of the search. Vertices are given by their numbers. */
export interface Phase {
  /** Counted from 1. */
  readonly number: number;
  /** The matching that the phase began with: each vertex's mate, or −1. */
  readonly mate: Int32Array;
  /** −1 is "not reached", which means ∞ only in the last phase. */
  readonly evenLevel: Int32Array;
  readonly oddLevel: Int32Array;
  readonly blooms: Bloom[];
  /** The augmenting paths; none in the last phase. */
  readonly paths: number[][];
  /** Everything that happened, in order. */
  events(): Iterable<TraceEvent>;
}

export function publicPhase(trace: PhaseTrace): Phase {
  const { number, mate, evenLevel, oddLevel } = trace;
  const events = (): Iterable<TraceEvent> => eventsOf(trace);
  return { number, mate, evenLevel, oddLevel, blooms: bloomsOf(trace), paths: pathsOf(trace), events };
}
