import { parseArgs } from 'node:util';
import { FORMAT_NAMES } from '../formats/core/formatNames';
import {
  type Choices,
  choicesOf,
  columnsFrom,
  delimiterNamed,
  DELIMITERS,
  SHAPES,
} from '../formats/core/plan';
import { STRATEGIES, type Strategy } from '../matching/cardinality/solution';
import { oneOf, SYNTAX, type Syntax, YES_OR_NO } from '../pairing/declared';
import { isWeighted, type Question } from '../pairing/question';
import { encodingNamed } from '../text/encoding';
import { listed } from '../text/wording';
import { badUsage } from './failure';

const OUTPUTS = ['json', 'csv', 'table', 'html'] as const;

export interface Request {
  /** A path, or `-` for standard input. */
  readonly file: string;
  readonly output: 'pairs' | (typeof OUTPUTS)[number];
  readonly choices: Choices;
  /** Only the parts that were given, since the file's comments may give the others. */
  readonly question: Question;
  readonly exceptFiles: readonly string[];
  readonly strategy: Strategy | undefined;
  readonly trace: boolean;
  readonly stats: boolean;
}

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string' } as const;
const OPTIONS = {
  ...{ json: FLAG, csv: FLAG, table: FLAG, html: FLAG },
  ...{ objective: VALUE, complement: FLAG, mutual: FLAG, rounds: VALUE, seed: VALUE },
  except: { type: 'string', multiple: true },
  ...{ columns: VALUE, weight: VALUE, shape: VALUE, titles: VALUE, sides: VALUE },
  ...{ delimiter: VALUE, sheet: VALUE, encoding: VALUE, format: VALUE },
  ...{ strategy: VALUE, trace: FLAG, stats: FLAG },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export function parseArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parseOrFail(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  if (positionals.length === 0) throw badUsage('Name a file, or - for standard input.');
  if (positionals.length > 1) {
    const hint = values.except ? ' Each file of pairs to avoid needs its own --except.' : '';
    throw badUsage(`Name one file, not ${positionals.length}.${hint}`);
  }
  const outputs = OUTPUTS.filter((name) => values[name]);
  if (outputs.length > 1) throw badUsage(`Choose one of ${listed(outputs.map((name) => `--${name}`))}.`);
  const request: Request = {
    file: positionals[0],
    output: outputs[0] ?? 'pairs',
    choices: choicesIn(values),
    question: questionIn(values),
    exceptFiles: values.except ?? [],
    strategy: valueOf('strategy', values.strategy, oneOf(STRATEGIES)),
    trace: values.trace === true,
    stats: values.stats === true,
  };
  if ([request.file, ...request.exceptFiles].filter((file) => file === '-').length > 1)
    throw badUsage('Standard input can be read only once.');
  checkCombination(request, request.question);
  return request;
}

/** Checked again once the file's comments have added to the question. */
export function checkCombination({ output, trace, strategy }: Request, question: Question): void {
  if (isWeighted(question) && (trace || (strategy ?? 'auto') !== 'auto')) {
    const option = trace ? '--trace' : '--strategy';
    throw badUsage(
      `${option} belongs to the algorithm for --objective pairs, and the objective is ${question.objective}.`,
    );
  }
  if (output === 'csv' && (question.rounds ?? 1) > 1)
    throw badUsage('--csv holds one round. Use --table for several, or --rounds 1.');
}

function choicesIn(values: Parsed['values']): Choices {
  const filled = (expected: string): Syntax<string> => ({
    expected,
    parse: (text) => text.trim() || undefined,
  });
  const choices = choicesOf({
    format: valueOf('format', values.format, oneOf(FORMAT_NAMES)),
    encoding: valueOf('encoding', values.encoding, {
      expected: 'a name such as utf-8, windows-1252 or shift_jis',
      parse: encodingNamed,
    }),
    sheet: valueOf('sheet', values.sheet, filled('a name, or a number from 1')),
    delimiter: valueOf('delimiter', values.delimiter, {
      expected: `one punctuation mark, or ${listed(Object.keys(DELIMITERS), 'or')}`,
      parse: delimiterNamed,
    }),
    titles: valueOf('titles', values.titles, YES_OR_NO),
    shape: valueOf('shape', values.shape, oneOf(SHAPES)),
    columns: valueOf('columns', values.columns, {
      expected: 'titles, or numbers from 1, with commas between them',
      parse: (text) => (columnsFrom(text).length > 0 ? columnsFrom(text) : undefined),
    }),
    weight: valueOf('weight', values.weight, filled('a title, or a number from 1')),
    sides: valueOf('sides', values.sides, YES_OR_NO),
  });
  if (choices.shape === 'pairs' && choices.columns && choices.columns.length !== 2)
    throw badUsage(`--shape pairs needs two --columns, not ${choices.columns.length}.`);
  return choices;
}

function questionIn(values: Parsed['values']): Question {
  const question: Question = {
    objective: valueOf('objective', values.objective, SYNTAX.objective),
    mutual: values.mutual,
    complement: values.complement,
    rounds: valueOf('rounds', values.rounds, SYNTAX.rounds),
    seed: valueOf('seed', values.seed, SYNTAX.seed),
  };
  return Object.fromEntries(Object.entries(question).filter(([, value]) => value !== undefined));
}

function valueOf<Value>(
  option: string,
  text: string | undefined,
  { expected, parse }: Syntax<Value>,
): Value | undefined {
  const value = text === undefined ? undefined : parse(text);
  if (text !== undefined && value === undefined)
    throw badUsage(`--${option} takes ${expected}; not “${text}”.`);
  return value;
}

function parseOrFail(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node goes on to explain how to pass a file or a value that starts with a dash.
    const [sentence] = (error as Error).message.split(/\.\s/);
    const option = /^Option '(--\w+).*(?:ambiguous|missing)/.exec(sentence)?.[1];
    const next = option && args[args.indexOf(option) + 1];
    if (next && /^-\d/.test(next)) throw badUsage(`${option} takes no negative number.`);
    throw badUsage(option ? `${option} needs a value.` : `${sentence}.`);
  }
}
