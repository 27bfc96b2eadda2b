/** Sorts the two arcs of each edge by the vertex that they leave, keeping their order. */
import { scratchInts } from './scratch';
import type { VertexSet } from './vertexSet';

/** With more vertices than this, writing each arc straight to its place misses the cache every time. */
const MOST_FOR_ONE_PASS = 1 << 19;
/** A block's vertices differ only in these last bits. */
const BLOCK_BITS = 14;
const IN_BLOCK = (1 << BLOCK_BITS) - 1;
/** Up to this degree a repeat is found through a small table, and confirmed by looking along the list. */
const MOST_SHORT_DEGREE = 32;
const SMALL_TABLE = (1 << 12) - 1;

/** Fills `offsets`, which must be zeroed, and returns the neighbours. Loops are dropped. */
export function sortArcs(offsets: Int32Array, endpoints: ArrayLike<number>): Int32Array {
  if (offsets.length > MOST_FOR_ONE_PASS) return sortByBlocks(offsets, endpoints);
  const neighbors = new Int32Array(countArcs(offsets, endpoints, 0));
  for (let i = endpoints.length - 2; i >= 0; i -= 2) {
    const u = endpoints[i];
    const v = endpoints[i + 1];
    if (u === v) continue;
    neighbors[--offsets[u]] = v;
    neighbors[--offsets[v]] = u;
  }
  return neighbors;
}

/** Sets `ends` to where each group's arcs end; placing them moves that back to where they start. Returns the total. */
function countArcs(ends: Int32Array, endpoints: ArrayLike<number>, groupBits: number): number {
  for (let i = 0; i < endpoints.length; i += 2) {
    if (endpoints[i] === endpoints[i + 1]) continue;
    ends[endpoints[i] >> groupBits]++;
    ends[endpoints[i + 1] >> groupBits]++;
  }
  return addUp(ends, 0);
}

function addUp(counts: Int32Array, total: number): number {
  for (let i = 0; i < counts.length; i++) counts[i] = total += counts[i];
  return total;
}

/** First by block, which writes to few places at a time, and then within each block, which fits in the cache. */
function sortByBlocks(offsets: Int32Array, endpoints: ArrayLike<number>): Int32Array {
  const starts = new Int32Array((offsets.length >> BLOCK_BITS) + 2);
  const neighbors = new Int32Array(countArcs(starts, endpoints, BLOCK_BITS));
  const tails = placeInBlocks(starts, endpoints, neighbors);
  let heads = new Int32Array(0);
  for (let block = 0; block + 1 < starts.length; block++) {
    const [from, to] = [starts[block], starts[block + 1]];
    if (heads.length < to - from) heads = new Int32Array(Math.ceil(1.25 * (to - from)));
    heads.set(neighbors.subarray(from, to));
    const ends = offsets.subarray(block << BLOCK_BITS, (block + 1) << BLOCK_BITS);
    sortBlock(tails.subarray(from, to), heads, from, ends, neighbors);
  }
  return neighbors;
}

/** Returns the vertex that each arc leaves, within its block. */
function placeInBlocks(ends: Int32Array, endpoints: ArrayLike<number>, neighbors: Int32Array): Uint16Array {
  const tails = new Uint16Array(neighbors.length);
  for (let i = endpoints.length - 1; i >= 0; i--) {
    const tail = endpoints[i];
    const head = endpoints[i ^ 1];
    if (tail === head) continue;
    const arc = --ends[tail >> BLOCK_BITS];
    tails[arc] = tail & IN_BLOCK;
    neighbors[arc] = head;
  }
  return tails;
}

function sortBlock(
  tails: Uint16Array,
  heads: Int32Array,
  firstArc: number,
  ends: Int32Array,
  neighbors: Int32Array,
): void {
  for (let i = 0; i < tails.length; i++) ends[tails[i]]++;
  addUp(ends, firstArc);
  for (let i = tails.length - 1; i >= 0; i--) neighbors[--ends[tails[i]]] = heads[i];
}

/** Compacts both arrays in place and returns the number of arcs kept. The ends of the repeats go in `repeated`. */
export function dropRepeats(offsets: Int32Array, neighbors: Int32Array, repeated?: VertexSet): number {
  const vertexCount = offsets.length - 1;
  /** ~v, where v was the last vertex to have a neighbour with that slot. */
  const lastSeenFrom = scratchInts(vertexCount);
  let kept = 0;
  for (let v = 0, arc = 0; v < vertexCount; v++) {
    const end = offsets[v + 1];
    const isShort = end - arc <= MOST_SHORT_DEGREE;
    const slots = isShort ? SMALL_TABLE : -1;
    for (offsets[v] = kept; arc < end; arc++) {
      const u = neighbors[arc];
      if (lastSeenFrom[u & slots] === ~v && (!isShort || holds(neighbors, offsets[v], kept, u))) {
        repeated?.add(v);
        continue;
      }
      lastSeenFrom[u & slots] = ~v;
      neighbors[kept++] = u;
    }
  }
  offsets[vertexCount] = kept;
  return kept;
}

function holds(list: Int32Array, from: number, to: number, value: number): boolean {
  for (let i = from; i < to; i++) if (list[i] === value) return true;
  return false;
}
