/** Follows a layout row by row, and guesses nothing. A row that names only one vertex adds it with no edge. */
import { IntList } from '../../graph/intList';
import { amountFrom } from '../../text/numbers';
import type { Range } from '../../text/positions';
import { cited } from '../../text/wording';
import type { Mention } from '../core/builder';
import { type Context, noteDirections, noteWeights } from '../core/context';
import { AttributeCells } from './attributeCells';
import { isInfinite, isNobody, isTick, isUnticked, partsOf, placeFrom } from './rows/cells';
import type { Layout } from './guess/layout';
import { OddRows } from './oddRows';
import { OtherCellsBuilder } from './otherCells';
import { weighRanks } from './ranks';
import { type Cell, rangeOfCells, type Records } from './rows/records';

export class RowReader {
  readonly cells: OtherCellsBuilder | undefined;
  readonly attributes: AttributeCells | undefined;
  /** Flushes any queued rows before the next row is read. */
  beforeRow: (() => void) | undefined;
  private readonly oddRows: OddRows;
  /** 2 · vertex + side, for the mentions that may be in no edge. */
  private readonly loners = new IntList();
  /** For each edge, its place in a ranked list, from 1, or else 0. */
  private readonly places = new IntList();
  readonly prefixes: readonly string[];
  /** In a grid, the vertex of each column, once it has been met. */
  readonly heads: number[] = [];
  private row: readonly Cell[] = [];
  rowCount = 0;

  constructor(
    readonly context: Context,
    readonly layout: Layout,
    /** Whether each name gets its side's title in front. */
    readonly namesSides: boolean,
  ) {
    this.cells = context.options.cells ? new OtherCellsBuilder(layout) : undefined;
    this.attributes = layout.attributes.length > 0 ? new AttributeCells(layout) : undefined;
    this.oddRows = new OddRows(context, layout);
    const [first, second] = context.settled.table?.endTitles ?? [];
    const untitled = layout.shape === 'grid' ? ['r', 'c'] : ['L', 'R'];
    this.prefixes = !namesSides
      ? ['', '']
      : first && first !== second
        ? [`${first} `, `${second} `]
        : untitled;
  }

  readAll(records: Records): void {
    if (this.layout.shape === 'grid') this.readHeads();
    for (let cells = records.next(); cells; cells = records.next()) {
      this.beforeRow?.();
      if (this.oddRows.accepts(cells)) this.readRow(cells);
    }
    this.beforeRow?.();
    this.oddRows.finish();
    const { builder, settled } = this.context;
    if (this.layout.shape === 'groups') settled.extras = { allMutual: true };
    if (this.places.length === 0) return;
    while (this.places.length < builder.writtenEdges) this.places.push(0);
    settled.extras = { ranks: this.places.view() };
    weighRanks(builder, this.places.view());
  }

  skipComment(text: string, range: Range): void {
    this.oddRows.checkComment(text, range);
  }

  /** Gives each vertex its side, if the layout has sides. False if a vertex is on both. */
  giveSides(): boolean {
    const { builder } = this.context;
    if (this.layout.sides === 'no') return true;
    const seen = new Uint8Array(builder.table.count);
    // Every vertex of a grid is among the loners.
    const ends = this.layout.shape === 'grid' ? [] : builder.endpoints.view();
    for (let at = 0; at < ends.length; at++) seen[ends[at]] |= 1 << (at & 1);
    for (const loner of this.loners.view()) seen[loner >> 1] |= 1 << (loner & 1);
    if (seen.includes(3)) return false;
    for (let vertex = seen.length - 1; vertex >= 0; vertex--) builder.setSide(vertex, seen[vertex] >> 1);
    return true;
  }

  /** Whether a grid's row with these first cells and these numbers is sure to be no row of titles or attributes. */
  isPlainRow(leading: readonly Cell[], amounts: Float64Array): boolean {
    const { hasLabels, columns, titles, attributes, decimalMark } = this.layout;
    if (!hasLabels) return amounts.at(-1) !== amountFrom(titles.at(-1)!, decimalMark);
    const { value = '', quotes } = leading[columns[0]] ?? {};
    const isAttribute = attributes.some(({ choice }) => String(choice).toLowerCase() === value.toLowerCase());
    return value !== '' && quotes !== 'unclosed' && value !== titles[columns[0]] && !isAttribute;
  }

  /** Only the cells before the grid's numbers are here, and `addEdges` sees to the rest. */
  readPlainRow(leading: readonly Cell[], addEdges: (owner: Mention) => void): void {
    // One number stands for them all.
    if (this.oddRows.accepts([...leading, { ...leading[0], value: '1' }])) this.readRow(leading, addEdges);
  }

