import assert from 'node:assert/strict';
import { faultIn, secondSideIn, weightsIn } from './attributes';
import { applyEdits, entriesOf, read, readsAs, textIn } from './support';

describe('counted edge lists', () => {
  readsAs('counted', [
    ['4 5\n0 1\n0 2\n0 3\n1 2\n2 3', '0~1|0~2|0~3|1~2|2~3'],
    ['5 2\n1 2 7\n2 3 0.5', '1~2|2~3|4|5', 'weights-ignored'],
    ['4 2 9\n1 2\n\n# note\n2 3', '1~2|2~3|4'],
    ['3 2\n1 2\n1 3', '1~2|1~3', 'ambiguous-format'],
    ['2 4 3\n1 1\n2 1\n2 3', 'L1~R1|L2~R1|L2~R3|R2|R4', 'two-sides'],
    ['2 2 2\n0 0\n1 1', 'L0~R0|L1~R1', 'ambiguous-format'],
    ['4 6\n1 2\n1 3\n1 4\n2 3\n3 4', '1~2|1~3|1~4|2~3|3~4', 'edge-count'],
    ['4\n0 1\n1 2\n2 3', '0~1|1~2|2~3', 'ambiguous-format'],
    ['3\n0 1\n1 2\n2 4', '0~1|1~2|2~4', 'ambiguous-format'],
    ['5\n3\n1 2\n2 3\n3 4', '1~2|2~3|3~4|5'],
    ['4 3\n0 1 9\n1 2 9\n2 0 9\n0 1 9', '0~1|1~2|0~2', 'ambiguous-format repeated-edge weights-ignored'],
    ['3 3 2\n1 2\n2 3', 'L1~R2|L2~R3|L3|R1', 'ambiguous-format'],
    ['4 4\n1 2\n1 3\n1 4\n2', undefined, 'missing-endpoint'],
    ['# format: counted\n3 1\n1 9', undefined, 'bad-vertex'],
    ['# format: counted\na b', undefined, 'bad-header'],
  ]);
  readsAs('edges', [
    ['# format: edges\n3 2\n1 2\n1 3', '2~3|1~2|1~3'],
    ['5 2\n1 2\n2 3\n3 4', '2~5|1~2|2~3|3~4', 'ambiguous-format'],
    ['3 2\na b\nb c', '2~3|a~b|b~c', 'ambiguous-format'],
    ['4000000000 9000000000\n1 2', '4000000000~9000000000|1~2', 'ambiguous-format'],
    ['9\n1 2\n2 3', '1~2|2~3|9'],
    ['# format: metsi\na b', 'a~b', 'unknown-format'],
  ]);
});

describe('METIS', () => {
  readsAs('metis', [
    ['4 2\n2\n1 4\n\n2\n', '1~2|2~4|3'],
    ['% a\n4 1\n% b\n2 % c\n% d\n1', '1~2|3|4'],
    ['3 1\n\n2\n1', '0|1~2'],
    ['3 2\n\n2\n\n1 3\n\n2\n', '1~2|2~3'],
    ['3 2 1\n2 9\n1 9 3 0.5\n2 0.5', '1~2|2~3', 'weights-ignored'],
    ['3 1 010 2\n5 5 2\n6 6 1\n7 7', '1~2|3', 'weights-ignored'],
    ['2 1 100\n9 2\n9 1', '1~2', 'weights-ignored'],
    ['2 1 111\n9 8 2 7\n9 8 1 7', '1~2', 'weights-ignored'],
    ['4 4\n2 4\n1 3\n2 4\n1 3', '1~2|2~3|3~4|1~4', 'ambiguous-format'],
    ['4 5\n2 3 4\n1 3\n1 2\n1', '1~2|1~3|1~4|2~3', 'edge-count'],
    ['5 5\n2 3 4\n\n2\n\n4', '1~2|1~3|1~4|2~3|4~5', 'one-way-rows'],
    ['6 7\n2 3 4\n1 3\n1 2 6\n1', undefined, 'cut-off'],
    ['34 78\n2 3 4 5 6 7\n1 3 4', undefined, 'cut-off'],
    ['34 78\n2 3 4 5 6 7', undefined, 'cut-off'],
    ['4 4\n2 3 4\n1 3\n1 2 9\n1', undefined, 'bad-vertex'],
    ['4 4\n2 3 4\n1 3\n1 2\n1\n2', undefined, 'extra-row'],
    ['% format: metis\n2 1 1\n2 5\n1', undefined, 'missing-weight weights-ignored'],
  ]);

  it('points to an entry that the other row does not answer', () => {
    const text = '4 4\n2 3 4\n1 3 4\n1 2\n1';
    const [{ code, range, message }] = read(text).diagnostics;
    assert.deepEqual([code, range.start.line, textIn(text, range)], ['one-way-entry', 2, '4']);
    assert.match(message, /Vertex 2 lists 4/);
  });

  it('gives the owner of a row an empty mention', () => {
    assert.deepEqual(
      [...read('2 1\n 2\n1').source!.mentions],
      [0, 1, 0, 0, 1, 1, 1, 2, 1, 2, 0, 0, 0, 2, 0, 1],
    );
  });
});

