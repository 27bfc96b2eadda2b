import type { Attribute, PlacedCell } from '../core/table';
import type { Layout } from './guess/layout';
import { type Cell, rangeOfCells } from './rows/records';

/** Gathers, for each vertex, its cells in the columns that the question uses. */
export class AttributeCells {
  private readonly cells: [(PlacedCell | undefined)[], (PlacedCell | undefined)[]][];
  /** By attribute, the label of the grid's row that has its title. */
  private readonly rowLabels: (string | undefined)[] = [];

  constructor(private readonly layout: Layout) {
    this.cells = layout.attributes.map(() => [[], []]);
  }

  /** The row names a vertex at this end. */
  describe(vertex: number, end: number, row: readonly Cell[]): void {
    this.layout.attributes.forEach(({ column }, at) => this.keep(at, end, vertex, row[column ?? -1]));
  }

  /** True if a grid's row is an attribute. Its cells then describe the vertices above them. */
  takesRow(label: string, row: readonly Cell[], heads: readonly number[]): boolean {
    const { attributes, columns } = this.layout;
    const isAsked = attributes.map(
      ({ choice }) => typeof choice === 'string' && choice.trim().toLowerCase() === label.toLowerCase(),
    );
    isAsked.forEach((asked, at) => {
      if (!asked) return;
      this.rowLabels[at] = label;
      heads.forEach((vertex, head) => this.keep(at, 1, vertex, row[columns[head + 1]]));
    });
    return isAsked.includes(true);
  }

  finish(): Attribute[] {
    return this.layout.attributes.flatMap(({ choice, column, ends }, at) => {
      const label = this.rowLabels[at];
      const title = column === undefined ? label : this.layout.titles[column] || `Column ${column + 1}`;
      if (title === undefined) return [];
      return {
        column: choice,
        title,
        cells: this.cells[at],
        ends: label ? (column === undefined ? [1] : [0, 1]) : ends,
      };
    });
  }

  private keep(attribute: number, end: number, vertex: number, cell: Cell | undefined): void {
    if (cell?.value.trim())
      this.cells[attribute][end][vertex] ??= { value: cell.value.trim(), range: rangeOfCells(cell) };
  }
}
