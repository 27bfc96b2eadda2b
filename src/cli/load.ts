/** From the files that a request names to a reading and the whole question. */
import type { Diagnostic, Reading } from '../formats/core/reading';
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

/** Says what is wrong with the files, but for the doubts, which go with the answer. Gives nothing if there is an error. */
export async function load(request: Request, terminal: Terminal): Promise<Loaded | undefined> {
  const file = displayName(request.file);
  const [reading, question] = await read(request, terminal);
  const failed = hasErrors(reading);
  const isDoubt = ({ message }: Diagnostic): boolean => !failed && reading.doubts.includes(message);
  for (const diagnostic of reading.diagnostics)
    if (!isDoubt(diagnostic)) terminal.say(diagnosticLine(file, diagnostic));
  if (failed) {
    for (const line of adviceOnErrors(reading)) terminal.say(line);
    return undefined;
  }
  checkCombination(request, question);
  for (const declaration of reading.declared) {
    const message = declarationFault(declaration);
    if (message) terminal.say(diagnosticLine(file, { ...declaration, severity: 'warning', message }));
  }

  const doubts = doubtsOf(reading, file);
  if (reading.plan.shape === 'names' && !question.complement) {
    const sentence = 'The file lists names, but no pairs. To pair anyone with anyone, add --complement.';
    doubts.push({ sentence, line: `${file}: warning: ${sentence}` });
  }
  const histories: History[] = [];
  for (const path of request.exceptFiles) {
    const [history, name] = [readHistory(await readInput(path), path, reading), displayName(path)];
    for (const diagnostic of history.reading.diagnostics)
      if (diagnostic.severity === 'error') terminal.say(diagnosticLine(name, diagnostic));
    if (hasErrors(history.reading)) return undefined;
    if (history.except.length === 0)
      terminal.say(`${name}: warning: This file has no pairs, so it rules none out.`);
    for (const { sentence, line } of doubtsOf(history.reading, name))
      doubts.push({ sentence: `In ${name}: ${sentence}`, line });
    histories.push(history);
  }
  const past = {
    except: histories.flatMap(({ except }) => except),
    satOut: histories.flatMap(({ satOut }) => satOut),
  };
  return { reading, question: { ...question, ...past }, doubts };
}

/** A function of its own, so that the file's bytes can be freed before the solver takes its memory. */
async function read(
  { file, choices, question, output }: Request,
  terminal: Terminal,
): Promise<[Reading, Question]> {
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
  const whole = { ...questionFrom(reading.declared), ...question };
  return [needsWeights(whole) === needsWeights(question) ? reading : readFor(whole), whole];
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
