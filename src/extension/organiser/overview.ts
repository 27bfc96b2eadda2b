/** What the page is told of a reading and its answer. */
import { describePlan } from '../../formats/core/describePlan';
import type { Choices } from '../../formats/core/plan';
import type { Reading } from '../../formats/core/reading';
import type { Answer } from '../../pairing/question';
import type { DoubtedPart } from '../../protocol/choosing';
import { MOST_CHOOSABLE, type Outcome, type ReadingView } from '../../protocol/organiser';
import { weightText } from '../../results/facts';
import { describeClaim, describeRounding, describeRounds, titleOfPairsToAvoid } from '../../results/summary';
import { counted, numeral } from '../../text/wording';

/** A file that has not been saved yet has no ending. */
const GRAPH_FILE = /\.graph$|^Untitled-\d+$/i;

const LONGEST_BRIEF = 100;
/** The codes of the doubts that a choice settles. */
const DOUBTED: readonly (readonly [string, DoubtedPart])[] = [
  ['other-sheets', 'sheet'],
  ['doubtful-titles', 'titles'],
  ['doubtful-columns', 'columns'],
  ['doubtful-sides', 'sides'],
  ['doubtful-weights', 'weight'],
];

export function readingView(reading: Reading | undefined, choices: Choices, fileName: string): ReadingView {
  const isGuessed = Object.keys(choices).length === 0;
  if (!reading) {
    const sentence = 'This file has not been read.';
    return {
      sentence,
      brief: sentence,
      doubts: [],
      doubted: [],
      choices,
      failed: false,
      listsPairs: true,
      isTable: false,
      isPlain: isGuessed,
    };
  }
  const { plan, table, doubts } = reading;
  const failed = reading.diagnostics.some(({ severity }) => severity === 'error');
  const isPlain = isGuessed && plan.format === 'edges' && GRAPH_FILE.test(fileName);
  const top = table && {
    titles: table.titles,
    rows: table.firstRows.map((row) => row.slice(0, MOST_CHOOSABLE)),
    sheets: table.sheets,
    isUnlabelled: isUnlabelledGrid(reading),
  };
  const sentence =
    table && !plan.columns && failed
      ? 'This table cannot be read as chosen.'
      : `${table && plan.columns ? '' : 'Read as: '}${describePlan(reading)}.`;
  const listsPairs = !listsNoPairs(reading);
  const isTable = !isPlain && (table !== undefined || !listsPairs);
  const doubted = DOUBTED.filter(
    ([code, part]) =>
      table && choices[part] === undefined && reading.diagnostics.some((problem) => problem.code === code),
  ).map(([, part]) => part);
  const brief =
    table && plan.columns && sentence.length > LONGEST_BRIEF
      ? `${describePlan({ plan, table: { ...table, otherColumns: [] } })}.`
      : sentence;
  return { sentence, brief, doubts, doubted, choices, plan, top, failed, listsPairs, isTable, isPlain };
}

export function outcomeOf(
  reading: Reading,
  answer: Answer,
  round: number,
): Omit<Outcome, 'serial' | 'warnings'> {
  const { size, weighted } = answer.rounds[round].solution;
  const nameCount = reading.graph.vertexCount;
  const leftOver = nameCount - 2 * size;
  const isRoster = listsNoPairs(reading) && !answer.question.complement;
  const summary = [
    counted(size, 'pair'),
    ...(weighted ? [`total ${weightText(weighted.total)}`] : []),
    `${leftOver === 0 ? 'none' : numeral(leftOver)} left over`,
    counted(nameCount, 'name'),
  ];

  return {
    summary: isRoster ? [counted(nameCount, 'name'), 'no pairs yet'] : summary,
    notes: [
      ...(answer.rounds.length > 1 ? [] : [describeClaim(answer)]),
      ...describeRounds(answer),
      ...describeRounding(answer),
    ],
    round,
    roundCount: answer.rounds.length,
    nameCount,
    isRoster,
    titleToAvoid: answer.question.complement ? undefined : titleOfPairsToAvoid(reading),
  };
}

/** Whether a new draw of the same file changed nothing, which would otherwise look like a dead button. */
export function drewTheSame(before: Answer, after: Answer): boolean {
  const { seed } = after.question;
  if (seed === undefined || seed === before.question.seed) return false;
  return after.rounds.every(({ solution: { mate } }, round) => {
    const earlier = before.rounds[round]?.solution.mate;
    return earlier?.length === mate.length && mate.every((partner, vertex) => partner === earlier[vertex]);
  });
}

/** Each of its columns then stands for a vertex. */
function isUnlabelledGrid({ plan, graph, side }: Reading): boolean {
  if (plan.shape !== 'grid' || !plan.columns) return false;
  const across = side ? side.reduce((count, own) => count + own, 0) : graph.vertexCount;
  return across === plan.columns.length;
}

function listsNoPairs({ graph }: Reading): boolean {
  return graph.edgeCount === 0 && graph.vertexCount > 1;
}
