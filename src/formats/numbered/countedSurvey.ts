/** Weighs a first line of numbers as the header of the pairs below it. */
import { NOT_WHOLE, type Scanner } from '../../text/scanner';
import type { Count } from './header';

export interface CountedSurvey {
  /** Rows that start with two whole numbers, and other rows. */
  readonly pairs: number;
  readonly strays: number;
  /** The pairs with an id above the header's count of vertices. */
  readonly outOfRange: number;
  readonly lowestId: number;
  readonly highestFrom: number;
  readonly highestTo: number;
  /** Whether some row names one id twice, as only two sets of vertices would explain. */
  readonly hasDiagonal: boolean;
}

/** Scans the rows after the scanner's line, giving up once more than `patience` of them do not fit. */
export function surveyPairs(after: Scanner, header: readonly Count[], patience: number): CountedSurvey {
  const scanner = after.fork();
  const bound = header.length === 3 ? Math.max(header[0].value, header[1].value) : header[0].value;
  let [pairs, strays, outOfRange, highestFrom, highestTo] = [0, 0, 0, -1, -1];
  let lowestId = Infinity;
  let hasDiagonal = false;
  while (strays + outOfRange <= patience && scanner.nextRow()) {
    const from = scanner.value;
    const to = scanner.nextField() ? scanner.value : NOT_WHOLE;
    if (from === NOT_WHOLE || to === NOT_WHOLE) {
      strays++;
      continue;
    }
    pairs++;
    hasDiagonal ||= from === to;
    if (from > bound || to > bound) outOfRange++;
    lowestId = Math.min(lowestId, from, to);
    highestFrom = Math.max(highestFrom, from);
    highestTo = Math.max(highestTo, to);
  }
  return { pairs, strays, outOfRange, lowestId, highestFrom, highestTo, hasDiagonal };
}

export function firstIdOf({ lowestId }: CountedSurvey): number {
  return lowestId === 0 ? 0 : 1;
}

/** Whether the header holds as `n m`. */
export function holdsAsOneSpace([vertices, edges]: readonly Count[], survey: CountedSurvey): boolean {
  return holds(survey, vertices.value, vertices.value, edges.value);
}

/** Whether the header holds as `m n`. Pass a survey that did not give up. */
export function holdsReversed(header: readonly Count[], survey: CountedSurvey): boolean {
  return (
    header.length === 2 &&
    survey.strays === 0 &&
    survey.pairs === header[0].value &&
    idsSpanned(survey) <= header[1].value
  );
}

/** How many vertices the ids call for. */
export function idsSpanned(survey: CountedSurvey): number {
  return Math.max(survey.highestFrom, survey.highestTo) + 1 - firstIdOf(survey);
}

/** Whether the header holds as `L R m`. */
export function holdsAsTwoSpaces(header: readonly Count[], survey: CountedSurvey): boolean {
  return (
    header.length === 3 &&
    survey.pairs > 0 &&
    holds(survey, header[0].value, header[1].value, header[2].value)
  );
}

function holds(survey: CountedSurvey, fromCount: number, toCount: number, edgeCount: number): boolean {
  const first = firstIdOf(survey);
  const idsFit = survey.highestFrom < first + fromCount && survey.highestTo < first + toCount;
  return survey.strays + survey.outOfRange === 0 && survey.pairs === edgeCount && idsFit;
}
