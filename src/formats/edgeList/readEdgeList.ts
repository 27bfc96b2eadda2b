/** The `.graph` edge list. */
import { FILE_START, rangeOfLine } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import { cited } from '../../text/wording';
import { type Context, noteDirections, noteWeights, type Reader } from '../core/context';
import { reportCaseSlips } from '../core/letterCase';
import { quoteName } from '../core/quoteName';
import { reportLoopsAndRepeats } from '../core/repeats';
import { weightAmong } from './attributes';
import { slipIn } from './likelyMistakes';
import { type Line, spanOf } from './line';
import { reportUnevenRows } from './numberRows';
import { PlainLines } from './plainLine';
import { attributesOf, edgeRemover } from './removalFix';
import { StartingMatching } from './startingMatching';
import { errorIn } from './syntaxErrors';
import { dialectWith, tokenizeLine } from './tokenize';

/** Attributes with no weight among them are looked at for so many lines, in case one follows. */
const SLOW_LINES = 1000;

/** Follows the plan in `context.settled`. */
export const readEdges: Reader = (context) => {
  const { scanner, sample, builder, problems, settled, choices } = context;
  const dialect = dialectWith(settled.plan.delimiter) ?? 'spaces';
  const bodyLine = settled.bodyLine ?? 0;
  const plainLines = new PlainLines(scanner, builder, dialect);
  const matching = new StartingMatching(problems);
  while (scanner.nextLine()) {
    if (scanner.line < bodyLine || plainLines.read()) continue;
    const text = scanner.text();
    readLine(context, { number: scanner.line, text, dialect, tokens: tokenizeLine(text, dialect) }, matching);
    plainLines.skipsAttributes ||=
      choices.weight === undefined &&
      (builder.hasWeights ||
        (problems.has('weights-ignored') && scanner.line > SLOW_LINES && !builder.wantsWeights));
  }
  plainLines.flush();
  if (choices.weight !== undefined) settled.plan = { ...settled.plan, weight: choices.weight };
  if (choices.weight && !builder.hasWeights && builder.writtenEdges > 0)
    throw new Refusal(
      'bad-choice',
      `No edge has a weight under ${cited(String(choices.weight))}.`,
      FILE_START,
    );
  // SNAP says so in a comment; there an edge given both ways is no slip.
  const directed = sample.comments.find(({ text }) => /^# Directed graph\b/.test(text));
  if (directed) noteDirections(context, rangeOfLine(directed));
  reportLoopsAndRepeats(context, {
    expected: directed !== undefined,
    excused: matching.edges,
    detailsOf: attributesOf(context, dialect),
    fixesFor: edgeRemover(context, dialect),
  });
  reportCaseSlips(context, quoteName);
  reportUnevenRows(context, dialect);
  return { dialect, start: matching.mates(builder.table.count) };
};

function readLine(context: Context, line: Line, matching: StartingMatching): void {
  const { builder, problems } = context;
  const names = line.tokens.filter(({ kind, quotes }) => kind === 'name' && quotes !== 'unclosed');
  const error = errorIn(line);
  const problem = error ?? slipIn(line, names);
  if (problem) problems.add(problem);
  const mentions = names.map(({ value, start, end }) => builder.mentionName(value, line.number, start, end));
  if (error) return;
  const operators = line.tokens.filter(({ kind }) => kind === 'operator');
  const attributes = line.tokens.filter(({ kind, value }) => kind === 'attribute' && value !== '{}');
  const weight = attributes.length > 0 ? weightAmong(attributes, context.choices.weight) : undefined;
  for (let at = 0; at + 1 < names.length; at++) {
    const operator = operators.at(at);
    if (operator?.value === '==') {
      const [from, to] = [at, at + 1].map((end) => {
        return {
          vertex: builder.vertexOf(mentions[end]),
          name: names[end].value,
          range: spanOf(line, names[end]),
        };
      });
      matching.add({ index: builder.writtenEdges, ends: [from, to], operator: spanOf(line, operator) });
    } else if (operator && /[<>→←↔]/.test(operator.value)) {
      noteDirections(context, spanOf(line, operator));
    }
    builder.edge(mentions[at], mentions[at + 1]);
    if (weight !== undefined) builder.weigh(weight);
  }
  if (attributes.length > 0) noteWeights(context, spanOf(line, attributes[0]));
}
