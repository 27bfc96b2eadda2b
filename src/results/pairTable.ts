/** One round as a table for people: the model behind `--table`, Copy, Export, the printable page and the Pairs tab. */
import type { Reading } from '../formats/core/reading';
import { cellsOfEdge, cellsOfVertex } from '../formats/core/table';
import { NONE } from '../graph/graph';
import { nameOf } from '../graph/names';
import type { Answer } from '../pairing/question';
import { Reasons, type Why } from '../pairing/reasons';
import { allAtOnce, type Steps } from '../pairing/steps';
import { type Column, columnsFor, endTitlesFor, rowsArePairs, sidePrefixes } from './columns';
import { pairRows } from './pairRows';

/** Making one takes a pass over the edges; a row then takes little time. Read the file with `cells` for the other cells. */
export class PairTable {
  readonly columns: readonly Column[];
  readonly pairCount: number;
  readonly leftOverCount: number;
  private readonly mate: Int32Array;
  private readonly unpaired: Reasons;
  private readonly prefixes: readonly string[];

  /** Rounds count from 0. */
  constructor(
    private readonly reading: Reading,
    private readonly answer: Answer,
    round = 0,
    private readonly rows = allAtOnce(pairRows(reading, answer.question, answer.rounds[round].solution)),
  ) {
    this.mate = answer.rounds[round].solution.mate;
    this.columns = columnsFor(reading, answer.question);
    this.prefixes = sidePrefixes(reading);
    const naming = {
      nameOf: (vertex: number) => nameOf(reading.names, vertex),
      sideTitles: endTitlesFor(reading, answer.question),
    };
    this.unpaired = new Reasons(answer, round, naming, reading.side);
    this.pairCount = this.rows.firsts.length;
    this.leftOverCount = this.unpaired.vertices.length;
  }

  /** The same, with pauses. */
  static *inSteps(reading: Reading, answer: Answer, round = 0): Steps<PairTable> {
    const rows = yield* pairRows(reading, answer.question, answer.rounds[round].solution);
    return new PairTable(reading, answer, round, rows);
  }

  /** Takes, with pauses, the pass over the graph that the first `why` would take. */
  prepareReasons(): Steps<void> {
    return this.unpaired.prepare();
  }

  /** In the order of the file. The first side comes first, or else the end that was written first. */
  pair(row: number): [number, number] {
    const first = this.rows.firsts[row];
    return [first, this.mate[first]];
  }

  /** The pair's index among the edges as written, or −1 in a complement. */
  edge(row: number): number {
    return this.rows.edges[row];
  }

  score(row: number): number | undefined {
    const score = this.reading.weights?.[this.edge(row)];
    return Number.isNaN(score) ? undefined : score;
  }

  /** One for each of `columns`. */
  pairCells(row: number): string[] {
    const { table, written } = this.reading;
    const ends = this.pair(row);
    if (!table?.cells) return this.cells(ends, this.score(row), () => '');
    if (rowsArePairs(this.reading, this.answer.question)) {
      const own = cellsOfEdge(table, this.edge(row));
      const asWritten = written[2 * this.edge(row)] === ends[0];
      return this.cells(asWritten ? ends : [ends[1], ends[0]], this.score(row), (at) => own[at]);
    }
    const about = ends.map((vertex) => cellsOfVertex(table, vertex));
    return this.cells(ends, this.score(row), (at, end) => (end === undefined ? '' : about[end][at]));
  }

  leftOver(row: number): number {
    return this.unpaired.vertices[row];
  }

  /** One for each of `columns`: the name under its side's title, and the cells that describe it. */
  leftOverCells(row: number): string[] {
    const { table, side } = this.reading;
    const vertex = this.leftOver(row);
    const namedIn = rowsArePairs(this.reading, this.answer.question) ? table?.cells?.vertexOwners : undefined;
    const own = (side ?? (table?.cells?.owners.includes(1) ? namedIn : undefined))?.[vertex] === 1 ? 1 : 0;
    const about = table ? cellsOfVertex(table, vertex) : [];
    const ends = own === 0 ? [vertex, NONE] : [NONE, vertex];
    return this.cells(ends, undefined, (at, end) => (end === own ? about[at] : ''));
  }

  /** The first call takes a pass over the graph. */
  why(row: number): Why {
    return this.unpaired.why(this.leftOver(row));
  }

  private cells(
    ends: number[],
    score: number | undefined,
    other: (at: number, end?: 0 | 1) => string,
  ): string[] {
    return this.columns.map((column) => {
      if (column.kind === 'score') return String(score ?? '');
      if (column.kind === 'other') return other(column.at, column.end);
      const name = ends[column.end] === NONE ? '' : nameOf(this.reading.names, ends[column.end]);
      const prefix = this.prefixes[column.end];
      return name.startsWith(prefix) ? name.slice(prefix.length) : name;
    });
  }
}
