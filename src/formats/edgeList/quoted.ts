/** Names in quotes. */

export interface Quoted {
  readonly end: number;
  readonly name: string;
  readonly closed: boolean;
}

/** Each opening quote and those that may close it. Word processors curl them, not always in pairs. */
const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  '“': '”“"',
  '”': '”"',
  '„': '“”"',
  "'": "'",
  '‘': "’'",
};
const ESCAPES: Readonly<Record<string, string>> = { '"': '"', '\\': '\\', n: '\n', r: '\r', t: '\t' };
const APOSTROPHES = "'‘";

/** The quoted name that starts here, if one does. An unclosed one takes the rest of the line. */
export function quotedAt(text: string, start: number): Quoted | undefined {
  const closers = CLOSERS[text[start]];
  if (closers === undefined) return undefined;
  if (APOSTROPHES.includes(text[start])) return singleQuotedAt(text, start, closers);
  return (
    scanQuoted(text, start, closers, true) ?? scanQuoted(text, start, '"”', false) ?? unclosed(text, start)
  );
}

/** An apostrophe may also start a name, as in ’t Hooft, or stand inside one, as in 'O'Brien'. */
function singleQuotedAt(text: string, start: number, closers: string): Quoted | undefined {
  for (let at = start + 1; at < Math.min(text.length, start + 1024); at++) {
    if (!closers.includes(text[at])) continue;
    if (/\s/.test(text[at - 1])) return undefined;
    if (!/[\p{L}\p{N}]/u.test(text[at + 1] ?? ''))
      return { end: at + 1, name: text.slice(start + 1, at), closed: true };
  }
  return undefined;
}

/** The second try, without escapes, lets a name end in a backslash or a curled quote. */
function scanQuoted(text: string, start: number, closers: string, escapes: boolean): Quoted | undefined {
  let name = '';
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    const escape = escapes && char === '\\' ? escapeAt(text, at) : undefined;
    if (escape) {
      name += escape.char;
      at += escape.length - 1;
    } else if (char === '"' && text[at + 1] === '"') {
      name += text[at++];
    } else if (closers.includes(char)) {
      return { end: at + 1, name, closed: true };
    } else {
      name += char;
    }
  }
  return undefined;
}

function escapeAt(text: string, at: number): { char: string; length: number } | undefined {
  const simple = ESCAPES[text[at + 1]];
  if (simple !== undefined) return { char: simple, length: 2 };
  const unit = /^u([0-9a-fA-F]{4})/.exec(text.slice(at + 1, at + 6));
  return unit ? { char: String.fromCharCode(parseInt(unit[1], 16)), length: 6 } : undefined;
}

function unclosed(text: string, start: number): Quoted {
  const end = text.trimEnd().length;
  return { end, name: text.slice(start + 1, end), closed: false };
}
