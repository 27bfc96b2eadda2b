/** How a file is read. One step guesses a plan, the readers obey it, and the user may fix any part of it. */
import type { FormatName } from './formatNames';

/**
 * What a row of a table holds: the two ends of an edge; a vertex and its neighbours; a vertex and a mark or
 * a number under each title; or just a vertex.
 */
export const SHAPES = ['pairs', 'lists', 'grid', 'names'] as const;
export type Shape = (typeof SHAPES)[number];

/** A column's title, or its number from 1. Text that is no title may be such a number too. */
export type Column = string | number;

/** The delimiters that have names. A space stands for any run of white space. */
export const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', pipe: '|', space: ' ' } as const;

/** What the user has fixed; the rest is guessed around it. Plain JSON. */
export interface Choices {
  readonly format?: FormatName;
  /** A label that `TextDecoder` knows. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string | number;
  /** One character, or a name from `DELIMITERS`. */
  readonly delimiter?: string;
  /** Whether a row of titles stands above the data. */
  readonly titles?: boolean;
  readonly shape?: Shape;
  /** The first names a vertex, the others its neighbours. */
  readonly columns?: readonly Column[];
  /** A column, or in other formats the name of an attribute; 0 for none. */
  readonly weight?: Column;
  /** Whether the first column and the others are separate sets, so that worker 1 is not job 1. */
  readonly sides?: boolean;
}

export const CHOICE_NAMES = [
  'format',
  'encoding',
  'sheet',
  'delimiter',
  'titles',
  'shape',
  'columns',
  'weight',
  'sides',
] as const satisfies readonly (keyof Choices)[];

/** The choices, settled: given back as choices, they read the file in the same way. Parts that a format lacks are left out. */
export interface Plan extends Choices {
  readonly format: FormatName;
  /** The character itself. */
  readonly delimiter?: string;
  /** Numbers from 1. A table's `weight` is a number too. */
  readonly columns?: readonly number[];
}

/** Only the choices among some options, and only those that are made. */
export function choicesOf(options: Choices): Choices {
  return Object.fromEntries(
    CHOICE_NAMES.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  );
}

/** The character that a choice of delimiter means, if it means one. */
export function delimiterNamed(choice: string): string | undefined {
  const named = Object.entries(DELIMITERS).find(([name]) => name === choice.toLowerCase())?.[1];
  return named ?? (choice === '\\t' ? '\t' : /^(?:->|[\t !#-/:-@[-`{-~])$/.test(choice) ? choice : undefined);
}

/** Columns as they are typed: `Tutor,Tutee` or `1, 3`, with quotes round a title that has a comma. */
export function columnsFrom(text: string): Column[] {
  const parts = text.match(/\s*"(?:[^"]|"")*"\s*(?=,|$)|[^,]+/g) ?? [];
  return parts
    .map((part) => part.trim().replace(/^"(.*)"$/s, (_, title: string) => title.replaceAll('""', '"')))
    .filter((part) => part !== '');
}
