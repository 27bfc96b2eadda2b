/** The entry point of a web worker. */
import type { Job, Reply } from './job';
import { runJob } from './runJob';

declare const self: {
  onmessage: (event: { data: Job }) => void;
  postMessage(reply: Reply, moved: ArrayBuffer[]): void;
};

self.onmessage = ({ data }) => runJob(data, (reply, moved) => self.postMessage(reply, moved));
