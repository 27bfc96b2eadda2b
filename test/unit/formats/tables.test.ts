import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describePlan } from '../../../src/formats/core/describePlan';
import { cellsOfEdge, cellsOfVertex } from '../../../src/formats/core/table';
import { findVertex, nameOf } from '../../../src/graph/names';
import { solveAndProve } from '../../../src/matching/solveAndProve';
import { type Choices, SHAPES } from '../../../src/options/readingOptions';
import { codesOf, entriesOf, errorsOf, read, textIn } from './support';

const FOLDER = path.join(__dirname, '../../fixtures/tables');
const csv = (text: string, options = {}) => read(text, { fileName: 'sheet.csv', ...options });
const graphOf = (entries: string) =>
  entries
    .split('|')
    .map((entry) => entry.split('~').sort().join('~'))
    .sort();

describe('the tables among the fixtures', () => {
  const rows = readFileSync(path.join(FOLDER, 'expected.tsv'), 'utf8').trim().split('\n').slice(1);
  for (const [file, vertices, edges, size] of rows.map((row) => row.split('\t'))) {
    it(`reads ${file} with no doubt, and again under its own plan`, () => {
      const bytes = readFileSync(path.join(FOLDER, file));
      const reading = read(bytes, { fileName: file });
      const { graph, plan, doubts } = reading;
      assert.deepEqual([errorsOf(reading), doubts], [[], []]);
      if (vertices === '-') assert.deepEqual([plan.shape, graph.edgeCount], ['names', 0]);
      else
        assert.deepEqual(
          [graph.vertexCount, graph.edgeCount, solveAndProve(graph).size],
          [+vertices, +edges, +size],
        );
      const again = read(bytes, plan);
      assert.deepEqual([again.plan, entriesOf(again)], [plan, entriesOf(reading)]);
    });
  }
});

