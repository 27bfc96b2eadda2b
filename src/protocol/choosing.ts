/** What each control of the chooser does to the choices. Columns here count from 1. */
import type { Choices, Column, Shape } from '../formats/core/plan';

export type Role = 'name' | 'partner' | 'score' | 'unused';

/** What is chosen, over what was guessed, with the columns as numbers. */
export interface Layout {
  readonly shape?: Shape;
  readonly columns?: readonly number[];
  readonly weight?: Column;
}

export function roleOf({ columns = [], weight }: Layout, column: number): Role {
  if (columns.includes(column)) return columns[0] === column ? 'name' : 'partner';
  return weight === column ? 'score' : 'unused';
}

/** The other columns give way, and the shape follows where it must, so that the result can be read. */
export function withRole(layout: Layout, column: number, role: Role): Layout {
  const { shape = 'pairs', columns: before = [] } = layout;
  const [name, ...partners] = before;
  const others = partners.filter((partner) => partner !== column);
  let columns = before.filter((other) => other !== column);
  if (role === 'name') {
    columns = [column, ...partners.map((partner) => (partner === column ? name : partner))];
  } else if (role === 'partner') {
    if (name === column) columns = [...others.slice(0, 1), column, ...others.slice(1)];
    else if (name === undefined) columns = [column === 1 ? 2 : 1, column];
    else columns = [name, ...(shape === 'pairs' ? [column] : [...others, column].sort((a, b) => a - b))];
  }
  const weight = role === 'score' ? column : layout.weight === column ? 0 : layout.weight;
  if (columns.length === 0) return { weight };
  return { shape: columns.length === 1 ? 'names' : shape === 'names' ? 'pairs' : shape, columns, weight };
}

/** Columns are kept by title where that is plain, so that the choice outlives a column put in before them. */
export function withLayout(
  choices: Choices,
  { shape, columns, weight }: Layout,
  titles: readonly string[],
): Choices {
  const uses = new Map<string, number>();
  for (const title of titles) uses.set(title.toLowerCase(), (uses.get(title.toLowerCase()) ?? 0) + 1);
  const named = (column: Column): Column => {
    const title = typeof column === 'number' ? titles[column - 1] : undefined;
    return title && uses.get(title.toLowerCase()) === 1 && !/^\d+$/.test(title) ? title : column;
  };
  return made({ ...choices, shape, columns: columns?.map(named), weight: weight && named(weight) });
}

/** Chosen columns stay as far as they suit the new shape; otherwise they are guessed again. */
export function withShape(choices: Choices, shape: Shape): Choices {
  const { columns = [] } = choices;
  const kept = { names: columns.slice(0, 1), pairs: columns.slice(0, 2), lists: columns, grid: [] }[shape];
  const fits = kept.length >= (shape === 'names' ? 1 : 2);
  const weight = shape === 'pairs' && fits ? choices.weight : undefined;
  return made({ ...choices, shape, columns: fits ? kept : undefined, weight, sides: undefined });
}

/** Without its row of titles, a table knows its columns only by number. */
export function withTitles(choices: Choices, hasTitles: boolean, titles: readonly string[]): Choices {
  const numbered = (column: Column): Column =>
    typeof column === 'string' && titles.includes(column) ? titles.indexOf(column) + 1 : column;
  const { columns, weight } = choices;
  return made({
    ...choices,
    titles: hasTitles,
    columns: columns?.map(numbered),
    weight: weight && numbered(weight),
  });
}

/** These make other columns, or other titles, so what was said of the old ones is dropped. */
export function withSource(
  { format, encoding, sheet, delimiter }: Choices,
  change: Pick<Choices, 'format' | 'encoding' | 'sheet' | 'delimiter'>,
): Choices {
  return made(
    'format' in change ? { encoding, ...change } : { format, encoding, sheet, delimiter, ...change },
  );
}

export function made(choices: Choices): Choices {
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}
