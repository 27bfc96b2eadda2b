/** Finds room for labels: never on a vertex or another label, and on as few lines as can be. */
import { between, type Box, clamp, distance, type Point } from '../layout/geometry';
import type { Size } from './scene';

const CELL = 2;
const TAKEN = 255;
/** Kept free on either side of a label, so that two are not read as one. */
const WORD_SPACE = 3;
/** Right and left first, then the diagonals, above, below and between. */
const DIRECTIONS = [0, 8, 14, 10, 2, 6, 12, 4, 15, 9, 1, 7, 13, 11, 3, 5].map((turn) => {
  const [dx, dy] = [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)];
  const diagonal = 1 + 0.16 * Math.abs(2 * dx * dy);
  return { dx: dx * diagonal, dy: dy * diagonal, leanX: clamp(dx, -0.5, 0.5), leanY: clamp(dy, -0.5, 0.5) };
});

export class LabelSpace {
  private readonly columns: number;
  private readonly rows: number;
  /** For each cell, TAKEN or the weight of the lines through it. */
  private readonly cells: Uint8Array;

  /** Labels stay inside `window`. The cells are aligned with `origin`, so that labels keep their places as the picture is panned. */
  constructor(
    { width, height }: Size,
    private readonly window: Box,
    private readonly origin: Point = [0, 0],
  ) {
    this.columns = Math.floor(width / CELL);
    this.rows = Math.floor(height / CELL);
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  takeDisc([x, y]: Point, radius: number): void {
    // Three boxes cover a disc with little to spare at its corners.
    for (const [across, up] of [
      [1, 0.5],
      [0.87, 0.87],
      [0.5, 1],
    ]) {
      this.take([x, y], { width: 2 * radius * across, height: 2 * radius * up });
    }
  }

  addLine(points: readonly Point[], weight: number): void {
    const { cells, columns, rows } = this;
    for (let at = 1; at < points.length; at++) {
      const [a, b] = [points[at - 1], points[at]];
      const samples = Math.min(Math.ceil(distance(a, b) / CELL), columns + rows);
      const x = (a[0] - (this.origin[0] % CELL)) / CELL;
      const y = (a[1] - (this.origin[1] % CELL)) / CELL;
      const dx = (b[0] - a[0]) / samples / CELL;
      const dy = (b[1] - a[1]) / samples / CELL;
      for (let sample = 0; sample < samples; sample++) {
        const column = Math.floor(x + dx * sample);
        const row = Math.floor(y + dy * sample);
        if (column < 0 || column >= columns || row < 0 || row >= rows) continue;
        const cell = row * columns + column;
        if (cells[cell] !== TAKEN) cells[cell] = Math.min(cells[cell] + weight, TAKEN - 1);
      }
    }
  }

  addThickLine(points: readonly Point[], weight: number): void {
    for (const dx of [-CELL, CELL]) {
      for (const dy of [-CELL, CELL])
        this.addLine(
          points.map(([x, y]) => [x + dx, y + dy]),
          weight,
        );
    }
  }

  /** Takes the clearest of the candidate centres; undefined if none is free. */
  place(size: Size, candidates: readonly Point[]): Point | undefined {
    const center = this.clearest(size, candidates)?.center;
    if (center) this.takeForText(center, size);
    return center;
  }

  /** Earlier candidates are preferred. */
  clearest(
    size: Size,
    candidates: readonly Point[],
    isAllowed: (center: Point) => boolean = () => true,
  ): { center: Point; cost: number } | undefined {
    let best: Point | undefined;
    let least = Infinity;
    for (let index = 0; index < candidates.length && index / 2 < least; index++) {
      if (!this.holds(candidates[index], size)) continue;
      const cost = this.costOf(this.cellsOf(candidates[index], size)) + index / 2;
      if (cost < least && isAllowed(candidates[index])) [best, least] = [candidates[index], cost];
    }
    return best && { center: best, cost: least };
  }

  /** Whether a line can be drawn without crossing a vertex or a label. */
  isOpen(from: Point, to: Point): boolean {
    const samples = Math.ceil(distance(from, to) / CELL);
    for (let sample = 0; sample < samples; sample++) {
      const [x, y] = between(from, to, sample / samples);
      if (this.cells[this.indexOf(y, 1) * this.columns + this.indexOf(x, 0)] === TAKEN) return false;
    }
    return true;
  }

  takeForText(center: Point, { width, height }: Size): void {
    this.take(center, { width: width + 2 * WORD_SPACE, height });
  }

  take(center: Point, size: Size): void {
    const { left, top, right, bottom } = this.cellsOf(center, size);
    const [first, end] = [Math.max(left, 0), Math.min(right + 1, this.columns)];
    for (let row = Math.max(top, 0); row <= Math.min(bottom, this.rows - 1) && first < end; row++) {
      this.cells.fill(TAKEN, row * this.columns + first, row * this.columns + end);
    }
  }

  private holds([x, y]: Point, { width, height }: Size): boolean {
    const { left, top, right, bottom } = this.window;
    const [dx, dy] = [width / 2 + WORD_SPACE + 1, height / 2 + 1];
    return x - dx >= left && x + dx <= right && y - dy >= top && y + dy <= bottom;
  }

  private costOf({ left, top, right, bottom }: Box): number {
    if (left < 0 || top < 0 || right >= this.columns || bottom >= this.rows) return Infinity;
    let cost = 0;
    for (let row = top; row <= bottom; row++) {
      for (let cell = row * this.columns + left; cell <= row * this.columns + right; cell++) {
        if (this.cells[cell] === TAKEN) return Infinity;
        cost += this.cells[cell];
      }
    }
    return cost;
  }

  private cellsOf([x, y]: Point, { width, height }: Size): Box {
    return {
      left: this.indexOf(x - width / 2, 0),
      top: this.indexOf(y - height / 2, 1),
      right: this.indexOf(x + width / 2, 0),
      bottom: this.indexOf(y + height / 2, 1),
    };
  }

  private indexOf(coordinate: number, axis: 0 | 1): number {
    return Math.floor((coordinate - (this.origin[axis] % CELL)) / CELL);
  }
}

/** Centres for a label beside a disc, the best first. */
export function around([x, y]: Point, radius: number, { width, height }: Size): Point[] {
  const reach = radius + CELL + 1;
  return DIRECTIONS.map(({ dx, dy, leanX, leanY }) => [
    x + dx * reach + leanX * width,
    y + dy * reach + leanY * height,
  ]);
}