  private readRow(written: readonly Cell[], addEdges?: (owner: Mention) => void): void {
    const { layout, context } = this;
    const cells = layout.joins.length > 0 ? this.withJoinedNames(written) : written;
    this.row = cells;
    this.rowCount++;
    this.cells?.addRow(cells);
    if (layout.shape === 'grid') this.readGridRow(cells, addEdges);
    else if (layout.shape === 'names' && layout.sides === 'no') this.readName(cells);
    else this.readList(cells);
    this.cells?.ownEdges(context.builder.writtenEdges);
    const directed = layout.otherColumns.find((column) => cells[column]?.value.toLowerCase() === 'directed');
    if (directed !== undefined) noteDirections(context, rangeOfCells(cells[directed]));
  }

  private withJoinedNames(written: readonly Cell[]): Cell[] {
    const cells = [...written];
    for (const { at, parts } of this.layout.joins) {
      const value = parts.flatMap((part) => this.named(written[part])?.value.trim() || []).join(' ');
      if (cells[at]) cells[at] = { ...cells[at], value };
    }
    return cells;
  }

  private readName(cells: readonly Cell[]): void {
    const parts = this.layout.columns.flatMap((column) => this.named(cells[column]) ?? []);
    if (parts.length === 0) return;
    const { builder, problems } = this.context;
    const known = builder.table.count;
    const name = { ...parts[0], value: parts.map(({ value }) => value).join(' ') };
    if (builder.vertexOf(this.mention(name, 0)) < known) {
      const message = `${cited(name.value)} is listed twice, and counts once. If they are two, tell their names apart.`;
      problems.doubt('repeated-name', message, rangeOfCells(name));
    }
  }

  /** A pair is a list of one, and two rosters side by side are pairs with no edge. Mentions are made in the order of the text. */
  private readList(cells: readonly Cell[]): void {
    const { columns, separators, isOpenEnded, isRanked, weight, decimalMark } = this.layout;
    const { builder } = this.context;
    const further = isOpenEnded ? cells.slice(columns[columns.length - 1] + 1) : [];
    const listed = [...columns.map((column) => cells[column]), ...further].flatMap((cell, at) => {
      const names = this.partsIn(this.named(cell), separators[at]);
      return names.map((name, index) => ({ name, side: Math.min(at, 1), place: at + index, mention: 0 }));
    });
    const inOrder = listed.toSorted(({ name: a }, { name: b }) => a.line - b.line || a.start - b.start);
    for (const entry of inOrder) entry.mention = this.mention(entry.name, entry.side);
    if (this.layout.shape === 'groups') {
      for (const [at, { mention }] of listed.entries())
        for (const other of listed.slice(at + 1)) builder.edge(mention, other.mention);
      return;
    }
    if (listed[0]?.side !== 0 || this.layout.shape === 'names') return;
    const score = weight === undefined ? undefined : cells[weight];
    for (const { mention, place } of listed.slice(1)) {
      builder.edge(listed[0].mention, mention);
      if (isRanked) this.rank(place);
      if (score?.value) this.weigh(score.number ?? amountFrom(score.value.trim(), decimalMark), score);
    }
  }

  private partsIn(cell: Cell | undefined, separator: string | undefined): Cell[] {
    if (!cell || !separator) return cell ? [cell] : [];
    // Escapes and line breaks shift the names, which then share the place of the whole cell.
    const isAsWritten = cell.end - cell.start === cell.value.length + (cell.quotes ? 2 : 0);
    return partsOf(cell.value, separator).map(({ value, offset }) => {
      const start = cell.start + offset + (cell.quotes ? 1 : 0);
      return {
        value,
        line: cell.line,
        ...(isAsWritten ? { start, end: start + value.length } : { start: cell.start, end: cell.end }),
      };
    });
  }

  private readHeads(): void {
    const { columns, hasLabels, titles, titleCells } = this.layout;
    const headed = columns.slice(Number(hasLabels));
    const shift = titleCells?.[0].value !== '' && titles[0] === '' ? 1 : 0;
    headed.forEach((column, at) => {
      const place = titleCells?.[column - shift];
      if (place)
        this.heads[at] = this.context.builder.vertexOf(
          this.mention({ ...place, value: this.layout.labels[at] }, 1),
        );
    });
  }

