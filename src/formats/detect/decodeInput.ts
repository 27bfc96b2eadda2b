/** From what a file holds to the bytes that readers scan: unpacked, and in UTF-8. */
import { LIMITS } from '../../graph/limits';
import { toUtf8 } from '../../text/encoding';
import { gunzip, isGzip } from '../../text/gunzip';
import { FILE_START } from '../../text/positions';
import { FILE_TOO_LARGE, Refusal } from '../../text/refusal';
import type { Problems } from '../core/problems';
import { refuseBinary } from './unsupportedFiles';

export interface Decoded {
  readonly bytes: Uint8Array;
  readonly encoding: string;
}

/** `chosen` is the encoding that the user fixed. Throws a `Refusal` for what is too large, damaged or not text. */
export function decodeInput(
  input: string | Uint8Array,
  chosen: string | undefined,
  problems: Problems,
): Decoded {
  if (input.length > LIMITS.fileBytes) throw new Refusal('limit', FILE_TOO_LARGE, FILE_START);
  const content = typeof input !== 'string' && isGzip(input) ? gunzip(input, LIMITS.fileBytes) : input;
  const { bytes, encoding } = toUtf8(content, chosen);
  refuseBinary(typeof content === 'string' ? bytes : content, bytes);
  if (chosen === undefined && (encoding === 'windows-1252' || encoding === 'mixed')) {
    const part = encoding === 'mixed' ? 'Some of the file' : 'The file';
    const message = `${part} is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.`;
    problems.inform('encoding', message, FILE_START);
  }
  return { bytes, encoding };
}
