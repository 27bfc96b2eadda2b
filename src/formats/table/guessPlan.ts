/** The one step that guesses how rows are to be read. What the user has fixed is left alone. */
import { FILE_START, type Range } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import { cited, listed } from '../../text/wording';
import type { Choices, Column as ChosenColumn } from '../core/plan';
import { holdsNoData, isNobody, labelsFrom, UNTICKED } from './cells';
import { called, type Column, columnsOf, determines, type Guess, holdsCells, isKey } from './columns';
import { guessMatrix } from './guessGrid';
import { guessShape } from './guessShape';
import { guessSides } from './guessSides';
import { guessTop, type Verdict } from './guessTitles';
import { guessWeight } from './guessWeight';
import { withJoinedNames } from './joinNames';
import type { Layout } from './layout';
import { rangeOfCells } from './records';
import type { Row, Survey } from './survey';
import { isAside, says, wordsOf } from './titleWords';

export type Doubt = readonly [code: string, message: string | undefined];

export interface Guessed {
  readonly survey: Survey;
  readonly headings: readonly Row[];
  readonly verdict: Verdict;
  readonly titles: readonly string[];
  readonly columns: readonly Column[];
  /** Where the first row stands, which is where doubts are shown. */
  readonly range: Range;
  readonly doubts: readonly Doubt[];
  /** A refusal if no reading is plausible, or a choice does not fit. */
  readonly layout: Layout | Refusal;
}

export function guessPlan(survey: Survey, choices: Choices, wantsWeights: boolean): Guessed {
  const { headings, verdict } = guessTop(survey, choices);
  const [top] = survey.rows.slice(headings) as (Row | undefined)[];
  const isTitled = top !== undefined && (verdict === 'yes' || verdict === 'likely');
  const body = survey.rows
    .slice(headings + Number(isTitled))
    .map(({ values }) => values)
    .filter((row) => !holdsNoData(row));
  // R writes no title above the names of the rows.
  const isShort =
    isTitled &&
    body.length > 1 &&
    body.every((row) => row.length === top.values.length + 1 && row.at(-1) !== '') &&
    new Set(body.map(([name]) => name)).size === body.length &&
    (body.length === top.values.length || body.every(([name], row) => +name === +body[0][0] + row));
  const written = isTitled ? [...(isShort ? [''] : []), ...top.values.map((title) => title.trim())] : [];
  const columns = columnsOf(
    written,
    body,
    /^(?::|->)$/.test(survey.delimiter) || (choices.shape === 'lists' && choices.columns?.length === 2),
  );
  const titles = columns.map(({ title }) => title);
  const range = top ? rangeOfCells(top.cells[0], top.cells.at(-1)) : FILE_START;
  const found = { survey, headings: survey.rows.slice(0, headings), verdict, titles, columns, range };
  try {
    const chosen = choices.columns?.map((choice) => columnFor(choice, columns, range).at);
    const joined = withJoinedNames(columns, ({ at }) => chosen?.includes(at) ?? false);
    const guess = shapeFor(joined, survey, { ...choices, columns: chosen?.map((at) => at + 1) }, range);
    const chosenWeight = choices.weight && columnFor(choices.weight, joined, range);
    const {
      weight,
      decimalMark,
      doubt: weightDoubt,
    } = guessWeight(guess, joined, survey.delimiter, chosenWeight);
    const hasLabels = guess.shape !== 'grid' || labelsRows(guess.columns, isTitled);
    const { sides, doubt: sidesDoubt } = guessSides(guess, hasLabels, survey.complete, choices.sides);
    const used = new Set([...guess.columns, weight]);
    const others = joined.filter((column) => column.kind !== 'empty' && !used.has(column));
    const ends = guess.shape === 'grid' ? guess.columns.slice(0, Number(hasLabels)) : guess.columns;
    const zeroIsScore =
      guess.shape === 'grid' && sides === 'yes' && hasZerosAndGaps(guess.columns.slice(Number(hasLabels)));
    const layout: Layout = {
      delimiter: survey.delimiter,
      skippedRows: headings + Number(isTitled),
      firstLine: survey.rows[0]?.cells[0].line ?? Infinity,
      titleCells: isTitled ? top.cells : undefined,
      titles,
      shape: guess.shape,
      columns: guess.columns.map(({ at }) => at),
      joins: guess.columns.flatMap(({ at, title, parts }) => (parts ? { at, title, parts } : [])),
      hasLabels,
      labels: guess.shape === 'grid' ? labelsOf(guess.columns, hasLabels, sides === 'no') : [],
      separators: guess.columns.map(({ separator }, at) =>
        guess.shape === 'lists' && at > 0 ? separator : undefined,
      ),
      isOpenEnded: guess.shape === 'lists' && guess.columns.at(-1) === joined.at(-1) && titles.at(-1) === '',
      weight: weight?.at,
      decimalMark,
      isRanked:
        guess.shape === 'lists' &&
        !weight &&
        choices.weight !== 0 &&
        areRanked(guess.columns, survey.delimiter),
      sides,
      otherColumns: others.map(({ at }) => at),
      owners: others.map((column) => (guess.shape === 'pairs' ? ownerOf(column, guess.columns) : 0)),
      zeroIsScore,
      spellings: guess.shape === 'lists' && sides === 'no' ? spellingsOf(guess.columns[0]) : new Map(),
      blanks: new Set(
        survey.rows.flatMap(({ cells }) =>
          ends.flatMap(({ at }) => (cells[at] && isNobody(cells[at].value) ? cells[at].value : [])),
        ),
      ),
    };
    const doubts: Doubt[] = [
      ['doubtful-titles', titleDoubt(verdict, top)],
      ['doubtful-columns', guess.doubt],
      ['doubtful-rows', guess.shape === 'pairs' ? refusalDoubt(columns) : undefined],
      [
        'doubtful-zeros',
        zeroIsScore
          ? 'An empty cell is read as no pair, and a zero as a pair with the score 0. If it is no pair, empty it.'
          : undefined,
      ],
      [
        'pair-in-cell',
        guess.shape === 'names' &&
        !choices.shape &&
        guess.columns[0].values.every((name) => / (?:&|and|vs?\.?|-) /.test(name)) &&
        guess.columns[0].values.length > 0
          ? 'Each cell is read as one name. If it holds a pair, give each of the two its own column.'
          : undefined,
      ],
      ['doubtful-sides', sidesDoubt],
      ['doubtful-weights', wantsWeights ? weightDoubt : undefined],
    ];
    return { ...found, layout, doubts };
  } catch (error) {
    if (error instanceof Refusal) return { ...found, layout: error, doubts: [] };
    throw error;
  }
}

