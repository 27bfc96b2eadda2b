/** Tidies white space and the spelling of operators. Names, attributes, comments and the order of lines stay. */
import type { ReadOptions } from '../formats/core/reading';
import type { EdgeList } from './edgeList';
import { hasColumns, isOperator, lineOf, parseRow, type Row, saysTheSame, textOf } from './row';
import { isSafe } from './safeguards';
import type { LineChanges } from './textEdits';

/** Leaves a file alone if tidying would change how it is read. */
export function formatLines(list: EdgeList, options: ReadOptions): LineChanges {
  // Under the other reading, such as METIS, blank lines may count.
  if (list.reading.diagnostics.some(({ code }) => code === 'ambiguous-format')) return new Map();
  const tidy = list.lines.map((text, line) => (list.titleLines.includes(line) ? text : tidyLine(text, list)));
  const changes = new Map<number, string[]>();
  const end = tidy.findLastIndex((text) => text !== '');
  const last = tidy.length - 1;
  tidy.forEach((text, line) => {
    const isSpare = text === '' && line < last && (line > end || (tidy[line - 1] ?? '') === '');
    if (isSpare) changes.set(line, []);
    else if (line === last && text !== '') changes.set(line, [text, '']);
    else if (text !== list.lines[line]) changes.set(line, [text]);
  });
  return changes.size === 0 || isSafe(list, changes, options) ? changes : new Map();
}

function tidyLine(text: string, list: EdgeList): string {
  const row = parseRow(text, list.dialect);
  if (!row) {
    const hasError = lineOf(text, list.dialect).tokens.some(({ kind }) => kind !== 'comment');
    return hasError ? text : text.trim();
  }
  const tidy = textOf(tidyRow(row, list));
  return saysTheSame(row, parseRow(tidy, list.dialect)) ? tidy : text;
}

/** The gap before a comment is kept, since comments are often lined up. */
function tidyRow(row: Row, list: EdgeList): Row {
  return {
    ...row,
    indent: '',
    joints: row.joints.map((joint) => tidyJoint(joint, list)),
    attributes: hasColumns(list.dialect) ? row.attributes : row.attributes.replace(/^\s+/, ' '),
    comment: row.comment.trimEnd(),
  };
}

function tidyJoint(joint: string, { dialect }: EdgeList): string {
  const mark = joint.trim();
  if (!isOperator(joint)) {
    if (mark === '') return dialect === 'tab' ? '\t' : ' ';
    return joint.endsWith(mark) ? mark : `${mark} `;
  }
  if (dialect === 'hyphen') return joint;
  return ` ${/^[-–—−]+$/.test(mark) ? '--' : mark} `;
}
