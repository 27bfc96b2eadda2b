import { NONE } from '../graph/graph';

/** What says which way round a pair goes. A `Reading` fits. */
export interface Order {
  readonly written?: Int32Array;
  readonly side?: Uint8Array;
}

/** Each matched pair once, in the order of its earlier vertex: first side first, or else the way round that it was written. */
export function* pairsOf(mate: Int32Array, order: Order = {}): Generator<[number, number]> {
  const leads = order.side ? undefined : leadersOf(mate, order.written);
  for (let u = 0; u < mate.length; u++) {
    const v = mate[u];
    if (v < u) continue;
    yield (order.side ? order.side[u] > order.side[v] : leads?.[v]) ? [v, u] : [u, v];
  }
}

export function* exposedOf(mate: Int32Array): Generator<number> {
  for (let vertex = 0; vertex < mate.length; vertex++) if (mate[vertex] === NONE) yield vertex;
}

/** Marks the vertex that stands first where its pair is first written. */
function leadersOf(mate: Int32Array, written?: Int32Array): Uint8Array | undefined {
  if (!written) return undefined;
  const leads = new Uint8Array(mate.length);
  for (let at = 0; at < written.length; at += 2) {
    if (mate[written[at]] === written[at + 1] && !leads[written[at + 1]]) leads[written[at]] = 1;
  }
  return leads;
}
