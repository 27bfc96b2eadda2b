/** The space that a layout is made for. */
import type { Box } from './geometry';

/** In pixels. The margins of a fitted picture are not part of it. */
export interface Room {
  readonly width: number;
  readonly height: number;
  /** About the width of the longest name, or 0 if the names fit inside their vertices. */
  readonly nameWidth: number;
}

/** Larger graphs are read by zooming in, so the pane's shape does not matter to them. */
export const MOST_FITTED_VERTICES = 100;
export const LONGEST_LABEL = 28;

const CHARACTER_WIDTH = 6.2;

/** Two characters fit in a vertex, and so do three digits. */
export function areShort(names: readonly string[]): boolean {
  return names.every((name) => name.length <= 2 || /^\w?\d\d$/.test(name));
}

export function nameWidthOf(names: readonly string[]): number {
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  return areShort(names) ? 0 : CHARACTER_WIDTH * Math.min(longest, LONGEST_LABEL);
}

/** The zoom at which the box just fills the room. */
export function zoomFor(
  { left, top, right, bottom }: Box,
  { width, height }: Omit<Room, 'nameWidth'>,
): number {
  return Math.min(width / (right - left), height / (bottom - top));
}
