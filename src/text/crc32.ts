/** The checksum of gzip and ZIP. fflate does not check it, and damaged data often inflates without an error. */

let tables: Int32Array | undefined;

/** Four tables of 256, to take four bytes at a step. */
function makeTables(): Int32Array {
  const made = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let sum = byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    made[byte] = sum;
  }
  for (let at = 256; at < 1024; at++) made[at] = (made[at - 256] >>> 8) ^ made[made[at - 256] & 255];
  return made;
}

/** Continues from the checksum of the bytes before. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const table = (tables ??= makeTables());
  let sum = ~before;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    sum ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    sum =
      table[768 + (sum & 255)] ^
      table[512 + ((sum >>> 8) & 255)] ^
      table[256 + ((sum >>> 16) & 255)] ^
      table[sum >>> 24];
  }
  for (; at < bytes.length; at++) sum = (sum >>> 8) ^ table[(sum ^ bytes[at]) & 255];
  return ~sum >>> 0;
}
