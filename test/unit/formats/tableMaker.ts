/** Writes a random graph as a table in each shape, in words that no reader can know. */
import { Random } from '../../support/random';

export const SHAPES = [
  'pairs',
  'columns of choices',
  'lists in a cell',
  'a matrix',
  'a grid',
  'names',
] as const;

type Column = { title: string; cells: string[] };

export function madeUpTable(
  shape: (typeof SHAPES)[number],
  seed: number,
): { text: string; entries: string[] } {
  const source = new Random(7919 * seed + SHAPES.indexOf(shape));
  const random = () => source.fraction();
  const below = (count: number) => Math.floor(random() * count);
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  const times = <Item>(length: number, make: (at: number) => Item) =>
    Array.from({ length }, (_, at) => make(at));
  const used = new Set<string>();
  const word = (): string => {
    const made =
      pick([...'BDFGKLMPRSVZ']) +
      times(2 + below(2), () => pick([...'aeiou']) + pick([...'bdgkmpvz'])).join('');
    return used.has(made) ? word() : (used.add(made), made);
  };
  // Above a lone column of made-up words, nothing could tell a made-up title from a name.
  const namer = pick([
    ...(shape === 'names' ? [] : [word]),
    () => `${word()} ${word()}`,
    (at: number) => `p${100 + at}`,
  ]);
  const names = times(8 + below(15), namer);
  const others = (name: string, count: number) =>
    [...new Set(times(count, () => pick(names)))].filter((other) => other !== name);
  const edges: string[][] = [];
  let vertices = names;
  let columns: Column[] = [{ title: word(), cells: names }];

  if (shape === 'pairs') {
    edges.push(...names.flatMap((name) => others(name, 1 + below(3)).map((other) => [name, other])));
    const stem = word();
    const titles = pick([
      [word(), word()],
      [`${stem} 1`, `${stem} 2`],
    ]);
    columns = titles.map((title, end) => ({ title, cells: edges.map((edge) => edge[end]) }));
    vertices = [];
  } else if (shape === 'columns of choices' || shape === 'lists in a cell') {
    const width = 2 + below(3);
    const lists = names.map((name) => others(name, width));
    edges.push(...lists.flatMap((list, at) => list.map((other) => [names[at], other])));
    const [stem, joint] = [word(), pick([', ', ';'])];
    if (shape === 'lists in a cell')
      columns.push({ title: stem, cells: lists.map((list) => list.join(joint)) });
    else
      columns.push(
        ...times(width, (at) => ({ title: `${stem} ${at + 1}`, cells: lists.map((list) => list[at] ?? '') })),
      );
  } else if (shape !== 'names') {
    const heads = shape === 'a matrix' ? names : times(3 + below(6), word);
    const [yes, no] = pick([
      ['1', '0'],
      ['x', ''],
      ['yes', 'no'],
      ['TRUE', 'FALSE'],
    ]);
    for (const head of heads) {
      const marked = names.filter((name) => name !== head && random() < 0.3);
      edges.push(...marked.map((name) => [name, head]));
      columns.push({ title: head, cells: names.map((name) => (marked.includes(name) ? yes : no)) });
    }
    vertices = [...names, ...heads];
  }

  const [constant, kinds] = [word(), times(3, word)];
  const decoys = [
    (at: number) => `2026-0${1 + below(9)}-${10 + (at % 18)}`,
    () => constant,
    () => times(9, () => pick(kinds).toLowerCase()).join(' '),
    (at: number) => `u${at}@example.org`,
    () => pick(kinds),
    (at: number) => String(at + 1),
    () => (100 * random()).toFixed(2),
  ];
  const height = columns[0].cells.length;
  // A number beside a grid's own cells is one more of them to any reader.
  const isGrid = shape === 'a matrix' || shape === 'a grid';
  for (let count = below(4); count > 0; count--) {
    const decoy = pick(isGrid ? decoys.slice(0, 5) : decoys);
    columns.splice(below(isGrid ? 2 : columns.length + 1), 0, { title: word(), cells: times(height, decoy) });
  }
  const delimiter = pick([',', ';', '\t']);
  const line = (cells: string[]) =>
    cells.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter);
  const rows = [
    columns.map(({ title }) => title),
    ...times(height, (at) => columns.map(({ cells }) => cells[at])),
  ];
  const alone = vertices.filter((vertex) => !edges.some((edge) => edge.includes(vertex)));
  const entries = new Set([...edges.map((edge) => edge.toSorted().join('~')), ...alone]);
  return { text: rows.map(line).join('\n'), entries: [...entries].sort() };
}
