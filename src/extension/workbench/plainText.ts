/** Keeps the user's text from being taken for markup. */

/** Notifications turn `[label](target)` into a link and have no escape; a zero-width space breaks the pattern. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200B(');
}

/** Lists and the status bar turn `$(name)` into an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', () => '$\u200B(');
}

/** A Markdown code span, the only place where not even a bare URL becomes a link. */
export function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence} ${text.replace(/\r\n?|\n/g, '↵')} ${fence}`;
}
