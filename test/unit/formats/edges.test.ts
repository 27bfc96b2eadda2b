import assert from 'node:assert/strict';
import { tokenizeLine } from '../../../src/formats/edgeList/tokenize';
import { nameOf } from '../../../src/graph/names';
import { read, readsAs } from './support';

describe('edge lists', () => {
  describe('spellings', () =>
    readsAs('edges', [
      ['', ''],
      ['# nothing yet\n', ''],
      ['a b\nb -- c\nc--d\nd - e\ne,f\nf;g\ng\th', 'a~b|b~c|c~d|d~e|e~f|f~g|g~h'],
      ['a -- b -- c == d', 'a~b|b~c|c~d'],
      ['a -> b\nb<-c\nc <--> d\nd → e\ne --> f', 'a~b|b~c|c~d|d~e|e~f', 'directions-ignored'],
      ['a – b\nb — c\nc --- d', 'a~b|b~c|c~d'],
      ['a -- b;\nb c;\nd;', 'a~b|b~c|d'],
      ['  a \u00a0 b  \n\n\t\nb\u200b c\n\tc d', 'a~b|b~c|c~d'],
      ['% one\n// two\na b # three\nb c // four\nC# x//y\n100% a', 'a~b|b~c|C#~x//y|100%~a'],
      ['"New York" Zoë\nAnne-Marie Zoe\u0308\nlonely', 'New York~Zoë|Anne-Marie~Zoë|lonely'],
      ["“New York” ‘San José’\n'a b' O'Brien\n't Hooft", "New York~San José|a b~O'Brien|'t~Hooft"],
      ['"say \\"hi\\"" "a""b"\n"\\u0041\\t" "C:\\dir\\"', 'say "hi"~a"b|C:\\dir\\~A\t'],
      ['01 1\n__proto__ constructor\n1234567890 -1', '01~1|__proto__~constructor|1234567890~-1'],
      ['a b 2.5\nb c -4e2 7\nc d 1,5\nd e weight=3\ne f [x=1]', 'a~b|b~c|c~d|d~e|e~f', 'weights-ignored'],
      ["a b {'label': 'x } # y', 'n': {}}\nb c {}", 'a~b|b~c', 'weights-ignored'],
      ['f(x) g(y)\n"(a" "b)"', 'f(x)~g(y)|(a~b)'],
      [
        '12:30 13:00\n10.0.0.1 10.0.0.2\nann@x.org http://y.org/#z',
        '12:30~13:00|10.0.0.1~10.0.0.2|ann@x.org~http://y.org/#z',
      ],
      ['李 王\n😀 😎', '李~王|😀~😎'],
    ]));

  describe('columns', () =>
    readsAs('edges', [
      ['New York,Boston\nBoston, Los  Angeles\nReno', 'New York~Boston|Boston~Los Angeles|Reno'],
      ['Ann Lee\tBo Ray\nBo Ray\t\tCy', 'Ann Lee~Bo Ray|Bo Ray~Cy'],
      ['Lee, Ann;Ray, Bo;1,5\nRay, Bo;Cy;2', 'Lee, Ann~Ray, Bo|Ray, Bo~Cy', 'weights-ignored'],
      ['Ann Lee,101\nBo Ray,102', 'Ann Lee~101|Bo Ray~102'],
      ['Room 1,Room 2\nRoom 2,Room 3 # note', 'Room 1~Room 2|Room 2~Room 3'],
      ['Smith - Jones,Lee\nLee == Ann Ray', 'Smith - Jones~Lee|Lee~Ann Ray'],
      ['A 1,A 2\nA 2,B 1', 'A 1~A 2|A 2~B 1'],
      ['(0,0) (0,1)\n(0,1) (1,1)', undefined, 'stray-punctuation'],
      ['a,b,1,2\nb c', 'a~b|b~c', 'weights-ignored'],
      ['a,b\nb c', 'a~b|b~c'],
      ['a,\tb\nb,\tc', 'a~b|b~c'],
      ['1 2\t5\n2 3\t6', '1~2|2~3', 'weights-ignored'],
      ['ann bob\t5\nbob cy\t6\ncy ann\t2', 'ann~bob|bob~cy|ann~cy', 'weights-ignored'],
      ['1,2,3\n2,3,4', '1~2|2~3', 'weights-ignored'],
      ['"a","b"\n"b","c"', 'a~b|b~c'],
      ['Ann Lee,Bo\nBo,Cy\nDag Eve', 'Ann Lee~Bo|Bo~Cy|Dag Eve', 'lone-pair'],
      ['Team #1,Team #2', 'Team', 'number-sign'],
      ['Ann Lee - Bo Ray\nBo Ray - Cy', undefined, 'third-name'],
    ]));

  describe('hyphens', () =>
    readsAs('edges', [
      ['1-2\n2-3-4', '1~2|2~3|3~4'],
      ['Ann-Bo\nBo–Cy', 'Ann~Bo|Bo~Cy'],
      ['1-2 5\n2-3 7', '1~2|2~3', 'weights-ignored'],
      ['1 == 2\n2-3\n3==4', '1~2|2~3|3~4'],
      ['Anne-Marie == Jean-Luc', 'Anne-Marie~Jean-Luc'],
      ['1-2\n7', '1~2|7'],
      ['Anne-Marie -- Bo', 'Anne-Marie~Bo'],
      ['Anne-Marie 3\nJean-Luc 4', 'Anne-Marie~3|Jean-Luc~4'],
      ['x y\na-b', 'x~y|a-b', 'lone-pair'],
      ['x y\na -b', 'x~y|a~-b', 'dangling-hyphen'],
      ['1 -1\n2 -2', '1~-1|2~-2'],
      ['1-2, 2-3, 3-4', undefined, 'third-name'],
      ['1-2, 2-3', '1-2~2-3', 'lone-pair'],
    ]));

  describe('column titles', () =>
    readsAs('edges', [
      ['source target\na b', 'a~b', 'column-titles'],
      ['FromNodeId ToNodeId weight\n1 2 3', '1~2', 'column-titles weights-ignored'],
      ['u v\n1 2\n2 3', '1~2|2~3', 'column-titles'],
      ['node1 node2\na b', 'a~b', 'column-titles'],
      ['My little graph\nSOURCE TARGET\na b', 'a~b', 'column-titles'],
      ['from\t\tto\nann\t\tbo\nchristopher\tbo', 'ann~bo|bo~christopher', 'column-titles'],
      ['u -- v\n1 2', 'u~v|1~2'],
      ['source target', 'source~target'],
      ['source target\ntarget sink', 'source~target|sink~target'],
      ['node1 node2\nnode3 node4', 'node1~node2|node3~node4'],
      ['white black\nred blue', 'white~black|red~blue', 'doubtful-titles'],
      ['Player 1,Player 2\nPlayer 3,Player 4', 'Player 1~Player 2|Player 3~Player 4'],
      ['Student A,Bo\nCy,Dag', 'Student A~Bo|Cy~Dag'],
      ['Ann,Driver\nBo,Cook', 'Ann~Driver|Bo~Cook'],
      ['a,b\nc,d\ne,f', 'a~b|c~d|e~f'],
      ['Anna,Annb\nCy,Dag', 'Anna~Annb|Cy~Dag'],
      [
        'Left foot,Other foot\nAnn,Bo\nBo,Cy\nCy,Dag',
        'Left foot~Other foot|Ann~Bo|Bo~Cy|Cy~Dag',
        'doubtful-titles',
      ],
      ['Leader,Follower\nAnn,Bo\nCy,Dag', 'Leader~Follower|Ann~Bo|Cy~Dag', 'doubtful-titles'],
      ['Baker,Miller\nTurner,Young', 'Baker~Miller|Turner~Young'],
    ]));

  describe('that only resemble another format', () =>
    readsAs('edges', [
      ['1 2\n2 3\n3 1', '1~2|2~3|1~3'],
      ['0 1\n1 2', '0~1|1~2'],
      ['# 1\n2 7\n# 2\n1 7', '2~7|1~7'],
      ['# first\na 1\n# second\nb 1', '1~a|1~b'],
      ['5 1\n5 2\n5 3\n5 4', '1~5|2~5|3~5|4~5'],
      ['1 2 1\n2 3 1\n3 1 1', '1~2|2~3|1~3', 'weights-ignored'],
      ['0 1 1\n1 2 1\n0 2 1', '0~1|1~2|0~2', 'weights-ignored'],
      ['c d\np q\ne f', 'c~d|p~q|e~f'],
      ['p q 3 4\nq r 1 2', 'p~q|q~r', 'weights-ignored'],
      ['t 1 5\ns 1 3', 't~1|s~1', 'weights-ignored'],
      ['e 1\ne 2\ne 3', 'e~1|e~2|e~3'],
      ['graph tree\ntree forest', 'graph~tree|forest~tree'],
      ['Bo\nBo Cy', 'Bo~Cy'],
      ['<s> a\na <t>', '<s>~a|a~<t>'],
      ['"x y" -- z # note, a b\n"2"', 'x y~z|2'],
      ['"x y" -- "z, w"\n1 2', 'x y~z, w|1~2'],
      ['a b #x, y, z\nc d #p, q, r', 'a~b|c~d'],
      ['1 a\n2 b\n\n1 2', '1~a|2~b|1~2'],
      ['9\n1 2\n2 3', '9|1~2|2~3'],
      ['% sym links\na b', 'a~b'],
      ['# format: one edge a line\na b', 'a~b'],
      ['0 1 2 3\n1 2\n2 3', '0~1|1~2|2~3', 'uneven-rows weights-ignored'],
    ]));

  it('takes the starting matching from == edges, also where one repeats an edge', () => {
    const reading = read('a b\nb c\nc -- d == e\nb == a');
    assert.deepEqual([...reading.start!], [1, 0, -1, 4, 3]);
    assert.deepEqual(reading.diagnostics, []);
    assert.equal(read('a b').start, undefined);
  });

  it('maps every mention and edge, counting UTF-16 units', () => {
    const { source, names } = read('# 😀\r\n😀 -- "b c" -- d\n d 7');
    assert.deepEqual([...source!.mentions], [0, 1, 0, 2, 1, 1, 6, 11, 2, 1, 15, 16, 2, 2, 1, 2, 3, 2, 3, 4]);
    assert.deepEqual([...source!.edges], [0, 1, 1, 2, 3, 4]);
    assert.equal(nameOf(names, 1), 'b c');
  });

  it('splits a line into tokens by dialect', () => {
    const pieces = (text: string, dialect: Parameters<typeof tokenizeLine>[1]) =>
      tokenizeLine(text, dialect).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
    assert.deepEqual(pieces('"a b"==c 2 # x', 'spaces'), [
      'name "a b"',
      'operator ==',
      'name c',
      'attribute 2',
      'comment # x',
    ]);
    assert.deepEqual(pieces('a b , c', 'comma'), ['name a b', 'separator ,', 'name c']);
    assert.deepEqual(pieces('1-2', 'hyphen'), ['name 1', 'operator -', 'name 2']);
  });
});
