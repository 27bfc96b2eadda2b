import { NONE } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { scratchInts } from '../graph/scratch';
import { checkLimit } from './checks';

/** Numbers the caller's vertex values from 0 in order of first appearance, as the readers do. */
export class Numbering<Vertex extends string | number> {
  readonly values: Vertex[] = [];
  /** One more than the number of each small whole value: several times faster than the map. */
  private small = scratchInts(64);
  private readonly others = new Map<Vertex, number>();

  /** The value's number, or NONE. */
  find(value: Vertex): number {
    return this.isSmall(value) ? this.small[value] - 1 : (this.others.get(value) ?? NONE);
  }

  add(value: Vertex): number {
    const known = this.find(value);
    if (known !== NONE) return known;
    const number = this.values.push(value) - 1;
    checkLimit(number + 1, LIMITS.vertices, 'vertices');
    // Memory follows the number of vertices, never the largest value.
    if (this.small.length < Math.min(8 * number, LIMITS.vertices)) this.grow();
    if (this.isSmall(value)) this.small[value] = number + 1;
    else this.others.set(value, number);
    return number;
  }

  private grow(): void {
    const larger = scratchInts(2 * this.small.length);
    larger.set(this.small);
    this.small = larger;
    for (const [value, number] of this.others) {
      if (!this.isSmall(value)) continue;
      larger[value] = number + 1;
      this.others.delete(value);
    }
  }

  private isSmall(value: string | number): value is number {
    return typeof value === 'number' && value >>> 0 === value && value < this.small.length;
  }
}
