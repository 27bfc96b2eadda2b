import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describePlan } from '../../../src/formats/core/describePlan';
import { attributeOf, cellUnder } from '../../../src/formats/core/table';
import { readGraph } from '../../../src/formats/readGraph';
import { KNOWN_WORDS } from '../../../src/formats/table/guess/titleWords';
import { findVertex } from '../../../src/graph/names';
import { pairUp, parseGraph } from '../../../src/library';
import { solveAndProve } from '../../../src/matching/solveAndProve';
import { Random } from '../../support/random';
import { entriesOf, errorsOf, read, textIn } from './support';

const csv = (text: string, options = {}) => read(text, { fileName: 'sheet.csv', ...options });
const textOf = (rows: readonly (readonly unknown[])[]) => rows.map((row) => row.join()).join('\n');
const times = <Item>(length: number, make: (at: number) => Item) =>
  Array.from({ length }, (_, at) => make(at));
const PEOPLE = ['Ann Lee', 'Bo Ray', 'Cy Wu', 'Di Fox', 'Ed Kim', 'Flo Ng', 'Gus Orr', 'Hal Poe'];
const TOWNS = ['Tulsa', 'Boise', 'Fargo', 'Provo', 'Salem'];
const WORDS = [...KNOWN_WORDS, 'library', 'zorp'].map((word) => word[0].toUpperCase() + word.slice(1));

for (const folder of ['readings', 'matrices']) {
  describe(`the ${folder} among the fixtures`, () => {
    const rows = readFileSync(`test/fixtures/${folder}/expected.tsv`, 'utf8').trim().split('\n').slice(1);
    for (const [fileName, vertices, edges, size, outcome, flags, weight] of rows.map((row) =>
      row.split('\t'),
    )) {
      it(`${outcome}: ${fileName}`, () => {
        const text = readFileSync(`test/fixtures/${folder}/${fileName}`, 'utf8');
        const objective = flags?.split(' ')[1] as 'pairs-min-weight' | undefined;
        const given = { fileName, weights: Boolean(objective), costs: objective === 'pairs-min-weight' };
        const first = read(text, given);
        if (outcome === 'ask' && first.doubts.length > 0) return;
        const offers =
          outcome === 'offer' ? first.alternatives.slice(0, 3).map(({ options }) => options) : [];
        const figures = [{}, ...offers].map(({ complement, ...choices }: { complement?: boolean }) => {
          const { graph } = read(text, { ...given, ...choices });
          const { vertexCount: n, edgeCount } = graph;
          const pairs = complement
            ? pairUp(parseGraph(text, { fileName }), { complement }).size
            : solveAndProve(graph).size;
          return [n, complement ? (n * (n - 1)) / 2 - edgeCount : edgeCount, pairs].join();
        });
        assert.ok(figures.includes([vertices, edges, size].join()), figures.join(' '));
        if (!weight) return;
        const { weight: total } = pairUp(parseGraph(text, { ...first.plan, weights: true }), { objective });
        assert.deepEqual([total, first.doubts], [+weight, []]);
      });
    }
  });
}

