import { IntList } from '../../graph/intList';

/** An odd cycle of blossoms. Its edge i runs from `tails[i]`, in the blossom of `leaders[i]`, to `heads[i]` in the next. */
export class Cycle {
  readonly leaders = new IntList();
  readonly tails = new IntList();
  readonly heads = new IntList();

  get length(): number {
    return this.leaders.length;
  }

  clear(): void {
    this.leaders.length = this.tails.length = this.heads.length = 0;
  }

  add(leader: number, tail: number, head: number): void {
    this.leaders.push(leader);
    this.tails.push(tail);
    this.heads.push(head);
  }

  indexOf(leader: number): number {
    let index = 0;
    while (this.leaders.items[index] !== leader) index++;
    return index;
  }
}
