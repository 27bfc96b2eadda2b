/** What a cell says, and how a name is kept in one. */

/** What a spreadsheet would run as a formula, after any apostrophes that already guard it. */
const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;
/** The same further on in a cell, where a spreadsheet that expects another separator would start a new one. */
const INNER_FORMULA = /([,;\t\r\n])('*[ "]*(?:[=@]|[+-](?![\d.]+(?:[,;\t\r\n]|$))))/g;
const BARE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*$/u;
const NOBODY =
  /^(?:n\/a|#(?:n\/a|[a-z/0]+[!?])|n\.a\.|none|null|nobody|no ?one|no preference|tb[ad]|bye|[-–—?]+)$/i;
/** Case tells these from Nan, Na and Ann Bye. */
const MISSING = /^(?:NA|NaN|nan|not paired|[a-z -]+ bye)$/;
const TICK =
  /^(?:[xy✓✔☑✅√*•●+]\ufe0f?|yes\b.*|true|ok|available.*|preferred|free|maybe|if need be|\(ok\)|ja|oui|s[ií]|sim|wahr|vrai|да|是|○|◯)$/iu;
const UNTICKED =
  /^(?:[n✗✘❌☐.]\ufe0f?|no|false|unavailable|not available|busy|conflict|never|can(?:no|['’])t|nein|nee|non|não|falsch|faux|нет|否)$/iu;
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
const PLACE =
  /^(?:(\d\d?)(?:st|nd|rd|th)(?: choice| preference)?|choice (\d\d?)|([a-z]+) (?:choice|preference))$/i;

/** An apostrophe in front makes a spreadsheet show a would-be formula as text. */
export function csvCell(name: string): string {
  if (BARE.test(name) && !isNobody(name)) return name;
  return `"${FORMULA.test(name) ? "'" : ''}${name.replace(INNER_FORMULA, "$1'$2").replaceAll('"', '""')}"`;
}

/** Takes off the apostrophes that `csvCell` adds. */
export function unguarded(cell: string): string {
  if (!cell.includes("'")) return cell;
  const inner = cell.replace(INNER_FORMULA, (_, separator, rest) => separator + rest.replace(/^'/, ''));
  return cell.startsWith("'") && FORMULA.test(cell) ? inner.slice(1) : inner;
}

/** What people and programs write where there is no name. */
export function isNobody(cell: string): boolean {
  return cell.length < 24 && (NOBODY.test(cell) || MISSING.test(cell) || isTotal(cell));
}

/** A row of totals, a rule or the like. */
export function holdsNoData(row: readonly string[]): boolean {
  return isTotal(row[0]) || row.every((cell) => cell === '' || isNobody(cell));
}

function isTotal(cell: string): boolean {
  return /^(?:Grand [Tt]otal|Totals?|TOTALS?):?$/.test(cell);
}

export function isTick(cell: string): boolean {
  return TICK.test(withoutStop(cell));
}

export function isUnticked(cell: string): boolean {
  return UNTICKED.test(withoutStop(cell));
}

/** `yes!` and `no;` are marks too. */
function withoutStop(cell: string): string {
  return cell.replace(/(?<=\p{L}{2})[.;!]$/u, '');
}

export function isInfinite(cell: string): boolean {
  return /^[-+−]?(?:∞|inf(?:inity)?)$/i.test(cell);
}

/** 2 for `2nd` or `Second choice`; 0 for anything else. */
export function placeFrom(cell: string): number {
  const [, ordinal, number, word = ''] = PLACE.exec(cell) ?? [];
  return Number(ordinal ?? number ?? PLACES.indexOf(word.toLowerCase()) + 1);
}

/** The names in a list such as `Ann, Bo`, `Ann;Bo;` or `['Ann', 'Bo']`, and where each starts. */
export function partsOf(cell: string, separator: string): { value: string; offset: number }[] {
  const inBrackets = /^[[{]/.test(cell) && /[\]}]$/.test(cell);
  let offset = Number(inBrackets);
  return (inBrackets ? cell.slice(1, -1) : cell).split(separator).flatMap((written) => {
    const value = inBrackets ? written.trim().replace(/^(['"])(.*)\1$/s, '$2') : written.trim();
    const part = { value, offset: offset + written.indexOf(value) };
    offset += written.length + separator.length;
    return value === '' || isNobody(value) ? [] : part;
  });
}

/** The names that a grid's titles stand for: a form writes `Rate each [Ann]`. */
export function labelsFrom(titles: readonly string[]): string[] {
  return titles.map((title) => /\[([^[\]]+)\]$/.exec(title)?.[1].trim() ?? title);
}
