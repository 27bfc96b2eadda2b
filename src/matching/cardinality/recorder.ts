import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { Labels } from './labels';
import { BLOOM_FIELDS, EventCode, NOT_REACHED, type PhaseTrace } from './trace';
import type { Side } from './visits';

/** Writes down one phase as the search reports it. The search has none unless a trace was asked for. */
export class Recorder {
  private readonly mate: Int32Array;
  private readonly evenLevel: Int32Array;
  private readonly oddLevel: Int32Array;
  private readonly bloomOf: Int32Array;
  private readonly blooms = new IntList();
  private readonly log = new IntList();
  /** The double search takes an outer vertex and its mate in one step; the trace shows two, as the paper does. */
  private readonly steppedFrom = new Set<number>();
  /** A level that has begun but has not been logged, since nothing has happened on it yet. */
  private silentLevel = NONE;

  constructor(private readonly labels: Labels) {
    this.mate = labels.mate.slice();
    this.evenLevel = this.mate.map((mate) => (mate === NONE ? 0 : NOT_REACHED));
    this.oddLevel = new Int32Array(this.mate.length).fill(NOT_REACHED);
    this.bloomOf = new Int32Array(this.mate.length).fill(NONE);
  }

  finish(number: number, pathCount: number): PhaseTrace {
    const { mate, evenLevel, oddLevel, bloomOf } = this;
    const labelledCount = this.labels.reachedCount;
    const [blooms, log] = [this.blooms.view().slice(), this.log.view().slice()];
    return { number, pathCount, labelledCount, mate, evenLevel, oddLevel, bloomOf, blooms, log };
  }

  startLevel(level: number): void {
    if (level === 0) this.write(EventCode.Level, [level]);
    else this.silentLevel = level;
  }

  predecessor(vertex: number, from: number, level: number): void {
    (level % 2 === 0 ? this.evenLevel : this.oddLevel)[vertex] = level;
    this.write(EventCode.Predecessor, [vertex, from, level]);
  }

  bridge(s: number, t: number, tenacity: number): void {
    this.write(EventCode.Bridge, [s, t, tenacity]);
  }

  skip(s: number, t: number, why: 'erased' | 'sameBase'): void {
    this.write(why === 'erased' ? EventCode.SkipErased : EventCode.SkipSameBase, [s, t]);
  }

  doubleSearch(s: number, t: number, leftRoot: number, rightRoot: number, tenacity: number): void {
    this.steppedFrom.clear();
    this.write(EventCode.DoubleSearch, [s, t, leftRoot, rightRoot, tenacity]);
  }

  advanceToMate(side: Side, outer: number): void {
    this.write(EventCode.Advance, [side, outer, this.mate[outer], this.mate[outer]]);
    this.steppedFrom.add(outer);
  }

  advance(side: Side, from: number, via: number, to: number): void {
    this.write(EventCode.Advance, [side, this.standingAt(from), via, to]);
  }

  meet(side: Side, from: number, via: number, to: number): void {
    this.write(EventCode.Meet, [side, this.standingAt(from), via, to]);
  }

  backtrack(side: Side, from: number, to: number): void {
    if (this.steppedFrom.has(from)) this.write(EventCode.Backtrack, [side, this.mate[from], from]);
    this.write(EventCode.Backtrack, [side, from, this.standingAt(to)]);
  }

  claim(vertex: number): void {
    this.write(EventCode.Claim, [vertex]);
  }

  /** The bloom holds `inners` and their mates. */
  bloom(base: number, leftPeak: number, rightPeak: number, tenacity: number, inners: Int32Array): void {
    const { mate, evenLevel, oddLevel } = this;
    const index = this.blooms.length / BLOOM_FIELDS;
    for (const field of [base, leftPeak, rightPeak, tenacity]) this.blooms.push(field);
    const fields = [index];
    for (const inner of inners) {
      evenLevel[inner] = this.labels.levelOf(inner);
      fields.push(inner);
      if (oddLevel[mate[inner]] !== NOT_REACHED) continue;
      oddLevel[mate[inner]] = tenacity - evenLevel[mate[inner]];
      fields.push(mate[inner]);
    }
    for (let i = 1; i < fields.length; i++) this.bloomOf[fields[i]] = index;
    this.write(EventCode.Bloom, fields);
  }

  /** Called once the matching has been increased along a path that ends at `end`. */
  augment(end: number, alsoErased: Int32Array): void {
    // The path alternates between the new matching and the one that the phase began with.
    const path: number[] = [];
    for (let v = end; v !== NONE; v = this.mate[path[path.length - 1]]) path.push(v, this.labels.mate[v]);
    for (const [bloom, entry] of this.entriesOf(path)) this.write(EventCode.Open, [bloom, entry]);
    this.write(EventCode.Path, path);
    this.write(EventCode.Erase, path.concat(Array.from(alsoErased)));
  }

  /** Each bloom that the path runs through, and its member on the path that is farthest from its base. */
  private entriesOf(path: number[]): Map<number, number> {
    const entries = new Map<number, number>();
    const passed = new Set<number>();
    for (const vertex of path) {
      const bloom = this.bloomOf[vertex];
      if (bloom !== NONE && (!entries.has(bloom) || passed.has(this.blooms.items[BLOOM_FIELDS * bloom]))) {
        entries.set(bloom, vertex);
      }
      passed.add(vertex);
    }
    return entries;
  }

  private standingAt(visited: number): number {
    return this.steppedFrom.has(visited) ? this.mate[visited] : visited;
  }

  private write(code: number, fields: readonly number[]): void {
    const { log, silentLevel } = this;
    if (silentLevel !== NONE) {
      this.silentLevel = NONE;
      this.write(EventCode.Level, [silentLevel]);
    }
    log.push(code);
    log.push(fields.length);
    for (const field of fields) log.push(field);
  }
}