describe('a clear table', () => {
  // What it is, its text, its graph, and the file's name if not sheet.csv.
  const CASES = [
    ['a roster', 'Ann Lee\nBo Ray\nCy', 'Ann Lee|Bo Ray|Cy'],
    ['a roster below a line of no-break spaces', '\u00a0\u00a0\nAnn Lee\nBo Ray', 'Ann Lee|Bo Ray'],
    ['a roster with a title', 'Name\nAnn Lee\nBo Ray', 'Ann Lee|Bo Ray', 'people.txt'],
    ['a roster in plain text', 'Ann Lee\nBo Ray\nCy de Wit\nDi', 'Ann Lee|Bo Ray|Cy de Wit|Di', 'people.txt'],
    ['a roster under a heading', 'Chess club,\n,\nPlayer,Rating\nAnn,1500\nBo,1200', 'Ann|Bo'],
    [
      'a roster with other columns',
      'Name,Email,Team\nAnn,a@x.org,Red\nBo,b@x.org,Red\nCy,c@x.org,Blue',
      'Ann|Bo|Cy',
    ],
    ['a roster with addresses and no titles', 'Ann,a@x.org\nBo,b@x.org', 'Ann|Bo'],
    [
      'a roster with wishes',
      'Name,Partner preference\nAnn,Female\nBo,Any\nCy,Any\nDi,Female',
      'Ann|Bo|Cy|Di',
    ],
    ['first and last names', 'First name,Last name,Age\nAnn,Lee,30\nAnn,Ray,41', 'Ann Lee|Ann Ray'],
    ['Gephi’s nodes', 'Id,Label,modularity_class\n0,Ann,1\n1,Bo,0', 'Ann|Bo'],
    [
      'names with commas',
      'Mentor,Mentee\n"Lee, Ann","Ray, Bo"\n"Lee, Ann","Wu, Cy"',
      'Lee, Ann~Ray, Bo|Lee, Ann~Wu, Cy',
    ],
    [
      'lists that end in semicolons',
      'ID,Name,Who suits you?\n1,Ann,Bo;Cy;\n2,Bo,Ann;\n3,Cy,',
      'Ann~Bo|Ann~Cy',
    ],
    ['lists in brackets', 'node,neighbors\n1,"[2, 3]"\n2,[1]\n3,[]', '1~2|1~3'],
    ['lists after colons', 'a: b c\nb: a\nc: a d\nd:', 'a~b|a~c|c~d', 'lists.txt'],
    ['lists with no titles', 'Ann,Bo,Cy\nBo,Ann,Di\nCy,Ann,Di\nDi,Bo', 'Ann~Bo|Ann~Cy|Bo~Di|Cy~Di'],
    ['choices with gaps', 'Name,First choice,Second choice\nAnn,Bo,N/A\nBo,none,Cy', 'Ann~Bo|Bo~Cy'],
    [
      'fixtures with a winner',
      'Home,Away,Winner\nAnts,Bees,Ants\nCats,Ants,Ants\nBees,Cats,Cats',
      'Ants~Bees|Ants~Cats|Bees~Cats',
    ],
    [
      'choices in careless case',
      'Name,Choice 1,Choice 2\nAnn Lee,bo ray,Cy\nBo Ray,ANN LEE,',
      'Ann Lee~Bo Ray|Ann Lee~Cy',
    ],
    ['NetworkX’s dictionaries', "a b {'weight': 3, 'label': 'x'}\nb c {}", 'a~b|b~c'],
    ['arrows with two numbers', '3 -> 1 5 1581\n2 -> 3 8 522', '1~3|2~3', 'a.graph'],
    ['titles above comments', 'source\ttarget\na\tb # first, of two\nb\tc', 'a~b|b~c', 'a.graph'],
    [
      'choices after a name in two columns',
      'Last name,First name,Choice 1,Choice 2\nLee,Ann,Bo Ray,Cy Wu\nRay,Bo,Ann Lee,',
      'Ann Lee~Bo Ray|Ann Lee~Cy Wu',
    ],
    [
      'choices by first name',
      'First name,Last name,Choice 1,Choice 2\nAnn,Lee,Bo,Cy\nBo,Ray,Ann,',
      'Ann~Bo|Ann~Cy',
    ],
    [
      'two names in four columns',
      'Mentor first name,Mentor last name,Mentee first name,Mentee last name\nAnn,Lee,Xu,Li\nAnn,Ray,Xu,Ma',
      'Ann Lee~Xu Li|Ann Ray~Xu Ma',
    ],
    [
      'partners by week',
      'Name,Week 1,Week 2\nAnn,Bo,Cy\nBo,Ann,Di\nCy,Di,Ann\nDi,Cy,Bo',
      'Ann~Bo|Ann~Cy|Bo~Di|Cy~Di',
    ],
    [
      'people known by address',
      'Timestamp,Email Address,Who suits you?\n2026-01-01,a@x.org,b@x.org\n2026-01-02,b@x.org,c@x.org',
      'a@x.org~b@x.org|b@x.org~c@x.org',
    ],
    [
      'lists of names that stand nowhere else',
      'Employee,Jobs\nAnn,"J1, J2"\nBo,J3\nCy,"J4, J5"',
      'Ann~J1|Ann~J2|Bo~J3|Cy~J4|Cy~J5',
    ],
    ['lists before the name', 'Who suits you?,Name\n"Bo, Cy",Ann\nAnn,Bo\n,Cy', 'Ann~Bo|Ann~Cy'],
    [
      'pairs of addresses',
      'Email 1,Email 2\na@x.org,b@x.org\nc@x.org,d@x.org',
      'a@x.org~b@x.org|c@x.org~d@x.org',
    ],
    ['a roster of numbered names', 'Name\nPerson 0\nPerson 1\nPerson 2', 'Person 0|Person 1|Person 2'],
    ['our own result, with marks in its names', 'Vertex,Mate\na,"b;c"\nb,d\n";",', 'a~b;c|b~d|;'],
    ['two sharing a room', 'Room,Student 1,Student 2\nA1,Ann,Bo\nA2,Cy,Di\nB1,Ed,Flo', 'Ann~Bo|Cy~Di|Ed~Flo'],
    ['two rows of titles', 'Mentor,,Mentee,\nName,Email,Name,Email\nAnn,a@x.org,Bo,b@x.org', 'Ann~Bo'],
    [
      'a form’s grid',
      'Timestamp,Name,Rate [Xu],Rate [Yan]\n2026-01-02,Ann,2,\n2026-01-03,Bo,1,5',
      'Ann~Xu|Bo~Xu|Bo~Yan',
    ],
    [
      'a grid of words',
      'Name,Mon,Tue,Wed\nAnn,Conflict,Preferred,Conflict\nBo,Available,Conflict,Conflict',
      'Ann~Tue|Bo~Mon|Wed',
    ],
    [
      'a grid with a row of units',
      'Driver,North,East,West\n,km,km,km\nIvo,7,,20\nJan,,30,\nKim,5,,',
      'Ivo~North|Ivo~West|Jan~East|Kim~North',
    ],
    ['choices before the name', 'Pick 1,Pick 2,Person\nXu,Yan,Ann\nXu,Zed,Bo', 'Ann~Xu|Ann~Yan|Bo~Xu|Bo~Zed'],
    ['a grid with totals', ',Xu,Yan,Total\nAnn,1,0,1\nBo,1,1,2\nTotal,2,1,3', 'Ann~Xu|Bo~Xu|Bo~Yan'],
    [
      'a grid with numbered rows',
      'Firm;Auditor 1;Auditor 2;Auditor 3\n1;310;0;790\n2;0;280;0',
      '1~Auditor 1|1~Auditor 3|2~Auditor 2',
    ],
    ['R’s matrix', '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0', 'a~b|b~c', 'm.txt'],
    ['a matrix with no labels', 'a,b,c\n0,1,0\n1,0,1\n0,1,0', 'a~b|b~c'],
    ['a matrix with no titles', 'a,0,1,0\nb,1,0,1\nc,0,1,0', 'a~b|b~c'],
    ['a numbered matrix', ',0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0', '0~1|1~2'],
    ['a matrix under its size', '4\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0', '1~2|2~3|3~4', 'm.txt'],
    ['distances', '0 2.5 3\n2.5 0 0\n3 0 0', '1~2|1~3', 'm.txt'],
    ['NetworkX’s lists', '#make.py\n# GMT Fri May  1 10:00:00 2026\n# \n0 1 2\n1\n2', '0~1|0~2', 'g.adjlist'],
    ['half a matrix', ',a,b,c\na,-,4,\nb,,-,2\nc,,,-', 'a~b|b~c'],
    ['pandas’ numbered columns', ',0,1\n0,5,6\n1,6,7\n2,7,9', '5~6|6~7|7~9'],
    ['u and v above numbered vertices', 'u,v\nv3,v5\nv6,v2', 'v3~v5|v6~v2', 'g.txt'],
    [
      'edges with two numbers each',
      '3 10 2 2\n7 9 5 19\n8 11 1 5\n12 14 6 3\n2 12 4 3',
      '3~10|7~9|8~11|12~14|2~12',
      'g.graph',
    ],
    ['weighted edges to x and y', 'a x 1\nb y 2\nc x 5', 'a~x|b~y|c~x', 'g.txt'],
    ['numbered edges to x and y', '1 x 1\n2 x 8\n3 y 5', '1~x|2~x|3~y', 'g.graph'],
    [
      'choices titled by their place',
      'Participant,1st preference,2nd preference\nAnn Lee,Chess,Drama\nBo Ray,Drama,Choir',
      'Ann Lee~Chess|Ann Lee~Drama|Bo Ray~Drama|Bo Ray~Choir',
    ],
    [
      'a roster with addresses, teams and no titles',
      'Ann,a@x.org,Sales\nBo,b@x.org,Legal\nCy,c@x.org,Sales\nDi,d@x.org,Design',
      'Ann|Bo|Cy|Di',
    ],
    [
      'a roster with addresses under its own title',
      'Employee_Name,Employee_EmailID\nAnn,a@x.org\nBo,b@x.org',
      'Ann|Bo',
    ],
    [
      'a roster whose rows are numbered under #',
      '#\tFull Name\n1\tAnn Lee\n2\tBo Ray\n3\tCy Wu',
      'Ann Lee|Bo Ray|Cy Wu',
      'a.tsv',
    ],
    [
      'a roster whose last names repeat',
      'Your name\nAnn Lee\nBo Lee\nCy Wu\nDi Wu',
      'Ann Lee|Bo Lee|Cy Wu|Di Wu',
    ],
    [
      'a grid of yeses with remarks',
      'Name,Mon,Tue,Wed\nAnn,YES: PERFECT,NO,NO\nBo,NO,YES,NO',
      'Ann~Mon|Bo~Tue|Wed',
    ],
    [
      'a grid with two limits in front',
      'Name,Least,Most,Mon,Tue,Wed,Thu\nAnn,2,3,x,,,x\nBo,2,4,,x,x,',
      'Ann~Mon|Ann~Thu|Bo~Tue|Bo~Wed',
    ],
    ['the neighbours on a cycle', '1 2 5\n2 1 3\n3 2 4\n4 3 5\n5 1 4', '1~2|2~3|3~4|4~5|1~5', 'g.graph'],
    [
      'a roster whose names follow their ids',
      'nurse_id,name,skill_level\nN1,Ann,ICU\nN2,Bo,ICU\nN3,Cy,General',
      'Ann|Bo|Cy',
    ],
    [
      'a grid under headings for groups of columns',
      'Who,Costs,,\nWorker,Weld,Paint,Drill\nAnn,4,,8\nBo,7,5,\nCy,,4,6',
      'Ann~Weld|Ann~Drill|Bo~Weld|Bo~Paint|Cy~Paint|Cy~Drill',
    ],
    [
      'a roster with several fields of numbers',
      'employee_name,email,hourly_rate,min_hours,max_hours\nAnn,a@x.org,11,20,40\nBo,b@x.org,14,16,30\nCy,c@x.org,12,20,35',
      'Ann|Bo|Cy',
    ],
    [
      'lists of numbers that are all as long',
      'name;wishes\nAnn;3,2,21\nBo;2,21,3\nCy;21,4,2',
      'Ann~3|Ann~2|Ann~21|Bo~2|Bo~21|Bo~3|Cy~21|Cy~4|Cy~2',
    ],
    [
      'full rankings with no titles',
      'Ann,Elm,Fir,Oak,Yew\nBo,Fir,Yew,Elm,Oak\nCy,Oak,Elm,Yew,Fir',
      ['Ann', 'Bo', 'Cy']
        .flatMap((name) => ['Elm', 'Fir', 'Oak', 'Yew'].map((tree) => `${name}~${tree}`))
        .join('|'),
    ],
    [
      'names with the surname first, among names of one word',
      'Source,Target\nAnon,"Lee, Ann K."\nAnon,"Ray, Bo"\nAnon,Editor\nAnon,"Van Wu, Cy"\nAnon,X. Y.',
      'Anon~Lee, Ann K.|Anon~Ray, Bo|Anon~Editor|Anon~Van Wu, Cy|Anon~X. Y.',
    ],
    ['an edge between the vertices that the titles name', 'u,v,weight\nu,x,4\nu,v,2\nv,y,1', 'u~x|u~v|v~y'],
    [
      'numbered ends beside a name for each edge',
      'u,v,Name\n4,2,High St\n2,7,Mill Rd\n7,9,Elm Way',
      '4~2|2~7|7~9',
    ],
    ['pairs with spaces between', 'a b\nb c\nc a', 'a~b|b~c|a~c'],
  ];
  for (const [what, text, graph, fileName = 'sheet.csv'] of CASES) {
    it(`is read with no doubt: ${what}`, () => {
      const reading = read(text, { fileName });
      assert.deepEqual([errorsOf(reading), entriesOf(reading), reading.doubts], [[], graphOf(graph), []]);
      assert.deepEqual(entriesOf(read(text, { ...reading.plan, fileName })), graphOf(graph));
    });
  }
});

