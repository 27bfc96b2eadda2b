/** UTF-8 into which some bytes of Windows-1252 have been pasted. */

/** Whether well-formed characters outnumber the bytes that belong to none. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let lead = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceAt(bytes, at);
    lead += length > 0 ? 1 : -1;
    at += Math.max(length - 1, 0);
  }
  return lead >= 0;
}

/** The text in pieces, with each stray byte replaced by what `decode` makes of it. */
export function* mended(bytes: Uint8Array, decode: (stray: Uint8Array) => Uint8Array): Generator<Uint8Array> {
  const decoded = new Map<number, Uint8Array>();
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceAt(bytes, at);
    if (length > 0) {
      at += length - 1;
      continue;
    }
    const character = decoded.get(bytes[at]) ?? decode(bytes.subarray(at, at + 1));
    decoded.set(bytes[at], character);
    yield* [bytes.subarray(start, at), character];
    start = at + 1;
  }
  yield bytes.subarray(start);
}

/** The length of the well-formed character of several bytes that starts here, or 0. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  const length = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (let next = at + 1; next < at + length; next++) if ((bytes[next] & 0xc0) !== 0x80) return 0;
  // These first bytes narrow the second, which rules out overlong forms, surrogates and values past Unicode.
  const lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const highest = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  return bytes[at + 1] >= lowest && bytes[at + 1] <= highest ? length : 0;
}
