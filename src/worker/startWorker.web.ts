/** Starts workers in the web-worker extension host. */
import { buffersOf, type Job, type JobWorker, type Reply, type WorkerListener } from './job';

/** The bundle of worker.web.ts, put here by the build: a worker cannot be loaded from another origin. */
declare const WORKER_SOURCE: string;

declare class Worker {
  constructor(url: string);
  onmessage: (event: { data: Reply }) => void;
  onmessageerror: () => void;
  onerror: (event: { message?: string; filename?: string; lineno?: number; colno?: number }) => void;
  postMessage(job: Job, moved: ArrayBuffer[]): void;
  terminate(): void;
}

let scriptUrl: string | undefined;

export function startWorker(listener: WorkerListener): JobWorker {
  scriptUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const worker = new Worker(scriptUrl);
  worker.onmessage = ({ data }) => listener.onReply(data);
  worker.onmessageerror = () => listener.onDeath('its answer could not be received');
  worker.onerror = ({ message, filename, lineno, colno }) =>
    listener.onDeath(message ?? 'it could not be started', filename && `${filename}:${lineno}:${colno}`);
  return {
    send: (job) => worker.postMessage(job, buffersOf(job)),
    stop: () => worker.terminate(),
  };
}
