import { NONE } from './graph';
import { IntList } from './intList';
import { integerNamed, type Sides, type VertexNames } from './names';
import { hashInteger, SlotTable } from './nameSlots';
import {
  endOfRecord,
  findRecord,
  hashRecord,
  HEAD_UNITS,
  vertexOfRecord,
  writeHead,
  writeText,
  writeUtf8,
} from './nameText';

/** How many names are looked up together: enough to overlap the waits for memory, few enough to stay in the cache. */
const BATCH = 256;

/** Numbers vertices in the order in which their names first appear. */
export class NameTable {
  sides: Sides | undefined;
  private readonly keys = new IntList();
  private units: Uint16Array = new Uint16Array(256);
  private unitCount = 0;
  /** Vertex + 1 for each small integer, which spares most files the hashing. */
  private readonly smallIntegers: Int32Array;
  private readonly largeIntegers = new SlotTable();
  private readonly texts = new SlotTable();
  /** Records that are about to be looked up. */
  private drafts: Uint16Array = new Uint16Array(256);
  /** For each name of a batch: where its draft starts, its hash, and a word fetched ahead of need. */
  private readonly starts = new Int32Array(BATCH);
  private readonly hashes = new Int32Array(BATCH);
  private readonly fetched = new Int32Array(BATCH);

  /** Integers below `smallLimit` get an array entry each, so tie it to the size of the input. */
  constructor(smallLimit: number) {
    this.smallIntegers = new Int32Array(smallLimit);
  }

  get count(): number {
    return this.keys.length;
  }

  get hasText(): boolean {
    return this.unitCount > 0;
  }

  /** Adds a vertex that the caller keeps track of itself: looking up its key will not find it. */
  append(key: number): number {
    this.keys.push(key);
    return this.keys.length - 1;
  }

  ofInteger(key: number): number {
    if (key >= this.smallIntegers.length) return this.ofLargeInteger(key);
    const known = this.smallIntegers[key];
    if (known !== 0) return known - 1;
    this.smallIntegers[key] = this.keys.length + 1;
    return this.append(key);
  }

  /** Adds to `vertices` those of `count` integers. Their entries are read first, so that the waits overlap. */
  ofIntegers(keys: Int32Array, count: number, vertices: IntList): void {
    const { smallIntegers, fetched } = this;
    for (let first = 0; first < count; first += BATCH) {
      const size = Math.min(BATCH, count - first);
      for (let i = 0; i < size; i++)
        fetched[i] = keys[first + i] < smallIntegers.length ? smallIntegers[keys[first + i]] : 0;
      for (let i = 0; i < size; i++)
        vertices.push(fetched[i] > 0 ? fetched[i] - 1 : this.ofInteger(keys[first + i]));
    }
  }

  /** The name must be in NFC. */
  ofName(name: string): number {
    const integer = integerNamed(name);
    if (integer !== undefined) return this.ofInteger(integer);
    this.drafts = withRoom(this.drafts, HEAD_UNITS + name.length);
    writeHead(this.drafts, 0, 0, name.length);
    writeText(this.drafts, 0, name);
    return this.ofDraft(0, hashRecord(this.drafts, 0));
  }

  /** The name must be valid UTF-8, in NFC, and not an integer. */
  ofUtf8(bytes: Uint8Array, from: number, to: number): number {
    return this.ofDraft(0, this.draftUtf8(0, bytes, from, to));
  }

  /**
   * Writes to `vertices` those of `count` names, much faster than one by one. `spans` has two numbers for each:
   * `from` and `to` as for `ofUtf8`, or else ~i for the integer i, and anything.
   */
  ofSpans(bytes: Uint8Array, spans: Int32Array, count: number, vertices: Int32Array): void {
    const { starts, hashes } = this;
    for (let first = 0; first < count; first += BATCH) {
      const size = Math.min(BATCH, count - first);
      this.draftBatch(bytes, spans, first, size);
      this.prefetchBatch(size);
      for (let i = 0; i < size; i++) {
        vertices[first + i] = starts[i] < 0 ? this.ofInteger(~starts[i]) : this.ofDraft(starts[i], hashes[i]);
      }
    }
  }

  finish(): VertexNames {
    const names = { keys: this.keys.view().slice(), units: this.units.slice(0, this.unitCount) };
    return this.sides ? { ...names, sides: this.sides } : names;
  }

  private ofLargeInteger(key: number): number {
    const hash = hashInteger(key);
    const known = this.largeIntegers.valueAt(this.largeIntegers.find(hash));
    if (known !== NONE) return known;
    this.largeIntegers.add(hash, this.count);
    return this.append(key);
  }

  /** Returns the hash of the draft. */
  private draftUtf8(draft: number, bytes: Uint8Array, from: number, to: number): number {
    const drafts = (this.drafts = withRoom(this.drafts, draft + HEAD_UNITS + to - from));
    writeHead(drafts, draft, 0, writeUtf8(drafts, draft, bytes, from, to));
    return hashRecord(drafts, draft);
  }

  private draftBatch(bytes: Uint8Array, spans: Int32Array, first: number, size: number): void {
    const { starts, hashes } = this;
    for (let i = 0, draft = 0; i < size; i++) {
      const from = spans[2 * (first + i)];
      starts[i] = from < 0 ? from : draft;
      hashes[i] = from < 0 ? 0 : this.draftUtf8(draft, bytes, from, spans[2 * (first + i) + 1]);
      if (from >= 0) draft = endOfRecord(this.drafts, draft);
    }
  }

  private prefetchBatch(size: number): void {
    const { texts, units, hashes, fetched } = this;
    for (let i = 0; i < size; i++) fetched[i] = texts.peek(hashes[i]);
    // A free slot gives −1, for which the first unit is read.
    for (let i = 0; i < size; i++) fetched[i] = units[fetched[i] + 1];
  }

  private ofDraft(draft: number, hash: number): number {
    const known = findRecord(this.texts, this.units, hash, this.drafts, draft);
    return known === NONE ? this.addDraft(draft, hash) : vertexOfRecord(this.units, known);
  }

  private addDraft(draft: number, hash: number): number {
    const { drafts, unitCount: record } = this;
    const size = endOfRecord(drafts, draft) - draft;
    const units = (this.units = withRoom(this.units, record + size));
    writeHead(units, record, this.count, size - HEAD_UNITS);
    for (let i = HEAD_UNITS; i < size; i++) units[record + i] = drafts[draft + i];
    this.unitCount += size;
    this.texts.add(hash, record);
    return this.append(~record);
  }
}

function withRoom(units: Uint16Array, length: number): Uint16Array {
  if (length <= units.length) return units;
  const larger = new Uint16Array(2 * length);
  larger.set(units);
  return larger;
}
