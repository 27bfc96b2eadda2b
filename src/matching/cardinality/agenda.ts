import { NONE } from '../../graph/graph';
import { scratchList, type IntList } from '../../graph/intList';

const enum Entry {
  Vertex,
  /** The next entry of the same level, or NONE. */
  Next,
}

/** A list of vertices for each search level that is still to come: the paper's Candidates(i) or Bridges(i). */
export class Agenda {
  /** No vertex waits above this level. */
  highestLevel = NONE;
  /** The next level to be taken. Most vertices are due then, and wait in `due`, a plain list. */
  private nextLevel = 0;
  private due = scratchList();
  private taken = scratchList();
  /** The others wait in linked lists; `ends` holds the first and last entry of each level's. */
  private readonly entries = scratchList();
  private readonly ends = scratchList();

  /** Levels are taken in order from 0, `stride` apart. */
  constructor(private readonly stride: number) {}

  add(level: number, vertex: number): void {
    if (level > this.highestLevel) this.highestLevel = level;
    if (level === this.nextLevel) this.due.push(vertex);
    else this.addForLater(level, vertex);
  }

  /** The vertices of the next level, in the order added. The list is valid until the next call. */
  take(): IntList {
    const { due, entries, ends } = this;
    this.due = this.taken;
    this.taken = due;
    this.due.length = 0;
    this.nextLevel += this.stride;
    const first = 2 * this.nextLevel < ends.length ? ends.items[2 * this.nextLevel] : NONE;
    for (let entry = first; entry !== NONE; entry = entries.items[entry + Entry.Next]) {
      this.due.push(entries.items[entry + Entry.Vertex]);
    }
    return due;
  }

  reset(): void {
    this.due.length = this.entries.length = this.ends.length = this.nextLevel = 0;
    this.highestLevel = NONE;
  }

  private addForLater(level: number, vertex: number): void {
    const { entries, ends } = this;
    while (ends.length < 2 * level + 2) ends.push(NONE);
    if (ends.items[2 * level] === NONE) ends.items[2 * level] = entries.length;
    else entries.items[ends.items[2 * level + 1] + Entry.Next] = entries.length;
    ends.items[2 * level + 1] = entries.length;
    entries.push(vertex);
    entries.push(NONE);
  }
}
