/** What a recorded phase holds, and how to read it. */
import { NONE } from '../../graph/graph';

/** A level that the phase did not set. Only in the last search does this mean ∞. */
export const NOT_REACHED = -1;

/** One phase, in typed arrays alone so that it passes between threads without copying. */
export interface PhaseTrace {
  /** Counted from 1. */
  readonly number: number;
  /** The number of augmenting paths; 0 only in the last search. */
  readonly pathCount: number;
  /** The number of vertices that were given a level. */
  readonly labelledCount: number;
  /** The matching at the start of the phase, which the levels refer to. */
  readonly mate: Int32Array;
  readonly evenLevel: Int32Array;
  readonly oddLevel: Int32Array;
  /** The index of the bloom that each vertex belongs to, or −1. A base is not a member of its bloom. */
  readonly bloomOf: Int32Array;
  /** Base, left peak, right peak and tenacity of each bloom, in order of formation; see `bloomAt`. */
  readonly blooms: Int32Array;
  /** Records of `[EventCode, field count, …fields]`; see `eventsOf`. */
  readonly log: Int32Array;
}

export const BLOOM_FIELDS = 4;

export interface BloomHead {
  readonly index: number;
  readonly base: number;
  readonly peaks: readonly [number, number];
  readonly tenacity: number;
  /** The bloom that this one is embedded in (§7.6), which holds its base, or −1. */
  readonly parent: number;
}

export interface Bloom extends BloomHead {
  /** Its own members: neither the base nor the members of blooms embedded in it. */
  readonly vertices: number[];
}

export type Side = 'left' | 'right';

export type TraceEvent =
  /** SEARCH starts on a level that has candidates or bridges. Level 0 is the exposed vertices. */
  | { readonly type: 'level'; readonly level: number }
  /** `from` is a predecessor of `vertex`, whose level is `level`. A vertex may have several. */
  | { readonly type: 'predecessor'; readonly vertex: number; readonly from: number; readonly level: number }
  /** A bridge is filed; it is handled at search level (tenacity − 1) / 2. */
  | { readonly type: 'bridge'; readonly ends: readonly [number, number]; readonly tenacity: number }
  /** A bridge's turn has come, but an end is erased or both ends have the same base*. */
  | { readonly type: 'skip'; readonly ends: readonly [number, number]; readonly why: 'erased' | 'sameBase' }
  /** BLOSS-AUG starts its double search from `roots`, the base* of each end. */
  | {
      readonly type: 'doubleSearch';
      readonly ends: readonly [number, number];
      readonly roots: readonly [number, number];
      readonly tenacity: number;
    }
  /**
   * A step down to `to`, the base* of the predecessor `via`. After `meet` both searches want `to`:
   * the left holds it while the right looks for another way.
   */
  | {
      readonly type: 'advance' | 'meet';
      readonly side: Side;
      readonly from: number;
      readonly via: number;
      readonly to: number;
    }
  | { readonly type: 'backtrack'; readonly side: Side; readonly from: number; readonly to: number }
  /** The right search found no other way and takes the contested vertex; now the left must look. */
  | { readonly type: 'claim'; readonly vertex: number }
  /** A bloom is formed; each member's other-level is now the one in `evenLevel` or `oddLevel`. */
  | { readonly type: 'bloom'; readonly index: number; readonly vertices: number[] }
  /** OPEN leads the coming path through a bloom, from `entry` to the bloom's base. */
  | { readonly type: 'open'; readonly index: number; readonly entry: number }
  /** An augmenting path, from one exposed vertex to the other; the matching is increased along it. */
  | { readonly type: 'path'; readonly vertices: number[] }
  /** The path's vertices, then those left with no unerased predecessor. */
  | { readonly type: 'erase'; readonly vertices: number[] };

export const EventCode = {
  Level: 0,
  Predecessor: 1,
  Bridge: 2,
  SkipErased: 3,
  SkipSameBase: 4,
  DoubleSearch: 5,
  Advance: 6,
  Meet: 7,
  Backtrack: 8,
  Claim: 9,
  Bloom: 10,
  Open: 11,
  Path: 12,
  Erase: 13,
} as const;

