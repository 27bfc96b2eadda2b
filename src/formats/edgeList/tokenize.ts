/** Splits one line of an edge list. Whatever is between tokens is white space, tabs included. */
import { isNumber } from '../../text/numbers';
import type { Dialect } from '../core/reading';
import { quotedAt } from './quoted';

export interface Token {
  /** An operator is `--`, `-`, `==` or an arrow; a separator is a comma or a semicolon. */
  readonly kind: 'name' | 'operator' | 'separator' | 'attribute' | 'comment';
  /** Columns, quotes included. */
  readonly start: number;
  readonly end: number;
  /** For a name, what it stands for, without quotes or escapes; otherwise the text as written. */
  readonly value: string;
  readonly quotes?: 'closed' | 'unclosed';
}

export const COLUMN_SEPARATORS = { tab: '\t', comma: ',', semicolon: ';' } as const;
export const DIALECT_DELIMITERS = { ...COLUMN_SEPARATORS, spaces: ' ', hyphen: '-' } as const;

export function dialectWith(delimiter: string | undefined): Dialect | undefined {
  return (Object.keys(DIALECT_DELIMITERS) as Dialect[]).find(
    (name) => DIALECT_DELIMITERS[name] === delimiter,
  );
}

const BLANK = '\\s\\u200b';
const STRONG_OPERATOR = '<-{1,3}>|<-{1,3}|-{1,3}>|-{2,3}|==|[→←↔]';
const SPACES = new RegExp(`[${BLANK}]*`, 'y');
const ONE_SPACE = new RegExp(`[${BLANK}]`);
const OPERATOR = new RegExp(STRONG_OPERATOR, 'y');
const DASHES = '-–—−';
const MAY_START_OPERATOR = '<-=→←↔';
const DECIMAL_COMMA = new RegExp(`[-+]?\\d+,\\d+(?=[${BLANK};]|$)`, 'y');
const KEY_AND_VALUE = /^\w+=[^=]/;

export function tokenizeLine(text: string, dialect: Dialect): Token[] {
  return new LineTokenizer(text, dialect).run();
}

class LineTokenizer {
  private readonly tokens: Token[] = [];
  /** The one separator of a column dialect, under which spaces do not end a name. */
  private readonly column: string | undefined;
  private readonly separators: string;
  /** Between columns a spaced dash is part of a name, as in `Smith - Jones,Lee`. */
  private readonly dashesJoin: boolean;
  private nameCount = 0;
  private sawComma = false;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.column = dialect === 'spaces' || dialect === 'hyphen' ? undefined : COLUMN_SEPARATORS[dialect];
    this.separators = this.column ?? ',;';
    this.dashesJoin = this.column === undefined || !text.trim().includes(this.column);
  }

  run(): Token[] {
    for (let at = this.skipSpaces(0); at < this.text.length;) {
      const token = this.tokenAt(at);
      this.tokens.push(token);
      if (token.kind === 'name') this.nameCount++;
      if (token.kind === 'separator' && token.value === ',') this.sawComma = true;
      at = this.skipSpaces(token.end);
    }
    return this.tokens;
  }

  private tokenAt(start: number): Token {
    const { text } = this;
    if (this.commentAt(start)) return this.token('comment', start, text.trimEnd().length);
    if (this.separators.includes(text[start])) return this.token('separator', start, start + 1);
    const operatorEnd = this.operatorEnd(start);
    if (operatorEnd > start) return this.token('operator', start, operatorEnd);
    const quoted = quotedAt(text, start);
    if (quoted) {
      return {
        kind: 'name',
        start,
        end: quoted.end,
        value: quoted.name,
        quotes: quoted.closed ? 'closed' : 'unclosed',
      };
    }
    const afterPair = this.nameCount >= 2 && this.tokens[this.tokens.length - 1].kind !== 'operator';
    const attribute = afterPair ? this.attributeAt(start) : undefined;
    return attribute ?? this.token('name', start, this.wordEnd(start));
  }

  private attributeAt(start: number): Token | undefined {
    const { text } = this;
    if (text[start] === '{' || text[start] === '[')
      return this.token('attribute', start, this.bracketEnd(start));
    DECIMAL_COMMA.lastIndex = start;
    const decimal = this.dialect !== 'comma' && !this.sawComma && DECIMAL_COMMA.test(text);
    const token = this.token('attribute', start, decimal ? DECIMAL_COMMA.lastIndex : this.wordEnd(start));
    return isNumber(token.value) || KEY_AND_VALUE.test(token.value) ? token : undefined;
  }

  /** The end of a dictionary, which may nest and hold brackets in its strings. */
  private bracketEnd(start: number): number {
    const { text } = this;
    let depth = 0;
    let quote = '';
    for (let at = start; at < text.length; at++) {
      const char = text[at];
      if (quote !== '') {
        if (char === '\\') at++;
        else if (char === quote) quote = '';
      } else if (char === '"' || char === "'") quote = char;
      else if (char === '{' || char === '[') depth++;
      else if ((char === '}' || char === ']') && --depth === 0) return at + 1;
    }
    return text.trimEnd().length;
  }

  private wordEnd(start: number): number {
    const { text } = this;
    let end = start + 1;
    for (let at = end; at < text.length && !this.separators.includes(text[at]); at++) {
      if (this.isSpace(at)) {
        if (this.column === undefined) break;
      } else if (this.commentAt(at) || this.operatorEnd(at) > at) break;
      else end = at + 1;
    }
    return end;
  }

  private operatorEnd(at: number): number {
    const char = this.text[at];
    OPERATOR.lastIndex = at;
    if (MAY_START_OPERATOR.includes(char) && OPERATOR.test(this.text)) return OPERATOR.lastIndex;
    if (!DASHES.includes(char) || !this.dashesJoin) return at;
    const [spaceBefore, spaceAfter] = [this.isSpace(at - 1), this.isSpace(at + 1)];
    const isSign = spaceBefore && /\d/.test(this.text[at + 1] ?? '');
    return (spaceBefore && spaceAfter) || (this.dialect === 'hyphen' && !isSign) ? at + 1 : at;
  }

  private commentAt(at: number): boolean {
    const char = this.text[at];
    if (char === '%') return at === this.skipSpaces(0);
    return (char === '#' || (char === '/' && this.text[at + 1] === '/')) && this.isSpace(at - 1);
  }

  /** Beyond either end of the line counts as space. */
  private isSpace(at: number): boolean {
    if (at < 0 || at >= this.text.length) return true;
    const unit = this.text.charCodeAt(at);
    return (unit <= 32 || unit >= 0xa0) && ONE_SPACE.test(this.text[at]);
  }

  private skipSpaces(from: number): number {
    SPACES.lastIndex = from;
    SPACES.test(this.text);
    return SPACES.lastIndex;
  }

  private token(kind: Token['kind'], start: number, end: number): Token {
    const written = this.text.slice(start, end);
    return { kind, start, end, value: kind === 'name' ? plainSpaces(written) : written };
  }
}

/** No-break and doubled spaces inside a bare name cannot be told from one space by eye. */
export function plainSpaces(name: string): string {
  return name.replace(/\s{2,}|[^\S ]/g, ' ');
}
