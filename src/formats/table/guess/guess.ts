/** Start here. Profiles a table, lists its candidate readings, scores them, and takes the best and its close rivals. */
import type { Choices } from '../../../options/readingOptions';
import { FILE_START, type Range } from '../../../text/positions';
import { Refusal } from '../../../text/refusal';
import { cited } from '../../../text/wording';
import type { Alternative } from '../../core/alternative';
import type { Context } from '../../core/context';
import type { ReadOptions } from '../../core/reading';
import { holdsNoData } from '../rows/cells';
import { rangeOfCells } from '../rows/records';
import type { Row, Survey } from '../rows/survey';
import { alternativesAmong, sampleOf, sentenceFor } from './alternatives';
import { candidatesIn, candidatesOf } from './candidates';
import { checkFit, columnsChosen, findColumn, noColumns } from './chosenColumns';
import { THRESHOLDS } from './evidence';
import { findTop, titlesOver, type Top } from './header';
import { withJoinedNames } from './joinNames';
import type { Layout } from './layout';
import { layOut } from './planDetails';
import { type Column, holdsCells, isKey, profileColumns } from './profile';
import { type Scored, scoreOf, type TableFacts } from './score';
import { namedEnds } from './titleWords';

/** What the user has fixed, and what the question needs. */
export type Wanted = Choices & Pick<ReadOptions, 'weights' | 'costs' | 'attributes'>;

export interface OpenPoint {
  readonly code: string;
  readonly message: string;
  readonly alternatives?: readonly Alternative[];
}

/** A table under one view of its first row. */
export interface Profile {
  readonly survey: Survey;
  readonly headings: readonly Row[];
  readonly headerRows: readonly Row[];
  readonly columns: readonly Column[];
  /** Where the first row stands, which is where doubts are shown. */
  readonly range: Range;
}

export interface Guess extends Profile {
  /** Whether the header, or the lack of one, is beyond doubt. */
  readonly isTopClear: boolean;
  /** A refusal if no reading is plausible, or a choice does not fit. */
  readonly layout: Layout | Refusal;
  readonly best?: Scored;
  readonly doubts: readonly OpenPoint[];
}

interface Ranking {
  readonly best: Scored;
  readonly alternatives: readonly Alternative[];
  /** The columns, once first and last names are joined. */
  readonly all: readonly Column[];
}

export function wantedIn({ choices, options: { weights, costs, attributes } }: Context): Wanted {
  return { ...choices, weights, costs, attributes };
}

export function guessTable(survey: Survey, wanted: Wanted): Guess {
  const top = findTop(survey, wanted);
  const profile = profileOf(survey, top, top.score > 0, wanted);
  const isTopClear = Math.abs(top.score) >= THRESHOLDS.margin;
  try {
    const { best, alternatives, all } = rank(profile, wanted);
    const { layout, doubts } = layOut(best, all, profile, wanted);
    const ofColumns = alternatives.length > 0 ? [columnsDoubt(best, alternatives)] : [];
    const ofHeader = isTopClear ? [] : [headerDoubt(survey, top, wanted)];
    return { ...profile, isTopClear, best, layout, doubts: [...ofHeader, ...ofColumns, ...doubts] };
  } catch (error) {
    if (error instanceof Refusal) return { ...profile, isTopClear, layout: error, doubts: [] };
    throw error;
  }
}

function profileOf(survey: Survey, top: Top, hasHeader: boolean, wanted: Wanted): Profile {
  const { rows, delimiter } = survey;
  const bodyAt = top.headings + (hasHeader ? top.depth : 0);
  const headerRows = rows.slice(top.headings, bodyAt);
  const asked = new Set(wanted.attributes?.map((title) => String(title).toLowerCase()));
  const body = rows
    .slice(bodyAt)
    .map(({ values }) => values)
    .filter((row) => !holdsNoData(row) && !asked.has(row[0].toLowerCase()));
  const areLists = /^(?::|->)$/.test(delimiter) || (wanted.shape === 'lists' && wanted.columns?.length === 2);
  const first = rows.at(top.headings);
  return {
    survey,
    headings: rows.slice(0, top.headings),
    headerRows,
    columns: profileColumns(hasHeader ? titlesOver(body, headerRows, wanted) : [], body, areLists),
    range: first ? rangeOfCells(first.cells[0], first.cells.at(-1)) : FILE_START,
  };
}

