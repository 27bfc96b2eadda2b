/** A header `n m` or `L R m`, then m pairs, as programming contests write graphs. */
import type { Context } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import {
  type CountedSurvey,
  firstIdOf,
  holdsAsOneSpace,
  holdsAsTwoSpaces,
  surveyPairs,
} from './countedSurvey';
import { checkEdgeCount, checkLimits, type Count, requireHeader } from './header';
import { declareIds, LEFT_AND_RIGHT, readPairs } from './ids';

/** Detection hands over its survey, which spares a pass over the file. */
export function readCounted(context: Context, surveyed?: CountedSurvey): void {
  const { scanner, builder, problems } = context;
  const header = requireHeader(scanner, 2, 'vertices edges');
  const survey = surveyed ?? surveyPairs(scanner, header, Infinity);
  const first = firstIdOf(survey);
  if (!hasTwoSpaces(header, survey)) {
    checkLimits([header[0]], header[1]);
    checkEdgeCount(context, header[1], readPairs(context, declareIds(context, header[0].value, first)));
    return reportLoopsAndRepeats(context);
  }
  checkLimits(header.slice(0, 2), header[2]);
  const message =
    'The header is read as “L R m”: the columns are separate sets of vertices, named L1, … and R1, ….';
  if (holdsAsOneSpace(header, survey)) {
    problems.warn(
      'ambiguous-format',
      `${message} If it means “n m”, remove its third number.`,
      scanner.range(),
    );
  } else {
    problems.inform('two-sides', message, scanner.range());
  }
  builder.table.sides = LEFT_AND_RIGHT;
  const [left, right] = [0, 1].map((side) => declareIds(context, header[side].value, first, side));
  checkEdgeCount(context, header[2], readPairs(context, left, right));
  reportLoopsAndRepeats(context);
}

/** Where neither reading holds exactly, the count nearer to the number of rows is that of the edges. */
export function hasTwoSpaces(header: readonly Count[], survey: CountedSurvey): boolean {
  if (holdsAsTwoSpaces(header, survey)) return true;
  const miss = (field: number): number => Math.abs(header[field].value - survey.pairs);
  return header.length === 3 && miss(2) < miss(1);
}