  private readGridRow(cells: readonly Cell[], addEdges?: (owner: Mention) => void): void {
    const { columns, hasLabels, sides } = this.layout;
    const { builder } = this.context;
    const implied = (sides === 'no' && this.layout.labels[this.rowCount - 1]) || String(this.rowCount);
    const label = hasLabels
      ? this.named(cells[columns[0]])
      : { ...cells[0], end: cells[0].start, value: implied };
    if (!label || this.attributes?.takesRow(label.value.trim(), cells, this.heads)) return;
    if (addEdges) return addEdges(this.mention(label, 0));
    // Mentions are made in the order of the text, where the label may come last.
    const early = hasLabels && columns[0] > columns.at(-1)! ? undefined : this.mention(label, 0);
    const marks = this.layout.labels.flatMap((name, at) => {
      const cell = cells.at(columns[at + Number(hasLabels)]);
      const mark = cell && this.markIn(cell);
      // Without titles, a column with no mark would otherwise never be met.
      if (!mark && (at in this.heads || this.rowCount > 1)) return [];
      const { line, start, end } = cell ?? cells[cells.length - 1];
      const head = this.mention({ value: name, line, start, end: mark ? end : start }, 1);
      this.heads[at] = builder.vertexOf(head);
      return mark ? { ...mark, head, cell } : [];
    });
    const owner = early ?? this.mention(label, 0);
    for (const { head, place, amount, cell } of marks) {
      if (sides === 'no' && builder.vertexOf(head) === builder.vertexOf(owner)) continue;
      builder.edge(owner, head);
      if (place) this.rank(place);
      else if (amount !== 1 || builder.hasWeights) {
        if (!builder.hasWeights) this.startWeights(cell);
        builder.weigh(amount);
      }
    }
  }

  /** Undefined for a cell that makes no edge: one that is empty, zero, infinite or a no. */
  private markIn(cell: Cell): { amount: number; place?: number } | undefined {
    const text = cell.value.trim();
    if (this.isNoPair(text)) return undefined;
    const amount = cell.number ?? (isTick(text) ? 1 : amountFrom(text, this.layout.decimalMark));
    if (!Number.isNaN(amount)) return amount === 0 && !this.layout.zeroIsScore ? undefined : { amount };
    const place = placeFrom(text);
    if (place === 0) {
      const message = `${cited(text)} is neither a number nor a yes or no, and is read as a yes. If it is none, empty the cell.`;
      this.context.problems.doubt('unknown-mark', message, rangeOfCells(cell));
    }
    return { amount, place };
  }

  isNoPair(text: string): boolean {
    return (
      text === '' || text === this.layout.forbidding || isNobody(text) || isUnticked(text) || isInfinite(text)
    );
  }

  private rank(place: number): void {
    const { builder } = this.context;
    builder.hasWeights = true;
    if (!builder.wantsWeights) return;
    while (this.places.length < builder.writtenEdges - 1) this.places.push(0);
    this.places.push(place);
  }

  /** Ticks and ones alone are no weights; beside other numbers, each counts as 1. */
  private startWeights(cell: Cell): void {
    const { builder } = this.context;
    noteWeights(this.context, rangeOfCells(cell));
    for (let edge = 0; edge < builder.writtenEdges; edge++) builder.weigh(1, edge);
  }

  private weigh(amount: number, cell: Cell): void {
    if (!this.context.builder.hasWeights) noteWeights(this.context, rangeOfCells(cell));
    this.context.builder.weigh(amount);
  }

  /** The cell, if it names a vertex. */
  private named(cell: Cell | undefined): Cell | undefined {
    if (!cell || cell.value === '') return undefined;
    if (!this.layout.blanks.has(cell.value) || (cell.quotes && this.layout.shape === 'pairs')) return cell;
    this.oddRows.noteBlank(cell);
    return undefined;
  }

  private mention(cell: Cell, side: number): Mention {
    const { builder, problems } = this.context;
    const { shape, sides, spellings } = this.layout;
    const written = shape === 'pairs' ? cell.value : cell.value.trim();
    const meant = (spellings.size > 0 && spellings.get(written.toLowerCase())) || written;
    if (meant !== written)
      problems.inform('respelled', `${cited(written)} is read as ${cited(meant)}.`, rangeOfCells(cell));
    const name = this.prefixes[side] + meant;
    const mention = builder.mentionName(name, cell.line, cell.start, cell.end);
    const vertex = builder.vertexOf(mention);
    if (sides !== 'no') this.loners.push(2 * vertex + side);
    if (side === 0 || shape === 'pairs') {
      this.cells?.describe(vertex, side);
      this.attributes?.describe(vertex, side, this.row);
    }
    if (shape === 'pairs' && cell.quotes) this.oddRows.checkSpaces(cell);
    return mention;
  }
}