describe('a table that may mean something else', () => {
  const late = (row: string) =>
    `from,to\n${Array.from({ length: 3000 }, (_, v) => `v${v},v${v + 1}\n`).join('')}${row}\n`;
  const CASES = [
    ['doubtful-columns', 'Student,Project,Supervisor\nAnn,P1,Xu\nBo,P2,Yan\nAnn,P2,Zed'],
    ['doubtful-columns', 'Name,Likes,Does not like\nAnn,Bo,Cy\nBo,Cy,Di\nCy,Di,Ann'],
    ['doubtful-columns', 'Ann,Bo,Cy\nDi,Ed,Flo\nGus,Hal,Ida'],
    ['doubtful-columns', 'Name,Sleep,Noise,Tidiness\nAnn,1,2,3\nBo,2,2,1\nCy,4,1,1'],
    ['doubtful-titles', 'Zorp,Blat\nAnn,Van\nBo,Van\nBo,Bus'],
    ['doubtful-rows', 'Doctor,Shift,Available\nAnn,Early,yes\nAnn,Late,no\nBo,Early,no'],
    ['doubtful-row', 'Mentor,Mentee\nAnn,Xu\n,Yan\n,Zed\nBo,Xu'],
    ['doubtful-row', 'Mentor,Mentee\nAnn,Xu\n,\nNote: ask Bo first,'],
    ['doubtful-zeros', ',Xu,Yan\nAnn,0,\nBo,3,2'],
    ['doubtful-columns', 'Name,Email\nAnn,a@x.org\nAnn,b@x.org'],
    ['pair-in-cell', 'Week,Pair\n1,Ann & Bo\n1,Cy & Di'],
    ['doubtful-zeros', ',T1,T2,T3\nAnn,0,5,6\nBo,4,3,7\nCy,5,5,8'],
    ['doubtful-sides', 'Number,Preferences\n1,"4, 3, 1"\n2,"1, 2"\n3,"2, 4"'],
    ['doubtful-columns', 'Ann,Bo,Cy\nBo,Cy,Ann\na@x.org,b@x.org,c@x.org'],
    ['placeholder', 'ann,bo,cy\nbo,cy,ann\ncy,ann,None\ndi,ann,bo'],
    ['repeated-name', 'Name\nAnn\nBo\nAnn'],
    ['repeated-name', 'Name,AM,PM,AM,PM\nAnn,x,,x,\nBo,,x,,x\nCy,x,x,,'],
    ['name-case', 'Name,Partner\nAnn,Bo\nbo,Cy'],
    ['unknown-mark', 'Name,Mon,Tue\nAnn,x,\nBo,x,x\nCy,x,x\nDi,x,x\nEd,x,x\nFlo,x,ill'],
    ['further-columns', late('v1,v7,v9')],
    ['list-in-cell', late('v1,"v7, v9"')],
    ['placeholder', late('v1,N/A')],
  ];
  for (const [code, text] of CASES) {
    it(`has the doubt ${code}: ${JSON.stringify(text.slice(-60))}`, () => {
      const { diagnostics } = csv(text);
      const doubts = csv(text).doubts.map(({ message }) => message);
      const found = diagnostics.find((diagnostic) => diagnostic.code === code);
      assert.ok(found && doubts.includes(found.message), JSON.stringify(doubts));
      assert.doesNotMatch(doubts.join(), /chain|save.* as CSV|add the comment/i);
    });
  }

  it('has no doubt for a late note under its own title', () => {
    const rows = Array.from({ length: 600 }, (_, v) => `v${v},v${v + 1},\n`).join('');
    assert.deepEqual(csv(`from,to,Notes\n${rows}v1,v7,late`).doubts, []);
  });

  it('is refused, with its first rows, if no column could hold names', () => {
    const reading = csv('Date,Price,Total\n2026-01-02,1.5,3.5\n2026-01-02,2.5,3.5');
    assert.match(errorsOf(reading)[0].message, /Choose them among “Date”, “Price” and “Total”/);
    assert.deepEqual(reading.table?.firstRows[1], ['2026-01-02', '1.5', '3.5']);
  });
});

