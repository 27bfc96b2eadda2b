/** Data sets are often published gzipped. This uses web streams, which both kinds of worker have. */
import { LIMITS } from '../graph/limits';
import { FILE_TOO_LARGE } from '../text/refusal';

/** Stops as soon as the result passes `limit` bytes. */
export async function gunzip(packed: Uint8Array, limit: number = LIMITS.fileBytes): Promise<Uint8Array> {
  const reader = new Blob([packed])
    .stream()
    .pipeThrough<Uint8Array>(new DecompressionStream('gzip'))
    .getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(() => {
      throw new Error('The gzip data is damaged or cut off.');
    });
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    length += value.length;
    if (length > limit) throw new Error(FILE_TOO_LARGE.replace(/\.$/, ' once unpacked.'));
    chunks.push(value);
  }
}
