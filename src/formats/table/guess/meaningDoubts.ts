/** Signs that a table means something which no choice of shape and columns would give. */
import { cited } from '../../../text/wording';
import { shortened } from '../../core/describePlan';
import { isUnticked, labelsFrom } from '../rows/cells';
import type { Survey } from '../rows/survey';
import { sampleOf } from './alternatives';
import type { Candidate } from './candidates';
import { THRESHOLDS } from './evidence';
import type { OpenPoint, Wanted } from './guess';
import { kindOf } from './kinds';
import { called, type Column, isKey, rowsUnder } from './profile';
import { saysToAvoid } from './titleWords';

const VERDICT =
  /^(?:is.?)?(?:available|compatible|allowed|accepted|eligible|possible|match(?:ed)?|ok|can\b.*|connected|linked)\??$/i;

export function meaningDoubts(
  best: Candidate,
  all: readonly Column[],
  survey: Survey,
  wanted: Wanted,
): (OpenPoint | false | undefined)[] {
  return [
    avoidanceDoubt(best),
    best.shape === 'pairs' && refusalDoubt(all),
    best.shape === 'grid' && repeatedTitleDoubt(best),
    !wanted.shape &&
      (commaDoubt(best, survey, wanted) || pairInCellDoubt(best) || ownerDoubt(best) || sidewaysDoubt(best)),
  ];
}

function avoidanceDoubt(best: Candidate): OpenPoint | undefined {
  const column =
    best.shape === 'grid' ? undefined : best.columns.slice(1).find(({ title }) => saysToAvoid(title));
  if (!column) return undefined;
  const sentence = `Anyone with anyone, but not these pairs: ${sampleOf(best)}`;
  return {
    code: 'pairs-to-avoid',
    message: `People are paired with those under ${called(column)}.`,
    alternatives: [{ sentence, options: { complement: true } }],
  };
}

/** `Ann,Monday,no`, under Available. */
function refusalDoubt(all: readonly Column[]): OpenPoint | undefined {
  const column = all.find(
    ({ title, values }) => VERDICT.test(title) && values.some((value) => value === '0' || isUnticked(value)),
  );
  return (
    column && {
      code: 'doubtful-rows',
      message: `Every row is read as a pair, also where ${called(column)} says no. Remove the rows that are none.`,
    }
  );
}

function repeatedTitleDoubt({ columns }: Candidate): OpenPoint | undefined {
  const labels = labelsFrom(columns.slice(1).map(({ title }) => title)).filter(Boolean);
  const lastAt = new Map(labels.map((label, at) => [label, at]));
  const label = labels.find((other, at) => lastAt.get(other) !== at);
  if (label === undefined) return undefined;
  const message = `${cited(label)} heads two columns, and counts once. If they are two, tell their titles apart.`;
  return { code: 'repeated-name', message };
}

/** Rows of numbers may all be neighbours, of a vertex that only the row's place names. */
function ownerDoubt({ shape, columns: [owner] }: Candidate): OpenPoint | false {
  const message = 'The first number of each row is read as its vertex, though some start several rows.';
  return (
    shape === 'lists' &&
    !owner.title &&
    owner.kind === 'whole' &&
    !isKey(owner) && { code: 'doubtful-columns', message }
  );
}

function sidewaysDoubt({ columns }: Candidate): OpenPoint | false {
  const message =
    'One row holds only addresses, so each column may be a person. If so, give each person a row instead.';
  const holdsAddresses = (row: readonly string[]): boolean =>
    row.length > 2 && row.every((cell) => kindOf(cell) === 'contact');
  return (
    columns[0]?.kind === 'name' &&
    rowsUnder(columns.slice(0, THRESHOLDS.ends)).some(holdsAddresses) && { code: 'doubtful-columns', message }
  );
}

/** `Ann,6;2;3` may be a name and a list. */
function commaDoubt({ columns: [owner] }: Candidate, survey: Survey, wanted: Wanted): OpenPoint | false {
  const cells = survey.delimiter === ';' && !wanted.delimiter && owner?.at === 0 ? owner.values : [];
  if (cells.length === 0 || !cells.every((cell) => /\p{L},\S/u.test(cell))) return false;
  const sentence = `Commas between the cells: ${shortened(cells[0]).replace(',', ' – ')}`;
  return {
    code: 'doubtful-columns',
    message: `Semicolons part the cells, so ${cited(cells[0])} is read as one name.`,
    alternatives: [{ sentence, options: { delimiter: 'comma' } }],
  };
}

function pairInCellDoubt({ shape, columns }: Candidate): OpenPoint | false {
  const names = shape === 'names' ? columns[0].values : [];
  const message = 'Each cell is read as one name. If it holds a pair, give each of the two its own column.';
  return (
    names.length > 0 &&
    names.every((name) => / (?:&|and|vs?\.?|-) |[^\s\d],\S|,.*,/.test(name)) && {
      code: 'pair-in-cell',
      message,
    }
  );
}
