import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { gunzip } from '../../../src/worker/gunzip';

describe('unpacking in a worker', () => {
  const bytes = new Uint8Array(100_000).map((_, at) => at % 251);

  it('gives the bytes back, up to the limit', async () => {
    assert.deepEqual(await gunzip(gzipSync(bytes), bytes.length), bytes);
    await assert.rejects(gunzip(gzipSync(bytes), bytes.length - 1), /limit .* once unpacked/);
  });

  it('never takes a part for the whole', async () => {
    await assert.rejects(gunzip(gzipSync(bytes).subarray(0, -30)), /damaged or cut off/);
  });
});