describe('what always holds of a table', () => {
  const random = new Random(20);
  const GRIDS = {
    ticks: (row: number, column: number) => ((row + column) % 3 === 0 || random.below(4) === 0 ? 'x' : ''),
    bits: (row: number, column: number) => Number((row + column) % 3 === 0 || random.below(4) === 0),
    costs: () => 10 + random.below(80),
  };

  for (const [kind, cell] of Object.entries(GRIDS)) {
    it(`renaming a column of ${kind} changes nothing else`, () => {
      WORDS.forEach((word, at) => {
        const heads =
          at % 2 ? TOWNS.slice(0, 3 + (at % 3)) : times(3 + (at % 3), (room) => `Room ${room + 1}`);
        const body = PEOPLE.map((name, row) => [name, ...heads.map((_, column) => cell(row, column))]);
        const [corner, renamed] = [['Name', '', 'Worker'][random.below(3)], random.below(heads.length)];
        if (word === corner) return;
        const [before, after] = [heads, heads.with(renamed, word)].map((titles) =>
          csv(textOf([[corner, ...titles], ...body])),
        );
        assert.deepEqual(
          [after.plan.shape, after.graph],
          ['grid', before.graph],
          `${word} for ${heads[renamed]}`,
        );
      });
    });
  }

  it('a further column of the same names is used or offered, whatever its title', () => {
    for (const word of WORDS.filter((other) => other !== 'Name' && other !== 'Partner')) {
      const rows = PEOPLE.map((name, at) => [name, PEOPLE[(at + 1) % 8], PEOPLE[(at + 3) % 8]]);
      const text = textOf([['Name', 'Partner', word], ...rows]);
      const first = csv(text);
      const readings = [first, ...first.alternatives.map(({ options }) => csv(text, options))];
      for (const column of [2, 3])
        assert.ok(
          readings.some(({ plan }) => plan.columns!.includes(column)),
          word,
        );
    }
  });

  it('rows in which nobody stands twice are groups, or offered as groups', () => {
    const { plan, alternatives } = csv(
      textOf([PEOPLE.slice(0, 4), PEOPLE.slice(4, 7), ['Ida Roy', 'Jo Sun', 'Kim Tell']]),
    );
    assert.ok([plan, ...alternatives.map(({ options }) => options)].some(({ shape }) => shape === 'groups'));
  });

  it('a word that stands where a name does is offered as one', () => {
    for (const word of ['NA', 'Total', 'None', 'Bye']) {
      const text = `from,to\nAnn,Bo\nCy,${word}`;
      assert.ok(
        entriesOf(csv(text, csv(text).alternatives[0].options)).includes([word, 'Cy'].sort().join('~')),
        word,
      );
    }
  });

  it('one odd cell does not change the shape, and a plain table of costs has no doubt', () => {
    for (let count = 0; count < 200; count++) {
      const [height, width, isLabelled] = [4 + random.below(5), 4 + random.below(2), count % 2 === 0];
      const cost = () => (count % 4 < 2 ? 10 + random.below(90) : (random.below(900) - 100.5) / 10);
      const cells: unknown[][] = times(height, () => times(width, cost));
      const write = () =>
        textOf(
          isLabelled
            ? [['Worker', ...TOWNS.slice(0, width)], ...cells.map((row, at) => [PEOPLE[at], ...row])]
            : cells,
        );
      const plain = csv(write(), { weights: true, costs: true });
      assert.deepEqual(
        [plain.graph.vertexCount, plain.graph.edgeCount],
        [height + width, height * width],
        write(),
      );
      // A few bare columns of whole numbers could be edges too.
      if (isLabelled || count % 4 >= 2) assert.deepEqual(plain.doubts, [], write());
      cells[random.below(height)][random.below(width)] = [1e6, 'inf', 'ask'][count % 3];
      const { plan } = csv(write(), { weights: true, costs: true });
      assert.deepEqual([plan.shape, plan.columns], ['grid', plain.plan.columns], write());
      if (isLabelled) assert.equal(csv(write()).plan.shape, 'grid', write());
    }
  });

  it('a word in the first row of a bare matrix makes no header of it', () => {
    const { plan } = csv('10,74,ask,24\n52,73,84,77\n48,34,30,97\n54,49,91,99', {
      weights: true,
      costs: true,
    });
    assert.deepEqual([plan.shape, plan.titles], ['grid', false]);
  });

  it('a column that its title takes out of a grid is offered back', () => {
    const rows = PEOPLE.map((name, at) => [name, 2, ...times(4, (day) => 1 + ((at + day) % 3))]);
    const text = textOf([['Name', 'Slots', 'Mon', 'Tue', 'Wed', 'Thu'], ...rows]);
    const first = csv(text);
    const widths = [first, csv(text, first.alternatives[0].options)].map(({ plan }) => plan.columns!.length);
    assert.deepEqual(widths.sort(), [5, 6]);
  });

  it('a long family of titles is the grid, and the columns beside it are offered back', () => {
    const rows = PEOPLE.map((name, at) => [name, ...times(43, (slot) => Number((at + slot) % 3 === 0))]);
    const text = textOf([
      ['Name', ...times(40, (slot) => `Slot ${slot + 1}`), 'New', 'Remote', 'Drives'],
      ...rows,
    ]);
    const first = csv(text);
    const widths = [first, csv(text, first.alternatives[0].options)].map(({ plan }) => plan.columns!.length);
    assert.deepEqual(widths, [41, 44]);
  });

  it('ticks beside a roster are used or offered, whatever their titles', () => {
    const rows = PEOPLE.map((name, at) => [name, at % 2, Number(at % 3 === 0), Number(at > 4)]);
    const { plan, alternatives } = csv(textOf([['name', 'can_weld', 'can_paint', 'on_call'], ...rows]));
    assert.ok([plan, ...alternatives.map(({ options }) => options)].some(({ shape }) => shape === 'grid'));
  });

  it('rows that all start with # are no comments', () => {
    const reading = csv('#,Ann,Yes,No,Yes,No\n#,Bo,No,Yes,Yes,No\n#,Cy,No,No,No,Yes');
    assert.deepEqual(entriesOf(reading), ['1~Ann', '2~Bo', '3~Ann', '3~Bo', '4~Cy']);
  });

  it('a name and a list in one cell are offered as two', () => {
    const text = 'Ann,3;1;2\nBo,2;3;4\nCy,1;4;2';
    const { options } = csv(text).alternatives.find(({ options }) => options.delimiter)!;
    const { graph } = csv(text, options);
    assert.deepEqual([graph.vertexCount, graph.edgeCount], [7, 9]);
  });

  it('a name is not paired with its own id, whichever comes first', () => {
    const rows = [['Name', 'Student ID'], ...PEOPLE.map((name, at) => [name, `S${7 * at}`])];
    for (const table of [rows, rows.map((row) => row.toReversed())])
      assert.deepEqual(entriesOf(csv(textOf(table))), PEOPLE);
  });

  it('costs may have the names of their rows last', () => {
    const { plan } = csv('Drill,Paint,Weld,Worker\n8,2,4.5,Ann\n3,1.5,7,Bo\n12.5,4,6,Cy', { weights: true });
    assert.deepEqual([plan.shape, plan.columns], ['grid', [4, 1, 2, 3]]);
  });

  it('columns with no titles are named as a person would name them', () => {
    const { doubts, alternatives } = csv('Ann,Bo,Cy\nDi,Ed,Flo\nGus,Hal,Ida');
    const sentences = [doubts[0].message, ...alternatives.map(({ sentence }) => sentence)];
    assert.match(sentences.join(), /olumn 1 with columns 2 and 3/);
  });

  it('titles that repeat under headings are not merged in silence', () => {
    const { graph, doubts } = csv(',Mon,,Tue,\nName,AM,PM,AM,PM\nAnn,x,,x,\nBo,,x,,x\nCy,x,x,,');
    assert.ok(graph.vertexCount === 7 || doubts.length > 0);
  });

  it('a roster with lists of interests is a roster first', () => {
    const text = 'Mentee,Interests\nXu,"chess, film"\nYan,"film, opera"\nZed,"opera, chess"';
    assert.deepEqual(entriesOf(csv(text)), ['Xu', 'Yan', 'Zed']);
  });

  it('pairs that come again week after week are still the pairs', () => {
    const rows = times(24, (at) => [1 + (at >> 2), PEOPLE[at % 4], PEOPLE[4 + (at % 4)], TOWNS[at % 5]]);
    assert.deepEqual(csv(textOf([['Week', 'Mentor', 'Mentee', 'Town'], ...rows])).plan.columns, [2, 3]);
  });

  it('three bare columns of costs are a matrix or offered as one, but in a .graph file they are edges', () => {
    const asked = { weights: true, costs: true };
    for (const text of ['5,1,2\n3,0,4\n2,4,1', '410,150,390\n380,450,600\n300,225,310']) {
      const { plan, alternatives } = csv(text, asked);
      assert.ok(
        [plan, ...alternatives.map(({ options }) => options)].some(({ shape }) => shape === 'grid'),
        text,
      );
      assert.equal(read(text, { ...asked, fileName: 'a.graph' }).format, 'edges');
    }
  });

  it('a few bare columns of numbers are read or offered as the question suggests', () => {
    for (const text of ['8,0,8\n9,3,9\n7,0,5\n4,7,5\n6,3,0', '43,29,62\n44,31,91\n34,32,10'])
      for (const costs of [true, false]) {
        const { plan, alternatives } = csv(text, { weights: true, costs });
        const shapes = [plan, ...alternatives.map(({ options }) => options)].map(({ shape }) => shape);
        assert.ok(shapes.includes(costs ? 'grid' : 'pairs'), text);
      }
  });

  it('a grid too wide to be profiled keeps every column but its sums', () => {
    const rows = PEOPLE.map((name, at) => [name, ...times(400, (job) => 1 + ((at * job) % 7))]);
    const sums = rows.map((row) => [...row, (row.slice(1) as number[]).reduce((sum, cell) => sum + cell)]);
    const { graph, doubts } = csv(textOf([['', ...times(400, (job) => `Job ${job}`), 'Sum'], ...sums]));
    assert.deepEqual([graph.vertexCount, graph.edgeCount, doubts], [408, 3200, []]);
  });

  it('the question is evidence, and weights that are not found are a doubt', () => {
    const text = 'Worker,Weld,Paint\nAnn,4,2\nBo,7,3';
    assert.deepEqual([csv(text).plan.shape, csv(text, { weights: true }).plan.shape], ['names', 'grid']);
    assert.deepEqual(csv('from,to,year\na,b,2020', { weights: true }).alternatives[0].options, {
      weight: 'year',
    });
    assert.equal(csv('Mentor,Mentee\nAnn,Xu', { weights: true }).doubts[0].code, 'doubtful-weights');
  });

  it('each alternative gives what its sample shows, and ends its doubt', () => {
    const text = readFileSync('test/fixtures/readings/wrong-column.csv', 'utf8');
    const { alternatives } = csv(text);
    assert.ok(alternatives.some(({ sentence }) => sentence === 'Student with Project ID: Lia Moor – P-07'));
    for (const { sentence, options } of alternatives) {
      const taken = csv(text, options);
      const [first] = sentence.split(': ')[1].split(', ');
      assert.ok(entriesOf(taken).includes(first.split(' – ').sort().join('~')), sentence);
      assert.deepEqual(taken.doubts, []);
    }
  });
});

