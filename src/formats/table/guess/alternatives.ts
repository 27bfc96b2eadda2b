/** Which other readings are offered: each in words, with a sample, and the options that give it. */
import type { Shape } from '../../../options/readingOptions';
import type { Column as Choice } from '../../../options/syntax';
import { listed } from '../../../text/wording';
import type { Alternative } from '../../core/alternative';
import { shortened } from '../../core/describePlan';
import { isUnticked } from '../rows/cells';
import type { Candidate } from './candidates';
import { THRESHOLDS } from './evidence';
import { gridOf } from './grids';
import { namesIn } from './kinds';
import { areOneEntity, type Column } from './profile';
import { type Scored, type TableFacts, unusedEnds } from './score';

const MOST_SHOWN = 3;

/** `ranked` has the best first. `all` are the columns as they are written, whose titles the options must name. */
export function alternativesAmong(
  ranked: readonly Scored[],
  table: TableFacts,
  all: readonly Column[],
): Alternative[] {
  return rivalsOf(ranked[0], ranked.slice(1), table).map((rival) => {
    const { shape, columns } = rival;
    // Where the shape alone gives these columns, it spares a long list.
    const isImplied =
      columns.length === all.length &&
      columns.length > 2 &&
      rival === ranked.find((other) => other.shape === shape);
    return {
      sentence: withSample(rival),
      options: isImplied ? { shape } : { shape, columns: choicesFor(columns, all) },
    };
  });
}

/** Those that come close, the best of each shape first; and always the best that uses unused ends or suits the question. */
function rivalsOf(best: Scored, others: readonly Scored[], table: TableFacts): Scored[] {
  const differs = (other: Scored): boolean => !giveOneGraph(best, other);
  const close = others.filter(({ score }) => score > best.score - THRESHOLDS.margin).filter(differs);
  const unused = unusedEnds(best, table);
  const usingThem = others
    .filter(({ columns }) => columns[0] === best.columns[0] && unused.some((end) => columns.includes(end)))
    .filter(differs);
  const ofEachShape = close.filter((other) => other === close.find(({ shape }) => shape === other.shape));
  const asked = shapeAskedOf(table);
  const asAsked = others.filter(({ shape }) => shape === asked && shape !== best.shape);
  const wanted = [...usingThem.slice(0, 1), ...asAsked.slice(0, 1), ...ofEachShape, ...close];
  return wanted
    .filter((other, at) => wanted.findIndex((kept) => giveOneGraph(kept, other)) === at)
    .slice(0, THRESHOLDS.alternatives)
    .sort((a, b) => b.score - a.score);
}

/** A few short columns of bare numbers are edges or a matrix, and only the question suggests which. */
function shapeAskedOf({ filled, mayBeCosts, isUntitled, wantsLeast }: TableFacts): Shape | undefined {
  const isNarrow = filled.length >= THRESHOLDS.few && filled.length <= THRESHOLDS.edgeColumns;
  const fits = ({ kind, cells }: Column, at: number): boolean =>
    cells.length < THRESHOLDS.few * filled.length && (kind === 'whole' || (at > 1 && kind === 'number'));
  if (!mayBeCosts || !isUntitled || !isNarrow || !filled.every(fits)) return undefined;
  return wantsLeast ? 'grid' : 'pairs';
}

/** The same columns, or others that stand for the same: names or their ids, or two lists of as many names. */
function giveOneGraph(a: Candidate, b: Candidate): boolean {
  if (a.shape !== b.shape || a.columns.length !== b.columns.length) return false;
  const areTwins = (own: Column, other: Column, at: number): boolean =>
    own === other ||
    (own.distinct.size === other.distinct.size &&
      (a.shape === 'names' || (a.shape === 'grid' && at === 0) || areOneEntity(own, other)));
  return [b.columns, b.columns.toReversed()].some((columns) =>
    a.columns.every((column, at) => areTwins(column, columns[at], at)),
  );
}

export function withSample(candidate: Candidate): string {
  const words = sentenceFor(candidate);
  return `${words[0].toUpperCase()}${words.slice(1)}: ${sampleOf(candidate)}`;
}

/** By title if all of those are short and plain, and otherwise by number. */
export function choicesFor(columns: readonly Column[], all: readonly Column[]): Choice[] {
  const titles = columns.map(({ at }) => all[at].title);
  const isPlain = (title: string): boolean =>
    /^\p{L}[\p{L}\p{N} _.]{0,30}$/u.test(title) &&
    all.filter((other) => other.title.toLowerCase() === title.toLowerCase()).length === 1;
  return columns.length <= MOST_SHOWN && titles.every(isPlain) ? titles : columns.map(({ at }) => at + 1);
}

export function sentenceFor({ shape, columns }: Candidate): string {
  const nameOf = ({ title, at }: Column): string => shortened(title || `column ${at + 1}`);
  const some = (run: readonly Column[]): string => {
    const areNumbered = run.length > 1 && run.every(({ title }) => title === '');
    const names = run.map((column) => (areNumbered ? String(column.at + 1) : nameOf(column)));
    return `${areNumbered ? 'columns ' : ''}${run.length > MOST_SHOWN ? `${names[0]} to ${names.at(-1)}` : listed(names)}`;
  };
  if (shape === 'names') return `only the names in ${some(columns)}`;
  if (shape === 'groups') return `a group in each row, from ${some(columns)}`;
  if (shape !== 'grid') return `${nameOf(columns[0])} with ${some(columns.slice(1))}`;
  const { label, heads } = gridOf(columns);
  return `a grid of ${label ? nameOf(label) : 'the rows'} against ${some(heads)}`;
}

/** What the fullest of the first rows gives. */
export function sampleOf({ shape, columns }: Candidate): string {
  const few = (names: readonly string[]): string =>
    names.slice(0, MOST_SHOWN).map(shortened).join(', ') + (names.length > MOST_SHOWN ? ', …' : '');
  if (shape === 'names' || columns.length === 0) return few(columns[0]?.values ?? []);
  const { label, heads } =
    shape === 'grid' ? gridOf(columns) : { label: columns[0], heads: columns.slice(1) };
  const partnersIn = (row: number): string[] =>
    heads.flatMap(({ cells, separator, title, at }) => {
      if (shape !== 'grid') return namesIn(cells[row], separator);
      return cells[row] && cells[row] !== '0' && !isUnticked(cells[row]) ? title || `column ${at + 1}` : [];
    });
  const rows = columns[0].cells
    .slice(0, 10)
    .map((cell, row) => [label ? cell : `row ${row + 1}`, ...partnersIn(row)]);
  const [name = '', ...partners] =
    rows.find((row) => row[0] && row.length > Math.min(2, heads.length)) ??
    rows.find((row) => row[0] && row[1]) ??
    [];
  return shape === 'groups' ? few([name, ...partners]) : `${shortened(name)} – ${few(partners)}`;
}
