/** A table's plan in full, as its reader takes it. Columns count from 0. */
import type { Shape } from '../../../options/readingOptions';
import type { Column } from '../../../options/syntax';
import type { Cell } from '../rows/records';

export interface Layout {
  readonly delimiter: string;
  /** How many rows that are not empty stand above the data, and the line of the first. */
  readonly skippedRows: number;
  readonly firstLine: number;
  readonly titleCells: readonly Cell[] | undefined;
  /** One for each column; empty where there is none. */
  readonly titles: readonly string[];
  readonly shape: Shape;
  /** The first names a vertex, unless the shape is a grid whose rows have no labels. */
  readonly columns: readonly number[];
  /** Those of `columns` whose names are joined from several, as from First name and Last name. */
  readonly joins: readonly {
    readonly at: number;
    readonly title: string;
    readonly parts: readonly number[];
  }[];
  readonly hasLabels: boolean;
  /** In a grid, the vertex that each column of cells stands for. */
  readonly labels: readonly string[];
  /** For each of `columns`, what parts the names in a cell, if it holds lists. */
  readonly separators: readonly (string | undefined)[];
  /** Lists without titles go on for as long as their rows do. */
  readonly isOpenEnded: boolean;
  readonly weight: number | undefined;
  readonly decimalMark: '.' | ',';
  /** Whether an earlier place in a list is a stronger wish. */
  readonly isRanked: boolean;
  /** Under `unless-shared`, one name on both sides shows that there are none; under `yes` it is two vertices. */
  readonly sides: 'yes' | 'unless-shared' | 'no';
  /** Whether the first rows already show a name on both sides. */
  readonly sharesNames: boolean;
  readonly otherColumns: readonly number[];
  /** For each of those, which of `columns` it describes, or −1. */
  readonly owners: readonly number[];
  /** What the question uses: its column, if it is one and no grid's row, and the ends that it describes. */
  readonly attributes: readonly {
    readonly choice: Column;
    readonly column?: number;
    readonly ends: readonly number[];
  }[];
  readonly zeroIsScore: boolean;
  /** The word that stands among a grid's numbers where there is no pair. */
  readonly forbidding: string | undefined;
  /** In lists, each name of the first column under its lower case: people type the names of others carelessly. */
  readonly spellings: ReadonlyMap<string, string>;
  /** The cells, such as N/A, that stand for no vertex. */
  readonly blanks: ReadonlySet<string>;
}
