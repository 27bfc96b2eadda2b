/** Lines of fields between spaces, as TGF and LGF have them. */
import type { SourceText, Span, Word } from './sourceText';

const ESCAPED: Readonly<Record<string, string | undefined>> = { n: '\n', r: '\r', t: '\t' };

/** Each line that is not blank, without the spaces round it. */
export function* linesOf(source: SourceText, from: number): Generator<Word> {
  const { text } = source;
  for (let at = source.endOf(/\s*/y, from); at < text.length;) {
    const end = source.endOfLine(at);
    const line = text.slice(at, end).trimEnd();
    source.reportProgress(at);
    yield { text: line, from: at, to: at + line.length };
    at = source.endOf(/\s*/y, end);
  }
}

/** A field in quotes may hold spaces, and escapes after a backslash. */
export function fieldsIn(source: SourceText, line: Span, most = Infinity): Word[] {
  const { text } = source;
  const fields: Word[] = [];
  for (let from = line.from; from < line.to && fields.length < most;) {
    const closing = text[from] === '"' ? closingQuote(text, from, line.to) : undefined;
    if (closing === line.to)
      throw source.refusal('unclosed-quote', 'This quote is never closed.', { from, to: line.to });
    const to = closing === undefined ? source.endOf(/\S+/y, from) : closing + 1;
    const written = closing === undefined ? text.slice(from, to) : unescaped(text.slice(from + 1, closing));
    fields.push({ text: written, from, to });
    from = source.endOf(/[^\S\r\n]*/y, to);
  }
  return fields;
}

function closingQuote(text: string, opening: number, end: number): number {
  let at = opening + 1;
  while (at < end && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, end);
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, char: string) => ESCAPED[char] ?? char);
}
