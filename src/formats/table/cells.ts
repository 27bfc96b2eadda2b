/** How a name is kept in a CSV cell. */

/** What a spreadsheet would run as a formula, after any apostrophes that already guard it. */
const FORMULA = /^'*(?:\s*[=+\-@]|[\t\r])/;
const BARE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*$/u;

/** An apostrophe in front makes a spreadsheet show a would-be formula as text. */
export function csvCell(name: string): string {
  if (BARE.test(name)) return name;
  return `"${FORMULA.test(name) ? "'" : ''}${name.replaceAll('"', '""')}"`;
}

/** Takes off the apostrophe that `csvCell` adds. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
