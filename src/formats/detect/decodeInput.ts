/** From what a file holds to the bytes that readers scan: unpacked, and in UTF-8. */
import { LIMITS } from '../../graph/limits';
import { type Decoded, MIXED, toUtf8 } from '../../text/encoding';
import { gunzip, isGzip } from '../../text/gunzip';
import { FILE_START } from '../../text/positions';
import { FILE_TOO_LARGE, Refusal } from '../../text/refusal';
import type { Problems } from '../core/problems';
import { isZip } from '../structured/zip';
import { refuseBinary } from './unsupportedFiles';

/**
 * `chosen` is the encoding that the user fixed. A workbook is left as it is. Throws a `Refusal` for what is too large,
 * damaged or not text.
 */
export function decodeInput(
  input: string | Uint8Array,
  chosen: string | undefined,
  problems: Problems,
): Decoded {
  if (input.length > LIMITS.fileBytes) throw new Refusal('limit', FILE_TOO_LARGE, FILE_START);
  const content = typeof input !== 'string' && isGzip(input) ? gunzip(input, LIMITS.fileBytes) : input;
  if (typeof content !== 'string' && isZip(content))
    return { bytes: content, encoding: 'utf-8', basis: 'known' };
  const decoded = toUtf8(content, chosen);
  refuseBinary(typeof content === 'string' ? decoded.bytes : content, decoded.bytes);
  reportEncoding(decoded, problems);
  return decoded;
}

function reportEncoding({ encoding, basis, example }: Decoded, problems: Problems): void {
  if (basis === 'known') return;
  const title = (encoding === MIXED ? 'windows-1252' : encoding)
    .toUpperCase()
    .replace(/INDOWS|HIFT_|IG5/, (part) => part.toLowerCase().replace('_', '-'));
  const reading = `${encoding === MIXED ? 'Some of the file' : 'The file'} is not UTF-8, and is read as ${title}`;
  const advice = 'If names look wrong, choose the encoding, or save the file as UTF-8.';
  if (basis === 'recognised') problems.inform('encoding', `${reading}. ${advice}`, FILE_START);
  else if (basis === 'guessed')
    problems.doubt('encoding', `${reading}, which is a guess: it gives ${example}. ${advice}`, FILE_START);
  else {
    const message = `Some of the file is not valid ${title}, so names may be garbled or taken for one another. Choose another encoding.`;
    problems.doubt('encoding', message, FILE_START);
  }
}
