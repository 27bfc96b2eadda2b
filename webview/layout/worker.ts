/** Runs the force-directed layout off the page's thread. */
import { forceLayouts } from './forceLayout';
import type { LayoutRequest } from './layoutWorker';

self.onmessage = ({ data: { graph, room } }: MessageEvent<LayoutRequest>) => {
  for (const layout of forceLayouts(graph, room)) self.postMessage(layout);
};
