/** The entry point of a worker thread in Node. */
import { parentPort } from 'node:worker_threads';
import type { Job } from './job';
import { runJob } from './runJob';

parentPort?.on('message', (job: Job) => runJob(job, (reply, moved) => parentPort?.postMessage(reply, moved)));
