import type { Target } from '../../src/protocol/picture';
import { distanceToCourse } from '../layout/arrangement';
import { distance, type Point } from '../layout/geometry';
import type { LevelChoice } from '../story/explanation';
import type { Measure, Scene } from './scene';
import type { View } from './view';

const SLACK = 5;

/** The nearest vertex under a pixel, or else the nearest edge. */
export function targetUnder(view: View, pixel: Point): Target | undefined {
  const vertex = nearest(view.vertices, (v) => distance(view.point(v), pixel), view.styles.radius + SLACK);
  if (vertex !== undefined) return [vertex];
  const { arrangement } = view.subject;
  const { endpoints } = arrangement;
  const gapTo = (at: number): number => {
    const course = arrangement.course(endpoints[at], endpoints[at + 1]);
    return distanceToCourse(
      pixel,
      course.map((point) => view.project(point)),
    );
  };
  const at = nearest(view.edges, gapTo, SLACK + 1);
  return at === undefined ? undefined : [endpoints[at], endpoints[at + 1]];
}

/** The level that is written under a pixel of the scene. */
export function levelUnder({ layers }: Scene, measure: Measure, [x, y]: Point): LevelChoice | undefined {
  const layer = layers.find(({ role }) => role === 'levels');
  if (!layer || !('texts' in layer)) return undefined;
  const widthOf = (text: string): number => measure(text, layer.font);
  const hit = layer.texts.find(
    (at) => Math.abs(y - at.y) <= layer.font.size / 2 + 1 && Math.abs(x - at.x) <= widthOf(at.text) / 2 + 2,
  );
  if (!hit) return undefined;
  const [first, second = first] = hit.text.split('/');
  const isOnFirst = x < hit.x - widthOf(hit.text) / 2 + widthOf(first) + widthOf('/') / 2;
  // No path gives ∞, so a click on that means the other level.
  const level = (isOnFirst ? [first, second] : [second, first]).map(Number).find(Number.isFinite)!;
  return { vertex: hit.vertex!, parity: level % 2 === 0 ? 'even' : 'odd' };
}

function nearest(
  items: readonly number[],
  gapTo: (item: number) => number,
  within: number,
): number | undefined {
  let [best, least]: [number | undefined, number] = [undefined, within];
  for (const item of items) {
    const gap = gapTo(item);
    if (gap < least) [best, least] = [item, gap];
  }
  return best;
}
