// Usage: tsx bench/formats/linear.ts [PATTERN]. Reads awkward inputs at two sizes; a linear reader takes four times as long.
import { readGraph } from '../../src/formats/readGraph';

const SIZE = 20_000;
const GROWTH = 4;
/** Halfway from linear to quadratic. Below the floor, in milliseconds, a ratio is noise. */
const [WORST_RATIO, FLOOR] = [9, 150];

const each = (count: number, piece: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => piece(at)).join('');
const graphml = (body: string, keys = '') => `<graphml>${keys}<graph>${body}</graph></graphml>`;

const INPUTS: Record<string, (n: number) => string> = {
  'dot, reopened': (n) => `graph { ${'subgraph s { a } -- b\n'.repeat(n)} }`,
  'dot, reopened with new vertices': (n) => `graph { ${each(n, (at) => `subgraph s { v${at} } -- {}\n`)} }`,
  'dot, nested ends': (n) => `graph { ${'{ a '.repeat(n)} ${'} -- b '.repeat(n)} }`,
  'dot, long chain with many attributes': (n) =>
    `graph { ${'a -- b -- '.repeat(n)} c [${each(n, (at) => `k${at}=1 `)}] }`,
  'dot, long default': (n) => `graph { edge [weight=${'1'.repeat(n)}] ${'a -- b\n'.repeat(n)} }`,
  'graphml, one line': (n) =>
    graphml(each(n, (at) => `<node id="é${at}"/><edge source="é${at}" target="é0"/>`)),
  'graphml, one label': (n) => graphml(each(n, (at) => `<node id="${at}" label="x"/>`)),
  'graphml, many defaults': (n) =>
    graphml(
      each(n, (at) => `<node id="${at}"/>`),
      each(n, (at) => `<key id="${at}"><default>1</default></key>`),
    ),
  'graphml, many attributes': (n) => graphml(`<node id="a" ${each(n, (at) => `k${at}="1" `)}/>`),
  'gml, quotes': (n) => `graph [ node [ id 1 label "${'"x'.repeat(n)}" ] ]`,
  'json, by position': (n) =>
    `{"nodes":[${each(n, (at) => `{"name":"v${at}"},`)}],"links":[${each(n, (at) => `{"source":${at},"target":0},`)}]}`,
  'json, neighbours': (n) => `{"${'k'.repeat(900)}":[${each(n, (at) => `${at},`)}]}`,
  'json, wide object': (n) => `[{${each(n, (at) => `"k${at}":1,`)}"from":1,"to":2}]`,
  'mermaid, one line': (n) => `graph TD;${each(n, (at) => `a${at} -- x --> b;`)}`,
  'mermaid, blank lines': (n) => `graph TD\na${'\n'.repeat(10 * n)}b`,
  'mermaid, quotes': (n) => `graph TD\na[${' "'.repeat(n)} x]`,
  'pajek, one label': (n) => `*Vertices ${n}\n${each(n, (at) => `${at + 1} "x"\n`)}`,
  'tgf, one label': (n) => `${each(n, (at) => `${at + 1} x y\n`)}#\n1 2`,
};

/** Tables that are wide: the title and the cells of each column after the first. */
const COLUMNS: Record<string, (at: number, row: number) => string> = {
  ticks: (at, row) => (row === 0 ? 'Mon' : (at + row) % 2 ? 'x' : ''),
  words: (at, row) => (row === 0 ? `P${at}` : (at * row) % 3 ? 'good' : 'poor'),
  matrix: (at, row) => (row === 0 ? `v${at}` : String((at + row) % 2)),
  choices: (at, row) => (row === 0 ? `Choice ${at}` : `v${at + row}`),
  names: (at, row) => (row === 0 ? `M${at >> 1} ${at % 2 ? 'last' : 'first'} name` : `w${at}x${row}`),
  scores: (at, row) =>
    row === 0 ? (at === 0 ? 'Partner' : `Score ${at}`) : at === 0 ? `w${row}` : `${at}.5`,
  untitled: (at, row) => String(at + row),
};
for (const [name, cell] of Object.entries(COLUMNS))
  INPUTS[`table of ${name}, wide`] = (n) =>
    each(5, (row) => `${row === 0 ? 'Name' : `v${row}`}${each(n / 2, (at) => `,${cell(at, row)}`)}\n`);

/** A run of one character, in the middle of each kind of text. */
const SETTINGS = [
  'a ? b\nc d',
  'Source,Target\na?b,c\nd,e',
  'Source,Target\n"a?b",c',
  'Source,Target,Weight\na,b,1?x',
  'graph TD\na ? b',
  'graph TD\na[x?y] -- ? --> b',
  'graph { a ? }',
  'graph [ node [ id ? ] ]',
  '[[1, ?]]',
  graphml('<node id="a" label="x?y"/>'),
  '*Vertices 1\n1 ?x',
  'p edge 2 1\ne 1 2 ?x',
  '@nodes\nlabel\n?x',
  '1 ?x\n#\n1 1',
];
for (const setting of SETTINGS)
  for (const char of ' \t-=.1,"<&(')
    INPUTS[JSON.stringify(setting.replaceAll('?', `${char}…`))] = (n) =>
      setting.replaceAll('?', char.repeat(n));

function millisecondsFor(text: string): number {
  const before = process.cpuUsage().user;
  readGraph(text, { positions: true, weights: true, cells: true });
  return (process.cpuUsage().user - before) / 1000;
}

const chosen = Object.entries(INPUTS).filter(([name]) => new RegExp(process.argv[2] ?? '').test(name));
const slow = chosen.filter(([name, make]) => {
  const [small, large] = [SIZE, GROWTH * SIZE].map((size) => millisecondsFor(make(size)));
  const isSlow = large > FLOOR && large > WORST_RATIO * small;
  if (large > FLOOR)
    console.log(
      `${isSlow ? 'SLOW' : '    '} ${(large / small).toFixed(1).padStart(5)}× ${large.toFixed(0).padStart(6)} ms  ${name}`,
    );
  return isSlow;
});
console.log(`${chosen.length - slow.length} of ${chosen.length} inputs are read in linear time.`);
process.exitCode = slow.length > 0 ? 1 : 0;
