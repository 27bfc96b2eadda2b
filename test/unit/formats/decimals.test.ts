import assert from 'node:assert/strict';
import { decimalAt } from '../../../src/formats/core/plainBytes';
import { Random } from '../../support/random';

function valueOf(text: string, mark = '.') {
  return decimalAt(Buffer.from(`9${text}9`), 1, text.length + 1, mark.charCodeAt(0));
}

describe('decimalAt', () => {
  it('reads what programs write to the last bit', () => {
    const random = new Random(1);
    for (let round = 0; round < 5000; round++) {
      const number = ((random.fraction() - 0.5) / 3) * 10 ** (random.below(30) - 15);
      for (const text of [
        String(number),
        number.toExponential(18),
        number.toFixed(2),
        number.toExponential(2).toUpperCase(),
      ])
        assert.equal(valueOf(text), Number(text), text);
    }
    assert.equal(valueOf('-1,5e3', ','), -1500);
  });

  it('gives up halfway between two doubles, and rounds rightly on either side', () => {
    assert.equal(valueOf('9007199254740993'), NaN);
    assert.equal(valueOf('9007199254740993.001'), 2 ** 53 + 2);
    assert.equal(valueOf('9007199254740992.999'), 2 ** 53);
  });

  it('gives NaN for anything else', () => {
    for (const text of [
      '',
      '-',
      '.',
      '5.',
      '1.2.3',
      '1,5',
      '1e',
      '1e+',
      'e5',
      '1e5x',
      '1e999',
      '1e-999',
      '1'.repeat(40),
    ])
      assert.equal(valueOf(text), NaN, text);
  });
});
