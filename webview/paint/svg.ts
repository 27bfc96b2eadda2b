/** Paints a scene as SVG. Every colour is an attribute, so the result stands on its own as a file. */
import { pathRound } from 'd3-path';
import { select, type Selection } from 'd3-selection';
import {
  BASELINE,
  HALO_OPACITY,
  HALO_WIDTH,
  type Layer,
  type Scene,
  type Shapes,
  type Texts,
} from '../scene/scene';

type Group = Selection<SVGGElement, unknown, null, undefined>;

/** What XML cannot hold, even escaped. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function createSvg(): SVGSVGElement {
  return document.createElementNS('http://www.w3.org/2000/svg', 'svg');
}

export function paintSvg(svg: SVGSVGElement, { width, height, layers }: Scene): void {
  select(svg)
    .attr('width', width)
    .attr('height', height)
    .attr('viewBox', `0 0 ${width} ${height}`)
    .attr('stroke-linecap', 'round')
    .attr('stroke-linejoin', 'round')
    .attr('fill-rule', 'evenodd')
    .selectAll<SVGGElement, Layer>('g')
    .data(layers, (layer) => `${'texts' in layer} ${layer.role}`)
    .join('g')
    .each((layer, index, groups) => {
      const group = select(groups[index]);
      if ('texts' in layer) paintTexts(group, layer);
      else paintShapes(group, layer);
    });
}

export function svgFile(scene: Scene, title: string): string {
  const svg = createSvg();
  paintSvg(svg, scene);
  select(svg).attr('role', 'img').insert('title', ':first-child').text(title);
  return `${new XMLSerializer().serializeToString(svg).replace(NOT_XML, '\uFFFD')}\n`;
}

function paintShapes(group: Group, layer: Shapes): void {
  const { ink } = layer;
  group
    .attr('fill', ink.fill ?? 'none')
    .attr('fill-opacity', ink.fillOpacity ?? null)
    .attr('stroke', ink.stroke ?? null)
    .attr('stroke-width', ink.width === undefined ? null : round(ink.width))
    .attr('stroke-dasharray', ink.dash?.map(round).join(' ') ?? null)
    .selectAll<SVGPathElement, number>('path')
    .data(Array.from({ length: layer.count }, (_, index) => index))
    .join('path')
    .each((index, _, nodes) => {
      const path = pathRound(2);
      layer.trace(path, index);
      update(nodes[index], { class: layer.role, 'data-name': layer.nameOf?.(index), d: path.toString() });
    });
}

/** A halo is a copy underneath, since many programs that open SVG ignore `paint-order`. */
function paintTexts(group: Group, { role, font, color, halo, anchor, texts }: Texts): void {
  const copies = [...(halo ? texts : []), ...texts];
  const isHalo = (index: number): boolean => index < copies.length - texts.length;
  group
    .attr('fill', color)
    .attr('font-family', font.family)
    .attr('font-size', round(font.size))
    .attr('font-weight', font.weight)
    .attr('text-anchor', anchor ?? 'middle')
    .attr('stroke-width', HALO_WIDTH)
    .selectAll<SVGTextElement, unknown>('text')
    .data(copies)
    .join('text')
    .each(({ text, x, y }, index, nodes) => {
      update(nodes[index], {
        class: isHalo(index) ? 'halo' : role,
        stroke: isHalo(index) ? halo : undefined,
        opacity: isHalo(index) ? HALO_OPACITY : undefined,
        x: round(x),
        y: round(y + BASELINE * font.size),
      });
      if (nodes[index].textContent !== text) nodes[index].textContent = text;
    });
}

/** A keystroke changes few marks, and the browser lays out again each one that is written to. */
function update(node: Element, attributes: Record<string, string | number | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) node.removeAttribute(name);
    else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
  }
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
