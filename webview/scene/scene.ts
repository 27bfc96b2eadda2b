/** A scene says what to paint, in pixels, back to front. SVG, canvas and export all paint from it. */

/** What a canvas context and a d3 path have in common. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  closePath(): void;
}

export interface Ink {
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
}

/** Shapes that share their ink. */
export interface Shapes {
  /** What they stand for; their class in SVG. */
  readonly role: string;
  readonly ink: Ink;
  readonly count: number;
  trace(pen: Pen, index: number): void;
  nameOf?(index: number): string;
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
}

/** Centred on its point, unless its layer has an anchor. */
export interface Text {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** The vertex that it labels. */
  readonly vertex?: number;
}

export interface Texts {
  readonly role: string;
  readonly font: Font;
  readonly color: string;
  /** An outline in this colour keeps the text clear of the lines behind it. */
  readonly halo?: string;
  readonly anchor?: 'start' | 'end';
  readonly texts: readonly Text[];
}

export type Layer = Shapes | Texts;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Scene extends Size {
  readonly layers: readonly Layer[];
}

export type Measure = (text: string, font: Font) => number;

export const HALO_WIDTH = 3;
export const HALO_OPACITY = 0.7;
/** How far below a text's centre its baseline lies, as a share of the font size. */
export const BASELINE = 0.35;

export function shapesOf<Item>(
  role: string,
  ink: Ink,
  items: readonly Item[],
  trace: (pen: Pen, item: Item) => void,
): Shapes {
  return { role, ink, count: items.length, trace: (pen, index) => trace(pen, items[index]) };
}

export function sizeOf(layer: Layer): number {
  return 'texts' in layer ? layer.texts.length : layer.count;
}

export function cssFont({ weight, size, family }: Font): string {
  return `${weight} ${size}px ${family}`;
}
