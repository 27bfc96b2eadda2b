import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { OtherCells } from '../core/table';
import type { Layout } from './guess/layout';
import type { Cell } from './rows/records';

const encoder = new TextEncoder();

/** Gathers the cells that hold neither vertices nor weights, so that results can show them. */
export class OtherCellsBuilder {
  private text = new Uint8Array(1024);
  private readonly starts = new IntList();
  private readonly vertexRows = new IntList();
  private readonly vertexOwners = new IntList();
  private readonly edgeRows = new IntList();
  private length = 0;
  private row = NONE;

  constructor(private readonly layout: Layout) {}

  addRow(cells: readonly Cell[]): void {
    this.row++;
    for (const column of this.layout.otherColumns) {
      const value = cells[column]?.value ?? '';
      if (this.length + 3 * value.length > this.text.length) {
        const larger = new Uint8Array(2 * (this.length + 3 * value.length));
        larger.set(this.text);
        this.text = larger;
      }
      this.starts.push(this.length);
      this.length += encoder.encodeInto(value, this.text.subarray(this.length)).written;
    }
  }

  /** The last row names a vertex in one of the plan's columns. The first row to say something of it is kept. */
  describe(vertex: number, owner: number): void {
    const { vertexRows, vertexOwners, layout } = this;
    this.reach(vertex + 1);
    const isKept =
      vertexRows.items[vertex] !== NONE &&
      (layout.owners.includes(vertexOwners.items[vertex]) || !layout.owners.includes(owner));
    if (isKept) return;
    vertexRows.items[vertex] = this.row;
    vertexOwners.items[vertex] = owner;
  }

  /** The edges up to this count come from the last row. */
  ownEdges(count: number): void {
    while (this.edgeRows.length < count) this.edgeRows.push(this.row);
  }

  finish(vertexCount: number): OtherCells {
    this.reach(vertexCount);
    this.starts.push(this.length);
    return {
      text: this.text.slice(0, this.length),
      starts: this.starts.view().slice(),
      owners: this.layout.owners,
      vertexRows: this.vertexRows.view().slice(),
      vertexOwners: new Uint8Array(this.vertexOwners.view()),
      edgeRows: this.edgeRows.view().slice(),
    };
  }

  private reach(vertexCount: number): void {
    while (this.vertexRows.length < vertexCount) {
      this.vertexRows.push(NONE);
      this.vertexOwners.push(0);
    }
  }
}
