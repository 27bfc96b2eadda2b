/** The layout by level: exposed vertices at the bottom and each level above the last, so searches go down. */
import { shuffler } from 'd3-array';
import { randomLcg } from 'd3-random';
import { type Graph, neighborsOf } from '../../src/graph/graph';
import { levelOf, NOT_REACHED, type PhaseTrace } from '../../src/matching/cardinality/trace';
import { attemptsFor, leastCluttered } from './clutter';
import { boundsOf, clamp, EDGE_LENGTH, type Positions } from './geometry';
import type { Room } from './room';

export interface Row {
  readonly label: string;
  /** Exactly as in the positions, which have single precision. */
  readonly y: number;
}

export interface LevelLayout {
  readonly positions: Positions;
  readonly rows: readonly Row[];
}

/** The room left for the names of the rows, in pixels. */
export const ROW_LABEL_WIDTH = 56;

const SPACING = 1.15 * EDGE_LENGTH;
const LINE_SPACING = 0.8 * EDGE_LENGTH;
/** Rows stand closer than the first only if they are staggered, and then no closer than the second. */
const [LEAST_RISE, LEAST_STAGGERED_RISE] = [0.7 * EDGE_LENGTH, 0.36 * EDGE_LENGTH];
/** Rows that would have fewer pixels than this are staggered. */
const LEAST_ROW_PIXELS = 22;
const MOST_STRETCH = 2.6;
const SWEEPS = 12;
/** The first sweeps go up and heed only lower levels, which lays the search's trees out side by side. */
const ROOTED_SWEEPS = 2;

/** Undefined if every vertex would be in the same row, as in a first phase from the empty matching. */
export function levelLayout(graph: Graph, trace: PhaseTrace, room: Room): LevelLayout | undefined {
  const levels = Int32Array.from({ length: graph.vertexCount }, (_, v) => levelOf(trace, v));
  if (levels.every((level) => level === levels[0])) return undefined;
  const rows = new Rows(graph, levels, trace.mate, { ...room, width: room.width - ROW_LABEL_WIDTH });
  const shuffle = shuffler(randomLcg(1));
  const positions = leastCluttered(graph, rows.arrange(), attemptsFor(graph), () => rows.arrange(shuffle));
  return { positions: rows.widened(positions), rows: rows.labels };
}

class Rows {
  readonly labels: Row[] = [];
  private readonly rows: number[][];
  private readonly x: Float64Array;
  private readonly isStaggered: boolean;

  constructor(
    private readonly graph: Graph,
    private readonly levels: Int32Array,
    mate: Int32Array,
    private readonly room: Room,
  ) {
    this.rows = groupByLevel(levels, mate);
    this.x = new Float64Array(graph.vertexCount);
    // A few long rows stand further apart, or the edges between them would lie almost flat.
    const widest = this.rows.reduce((most, row) => Math.max(most, row.length * this.gapOf(row)), 0);
    const folds = this.rows.reduce((sum, row) => sum + this.linesOf(row) - 1, 0);
    const height = Math.max((widest * room.height) / room.width, room.height) - folds * LINE_SPACING;
    this.isStaggered = room.height / (this.rows.length + folds) < LEAST_ROW_PIXELS;
    const rise = this.isStaggered
      ? LEAST_STAGGERED_RISE
      : clamp(height / (this.rows.length - 1), LEAST_RISE, Math.max(2 * EDGE_LENGTH, widest / 5));
    let y = 0;
    for (const row of this.rows) {
      const [level, lines] = [levels[row[0]], this.linesOf(row)];
      this.labels.push({
        label: level === NOT_REACHED ? 'not reached' : `level ${level}`,
        y: Math.fround(y),
      });
      y -= (lines - 1) * LINE_SPACING + rise;
    }
  }

  arrange(shuffle?: (row: number[]) => void): Positions {
    const { rows, x } = this;
    const reached = rows.filter((row) => this.levels[row[0]] !== NOT_REACHED);
    if (shuffle) reached.forEach((row) => shuffle(row));
    for (const row of rows)
      row.forEach((v, place) => (x[v] = (place - (row.length - 1) / 2) * this.gapOf(row)));
    for (let sweep = 0; sweep <= SWEEPS; sweep++) {
      const rooted = sweep < ROOTED_SWEEPS;
      for (const row of rooted || sweep % 2 === 0 ? reached : reached.toReversed()) this.align(row, rooted);
    }
    const positions = new Float32Array(2 * x.length);
    rows.forEach((row, index) => {
      const lines = this.linesOf(row);
      row.forEach((v, place) =>
        positions.set([x[v], this.labels[index].y - (place % lines) * LINE_SPACING], 2 * v),
      );
    });
    return positions;
  }

