/** The few items with the highest scores of those offered; among equals, the first. */
export class Shortlist {
  /** Valid below `length`, best first. */
  readonly items: Int32Array;
  length = 0;
  /** The score to beat. */
  bar = -Infinity;
  private readonly scores: Float64Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.scores = new Float64Array(capacity);
  }

  reset(bar: number): void {
    this.length = 0;
    this.bar = bar;
  }

  /** Offers the items `from` up to `to`, whose scores stand at those places. */
  offerAll(scores: Float64Array, from: number, to: number): void {
    let { bar } = this;
    for (let item = from; item < to; item++) if (scores[item] > bar) bar = this.add(item, scores[item]);
  }

  /** Takes an item that beats the bar, and returns the new bar. */
  add(item: number, score: number): number {
    const { items, scores } = this;
    let place = this.length < items.length ? this.length++ : this.length - 1;
    for (; place > 0 && scores[place - 1] < score; place--) {
      scores[place] = scores[place - 1];
      items[place] = items[place - 1];
    }
    scores[place] = score;
    items[place] = item;
    if (this.length === items.length) this.bar = scores[this.length - 1];
    return this.bar;
  }
}
