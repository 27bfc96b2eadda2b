/** A weight that cannot be used. It carries the edge, so that a caller who knows the names can give them. */
export class WeightError extends RangeError {
  override readonly name = 'WeightError';

  constructor(
    readonly u: number,
    readonly v: number,
    /** Ends the sentence "The edge between u and v …". */
    readonly fault: string,
  ) {
    super(sentence(String(u), String(v), fault));
  }

  /** The message, with names in place of the vertices' numbers. */
  describe(nameOf: (vertex: number) => string): string {
    return sentence(nameOf(this.u), nameOf(this.v), this.fault);
  }
}

function sentence(u: string, v: string, fault: string): string {
  return `The edge between ${u} and ${v} ${fault}.`;
}
