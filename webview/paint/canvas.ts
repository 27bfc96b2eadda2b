/** Paints a scene on a canvas. */
import {
  BASELINE,
  cssFont,
  HALO_OPACITY,
  HALO_WIDTH,
  type Measure,
  type Scene,
  type Shapes,
  type Texts,
} from '../scene/scene';

/** Shapes are painted this many to a path: a path of thousands takes far longer than its parts. */
const BATCH = 64;
const MEASURED_SIZE = 12;
const MOST_REMEMBERED_WIDTHS = 20_000;

export function paintCanvas(canvas: HTMLCanvasElement, scene: Scene, pixelRatio: number): void {
  canvas.width = Math.round(scene.width * pixelRatio);
  canvas.height = Math.round(scene.height * pixelRatio);
  const context = canvas.getContext('2d')!;
  context.scale(pixelRatio, pixelRatio);
  context.lineJoin = 'round';
  for (const layer of scene.layers) {
    if ('texts' in layer) paintTexts(context, layer);
    else paintShapes(context, layer);
  }
}

export async function pngFile(scene: Scene): Promise<Uint8Array> {
  const canvas = document.createElement('canvas');
  paintCanvas(canvas, scene, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The picture is too large to export as PNG.');
  return new Uint8Array(await blob.arrayBuffer());
}

/** Widths are remembered at one size and scaled, since setting a font costs more than measuring with it. */
export function textMeasure(): Measure {
  const context = document.createElement('canvas').getContext('2d')!;
  const widths = new Map<string, number>();
  let current = '';
  return (text, font) => {
    const key = `${font.weight} ${font.family} ${text}`;
    if (!widths.has(key)) {
      const wanted = cssFont({ ...font, size: MEASURED_SIZE });
      if (wanted !== current) context.font = current = wanted;
      if (widths.size >= MOST_REMEMBERED_WIDTHS) widths.clear();
      widths.set(key, context.measureText(text).width / MEASURED_SIZE);
    }
    return widths.get(key)! * font.size;
  };
}

function paintShapes(context: CanvasRenderingContext2D, layer: Shapes): void {
  const { fill, fillOpacity, stroke, width = 1, dash = [] } = layer.ink;
  context.fillStyle = fill ?? 'transparent';
  context.strokeStyle = stroke ?? 'transparent';
  context.lineWidth = width;
  // Round ends cannot be seen on a thin line, and cost as much as the line.
  context.lineCap = width > 2 || dash.length > 0 ? 'round' : 'butt';
  context.setLineDash([...dash]);
  // Filled shapes go one by one, so that overlaps look as they do in SVG.
  const batch = fill ? 1 : BATCH;
  for (let first = 0; first < layer.count; first += batch) {
    context.beginPath();
    for (let index = first; index < Math.min(first + batch, layer.count); index++)
      layer.trace(context, index);
    context.globalAlpha = fillOpacity ?? 1;
    if (fill) context.fill('evenodd');
    context.globalAlpha = 1;
    if (stroke) context.stroke();
  }
}

function paintTexts(context: CanvasRenderingContext2D, { font, color, halo, anchor, texts }: Texts): void {
  const drop = BASELINE * font.size;
  context.font = cssFont(font);
  context.textAlign = anchor ?? 'center';
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH;
    context.setLineDash([]);
    context.globalAlpha = HALO_OPACITY;
    for (const { text, x, y } of texts) context.strokeText(text, x, y + drop);
    context.globalAlpha = 1;
  }
  context.fillStyle = color;
  for (const { text, x, y } of texts) context.fillText(text, x, y + drop);
}