describe('a choice', () => {
  const TEXT = 'Tutor,Room,Tutee,Fit\nAnn,R1,Xu,2\nBo,R1,Yan,3\nBo,R2,Xu,1';
  const CASES: [string, Choices, string][] = [
    [TEXT, { columns: ['tutor', 'Room'] }, 'Ann~R1|Bo~R1|Bo~R2'],
    [TEXT, { columns: [2, '3'] }, 'R1~Xu|R1~Yan|R2~Xu'],
    [TEXT, { columns: [1, 2, 3] }, 'Ann~R1|Ann~Xu|Bo~R1|Bo~Yan|Bo~R2|Bo~Xu'],
    [TEXT, { columns: ['Tutee'] }, 'Xu|Yan'],
    ['Mentor,Mentee\nAnn,Bo', { titles: false }, 'Mentor~Mentee|Ann~Bo'],
    ['Ann,Bo\nBo,Cy', { titles: true }, 'Bo~Cy'],
    ['Ann,Bo\nCy,Di', { shape: 'names' }, 'Ann|Cy'],
    ['Mentors,Mentees\nAnn,Xu\n,Yan', { shape: 'names', sides: true }, 'Ann|Xu|Yan'],
    ['Ann Lee\nBo Ray', { shape: 'names' }, 'Ann Lee|Bo Ray'],
    ['1 2 3\n2 4 5', { shape: 'lists' }, '1~2|1~3|2~4|2~5'],
    ['Name,Tall,Kind\nAnn,3,0\nBo,0,70', { shape: 'grid' }, 'Ann~Tall|Bo~Kind'],
    ['0 1 0\n1 0 0\n0 0 1', { sides: true }, 'r1~c2|r2~c1|r3~c3'],
    ['1 1\n1 2', { sides: true }, 'L1~R1|L1~R2'],
    ['Worker,Job\n1,2\n2,3', { sides: false }, '1~2|2~3'],
    ['a,b/c\nc/d', { delimiter: '/' }, 'a,b~c|c~d'],
    ['a b;c d\nc d;e', { delimiter: 'semicolon', format: 'edges' }, 'a b~c d|c d~e'],
  ];
  for (const [text, choices, graph] of CASES) {
    it(`is obeyed, as an option and as a comment: ${JSON.stringify(choices)}`, () => {
      const comments = Object.entries(choices).map(([key, value]) => `# ${key}: ${value}\n`);
      for (const reading of [read(text, choices), read(comments.join('') + text)])
        assert.deepEqual([errorsOf(reading), entriesOf(reading)], [[], graphOf(graph)]);
    });
  }

  it('of any shape reads a file with no rows', () => {
    for (const shape of SHAPES) assert.deepEqual(entriesOf(read('% nothing', { shape })), []);
  });

  it('overrides a comment', () => {
    assert.deepEqual(entriesOf(read('# titles: yes\na b\nb c', { titles: false })), ['a~b', 'b~c']);
  });

  it('that does not fit is an error that says what would', () => {
    const messageFor = (choices: Choices) => errorsOf(read(TEXT, choices))[0].message;
    assert.match(
      messageFor({ columns: ['Tutor', 'Pupil'] }),
      /no column “Pupil”.*“Tutor”, “Room”, “Tutee” and “Fit”/,
    );
    assert.match(messageFor({ weight: 'Tutee' }), /no numbers under “Tutee”/);
    assert.match(messageFor({ weight: 9 }), /no column “9”/);
    assert.match(messageFor({ columns: [1, 1] }), /twice/);
    const taken = read('Team\nRed\nRed', { shape: 'names', titles: true, attributes: ['Team'] });
    assert.match(errorsOf(taken)[0].message, /needs more columns/);
    assert.match(messageFor({ shape: 'pairs', columns: [1, 2, 3] }), /two columns/);
  });

  for (const comment of [
    'shape: grid',
    'shape: a square',
    'weight: kg',
    'columns: source target',
    'sides: 4',
  ]) {
    it(`is not made by prose such as # ${comment}`, () => {
      for (const body of ['a -- b\nb -- c', 'a b\nb c']) {
        const reading = read(`# ${comment}\n${body}`);
        assert.deepEqual(
          [reading.format, errorsOf(reading), entriesOf(reading)],
          ['edges', [], ['a~b', 'b~c']],
        );
      }
    });
  }
});

