import type { Target } from '../../src/protocol/picture';
import { distanceToCourse } from '../layout/arrangement';
import { distance, type Point } from '../layout/geometry';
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
