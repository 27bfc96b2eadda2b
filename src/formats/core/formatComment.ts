/** The comment `# format: NAME`, which overrides detection. */
import { type Fix, type Range, rangeOn, replacement } from '../../text/positions';
import type { Sample } from '../../text/sample';
import { cited } from '../../text/wording';
import { FORMAT_NAMES, type FormatName, FORMAT_TITLES } from './formatNames';
import type { Problems } from './problems';

const FORMAT_COMMENT = /^(\s*(?:#+|%+|\/\/)\s*format\s*:\s*)([\w-]+)\s*$/i;

export function declaredFormat(sample: Sample, problems: Problems): FormatName | undefined {
  const comment = findComment(sample);
  const format = FORMAT_NAMES.find((name) => name === comment?.name.toLowerCase());
  if (comment && !format) {
    const message = `${cited(comment.name)} is not a format, so it is told from the content. The formats are ${FORMAT_NAMES.join(', ')}.`;
    problems.warn('unknown-format', message, comment.range);
  }
  return format;
}

/** The sentence that tells how to ask for a format. */
export function howToChoose(format: FormatName): string {
  return `add the comment “${commentFor(format)}” at the top`;
}

export function chooseFormat(sample: Sample, format: FormatName): Fix {
  const title = `Read as: ${FORMAT_TITLES[format]}`;
  const comment = findComment(sample);
  if (comment) return replacement(title, comment.range, format);
  // Other programs need the Matrix Market banner to stay on the first line.
  const banner = sample.comments.find(({ line, text }) => line === 0 && text.startsWith('%%'));
  return banner && sample.rows.length > 0
    ? replacement(title, rangeOn(1, 0, 0), `${commentFor(format)}\n`)
    : replacement(title, rangeOn(0, 0, 0), `${commentFor(format)}\n`);
}

function commentFor(format: FormatName): string {
  return `${/^(?:metis|mtx|konect|pajek)/.test(format) ? '%' : '#'} format: ${format}`;
}

function findComment({ comments }: Sample): { name: string; range: Range } | undefined {
  for (const { line, text } of comments) {
    const [, lead, name] = FORMAT_COMMENT.exec(text) ?? [];
    if (name !== undefined) return { name, range: rangeOn(line, lead.length, lead.length + name.length) };
  }
  return undefined;
}