  /** Many rows make a tall strip; this spreads it over the room's width, which is where labels can go. */
  widened(positions: Positions): Positions {
    const { left, top, right, bottom } = boundsOf(positions, EDGE_LENGTH / 2);
    const spare = (this.room.width / (right - left)) * Math.max(1, (bottom - top) / this.room.height);
    const isTall = bottom - top > 1.2 * this.room.height;
    const isSlide = this.room.width > 1.7 * this.room.height;
    const stretch = clamp(
      0.85 * spare,
      1,
      isTall || this.room.nameWidth > 0 ? MOST_STRETCH : isSlide ? 1.6 : 1,
    );
    const widened = positions.slice();
    this.rows.forEach((row, index) => {
      // Staggered rows stand like bricks, each vertex over a gap in the row below.
      const [brick, shift] = [this.gapOf(row), (index % 2) / 2];
      for (const v of row) {
        const x = positions[2 * v];
        widened[2 * v] =
          stretch * (this.isStaggered ? brick * (Math.round(x / brick - shift + 1e-3) + shift) : x);
      }
    });
    return widened;
  }

  /** A long row is folded into several lines. */
  private linesOf(row: number[]): number {
    const fitting = this.room.width / clamp(this.room.nameWidth + 20, 38, 64);
    return Math.ceil(row.length / Math.max(fitting, 1.2 * Math.sqrt(this.x.length)));
  }

  private gapOf(row: number[]): number {
    return SPACING / this.linesOf(row);
  }

  /** Sorts a row by where its vertices' neighbours are, and moves each as near to them as the others allow. */
  private align(row: number[], rooted: boolean): void {
    const wishes = new Map(row.map((vertex) => [vertex, this.wishOf(vertex, rooted)]));
    row.sort((a, b) => wishes.get(a)! - wishes.get(b)!);
    const places = separate(
      row.map((vertex) => wishes.get(vertex)!),
      this.gapOf(row),
    );
    row.forEach((vertex, place) => (this.x[vertex] = places[place]));
  }

  private wishOf(vertex: number, rooted: boolean): number {
    const { levels, x } = this;
    let [sum, weight] = [0.01 * x[vertex], 0.01];
    for (const other of neighborsOf(this.graph, vertex)) {
      const rise = levels[other] - levels[vertex];
      if (levels[other] === NOT_REACHED || (rooted && rise > 0)) continue;
      const pull = Math.abs(rise) === 1 ? 1 : 0.2;
      sum += pull * x[other];
      weight += pull;
    }
    return sum / weight;
  }
}

/** The vertices of each level in turn, then those not reached, each of these next to its mate. */
function groupByLevel(levels: Int32Array, mate: Int32Array): number[][] {
  const rows: number[][] = [];
  const unreached = new Set<number>();
  levels.forEach((level, vertex) => {
    if (level !== NOT_REACHED) (rows[level] ??= []).push(vertex);
    else unreached.add(vertex).add(levels[mate[vertex]] === NOT_REACHED ? mate[vertex] : vertex);
  });
  return [...rows, [...unreached]].filter((row) => row?.length > 0);
}

/** The nearest values, in the same order, that are at least `gap` apart (pooling adjacent violators). */
function separate(wishes: number[], gap: number): number[] {
  const blocks: { sum: number; count: number }[] = [];
  wishes.forEach((wish, place) => {
    const block = { sum: wish - place * gap, count: 1 };
    for (let last; (last = blocks.at(-1)) && last.sum / last.count > block.sum / block.count; blocks.pop()) {
      block.sum += last.sum;
      block.count += last.count;
    }
    blocks.push(block);
  });
  return blocks
    .flatMap(({ sum, count }) => Array<number>(count).fill(sum / count))
    .map((value, place) => value + place * gap);
}