/** Everything that happened in the phase, in order. */
export function* eventsOf({ log }: PhaseTrace): Generator<TraceEvent> {
  for (let at = 0; at < log.length; at += 2 + log[at + 1]) {
    yield decodeEvent(log[at], log.subarray(at + 2, at + 2 + log[at + 1]));
  }
}

/** The phase's augmenting paths, in the order found. */
export function pathsOf({ log }: PhaseTrace): number[][] {
  const paths: number[][] = [];
  for (let at = 0; at < log.length; at += 2 + log[at + 1]) {
    if (log[at] === EventCode.Path) paths.push(Array.from(log.subarray(at + 2, at + 2 + log[at + 1])));
  }
  return paths;
}

export function bloomCountOf(phase: PhaseTrace): number {
  return phase.blooms.length / BLOOM_FIELDS;
}

/** One bloom without its members, in constant time. */
export function bloomAt(phase: PhaseTrace, index: number): BloomHead {
  const [base, leftPeak, rightPeak, tenacity] = phase.blooms.subarray(BLOOM_FIELDS * index);
  return { index, base, peaks: [leftPeak, rightPeak], tenacity, parent: phase.bloomOf[base] };
}

/** Every bloom with its members, in order of formation. */
export function bloomsOf(phase: PhaseTrace): Bloom[] {
  const blooms = Array.from({ length: bloomCountOf(phase) }, (_, index): Bloom => {
    return { ...bloomAt(phase, index), vertices: [] };
  });
  phase.bloomOf.forEach((index, vertex) => {
    if (index !== NONE) blooms[index].vertices.push(vertex);
  });
  return blooms;
}

/** Level(v) of §3.2, the smaller of the two: even for an outer vertex, odd for an inner one. */
export function levelOf(phase: PhaseTrace, vertex: number): number {
  const even = phase.evenLevel[vertex];
  const odd = phase.oddLevel[vertex];
  return even === NOT_REACHED || odd === NOT_REACHED ? Math.max(even, odd) : Math.min(even, odd);
}

/** The tenacity of the edge (u, v) if it is a bridge in this phase. */
export function tenacityOf(phase: PhaseTrace, u: number, v: number): number | undefined {
  const levels = phase.mate[u] === v ? phase.oddLevel : phase.evenLevel;
  return levels[u] === NOT_REACHED || levels[v] === NOT_REACHED ? undefined : levels[u] + levels[v] + 1;
}

/** The index of the phase to show first: the last that labelled anything, or −1 if none did. */
export function defaultPhaseIndex(phases: readonly PhaseTrace[]): number {
  return phases.findLastIndex((phase) => phase.labelledCount > 0);
}

function decodeEvent(code: number, fields: Int32Array): TraceEvent {
  const [first, second, third, fourth, fifth] = fields;
  const side = first === 0 ? 'left' : 'right';
  switch (code) {
    case EventCode.Level:
      return { type: 'level', level: first };
    case EventCode.Predecessor:
      return { type: 'predecessor', vertex: first, from: second, level: third };
    case EventCode.Bridge:
      return { type: 'bridge', ends: [first, second], tenacity: third };
    case EventCode.SkipErased:
      return { type: 'skip', ends: [first, second], why: 'erased' };
    case EventCode.SkipSameBase:
      return { type: 'skip', ends: [first, second], why: 'sameBase' };
    case EventCode.DoubleSearch:
      return { type: 'doubleSearch', ends: [first, second], roots: [third, fourth], tenacity: fifth };
    case EventCode.Advance:
      return { type: 'advance', side, from: second, via: third, to: fourth };
    case EventCode.Meet:
      return { type: 'meet', side, from: second, via: third, to: fourth };
    case EventCode.Backtrack:
      return { type: 'backtrack', side, from: second, to: third };
    case EventCode.Claim:
      return { type: 'claim', vertex: first };
    case EventCode.Bloom:
      return { type: 'bloom', index: first, vertices: Array.from(fields.subarray(1)) };
    case EventCode.Open:
      return { type: 'open', index: first, entry: second };
    case EventCode.Path:
      return { type: 'path', vertices: Array.from(fields) };
    case EventCode.Erase:
      return { type: 'erase', vertices: Array.from(fields) };
    default:
      throw new RangeError(`The trace holds an unknown event code, ${code}.`);
  }
}
