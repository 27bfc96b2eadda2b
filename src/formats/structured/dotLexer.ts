/** The tokens of Graphviz's DOT language. */
import { type Range, rangeOn } from '../../text/positions';
import { Refusal } from '../../text/refusal';
import type { Scanner } from '../../text/scanner';
import { cited } from '../../text/wording';

export interface DotToken {
  /** `id`, `end`, a keyword in lower case, or the punctuation itself. */
  readonly kind: string;
  readonly value: string;
  /** Of a token that spans lines, the part on its first. */
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

const SPACES = /\s*/y;
const PUNCTUATION = /--|->|[{}[\];,=:+]/y;
const WORD = /(?:-(?=[\d.]))?[\w.\u00a1-\u201b\u201e-\uffff]+/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

export function rangeOfToken({ line, start, end }: DotToken): Range {
  return rangeOn(line, start, end);
}

export class DotLexer {
  token: DotToken;
  private text = '';
  private at = 0;

  constructor(private readonly scanner: Scanner) {
    this.token = this.scan();
  }

  /** Returns the current token and moves past it. */
  take(): DotToken {
    const token = this.token;
    this.token = this.scan();
    return token;
  }

  accept(kind: string, second = kind, third = kind): DotToken | undefined {
    const found = this.token.kind;
    return found === kind || found === second || found === third ? this.take() : undefined;
  }

  expect(kind: string, what = `“${kind}”`): DotToken {
    if (this.token.kind === kind) return this.take();
    const found =
      this.token.kind === 'end'
        ? 'but the file ends: it seems to be cut off'
        : `not ${cited(this.token.value)}`;
    throw new Refusal('dot-syntax', `Expected ${what}, ${found}.`, rangeOfToken(this.token));
  }

  /** An identifier, with any strings joined to it by `+`. */
  expectId(what = 'a name'): DotToken {
    let id = this.expect('id', what);
    while (this.accept('+')) {
      const next = this.expect('id', 'a string');
      id = { ...id, value: id.value + next.value, end: next.line === id.line ? next.end : id.end };
    }
    return id;
  }

  private scan(): DotToken {
    const found = this.skipSpacesAndComments();
    const line = Math.max(this.scanner.line, 0);
    const start = this.at;
    if (!found) return { kind: 'end', value: '', line, start, end: start };
    const opener = this.text[start];
    if ('"“<'.includes(opener)) {
      const range = rangeOn(line, start, this.text.length);
      const value =
        opener === '<' ? this.scanHtml(range) : this.scanString(opener === '"' ? '"' : '”', range);
      return {
        kind: 'id',
        value,
        line,
        start,
        end: this.scanner.line === line ? this.at : range.end.character,
      };
    }
    const punctuation = this.match(PUNCTUATION);
    const value = punctuation ?? this.match(WORD);
    if (value === undefined) {
      const message = `${cited(opener)} can stand in a DOT name only if the name is in quotes.`;
      throw new Refusal('dot-syntax', message, rangeOn(line, start, start + 1));
    }
    const kind = punctuation ?? (KEYWORD.test(value) ? value.toLowerCase() : 'id');
    return { kind, value, line, start, end: this.at };
  }

  private skipSpacesAndComments(): boolean {
    for (;;) {
      if (!(this.text[this.at] > ' ' && this.text[this.at] < '\x7f')) this.match(SPACES);
      const { text, at } = this;
      if (text.startsWith('/*', at)) this.skipBlockComment();
      else if (
        at < text.length &&
        text[at] !== '#' &&
        !text.startsWith('//', at) &&
        !(at === 0 && text[0] === '%')
      )
        return true;
      else if (!this.nextLine()) return false;
    }
  }

  private skipBlockComment(): void {
    const range = rangeOn(this.scanner.line, this.at, this.at + 2);
    for (this.at += 2; !this.text.includes('*/', this.at);) this.continueOrRefuse('comment', range);
    this.at = this.text.indexOf('*/', this.at) + 2;
  }

  /** Only `\"` is an escape; a backslash at the end of a line continues the string. */
  private scanString(closer: string, range: Range): string {
    let value = '';
    for (this.at++; this.text[this.at] !== closer;) {
      const char = this.text[this.at++];
      if (char === undefined || (char === '\\' && this.at === this.text.length)) {
        this.continueOrRefuse('quote', range);
        if (char === undefined) value += '\n';
      } else if (char !== '\\') value += char;
      else value += this.text[this.at] === '"' ? this.text[this.at++] : char + this.text[this.at++];
    }
    this.at++;
    return value;
  }

  private scanHtml(range: Range): string {
    let value = '';
    this.at++;
    for (let depth = 1; ;) {
      const char = this.text[this.at++];
      if (char === undefined) this.continueOrRefuse('HTML string', range);
      if (char === '<') depth++;
      if (char === '>' && --depth === 0) return value;
      value += char ?? '\n';
    }
  }

  private continueOrRefuse(what: string, range: Range): void {
    if (!this.nextLine())
      throw new Refusal('dot-syntax', `This ${what} is never closed: the file may be cut off.`, range);
  }

  private nextLine(): boolean {
    if (!this.scanner.nextLine()) return false;
    this.text = this.scanner.text();
    this.at = 0;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const matched = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return matched;
  }
}
