import { LIMITS } from '../../graph/limits';
import type { GraphBuilder } from './builder';
import { integerAt, NO_INTEGER } from './plainBytes';

const encoder = new TextEncoder();
/** Integer ids below this get an array entry on each side. */
const MOST_KEPT = 1 << 25;

/** Names with their side's title in front, made from plain bytes. */
export class PrefixedNames {
  private readonly prefixes: readonly Uint8Array[];
  private readonly name: Uint8Array;
  /** Vertex + 1 at 2 · id + side, which spares spelling an integer id twice. */
  private readonly known: Int32Array;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly builder: GraphBuilder,
    prefixes: readonly string[],
  ) {
    this.prefixes = prefixes.map((prefix) => encoder.encode(prefix.normalize()));
    this.name = new Uint8Array(Math.max(...this.prefixes.map(({ length }) => length)) + LIMITS.nameLength);
    this.known = new Int32Array(Math.min(2 * bytes.length, MOST_KEPT));
  }

  vertexAt(from: number, to: number, side: number): number {
    const { bytes, known, name } = this;
    const id = integerAt(bytes, from, to);
    const slot = id === NO_INTEGER ? known.length : 2 * id + side;
    if (slot < known.length && known[slot] !== 0) return known[slot] - 1;
    const prefix = this.prefixes[side];
    let length = 0;
    for (; length < prefix.length; length++) name[length] = prefix[length];
    for (let at = from; at < to; at++) name[length++] = bytes[at];
    const vertex = this.builder.table.ofUtf8(name, 0, length);
    if (slot < known.length) known[slot] = vertex + 1;
    return vertex;
  }
}