describe('DIMACS', () =>
  readsAs('dimacs', [
    ['c A "graph\nc\np edge 4 2\ne 1 2\nc more\ne 2 3', '1~2|2~3|4'],
    ['P COL 2 1\nE 1 2', '1~2'],
    ['p tw 3 2\n1 2\n2 3', '1~2|2~3'],
    ['p ds 3 1\n1 2', '1~2|3'],
    ['p ocr 2 1 1\n1 3', '1~3|2'],
    ['p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2', '1~2|2~3', 'both-ways'],
    [
      'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 5',
      '1~2|2~3',
      'lines-ignored directions-ignored weights-ignored',
    ],
    ['p edge 9 20\ne 1 2', undefined, 'cut-off'],
    ['p edge 3 1\ne 0 1 0', '0~1|2', 'weights-ignored'],
    ['p edge 3 1\ne 2 1 0', '1~2|3', 'weights-ignored'],
    ['p edge 2 2\ne 0 1\ne 1 2', undefined, 'bad-vertex'],
    ['3\n5 2\ne 1 2\ne 2 3', '1~2|2~3|4|5'],
    ['p edge 2 1\ne 1', undefined, 'missing-endpoint'],
    ['p edge 2 1\ne 1 2\nq', undefined, 'unknown-line'],
    ['e 1 2\ne 2 3\ne 3 4', '1~2|2~3|3~4', 'ambiguous-format'],
    ['p edge x\ne 1 2', undefined, 'bad-header'],
  ]));

describe('Matrix Market', () => {
  const banner = (kind: string) => `%%MatrixMarket matrix coordinate ${kind}\n`;
  readsAs('mtx', [
    [`${banner('real symmetric')}%\n3 3 2\n1 1 1.0\n2 1 -2e-3`, '1~2|3', 'loop weights-ignored'],
    [`${banner('PATTERN General')}\n2 3 2\n1 1\n2 3`, 'r1~c1|r2~c3|c2', 'two-sides'],
    [`${banner('complex hermitian')}2 2 1\n2 1 0.5 1`, '1~2', 'weights-ignored'],
    [`${banner('pattern general')}2 2 1\n1 3`, undefined, 'bad-vertex square-matrix'],
    ['%%MatrixMarket matrix array real general\n1 1\n5', undefined, 'unsupported-format'],
  ]);

  it('offers rows against columns for a square matrix, below the banner', () => {
    const text = `${banner('pattern general')}2 2 2\n1 1\n1 2`;
    const chosen = applyEdits(text, read(text).diagnostics[0].fixes![0].edits);
    assert.ok(chosen.startsWith('%%MatrixMarket'));
    assert.deepEqual(
      [read(chosen).format, ...entriesOf(read(chosen))],
      ['mtx-bipartite', 'c1~r1', 'c2~r1', 'r2'],
    );
  });

  it('mirrors a symmetric matrix when asked for rows against columns', () => {
    const reading = read(`${banner('pattern symmetric')}2 2 2\n1 1\n2 1`, { format: 'mtx-bipartite' });
    assert.deepEqual(entriesOf(reading), ['c1~r1', 'c1~r2', 'c2~r1']);
  });
});

describe('KONECT', () =>
  readsAs('konect', [
    ['% sym unweighted\n% 1 3 3\n1\t2', '1~2|3'],
    [
      '% asym positive\n1 2 4 1700000000\n2 1 1 1700000001',
      '1~2',
      'directions-ignored weights-ignored repeated-edge',
    ],
    ['% bip unweighted\n1 1\n999999999 1', 'L1~R1|L999999999~R1', 'two-sides'],
    ['% BIP unweighted\n% 1 1 2\n1 1 ', 'L1~R1|R2', 'two-sides'],
  ]));

