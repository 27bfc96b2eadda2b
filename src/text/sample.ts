import { Scanner } from './scanner';

export interface SampleLine {
  readonly line: number;
  readonly text: string;
}

/** The start of a file, from which its format and dialect are told. */
export interface Sample {
  /** The comments above the first row. */
  readonly comments: readonly SampleLine[];
  /** The first lines that are neither blank nor comments; very long ones are cut short. */
  readonly rows: readonly SampleLine[];
  /** Whether these are all the file's rows, and none is cut short. */
  readonly complete: boolean;
}

const MAX_ROWS = 200;
/** Of long rows, fewer tell as much. */
const MAX_CHARACTERS = 32_000;
const MAX_COMMENTS = 1000;
const MAX_LINE_BYTES = 4096;

export function sampleOf(bytes: Uint8Array): Sample {
  const scanner = new Scanner(bytes);
  const comments: SampleLine[] = [];
  const rows: SampleLine[] = [];
  let [characters, isCut] = [0, false];
  while (rows.length < MAX_ROWS && characters < MAX_CHARACTERS && scanner.nextLine()) {
    const isRow = scanner.nextField();
    if (!isRow && (rows.length > 0 || comments.length === MAX_COMMENTS || scanner.isBlank())) continue;
    const text = scanner.text(scanner.start, Math.min(scanner.end, scanner.start + MAX_LINE_BYTES));
    (isRow ? rows : comments).push({ line: scanner.line, text });
    if (isRow) characters += text.length;
    isCut ||= isRow && scanner.end - scanner.start > MAX_LINE_BYTES;
  }
  return { comments, rows, complete: !isCut && !scanner.nextRow() };
}
