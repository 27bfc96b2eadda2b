import { boundsOf, EDGE_LENGTH, type Positions } from './geometry';

/** A component's vertices and their positions, in the same order. */
export interface Piece {
  readonly vertices: readonly number[];
  readonly positions: Positions;
}

/** Sets the pieces on shelves, the tallest first, so that together they are about `aspect` times as wide as high. */
export function pack(pieces: readonly Piece[], vertexCount: number, aspect: number): Positions {
  const boxes = pieces.map((piece) => {
    const { left, top, right, bottom } = boundsOf(piece.positions, 0.55 * EDGE_LENGTH);
    return { piece, left, top, width: right - left, height: bottom - top };
  });
  boxes.sort((a, b) => Math.round(b.height) - Math.round(a.height));
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const shelfWidth = boxes.reduce(
    (widest, { width }) => Math.max(widest, width),
    1.15 * Math.sqrt(area * aspect),
  );
  const packed = new Float32Array(2 * vertexCount);
  let [x, y, shelfHeight] = [0, 0, 0];
  for (const box of boxes) {
    const { piece, left, top, width, height } = box;
    const [tallest] = boxes;
    // Shelves first fill the room beside the tallest piece, and then go on below it.
    if (x + width > shelfWidth + 1) {
      y += shelfHeight;
      const isBeside = y + height <= tallest.height + 1 && tallest.width + width <= shelfWidth + 1;
      [x, y, shelfHeight] = isBeside ? [tallest.width, y, 0] : [0, Math.max(y, tallest.height), 0];
    }
    piece.vertices.forEach((vertex, index) => {
      packed[2 * vertex] = piece.positions[2 * index] - left + x;
      packed[2 * vertex + 1] = piece.positions[2 * index + 1] - top + y;
    });
    x += width;
    if (box !== tallest) shelfHeight = Math.max(shelfHeight, height);
  }
  return packed;
}

/** Turns a piece about its centre so that its long axis is upright, with its first vertex in the lower half. */
export function standUpright(positions: Positions): Positions {
  const count = positions.length / 2;
  const center = [0, 0];
  positions.forEach((value, at) => (center[at % 2] += value / count));
  const centered = positions.map((value, at) => value - center[at % 2]);
  let [xx, xy, yy] = [0, 0, 0];
  for (let at = 0; at < centered.length; at += 2) {
    xx += centered[at] ** 2;
    xy += centered[at] * centered[at + 1];
    yy += centered[at + 1] ** 2;
  }
  // A round piece has no long axis to speak of, so its first vertex gives the direction.
  const isRound = Math.hypot(xx - yy, 2 * xy) < 0.1 * (xx + yy);
  const axis = isRound ? Math.atan2(centered[1], centered[0]) : Math.atan2(2 * xy, xx - yy) / 2;
  const sign = centered[0] * Math.cos(axis) + centered[1] * Math.sin(axis) < 0 ? -1 : 1;
  const [cos, sin] = [sign * Math.cos(axis), sign * Math.sin(axis)];
  for (let at = 0; at < centered.length; at += 2) {
    const [x, y] = [centered[at], centered[at + 1]];
    centered[at] = x * sin - y * cos;
    centered[at + 1] = x * cos + y * sin;
  }
  return centered;
}
