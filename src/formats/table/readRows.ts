/** Tables that come as cells, not as text. */
import type { Shape } from '../../options/readingOptions';
import type { Context } from '../core/context';
import { withSample } from './guess/alternatives';
import { guessTable, wantedIn } from './guess/guess';
import { adopt, readBody, reportGraph, skipTop } from './readTable';
import { type Numbers, recordsFrom } from './rows/records';
import { type Survey, surveyOf } from './rows/survey';

/** Reads a sheet as any table is read. Row i is reported as line i, so keep the empty rows. */
export function readRows(
  context: Context,
  rows: readonly (readonly string[])[],
  numbers: Numbers = [],
): void {
  const survey = { ...surveySheet(rows, numbers), isKnownName: context.options.isKnownName };
  const layout = adopt(context, guessTable(survey, wantedIn(context)));
  context.settled.plan = { ...context.settled.plan, delimiter: undefined };
  readBody(context, layout, () => skipTop(recordsFrom(rows, numbers), layout));
  reportGraph(context, layout, false);
}

/** The best reading of a sheet, with a score that compares with those of other sheets. Undefined if it has none. */
export function rateRows(
  rows: readonly (readonly string[])[],
): { score: number; shape: Shape; sentence: string } | undefined {
  const { best } = guessTable(surveySheet(rows), {});
  return best?.columns[0]?.values.length
    ? { score: best.score, shape: best.shape, sentence: withSample(best) }
    : undefined;
}

function surveySheet(rows: readonly (readonly string[])[], numbers?: Numbers): Survey {
  return { ...surveyOf(recordsFrom(rows, numbers), ','), isSheet: true };
}