describe('the reading of a table', () => {
  it('says its plan in a sentence', () => {
    assert.equal(
      describePlan(csv('Tutor,Load,Tutee,Fit\nAnn,1,Xu,4\nBo,1,Ann,2')),
      'Pairs from Tutor and Tutee; scores in Fit; Load is not used',
    );
  });

  it('keeps the sides, the way round of each edge, and the side of a name that stands alone', () => {
    const { names, side, written } = csv('Mentee,Mentor\nXu,Ann\n,Bo\nYan,Ann', {
      columns: ['Mentor', 'Mentee'],
    });
    assert.deepEqual(
      [...written].map((vertex) => nameOf(names, vertex)),
      ['Ann', 'Xu', 'Ann', 'Yan'],
    );
    assert.deepEqual(
      ['Ann', 'Bo', 'Xu', 'Yan'].map((name) => side![findVertex(names, name)]),
      [0, 0, 1, 1],
    );
  });

  it('has no sides if one name is on both, however far down, and tells numbers apart that are', () => {
    const rows = Array.from({ length: 3000 }, (_, at) => `${at + 1},${at + 5000}\n`).join('');
    const mentors = csv(`Mentor,Mentee\n${rows}5000,1`);
    assert.deepEqual([mentors.side, mentors.plan.sides], [undefined, false]);
    const jobs = csv(`Worker,Job\n${rows}5000,1`);
    assert.deepEqual([jobs.graph.vertexCount, nameOf(jobs.names, 6001)], [6002, 'Job 1']);
  });

  it('gives the other cells of a vertex and of an edge', () => {
    const { table, names } = csv('name1,email1,name2,email2,note\nAnn,a@x.org,Bo,b@x.org,né', {
      cells: true,
    });
    assert.deepEqual(cellsOfEdge(table!, 0), ['a@x.org', 'b@x.org', 'né']);
    assert.deepEqual(cellsOfVertex(table!, findVertex(names, 'Bo')), ['', 'b@x.org', '']);
  });

  it('places each name of a list within its cell', () => {
    const text = 'Name,Likes\nAnn,"Bo, Cy"\nBo,Cy';
    const [, line, start, end] = csv(text).source!.mentions.subarray(8);
    assert.equal(textIn(text, { start: { line, character: start }, end: { line, character: end } }), 'Cy');
  });

  it('lists the mentions of a grid in the order of the text, also when its names come last', () => {
    const { mentions } = csv('Mon,Tue,Wed,Name\nx,,x,Ann').source!;
    assert.deepEqual(
      [...mentions.subarray(12)].filter((_, at) => at % 4 === 2),
      [0, 3, 5],
    );
  });

  it('offers to remove a repeated row only if it says nothing new', () => {
    assert.ok(codesOf(csv('from,to,weight\na,b,1\nb,c,2\nb,a,1')).includes('repeated-edge'));
    const { diagnostics } = csv('from,to,weight\na,b,1\nb,c,2\nb,a,9');
    assert.deepEqual(
      diagnostics.filter(({ fixes }) => fixes?.length),
      [],
    );
  });
});

describe('docs/tables.md', () => {
  const page = readFileSync(path.join(__dirname, '../../../docs/tables.md'), 'utf8');
  it('gives the figures of each example', () => {
    const examples = [...page.matchAll(/```\n([^`]+)```\n\nThis has (\d+) vertices and (\d+) edges/g)];
    assert.equal(2 * examples.length, page.split('```').length - 1);
    for (const [, text, vertices, edges] of examples) {
      const { graph, doubts } = csv(text);
      assert.deepEqual([graph.vertexCount, graph.edgeCount, doubts], [+vertices, +edges, []], text);
    }
  });
});
