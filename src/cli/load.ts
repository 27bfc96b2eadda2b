/** From the files that a request names to a reading and the whole question. */
import { FORMAT_TITLES } from '../formats/core/formatNames';
import { CHOICE_NAMES } from '../formats/core/plan';
import type { Reading } from '../formats/core/reading';
import { readGraph } from '../formats/readGraph';
import { declarationFault, questionFrom } from '../pairing/declared';
import { needsWeights, type Question } from '../pairing/question';
import { type History, readHistory } from '../results/history';
import { checkCombination, type Request } from './arguments';
import { displayName, readInput } from './input';
import { adviceOnErrors, diagnosticLine } from './report';
import type { Terminal } from './terminal';

export interface Doubt {
  /** As it stands in the JSON. */
  readonly sentence: string;
  /** As it is said on standard error. */
  readonly line: string;
}

export interface Loaded {
  readonly reading: Reading;
  readonly question: Question;
  readonly doubts: readonly Doubt[];
}

/** The summary says these better, and fits them to the question. */
const SUMMARISED = ['column-titles', 'weights-ignored'];

/** Says what is wrong with the files, but for the doubts, which go with the answer. Gives nothing if there is an error. */
export async function load(request: Request, terminal: Terminal): Promise<Loaded | undefined> {
  const file = displayName(request.file);
  const { reading, question, mayBeRoster } = await read(request, terminal);
  if (hasErrors(reading)) {
    for (const diagnostic of reading.diagnostics) terminal.say(diagnosticLine(file, diagnostic));
    for (const line of adviceOnErrors(reading)) terminal.say(line);
    return undefined;
  }
  checkCombination(request, question);
  for (const line of notices(request, reading, question)) terminal.say(line);

  const doubts = doubtsOf(reading, file);
  const doubt = (sentence: string): number =>
    doubts.push({ sentence, line: `${file}: warning: ${sentence}` });
  if (reading.plan.shape === 'names' && !question.complement)
    doubt('The file lists names, but no pairs. To pair anyone with anyone, add --complement.');
  if (mayBeRoster && question.complement)
    doubt('Each line is read as two who may not pair. If it is one full name, add --shape names.');

  const histories: History[] = [];
  for (const path of request.exceptFiles) {
    const history = await loadHistory(path, reading, terminal);
    if (!history) return undefined;
    for (const { sentence, line } of doubtsOf(history.reading, displayName(path)))
      doubts.push({
        sentence: `In ${displayName(path)}: ${sentence}`,
        line: line.replace(/\bchoose\b[^.]*/i, 'give this file one pair a row, in two columns'),
      });
    histories.push(history);
  }
  const except = histories.flatMap((history) => history.except);
  const satOut = histories.flatMap((history) => history.satOut);
  return { reading, question: { ...question, except, satOut }, doubts };
}

function* notices(
  { file: path, output, choices }: Request,
  reading: Reading,
  question: Question,
): Generator<string> {
  const file = displayName(path);
  for (const diagnostic of reading.diagnostics) {
    const { code, severity, message } = diagnostic;
    const isSummarised =
      output !== 'json' && SUMMARISED.includes(code) && (code !== 'column-titles' || reading.plan.shape);
    // To name each other is no repeat.
    const isWanted =
      question.mutual && (code === 'repeated-edge' || code === 'both-ways' || code === 'directions-ignored');
    if (reading.doubts.includes(message) || (isSummarised && severity === 'information') || isWanted)
      continue;
    yield diagnosticLine(file, diagnostic);
  }
  for (const declaration of reading.declared) {
    const message = declarationFault(declaration);
    if (message) yield diagnosticLine(file, { ...declaration, severity: 'warning', message });
  }
  for (const name of CHOICE_NAMES) {
    if (choices[name] !== undefined && reading.plan[name] === undefined && name !== 'weight')
      yield `${file}: warning: --${name} is not used, as the file is read as ${FORMAT_TITLES[reading.format]}.`;
  }
}

async function loadHistory(path: string, of: Reading, terminal: Terminal): Promise<History | undefined> {
  const [history, name] = [readHistory(await readInput(path), path, of), displayName(path)];
  for (const diagnostic of history.reading.diagnostics)
    if (diagnostic.severity === 'error') terminal.say(diagnosticLine(name, diagnostic));
  if (hasErrors(history.reading)) return undefined;
  if (history.except.length === 0)
    terminal.say(`${name}: warning: This file has no pairs, so it rules none out.`);
  return history;
}

/** A function of its own, so that the file's bytes can be freed before the solver takes its memory. */
async function read(
  { file, choices, question, output }: Request,
  terminal: Terminal,
): Promise<{ reading: Reading; question: Question; mayBeRoster: boolean }> {
  const bytes = await readInput(file);
  const readFor = (asked: Question): Reading =>
    readGraph(bytes, {
      ...choices,
      fileName: file === '-' ? undefined : file,
      weights: needsWeights(asked),
      cells: output === 'table' || output === 'html',
      onProgress: (fraction) => terminal.progress(`Reading: ${Math.floor(100 * fraction)}%`),
    });
  const reading = readFor(question);
  const declared = questionFrom(reading.declared);
  const isCutShort = output === 'csv' && question.rounds === undefined && (declared.rounds ?? 1) > 1;
  if (isCutShort)
    terminal.say(`${displayName(file)}: warning: --csv holds only the first round. Use --table for all.`);
  const whole = { ...declared, ...question, ...(isCutShort && { rounds: 1 }) };
  return {
    reading: needsWeights(whole) === needsWeights(question) ? reading : readFor(whole),
    question: whole,
    mayBeRoster: !choices.format && !choices.shape && looksLikeFullNames(bytes, reading),
  };
}

/** Lines such as "Ann Lee", which are edges as well. */
function looksLikeFullNames(bytes: Uint8Array, { format }: Reading): boolean {
  const lines = new TextDecoder().decode(bytes.subarray(0, 1000)).trim().split(/\s*\n/).slice(0, 10);
  const words = lines.flatMap((line) => line.split(' '));
  return (
    format === 'edges' &&
    words.length > lines.length &&
    words.every((word) => /^\p{Lu}[\p{L}\p{M}'’.-]+$/u.test(word))
  );
}

function hasErrors({ diagnostics }: Reading): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

function doubtsOf({ doubts, diagnostics }: Reading, file: string): Doubt[] {
  return doubts.map((sentence) => {
    const diagnostic = diagnostics.find(({ message }) => message === sentence);
    return {
      sentence,
      line: diagnostic ? diagnosticLine(file, diagnostic) : `${file}: warning: ${sentence}`,
    };
  });
}
