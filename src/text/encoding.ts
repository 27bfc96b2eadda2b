/** Every reader scans UTF-8 bytes, because the largest files do not fit in a string. */
import { guessCodePage } from './codePages';
import { concatenated } from './gunzip';
import { FILE_START } from './positions';
import { Refusal } from './refusal';
import { isMostlyUtf8, mended } from './strayBytes';
import { cited } from './wording';

/** A standard name, such as `windows-1251`, or `MIXED`. */
type Encoding = string;

/** UTF-8 with some bytes of Windows-1252. */
export const MIXED = 'mixed';

export interface Decoded {
  /** UTF-8 without a byte-order mark. */
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
  /** `known` is Unicode, or named by the user or the file; `invalid` is named, but does not fit. */
  readonly basis: 'known' | 'recognised' | 'guessed' | 'invalid';
  /** With a guess, a word as it is then read. */
  readonly example?: string;
}

const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^utf8(?:bom|sig)$/, 'utf-8'],
  [/^utf16/, 'utf-16'],
  [/^(?:windows|win|cp)(125\d|874)$/, 'windows-$1'],
  [/^(?:shiftjis|cp932)$/, 'shift_jis'],
  [/^cp936$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^(?:cp950|big5hkscs)$/, 'big5'],
  [/^(euc|koi8)(\w+)$/, '$1-$2'],
  [/^macroman$/, 'macintosh'],
];

const CHUNK_BYTES = 1 << 20;
const HIGH_BITS = 0x80808080 | 0;
const DOS_END_OF_FILE = 0x1a;

function encodingOf(bytes: Uint8Array, chosen: Encoding | undefined): Omit<Decoded, 'bytes'> {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: 'utf-16le', basis: 'known' };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: 'utf-16be', basis: 'known' };
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (chosen && !isMarked)
    return { encoding: chosen, basis: chosen === MIXED || isValid(bytes, chosen) ? 'known' : 'invalid' };
  const unicode = unmarkedUtf16(bytes.subarray(0, 1024)) ?? (isValid(bytes, 'utf-8') ? 'utf-8' : undefined);
  if (unicode) return { encoding: unicode, basis: 'known' };
  const declared = declaredInXml(bytes);
  if (declared && isValid(bytes, declared)) return { encoding: declared, basis: 'known' };
  const { encoding, clear, word } = guessCodePage(bytes);
  // A few pairs of bytes in East Asian text are valid UTF-8 by chance.
  if (isMarked || (isMostlyUtf8(bytes) && !(clear && /^(?:gbk|big5|euc|shift)/.test(encoding))))
    return { encoding: MIXED, basis: 'recognised' };
  return { encoding, basis: clear ? 'recognised' : 'guessed', example: cited(word) };
}

/** Asked only of what is not UTF-8, since files are saved anew without their declaration being changed. */
function declaredInXml(bytes: Uint8Array): Encoding | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml [^>]*encoding=["']([\w-]+)/.exec(head)?.[1];
  return label === undefined || /^utf|mixed/i.test(label) ? undefined : encodingNamed(label);
}

/** The standard name for a label such as `cp1251`, `Shift-JIS` or VS Code's `windows1251`, if it can be decoded. */
export function encodingNamed(label: string): Encoding | undefined {
  if (label === MIXED) return label;
  const bare = label.toLowerCase().replace(/[-_ ]/g, '');
  const spelled = ALIASES.reduce((name, [pattern, standard]) => name.replace(pattern, standard), bare);
  for (const name of [label, spelled]) {
    try {
      return new TextDecoder(name).encoding;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** UTF-8 bytes are not copied. A byte-order mark overrules `chosen`; a string needs no decoding. */
export function toUtf8(input: string | Uint8Array, chosen?: string): Decoded {
  const named = chosen === undefined ? undefined : encodingNamed(chosen);
  if (typeof input === 'string')
    return { bytes: trimMarks(new TextEncoder().encode(input)), encoding: 'utf-8', basis: 'known' };
  if (chosen !== undefined && named === undefined) {
    const message = `${cited(chosen)} is not an encoding that can be read. Some that can: utf-8, windows-1252, windows-1251, gbk, shift_jis, euc-kr.`;
    throw new Refusal('bad-choice', message, FILE_START);
  }
  // A plain view, since a subclass such as Node's Buffer would slow every scanner down.
  const whole = new Uint8Array(input.buffer, input.byteOffset, input.length);
  const found = encodingOf(whole, named);
  const bytes = trimMarks(whole, found.encoding);
  if (found.encoding === 'utf-8' && found.basis === 'known') return { ...found, bytes };
  if (found.encoding !== MIXED) return { ...found, bytes: transcode(bytes, found.encoding) };
  return { ...found, bytes: joined(() => mended(bytes, (stray) => transcode(stray, 'windows-1252'))) };
}

function trimMarks(bytes: Uint8Array, encoding: Encoding = 'utf-8'): Uint8Array {
  if (encoding.startsWith('utf-16')) return bytes;
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return bytes.subarray(start, bytes.at(-1) === DOS_END_OF_FILE ? -1 : bytes.length);
}

/** Separators and line ends are ASCII in any language, so UTF-16 has zeros in one half of its bytes. */
function unmarkedUtf16(head: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) < Math.max(2, head.length / 16)) return undefined;
  if (zeros[1] > 4 * zeros[0]) return 'utf-16le';
  return zeros[0] > 4 * zeros[1] ? 'utf-16be' : undefined;
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    let afterAscii = true;
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const chunk = bytes.subarray(at, at + CHUNK_BYTES);
      const ascii = isAscii(chunk);
      // A chunk that follows other text is decoded too, in case that text ended in half a character.
      if (!ascii || !afterAscii) decoder.decode(chunk, { stream: true });
      afterAscii = ascii;
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

/** Tests four bytes at a time, which is several times faster than decoding. */
function isAscii(bytes: Uint8Array): boolean {
  const start = -bytes.byteOffset & 3;
  const count = Math.max(bytes.length - start, 0) >> 2;
  const words = count > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset + start, count) : new Int32Array(0);
  const ends = [...bytes.subarray(0, 3), ...bytes.subarray(-3)];
  return areAsciiWords(words) && ends.every((byte) => byte < 0x80);
}

function areAsciiWords(words: Int32Array): boolean {
  for (let at = 0; at < words.length; at++) if ((words[at] & HIGH_BITS) !== 0) return false;
  return true;
}

function transcode(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  // Streaming also avoids a shortcut in some versions of Node that reads Windows-1252 as Latin-1.
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(encoder.encode(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true })));
  }
  return concatenated(chunks);
}

/** Asks for the pieces twice, to measure and to copy, so that they need not all be held at once. */
function joined(pieces: () => Iterable<Uint8Array>): Uint8Array {
  let length = 0;
  for (const piece of pieces()) length += piece.length;
  const whole = new Uint8Array(length);
  length = 0;
  for (const piece of pieces()) {
    whole.set(piece, length);
    length += piece.length;
  }
  return whole;
}
