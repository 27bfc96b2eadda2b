import { FILE_START, type Range } from '../../text/positions';
import type { Scanner } from '../../text/scanner';
import { badHeader, type Count, countsFrom } from './header';

const STAR = 42;
const HEADING = /^\*\s?([a-z]*)/i;

/** Walks a Pajek file row by row, stopping at each heading such as `*Edges`. */
export class PajekSections {
  /** The last heading met, in lower case without its star; undefined at the start and at the end of the file. */
  name: string | undefined;
  range: Range = FILE_START;

  constructor(private readonly scanner: Scanner) {}

  /** Moves to the first field of the section's next row; or else to the next heading, and returns false. */
  nextRow(): boolean {
    const { scanner } = this;
    const found = scanner.nextRow();
    if (found && scanner.bytes[scanner.fieldStart] !== STAR) return true;
    const [heading, name] =
      (found &&
        HEADING.exec(scanner.text(scanner.fieldStart, Math.min(scanner.end, scanner.fieldStart + 40)))) ||
      [];
    this.name = name?.toLowerCase();
    if (heading === undefined) return false;
    scanner.fieldEnd = scanner.fieldStart + new TextEncoder().encode(heading).length;
    this.range = scanner.fieldRange();
    return false;
  }

  skipRows(): void {
    while (this.nextRow());
  }

  /** The numbers after the heading, if any. */
  counts(shape: string): Count[] {
    const counts = this.scanner.nextField() ? countsFrom(this.scanner) : [];
    if (!counts) throw badHeader(shape, this.scanner.range());
    return counts;
  }
}