describe('Pajek', () =>
  readsAs('pajek', [
    [
      '*Network "n"\n*vertices 3\n1 "a b" 0.1 0.2 ic Red\n2 c\n*edges\n1 2 1 c Blue',
      'a b~c|3',
      'weights-ignored',
    ],
    ['*Vertices 4\n*Arcs\n*Edgeslist\n1 2 3\n% note\n4 1', '1~2|1~3|1~4'],
    [
      '*Vertices 3\n*Arcslist\n1 2\n2 1 3\n*Edges :2 "likes"\n1 3',
      '1~2|2~3|1~3',
      'directions-ignored repeated-edge',
    ],
    ['*Vertices 3\n1 "x"\n2 "x"\n*Edges\n1 2', 'x~x (2)|3', 'shared-label'],
    ['*Vertices 3\n1 "3"\n*Edges\n1 2\n2 3', '2~3|2~3 (3)', 'shared-label'],
    ['*Vertices 3\n*Matrix\n0 1 0\n0 0 0.5\n0 0 0', '1~2|2~3'],
    ['*Vertices 3 1\n*Matrix\n0 1', '1~3|2'],
    ['*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1', '1~2', 'further-graphs'],
    ['*Vertices\n7 "a"\n900000000 "b"\n*Edges\n7 900000000 c Blue\n7 8', 'a~b|a~8'],
    ['*Vertices 3\n1 "a"\n2 "b"', 'a|b|3', 'cut-off'],
    ['My network\n* Vertices 2\n*Edges\n1 2', '1~2'],
    ['*Partition p\n*Vertices 2\n1\n2', undefined, 'no-graph'],
    ['*Vertices 2\n*Edges\n1 3', undefined, 'bad-vertex'],
    ['*Vertices 2\n*Matrix\n0 1 0', undefined, 'matrix-size'],
  ]));

describe('t/v/e lists', () =>
  readsAs('tve', [
    ['t 3 1\nv 0 5 1\nv 1 5 1\nv 2 7 0\ne 0 1', '0~1|2'],
    ['T 3 1\nE 0 1', '0~1|2'],
    ['t # 0\nv 0 C\nv 1 N\ne 0 1\nt # -1', '0~1'],
    ['t # 0\nv 1 2\nv 2 2\ne 1 2\nt # 1\nv 1 2', '1~2', 'further-graphs'],
    ['t 1 0\nv 0 1 0\nv 1 1 0', '0|1', 'vertex-count'],
  ]));

describe('graph6', () =>
  readsAs('graph6', [
    ['DQc', '0~2|0~4|1~3|3~4'],
    ['>>graph6<<A_\nA?', '0~1', 'further-graphs'],
    ['Bw', '0~1|0~2|1~2', 'ambiguous-format'],
    [':Fa@x^', '0~1|0~2|1~2|5~6|3|4'],
    ['>>sparse6<<:An\n:A', '0~1', 'further-graphs'],
    [':CoJ', '0~2|1~2|3'],
    [':A_', '0~1', 'repeated-edge'],
    ['>>graph6<<IheA@G', undefined, 'cut-off'],
  ]));

describe('weights and sides in numbered formats', () => {
  const banner = '%%MatrixMarket matrix coordinate';
  const WEIGHTED = [
    ['5 2\n1 2 7\n2 3 -0.5', '1~2=7 2~3=-0.5'],
    ['3 2 11\n5 2 9\n5 1 9 3 4\n5 2 4', '1~2=9 2~1=9 2~3=4 3~2=4'],
    ['p edge 3 1\ne 1 2 1e3', '1~2=1000'],
    ['p min 2 1\na 1 2 0 9 4', '1~2=4'],
    [`${banner} real symmetric\n2 2 1\n2 1 1.5D+01`, '2~1=15'],
    [`${banner} real skew-symmetric\n% format: mtx-bipartite\n2 2 1\n2 1 3`, 'r2~c1=3 r1~c2=-3'],
    ['% bip weighted\n1 1 4 1700000000', 'L1~R1=4'],
    ['*Vertices 3\n*Arcs\n1: 1 2 2.5 c Red', '1~2=2.5'],
    ['*Vertices 3\n*Matrix\n0 1 0\n0 0 0.5\n0 0 0', '1~2=1 2~3=0.5'],
    ['t 2 1\nv 0 1\nv 1 1\ne 0 1 6', '0~1=6'],
  ];
  for (const [text, weights] of WEIGHTED) {
    it(`weighs ${JSON.stringify(text)}`, () => {
      assert.deepEqual(
        [weightsIn(text), read(text).hasWeights, read(text).weights],
        [weights, true, undefined],
      );
    });
  }

  it('names the edge whose weight is missing, and takes no part of a complex number', () => {
    assert.match(faultIn('p edge 3 2\ne 1 2 5\ne 2 3', { weights: true }), /no weight between “2” and “3”/);
    assert.match(faultIn(`${banner} complex general\n2 2 1\n2 1 1 1`, { weights: true }), /complex/);
  });

  it('warns where the two rows of a METIS edge give it different weights', () => {
    assert.match(
      read('2 1 1\n2 5\n1 6', { format: 'metis', weights: true }).diagnostics[0].message,
      /weight 5 on line 2, and 6/,
    );
  });

  it('keeps sides', () => {
    const texts = [
      'p asn 3 1\nn 2\na 2 1 5',
      'p ocr 2 1 1\n1 3',
      '*Vertices 3 1\n*Edges\n1 2',
      '*Vertices 3 1\n*Edges\n2 3',
      '1 2 1\n1 1',
    ];
    assert.deepEqual(
      texts.map((text) => secondSideIn(text)),
      ['1 3', '3', '2 3', undefined, 'R1 R2'],
    );
  });
});
