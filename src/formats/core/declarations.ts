/** The comments `# key: value` at the top of a file, by which its choices travel with it. */
import { rangeOn } from '../../text/positions';
import type { Sample } from '../../text/sample';
import type { Declaration } from './reading';

const DECLARATION = /^(\s*(?:#+|%+|\/\/)\s*([a-z]+)\s*:\s*)(\S.*)$/i;

export function declarationsIn({ comments }: Sample): Declaration[] {
  return comments.flatMap(({ line, text }) => {
    const [, lead, key, value] = DECLARATION.exec(text.trimEnd()) ?? [];
    if (value === undefined) return [];
    return { key: key.toLowerCase(), value, range: rangeOn(line, lead.length, lead.length + value.length) };
  });
}
