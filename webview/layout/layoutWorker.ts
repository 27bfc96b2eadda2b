import type { Graph } from '../../src/graph/graph';
import type { Positions } from './geometry';
import type { Room } from './room';

export interface LayoutRequest {
  readonly graph: Graph;
  readonly room: Room;
}

export interface LayoutListener {
  onLayout(positions: Positions, settled: boolean): void;
  onError(message: string): void;
}

/** The page's end of the layout worker. A new request ends the one before it. */
export class LayoutWorker {
  private readonly script: Promise<string>;
  private url: string | undefined;
  private worker: Worker | undefined;
  /** The listener of the request under way. */
  private listener: LayoutListener | undefined;

  constructor(url: string) {
    this.script = fetch(url).then(async (response) => URL.createObjectURL(await response.blob()));
    // A worker stands ready for the first picture. If the script cannot be had, `run` says so.
    this.script.then(
      (url) => (this.worker ??= new Worker((this.url = url))),
      () => undefined,
    );
  }

  run(request: LayoutRequest, listener: LayoutListener): void {
    this.cancel();
    this.listener = listener;
    if (this.url) return this.start(this.url, request, listener);
    this.script.then(
      (url) => listener === this.listener && this.start(url, request, listener),
      (error) => listener.onError(String(error)),
    );
  }

  cancel(): void {
    if (this.listener) {
      this.worker?.terminate();
      this.worker = this.listener = undefined;
    }
  }

  private start(url: string, request: LayoutRequest, listener: LayoutListener): void {
    this.worker ??= new Worker(url);
    this.worker.onmessage = ({ data }: MessageEvent<{ positions: Positions; settled: boolean }>) => {
      if (listener !== this.listener) return;
      if (data.settled) this.listener = undefined;
      listener.onLayout(data.positions, data.settled);
    };
    this.worker.onerror = ({ message }) => {
      this.cancel();
      listener.onError(message);
    };
    this.worker.postMessage(request);
  }
}