/** Throws a `Refusal` if no reading is plausible, or a choice does not fit. */
function rank({ survey, columns: written, range }: Profile, wanted: Wanted): Ranking {
  const fixed = columnsChosen(wanted, written, range);
  const all = withJoinedNames(written, ({ at }) => fixed.columns?.includes(at) ?? false);
  if (all.length === 0) return { best: { shape: 'pairs', columns: [], score: 0 }, alternatives: [], all };
  // A rule may compare the very names that head the rows.
  const namesRows = (column: Column): boolean =>
    column.sense === 'name' || (column.at === 0 && isKey(column) && !holdsCells(column));
  const attributes = (wanted.attributes ?? []).flatMap((choice) => findColumn(choice, written) ?? []);
  const taken = [fixed.weight, ...attributes.filter((column) => !namesRows(column)).map(({ at }) => at)];
  const free = all.filter(({ at }) => !taken.includes(at) || fixed.columns?.includes(at));
  const filled = free.filter(({ kind }) => kind !== 'empty');
  const table: TableFacts = {
    survey,
    filled,
    mayBeGrid:
      filled.length > THRESHOLDS.few &&
      isKey(filled[0]) &&
      filled.every((column, at) => (at === 0 ? !holdsCells(column) : column.title && holdsCells(column))),
    isUntitled: all.every(({ title }) => title === ''),
    arrow: namedEnds(free.map(({ title }) => title))?.map((at) => free[at]) ?? [],
    wantsWeights: wanted.weights === true,
    mayBeCosts:
      wanted.weights === true && !survey.isEdgeList && (survey.isSheet || all.length > THRESHOLDS.few),
    wantsLeast: wanted.costs === true,
    hasRules: attributes.some((column) => !holdsCells(column)),
  };
  const chosen = fixed.columns?.map((at) => all[at]);
  const listed = chosen ? candidatesOf(chosen, wanted.shape) : candidatesIn(free, table, wanted);
  for (const candidate of listed.slice(0, 1)) checkFit(candidate, fixed.weight, range);
  const ranked = listed
    .map((candidate) => ({ ...candidate, score: scoreOf(candidate, table) }))
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  const isForced = (wanted.shape ?? chosen) !== undefined || all.length < THRESHOLDS.few || table.isUntitled;
  const namesNobody = best?.shape === 'names' && /number|date|mark/.test(best.columns[0].kind);
  if (!best || (!isForced && (namesNobody || best.score < THRESHOLDS.plausible))) throw noColumns(all, range);
  return { best, alternatives: chosen ? [] : alternativesAmong(ranked, table, written), all };
}

function columnsDoubt(best: Scored, alternatives: readonly Alternative[]): OpenPoint {
  const message = `This is read as ${sentenceFor(best)}, but another reading fits too.`;
  return { code: 'doubtful-columns', message, alternatives };
}

function headerDoubt(survey: Survey, top: Top, wanted: Wanted): OpenPoint {
  const titles = top.score <= 0;
  const row = cited(survey.rows[top.headings].values.filter(Boolean).join(', '));
  const message = `The first row, ${row}, is read as ${titles ? 'names' : 'titles'}.`;
  const { best } = guessTable(survey, { ...wanted, titles });
  const sentence = `The first row as ${titles ? 'titles' : 'names'}`;
  const alternatives = best ? [{ sentence: `${sentence}: ${sampleOf(best)}`, options: { titles } }] : [];
  return { code: 'doubtful-titles', message, alternatives };
}