describe('the options of a table', () => {
  it('take digits for the numbers of columns, unless they stand among titles', () => {
    const text = 'Name,3,2\nAnn,Bo,Cy';
    assert.deepEqual(csv(text, { columns: ['1', '2'], titles: true }).plan.columns, [1, 2]);
    assert.deepEqual(csv(text, { columns: ['Name', '2'] }).plan.columns, [1, 3]);
  });

  it('say what a zero is', () => {
    const edgesWith = (options: object) => csv(',Xu,Yan\nAnn,0,4\nBo,3,0', options).graph.edgeCount;
    assert.deepEqual(
      [{}, { zeros: 'score' }, { costs: true }, { costs: true, zeros: 'none' }].map(edgesWith),
      [2, 4, 4, 2],
    );
  });

  it('join everyone in a group', () => {
    assert.deepEqual(entriesOf(csv('a,b\nc,d,e\nf', { shape: 'groups' })), ['a~b', 'c~d', 'c~e', 'd~e', 'f']);
  });

  it('keep the column and the row that the question uses out of a grid, with the places of their cells', () => {
    const text = 'Name,Mon,Limit,Tue\nAnn,4,2,3\nBo,5,1,\nLimit,7,,8';
    const reading = csv(text, { attributes: ['limit', 'Age'] });
    assert.deepEqual(entriesOf(reading), ['Ann~Mon', 'Ann~Tue', 'Bo~Mon']);
    const cells = ['Ann', 'Tue'].map((name) =>
      cellUnder(attributeOf(reading.table, 'limit')!, findVertex(reading.names, name))!,
    );
    assert.deepEqual(
      cells.map(({ value, range }) => value + textIn(text, range)),
      ['22', '88'],
    );
    assert.equal(attributeOf(reading.table, 'Age'), undefined);
  });

  it('leave a roster in plain words', () => {
    assert.equal(describePlan(csv('Name\nAnn\nBo')), '2 people, from the column Name');
  });
});

describe('the quick path for large grids', () => {
  const CELLS = ['0', '1', '17', '-2.5', '', 'inf', '1e3', '0.12345678901234567', '12345678901', '007'];
  for (const [what, joint, isLabelled] of [
    ['labelled', ',', true],
    ['bare', ' ', false],
  ] as const) {
    it(`gives the graph and weights of the ordinary path: ${what}`, () => {
      const random = new Random(3);
      const cell = () => CELLS[random.below(CELLS.length)] || (isLabelled ? '' : '5');
      const rows = times(2200, (row) => [...(isLabelled ? [`"w, ${row}"`] : []), ...times(90, cell)]);
      if (isLabelled) rows[900][7] = '"4"';
      const text = [...(isLabelled ? [['', ...times(90, (at) => `j${at}`)]] : []), ...rows]
        .map((row) => row.join(joint))
        .join('\n');
      assert.ok(text.length > 2 ** 20);
      const [quick, mapped] = [false, true].map((positions) => readGraph(text, { positions, weights: true }));
      assert.deepEqual([errorsOf(quick), quick.graph.vertexCount], [[], 2290]);
      for (const part of ['names', 'written', 'weights', 'side'] as const)
        assert.deepEqual(quick[part], mapped[part], part);
    });
  }
});
