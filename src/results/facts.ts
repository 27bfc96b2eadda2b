/** What hover and the preview both say of a vertex or an edge. */
import { NOT_REACHED, type PhaseTrace } from '../matching/cardinality/trace';

export interface Levels {
  readonly phase: number;
  readonly even: Int32Array;
  readonly odd: Int32Array;
  /** Whether a missing level is known to be ∞, and not just unreached so far. */
  readonly final: boolean;
}

/** A phase that augments stops early, so only the last search proves that a level is infinite. */
export function levelsOf({ number, evenLevel, oddLevel, pathCount }: PhaseTrace): Levels {
  return { phase: number, even: evenLevel, odd: oddLevel, final: pathCount === 0 };
}

export function parityOf({ even, odd }: Levels, vertex: number): 'outer' | 'inner' | 'unreached' {
  if (odd[vertex] === NOT_REACHED) return even[vertex] === NOT_REACHED ? 'unreached' : 'outer';
  return even[vertex] === NOT_REACHED || odd[vertex] < even[vertex] ? 'inner' : 'outer';
}

export function levelText(level: number, { final }: Levels, unreached = '–'): string {
  return level !== NOT_REACHED ? String(level) : final ? '∞' : unreached;
}

export function bloomName(index: number): string {
  return `B${index + 1}`;
}

export function edgeState(mate: Int32Array, u: number, v: number): 'matched' | 'free' {
  return mate[u] === v ? 'matched' : 'free';
}

export function bridgeFact(tenacity: number, phase: number): string {
  return `bridge of tenacity ${tenacity} in phase ${phase}`;
}
