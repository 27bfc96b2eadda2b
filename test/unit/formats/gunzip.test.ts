import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { gunzip } from '../../../src/text/gunzip';
import { Random } from '../../support/random';

describe('gzip', () => {
  const random = new Random(1);
  const bytes = new Uint8Array(300_000).map(() => random.below(16));
  const packed = gzipSync(bytes);

  it('gives the bytes back, up to the limit', () => {
    assert.deepEqual(gunzip(packed, bytes.length), bytes);
    assert.throws(() => gunzip(packed, bytes.length - 1), /limit .* once unpacked/);
  });

  it('joins members, wherever they end, and passes over padding', () => {
    for (let length = 2 ** 16 - 45; length < 2 ** 16 + 5; length++) {
      const members = [
        gzipSync(bytes.subarray(0, length), { level: 0 }),
        gzipSync(''),
        gzipSync(bytes.subarray(length, 70_000)),
      ];
      assert.deepEqual(
        gunzip(Buffer.concat([...members, Buffer.alloc(length % 20)]), Infinity),
        bytes.subarray(0, 70_000),
      );
    }
  });

  it('never takes a part for the whole', () => {
    const [first, second] = [gzipSync('a b\n'), gzipSync('c d\n')];
    const both = Buffer.concat([first, second]);
    for (let length = 2; length < both.length; length++)
      if (length !== first.length)
        assert.throws(() => gunzip(both.subarray(0, length), Infinity), /damaged or cut off/, `${length}`);
  });

  it('notices a changed byte in any member', () => {
    const both = Buffer.concat([packed, packed]);
    for (let at = 20; at < both.length; at += 19_997)
      assert.throws(
        () =>
          gunzip(
            both.map((byte, index) => (index === at ? byte ^ 1 : byte)),
            Infinity,
          ),
        /damaged/,
      );
  });
});