function titleDoubt(verdict: Verdict, top: Row | undefined): string | undefined {
  const row = `The first row, ${cited(top?.values.filter(Boolean).join(', ') ?? '')},`;
  if (verdict === 'likely') return `${row} is read as titles. If it holds names, choose no titles.`;
  return verdict === 'unlikely' ? `${row} is read as names. If it holds titles, choose titles.` : undefined;
}

/** `Ann,Monday,no`, under Available. */
function refusalDoubt(all: readonly Column[]): string | undefined {
  const isVerdict =
    /^(?:is.?)?(?:available|compatible|allowed|accepted|eligible|possible|match(?:ed)?|ok|can\b.*|connected|linked)\??$/i;
  const column = all.find(
    ({ title, values }) =>
      isVerdict.test(title) && values.some((value) => value === '0' || UNTICKED.test(value)),
  );
  return (
    column &&
    `Every row is read as a pair, also where ${called(column)} says no. Remove the rows that are none.`
  );
}

function shapeFor(
  all: readonly Column[],
  { complete }: Survey,
  { shape, columns: chosen, weight, sides }: Choices,
  range: Range,
): Guess {
  if (all.length === 0) return { shape: 'pairs', columns: [] };
  const columns = chosen?.map((choice) => columnFor(choice, all, range));
  const [first, ...rest] = columns ?? [];
  const isGrid =
    rest.length > 1 &&
    rest.every(holdsCells) &&
    (!holdsCells(first)
      ? rest.some(({ kind }) => kind === 'mark') ||
        !rest.some(({ title }) => says(title, 'choice', 'partner'))
      : guessMatrix([first, ...rest], complete));
  const implied = isGrid
    ? 'grid'
    : rest.length > 1 || rest[0]?.separator
      ? 'lists'
      : rest.length > 0
        ? 'pairs'
        : 'names';
  const weighing = weight ? columnFor(weight, all, range) : undefined;
  if (weighing && !weighing.values.some((value) => /\d/.test(value)))
    throw new Refusal(
      'bad-choice',
      `There are no numbers under ${called(weighing)}, so it cannot be the weight.`,
      range,
    );
  const free = all.map((column) =>
    column === weighing ? { ...column, kind: 'empty' as const, title: '' } : column,
  );
  const guess = columns?.length
    ? { shape: shape ?? implied, columns }
    : shape === 'names' && sides
      ? { shape, columns: guessShape(free, complete, 'pairs')?.columns ?? [] }
      : guessShape(free, complete, shape);
  if (!guess)
    throw new Refusal(
      'no-columns',
      `No two columns of this table seem to hold names to pair. Choose them among ${namesOf(all)}.`,
      range,
    );
  const count = guess.columns.length;
  const unfit = (problem: string): Refusal => new Refusal('bad-choice', problem, range);
  if (new Set(guess.columns).size < count || (weighing && guess.columns.includes(weighing)))
    throw unfit('One column is chosen twice.');
  if (guess.shape === 'pairs' && count > 2)
    throw unfit('The shape “pairs” takes two columns. For more, choose “lists”.');
  if (guess.shape !== 'names' && count < 2)
    throw unfit(`The shape “${guess.shape}” needs more columns than are found. Choose them.`);
  return guess;
}

