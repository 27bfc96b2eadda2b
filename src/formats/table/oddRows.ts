/** Rows that do not fit the plan, wherever in the file they stand. */
import { isNumber } from '../../text/numbers';
import { type Range, replacement } from '../../text/positions';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { plainSpaces } from '../edgeList/tokenize';
import { csvCell } from './rows/cells';
import { THRESHOLDS } from './guess/evidence';
import { areNumbered, isMetadata, isRole, says, senseOf } from './guess/titleWords';
import type { Layout } from './guess/layout';
import { type Cell, rangeOfCells } from './rows/records';

export class OddRows {
  /** The columns that the plan accounts for. */
  private readonly planned: ReadonlySet<number>;
  private afterGap = false;
  private rowCount = 0;
  private readonly ownerless = { count: 0, followed: 0, first: undefined as Cell | undefined };

  constructor(
    private readonly context: Context,
    private readonly layout: Layout,
  ) {
    // Such as Notes, or Umpire 3 beside two that are not used, which the first rows may leave empty.
    const unused = layout.otherColumns.slice(0, THRESHOLDS.judged).map((column) => layout.titles[column]);
    const isExtra = (title: string): boolean =>
      isMetadata(senseOf(title)) || unused.some((other) => areNumbered(other, title));
    this.planned = new Set([
      ...layout.titles.slice(0, THRESHOLDS.judged).flatMap((title, column) => (isExtra(title) ? column : [])),
      ...layout.columns,
      ...layout.otherColumns,
      layout.weight ?? -1,
      ...layout.joins.flatMap(({ parts }) => parts),
    ]);
  }

  /** False for a row that holds no data. */
  accepts(cells: readonly Cell[]): boolean {
    const { layout, afterGap } = this;
    const { problems } = this.context;
    const unclosed = cells.find(({ quotes }) => quotes === 'unclosed');
    if (unclosed) problems.error('unclosed-quote', 'This quote is never closed.', rangeOfCells(unclosed));
    const filled = cells.filter(({ value }) => value !== '');
    this.afterGap = filled.length === 0;
    if (unclosed || filled.length === 0 || this.repeatsTitles(cells)) return false;
    const ends = layout.columns.slice(0, 2).map((column) => cells[column]?.value ?? '');
    const isNote =
      filled.length === 1
        ? layout.titles.length > 1 && /:|(?:\s\S+){3}/.test(ends.join(''))
        : layout.shape !== 'grid' &&
          ends.every((end) => (isRole(senseOf(end)) || says(end, 'name')) && !/\d|\s\p{L}$/u.test(end));
    if (afterGap && this.rowCount > 0 && isNote)
      this.doubt(
        'doubtful-row',
        filled[0],
        'is read as a name. If it starts a note or another table, remove that.',
      );
    if (cells.length === 1 && layout.shape === 'pairs' && !cells[0].quotes && /[\s,;]/.test(cells[0].value))
      this.doubt('lone-pair', cells[0], 'is one cell, so it is read as one vertex, not as an edge.');
    const stray = layout.isOpenEnded
      ? undefined
      : cells.find(({ value }, column) => value !== '' && !this.planned.has(column) && !isNumber(value));
    if (stray)
      this.doubt(
        'further-columns',
        stray,
        'is in a column that is not used. If it should be, choose the columns.',
      );
    this.countOwnerless(cells, ends);
    return true;
  }

  /** Merged cells are saved with the name in only the first of their rows. */
  finish(): void {
    const { followed, first } = this.ownerless;
    if (
      first &&
      followed >= 2 &&
      followed >= 0.3 * this.rowCount &&
      this.layout.otherColumns.every((column) => !/round|left over/i.test(this.layout.titles[column]))
    )
      this.doubt(
        'doubtful-row',
        first,
        'has no name beside it, so it is in no pair. If the name above is meant, fill it in.',
      );
  }

  checkComment(text: string, range: Range): void {
    const { delimiter, titles } = this.layout;
    if (delimiter === ' ' || text.split(delimiter).length !== titles.length || /, /.test(text)) return;
    const message = `${cited(text)} is skipped as a comment. If it is a row, put its first cell in quotes.`;
    if (titles.length > 1 || /^\W\d/.test(text)) this.context.problems.doubt('doubtful-row', message, range);
  }

  noteBlank(cell: Cell): void {
    const { problems, choices } = this.context;
    // NA is also Namibia, and Total a firm. Under a title such as Choice 2, None is seldom anything but none.
    const { shape, titleCells } = this.layout;
    const mayBeName =
      cell.value === 'NA' || ((shape === 'pairs' || !titleCells) && /^\p{Lu}\p{Ll}+$/u.test(cell.value));
    if (!mayBeName || choices.placeholders)
      return problems.inform('no-name', `${cited(cell.value)} is read as an empty cell.`, rangeOfCells(cell));
    if (!problems.has('placeholder'))
      problems.alternatives.push({
        sentence: `${cited(cell.value)} as a name`,
        options: { placeholders: 'names' },
      });
    this.doubt('placeholder', cell, 'is read as an empty cell.');
  }

  /** Spaces are trimmed from a bare cell, but in quotes they are part of the name. */
  checkSpaces(cell: Cell): void {
    const plain = plainSpaces(cell.value).trim();
    if (plain === cell.value || /[\r\n]/.test(cell.value)) return;
    const range = rangeOfCells(cell);
    const message = `${cited(cell.value)} has a stray or unusual space, so it is not the vertex ${cited(plain)}.`;
    this.context.problems.doubt('stray-space', message, range, {
      fixes: [replacement('Tidy the spaces', range, csvCell(plain))],
    });
  }

  /** As where two files were joined. */
  private repeatsTitles(cells: readonly Cell[]): boolean {
    const { titleCells, columns, weight = columns[0] } = this.layout;
    const repeats =
      titleCells !== undefined &&
      [...columns, weight].every(
        (column) => cells[column]?.value.replace('\ufeff', '') === titleCells[column]?.value,
      );
    if (repeats)
      this.context.problems.inform(
        'repeated-titles',
        'This row repeats the titles, and is skipped.',
        rangeOfCells(cells[0]),
      );
    return repeats;
  }

  private countOwnerless(cells: readonly Cell[], [first, second]: readonly string[]): void {
    const { ownerless, layout } = this;
    this.rowCount++;
    if (first !== '') ownerless.followed = ownerless.count;
    else if (second && layout.hasLabels && layout.shape !== 'names') {
      ownerless.count++;
      ownerless.first ??= cells[layout.columns[1]];
    }
  }

  private doubt(code: string, cell: Cell, predicate: string): void {
    this.context.problems.doubt(code, `${cited(cell.value)} ${predicate}`, rangeOfCells(cell));
  }
}
