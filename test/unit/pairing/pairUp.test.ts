import assert from 'node:assert/strict';
import { pairUp, parseGraph } from '../../../src/library';

describe('pairUp', () => {
  it("answers in the caller's own values, the way round that they were given", () => {
    const { matching, exposed, warnings } = pairUp<string | number>(
      [
        [1, 2],
        [1, '1'],
        [3, 2],
      ],
      {
        except: [
          [1, 2],
          [1, 9],
        ],
      },
    );
    assert.deepEqual(
      [matching, exposed],
      [
        [
          [1, '1'],
          [3, 2],
        ],
        [],
      ],
    );
    assert.deepEqual(warnings, ['“9” is in the pairs to avoid, but not among those to be paired.']);
  });

  it('makes rounds from a roster, and says why someone is left over', () => {
    const { rounds, ranOut, exposed, why } = pairUp([], {
      vertices: 'abc'.split(''),
      complement: true,
      rounds: 4,
      satOut: ['b', 'c'],
    });
    assert.deepEqual([rounds.length, ranOut, exposed], [3, true, ['a']]);
    assert.match(why('a').reason, /an odd number/);
    assert.throws(() => why('b'), /"b" is not left over/);
    assert.throws(() => why('z'), /"z" is not left over/);
  });

  it('keeps sides', () => {
    const { matching } = pairUp([['x', 'a']], {
      sides: [
        ['a', 'b'],
        ['x', 'y'],
      ],
      complement: true,
      seed: 1,
    });
    assert.deepEqual(matching.sort(), [
      ['a', 'y'],
      ['b', 'x'],
    ]);
  });

  it('uses weights only under a weighted objective', () => {
    const edges = [
      ['a', 'b', 1],
      ['b', 'c', 10],
      ['c', 'd', 1],
    ] as const;
    assert.deepEqual([pairUp(edges).size, pairUp(edges).weight], [2, undefined]);
    assert.equal(pairUp(edges, { objective: 'max-weight' }).weight, 10);
  });

  it('takes a parsed file, with its weights if they were read', () => {
    const text = 'Mentor,Mentee,Fit\nAnn,Xi,1\nBo,Xi,10\nBo,Yu,1\n';
    const options = { objective: 'max-weight', except: [['Yu', 'Bo']] } as const;
    assert.deepEqual(pairUp(parseGraph(text, { weights: true }), options).matching, [['Bo', 'Xi']]);
    assert.throws(() => pairUp(parseGraph(text), options), /weights: true/);
  });

  it('names the argument that is wrong', () => {
    const CAUSES: [unknown, object, RegExp][] = [
      [null, {}, /edges must be an iterable/],
      [[['a']], {}, /edges\[0\] must be .* a list of 1/],
      [[['a', null]], {}, /edges\[0\] holds null/],
      [
        [
          ['a', 'b', 1],
          ['b', 'c'],
        ],
        { objective: 'max-weight' },
        /weight of edges\[1\] must be a finite number/,
      ],
      [[], { round: 2 }, /no option "round"/],
      [[], { rounds: 0 }, /options.rounds must be a whole number from 1/],
      [[], { seed: 0.5 }, /options.seed must be a whole number/],
      [[], { mutual: 'yes' }, /options.mutual must be one of/],
      [[], { except: ['ab'] }, /options.except\[0\] must be a pair/],
      [[], { sides: [['a'], ['a']] }, /"a" on both sides/],
      [[['a', 'b']], { sides: [['a'], []] }, /"b" on neither side/],
      [parseGraph('a b'), { vertices: ['c'] }, /its own vertices/],
    ];
    for (const [source, options, message] of CAUSES)
      assert.throws(() => pairUp(source as never, options), message);
  });
});
