/**
 * Names that are not integers are records in one array of 16-bit units: the vertex and the length, two units
 * each, then the text. Keeping them together makes a lookup one cache miss instead of three.
 */

import { NONE } from './graph';
import { hashInteger, type SlotTable } from './nameSlots';

export const HEAD_UNITS = 4;

export function writeHead(units: Uint16Array, record: number, vertex: number, length: number): void {
  units[record] = vertex;
  units[record + 1] = vertex >>> 16;
  units[record + 2] = length;
  units[record + 3] = length >>> 16;
}

export function writeText(units: Uint16Array, record: number, text: string): void {
  for (let i = 0; i < text.length; i++) units[record + HEAD_UNITS + i] = text.charCodeAt(i);
}

/** Decodes valid UTF-8 into the text of a record, and returns its length, which is at most that of the bytes. */
export function writeUtf8(
  units: Uint16Array,
  record: number,
  bytes: Uint8Array,
  from: number,
  to: number,
): number {
  let end = record + HEAD_UNITS;
  for (let at = from; at < to;) {
    let code = bytes[at++];
    if (code >= 0x80) {
      const following = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      code &= 0x3f >> following;
      for (let i = 0; i < following; i++) code = (code << 6) | (bytes[at++] & 0x3f);
      if (code > 0xffff) {
        units[end++] = 0xd7c0 + (code >> 10);
        code = 0xdc00 | (code & 0x3ff);
      }
    }
    units[end++] = code;
  }
  return end - record - HEAD_UNITS;
}

export function vertexOfRecord(units: Uint16Array, record: number): number {
  return units[record] | (units[record + 1] << 16);
}

export function endOfRecord(units: Uint16Array, record: number): number {
  return record + HEAD_UNITS + (units[record + 2] | (units[record + 3] << 16));
}

export function hashRecord(units: Uint16Array, record: number): number {
  const end = endOfRecord(units, record);
  let hash = 0x811c9dc5 | 0;
  for (let at = record + HEAD_UNITS; at < end; at++) hash = Math.imul(hash ^ units[at], 0x01000193);
  return hashInteger(hash);
}

/** The record in `index` with the same text; failing that, this record, which is added. */
export function findOrAddRecord(index: SlotTable, units: Uint16Array, record: number): number {
  const hash = hashRecord(units, record);
  const known = findRecord(index, units, hash, units, record);
  if (known !== NONE) return known;
  index.add(hash, record);
  return record;
}

/** The record of `units` in `index` with the same hash and text as one in `drafts`, or NONE. */
export function findRecord(
  index: SlotTable,
  units: Uint16Array,
  hash: number,
  drafts: Uint16Array,
  draft: number,
): number {
  for (let slot = index.find(hash); index.valueAt(slot) !== NONE; slot = index.find(hash, slot)) {
    if (sameText(drafts, draft, units, index.valueAt(slot))) return index.valueAt(slot);
  }
  return NONE;
}

/** Compares the lengths and then the texts. */
export function sameText(
  units: Uint16Array,
  record: number,
  otherUnits: Uint16Array,
  other: number,
): boolean {
  const size = endOfRecord(units, record) - record;
  for (let i = 2; i < size; i++) if (units[record + i] !== otherUnits[other + i]) return false;
  return true;
}