function columnFor(choice: ChosenColumn, all: readonly Column[], range: Range): Column {
  const text = String(choice).trim().normalize();
  const titled =
    typeof choice === 'number'
      ? undefined
      : (all.find(({ title }) => title === text) ??
        all.find(({ title }) => title.normalize().toLowerCase() === text.toLowerCase()));
  const column = titled ?? (/^[1-9]\d*$/.test(text) ? all.at(+text - 1) : undefined);
  if (column) return column;
  throw new Refusal('bad-choice', `There is no column ${cited(text)}. The table has ${namesOf(all)}.`, range);
}

function namesOf(all: readonly Column[]): string {
  if (all.every(({ title }) => title === ''))
    return all.length === 1 ? 'one column, with no title' : `the columns 1 to ${all.length}, with no titles`;
  const names = all.slice(0, 20).map(({ title, at }) => (title === '' ? String(at + 1) : cited(title)));
  return listed(all.length > names.length ? [...names, 'more'] : names);
}

/** Whether a grid's first column names the rows, and does not hold cells as the others do. */
function labelsRows(columns: readonly Column[], isTitled: boolean): boolean {
  const [first] = columns;
  const isSquare = first.cells.length === columns.length && first.title !== '' && !Number(first.cells[0]);
  return !holdsCells(first) || (isTitled && isKey(first) && !isSquare);
}

/** Under no titles, a matrix's columns are named as its rows are, or else numbered. */
function labelsOf(columns: readonly Column[], hasLabels: boolean, isMatrix: boolean): string[] {
  const untitled = (at: number): string => (hasLabels && isMatrix && columns[0].cells[at]) || String(at + 1);
  return labelsFrom(columns.slice(Number(hasLabels)).map(({ title }, at) => title || untitled(at)));
}

function hasZerosAndGaps(columns: readonly Column[]): boolean {
  const cells = columns.flatMap((column) => column.cells);
  return cells.includes('') && cells.includes('0') && cells.some((cell) => Math.abs(parseFloat(cell)) > 1);
}

/** Without the names that only their case tells apart. */
function spellingsOf({ distinct }: Column): Map<string, string> {
  const spellings = new Map([...distinct].map((name) => [name.toLowerCase(), name]));
  return spellings.size === distinct.size && [...distinct].every(({ length }) => length > 1)
    ? spellings
    : new Map();
}

/** Columns of choices are in order; names in one cell only if the title says so. */
function areRanked(columns: readonly Column[], delimiter: string): boolean {
  return columns.length > 2
    ? delimiter !== ' ' && !isAside(columns[1].title)
    : /\b(?:rank|order|prefer)/i.test(columns[1].title);
}

/** `Email 2` describes `Name 2`, and `Tutor load` the `Tutor`; failing that, a column that follows an end in step with it. */
function ownerOf(column: Column, ends: readonly Column[]): number {
  const [first, second] = ends.map(({ title }) => wordsOf(title));
  const marks = [
    first.filter((word) => !second.includes(word)),
    second.filter((word) => !first.includes(word)),
  ];
  const byTitle = marks.map((own) => own.some((word) => wordsOf(column.title).includes(word)));
  if (byTitle[0] !== byTitle[1]) return byTitle.indexOf(true);
  const inStep = ends.map((end) => determines(end, column) && column.distinct.size > 1);
  return inStep[0] !== inStep[1] ? inStep.indexOf(true) : -1;
}
