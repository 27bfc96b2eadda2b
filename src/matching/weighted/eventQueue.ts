import { IntList } from '../../graph/intList';

// An event's detail is an arc of its vertex that becomes tight, or one of these.
/** The dual of an even vertex reaches 0. */
export const AT_FLOOR = -1;
/** The dual of an odd blossom, given by its leader, reaches 0. */
export const EXPAND = -2;
/** An exposed vertex becomes a root. */
export const PLANT = -3;

/** Times are whole. Taking this from one puts an event that ends a stage ahead of the others of its time. */
export const AHEAD = 0.5;

/**
 * Events in order of time, each a vertex and a detail. Those for the present skip the heap and keep their order, so
 * that among equal weights the search is breadth-first and pays no logarithm.
 */
export class EventQueue {
  /** The event that `pop` last took. */
  vertex = 0;
  detail = 0;
  now = 0;

  /** A heap in which each place has four children. */
  private times = new Float64Array(64);
  /** Vertex and detail, side by side. */
  private events = new Int32Array(128);
  private heapSize = 0;
  private readonly present = new IntList();
  private presentTaken = 0;

  get size(): number {
    return this.heapSize + (this.present.length - this.presentTaken) / 2;
  }

  clear(): void {
    this.now = this.heapSize = this.present.length = this.presentTaken = 0;
  }

  push(time: number, vertex: number, detail: number): void {
    if (time === this.now) {
      this.present.push(vertex);
      this.present.push(detail);
      return;
    }
    if (this.heapSize === this.times.length) this.grow();
    const { times, events } = this;
    let place = this.heapSize++;
    while (place > 0) {
      const parent = (place - 1) >> 2;
      if (times[parent] <= time) break;
      times[place] = times[parent];
      events[2 * place] = events[2 * parent];
      events[2 * place + 1] = events[2 * parent + 1];
      place = parent;
    }
    times[place] = time;
    events[2 * place] = vertex;
    events[2 * place + 1] = detail;
  }

  /** Takes the next event and moves the clock to it. Returns false if there is none. */
  pop(): boolean {
    const { present, times, events } = this;
    if (this.presentTaken < present.length && (this.heapSize === 0 || times[0] > this.now)) {
      this.vertex = present.items[this.presentTaken++];
      this.detail = present.items[this.presentTaken++];
      if (this.presentTaken === present.length) this.presentTaken = present.length = 0;
      return true;
    }
    if (this.heapSize === 0) return false;
    this.now = Math.ceil(times[0]);
    this.vertex = events[0];
    this.detail = events[1];
    this.dropEarliest();
    return true;
  }

  private dropEarliest(): void {
    const { times, events } = this;
    const size = --this.heapSize;
    const time = times[size];
    let place = 0;
    for (let first = 1; first < size; first = 4 * place + 1) {
      let least = first;
      let leastTime = times[first];
      for (let child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
        if (times[child] >= leastTime) continue;
        least = child;
        leastTime = times[child];
      }
      if (leastTime >= time) break;
      times[place] = leastTime;
      events[2 * place] = events[2 * least];
      events[2 * place + 1] = events[2 * least + 1];
      place = least;
    }
    times[place] = time;
    events[2 * place] = events[2 * size];
    events[2 * place + 1] = events[2 * size + 1];
  }

  private grow(): void {
    const [times, events] = [new Float64Array(2 * this.times.length), new Int32Array(2 * this.events.length)];
    times.set(this.times);
    events.set(this.events);
    this.times = times;
    this.events = events;
  }
}
