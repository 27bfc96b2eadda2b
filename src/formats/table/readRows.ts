/** Tables that come as cells, not as text. */
import { sampleOf } from '../../text/sample';
import { Scanner } from '../../text/scanner';
import type { Context } from '../core/context';
import { csvCell } from './cells';
import { readCsv } from './readCsv';

/** Reads a sheet as any table is read. Row i is reported as line i, so keep the empty rows. */
export function readRows(context: Context, rows: readonly (readonly string[])[]): void {
  const lines = rows.map((row) => row.map((cell) => cell && csvCell(cell)).join(','));
  const bytes = new TextEncoder().encode(lines.join('\n'));
  readCsv({ ...context, scanner: new Scanner(bytes), sample: sampleOf(bytes) });
}
