/** The comments `# key: value` at the top of a file, by which its choices travel with it. */
import { rangeOn } from '../../text/positions';
import type { Sample } from '../../text/sample';
import { type Choices, choicesOf, columnsFrom, delimiterNamed, SHAPES } from './plan';
import type { Declaration } from './reading';

const DECLARATION = /^(\s*(?:#+|%+|\/\/)\s*([a-z]+)\s*:\s*)(\S.*)$/i;

export function declarationsIn({ comments }: Sample): Declaration[] {
  return comments.flatMap(({ line, text }) => {
    const [, lead, key, value] = DECLARATION.exec(text.trimEnd()) ?? [];
    if (value === undefined) return [];
    return { key: key.toLowerCase(), value, range: rangeOn(line, lead.length, lead.length + value.length) };
  });
}

const YES_OR_NO = (value: string): boolean | undefined =>
  /^(?:yes|true)$/i.test(value) ? true : /^(?:no|false)$/i.test(value) ? false : undefined;

/** The choices that the comments make. Any other comment is prose, as `# shape: a triangle` is. */
export function choicesIn(declared: readonly Declaration[]): Choices {
  const valueOf = (name: keyof Choices): string => declared.find(({ key }) => key === name)?.value ?? '';
  const columns = columnsFrom(valueOf('columns'));
  return choicesOf({
    delimiter: delimiterNamed(valueOf('delimiter')),
    titles: YES_OR_NO(valueOf('titles')),
    shape: SHAPES.find((shape) => shape === valueOf('shape').toLowerCase()),
    columns: columns.length > 0 ? columns : undefined,
    weight: valueOf('weight') || undefined,
    sides: YES_OR_NO(valueOf('sides')),
  });
}
