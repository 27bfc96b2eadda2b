/** The `.graph` edge list. */
import { isNumber, numberFrom } from '../../text/numbers';
import { rangeOfLine } from '../../text/positions';
import { type Context, noteDirections, noteWeights, type Reader } from '../core/context';
import { reportCaseSlips } from '../core/letterCase';
import { quoteName } from '../core/quoteName';
import { reportLoopsAndRepeats } from '../core/repeats';
import { dialectOf } from './dialect';
import { slipIn } from './likelyMistakes';
import { type Line, spanOf } from './line';
import { reportLoneCount, reportUnevenRows } from './numberRows';
import { PlainLines } from './plainLine';
import { edgeRemover } from './removalFix';
import { StartingMatching } from './startingMatching';
import { errorIn } from './syntaxErrors';
import { lastTitleLine, noteTitles, reportDoubtfulTitles, reportRowNumbers } from './titleLines';
import { tokenizeLine } from './tokenize';

export const readEdges: Reader = (context) => {
  const { scanner, sample, builder, problems } = context;
  const dialect = dialectOf(sample.rows);
  const titleLine = lastTitleLine(sample.rows, dialect);
  const plainLines = new PlainLines(scanner, builder, dialect);
  const matching = new StartingMatching(problems);
  while (scanner.nextLine()) {
    if (scanner.line > titleLine && plainLines.read()) continue;
    const text = scanner.text();
    const line = { number: scanner.line, text, dialect, tokens: tokenizeLine(text, dialect) };
    if (line.number <= titleLine) noteTitles(context, line);
    else readLine(context, line, matching);
    plainLines.skipsAttributes ||= problems.has('weights-ignored');
  }
  // SNAP says so in a comment; there an edge given both ways is no slip.
  const directed = sample.comments.find(({ text }) => /^# Directed graph\b/.test(text));
  if (directed) noteDirections(context, rangeOfLine(directed));
  reportLoopsAndRepeats(context, {
    expected: directed !== undefined,
    excused: matching.edges,
    fixesFor: edgeRemover(context, dialect),
  });
  reportCaseSlips(context, quoteName);
  if (titleLine < 0) reportDoubtfulTitles(context, dialect);
  else reportRowNumbers(context, dialect, titleLine);
  reportUnevenRows(context, dialect);
  reportLoneCount(context);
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
  const weight = line.tokens.find(({ kind, value }) => kind === 'attribute' && isNumber(value));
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
    if (weight) builder.weigh(numberFrom(weight.value));
  }
  const attribute = line.tokens.find(({ kind, value }) => kind === 'attribute' && value !== '{}');
  if (attribute) noteWeights(context, spanOf(line, attribute));
}
