/** Weighs rows of numbers as METIS adjacency lists: in those, each entry is answered in its own vertex's row. */
import type { Scanner } from '../../text/scanner';
import type { Count } from './header';

export interface MetisHeader {
  readonly vertices: Count;
  readonly edges: Count;
  /** The vertex size and weights before a row's neighbours. */
  readonly leadingFields: number;
  readonly edgeWeights: boolean;
}

/** How rows map to vertices. The standard is ids from 1, and a blank row for an isolated vertex. */
export interface MetisLayout {
  readonly firstId: number;
  readonly blankRowsCount: boolean;
}

export interface MetisSurvey {
  readonly layout: MetisLayout;
  /** Entries that name an earlier row, which does or does not name theirs; impossible entries miss too. */
  hits: number;
  misses: number;
  entries: number;
  shortestRow: number;
  longestRow: number;
  /** Whether the survey reached the end of the file. */
  complete: boolean;
}

const LAYOUTS: readonly MetisLayout[] = [true, false].flatMap((blankRowsCount) =>
  [1, 0].map((firstId) => ({ firstId, blankRowsCount })),
);
const FORMAT_CODES = [0, 1, 10, 11, 100, 101, 110, 111];
const ENOUGH_HITS = 500;
const ENOUGH_MISSES = 30;
const REMEMBERED_ENTRIES = 20_000;

/** The meaning of `n m [fmt [ncon]]`, if the numbers can be that. */
export function metisHeaderOf(counts: readonly Count[]): MetisHeader | undefined {
  const [vertices, edges] = counts;
  const [code = 0, weightCount = 1] = counts.slice(2).map(({ value }) => value);
  if (counts.length < 2 || counts.length > 4 || !FORMAT_CODES.includes(code)) return undefined;
  const leadingFields = (code >= 100 ? 1 : 0) + (code % 100 >= 10 ? Math.max(weightCount, 1) : 0);
  return { vertices, edges, leadingFields, edgeWeights: code % 10 === 1 };
}

/** Surveys the rows after the scanner's line under the layout that suits them best. */
export function surveyMetis(after: Scanner, header: MetisHeader): MetisSurvey {
  let best = surveyAs(after.fork(), header, LAYOUTS[0]);
  for (const layout of LAYOUTS.slice(1)) {
    if (best.misses === 0 && best.hits > 0) break;
    const survey = surveyAs(after.fork(), header, layout);
    if (survey.hits - survey.misses > best.hits - best.misses) best = survey;
  }
  return best;
}

/** The layout under which the rows hold as many entries as the header has edges, each in range: one for each edge. */
export function oneWayLayoutOf(after: Scanner, header: MetisHeader): MetisLayout | undefined {
  const scanner = after.fork();
  const [vertexCount, edgeCount] = [header.vertices.value, header.edges.value];
  let [entries, lowest, highest] = [0, Infinity, 0];
  for (let row = 0; nextMetisRow(scanner, LAYOUTS[0]); row++) {
    skipFields(scanner, header.leadingFields);
    while (scanner.nextField()) {
      [lowest, highest] = [Math.min(lowest, scanner.value), Math.max(highest, scanner.value)];
      if (++entries > edgeCount || row >= vertexCount || lowest < 0 || highest > vertexCount)
        return undefined;
      if (header.edgeWeights && !scanner.nextField()) return undefined;
    }
  }
  const firstId = Math.min(lowest, 1);
  return entries === edgeCount && entries > 0 && highest < firstId + vertexCount
    ? { firstId, blankRowsCount: true }
    : undefined;
}

/** Moves to the next vertex's row, before its first field. */
export function nextMetisRow(scanner: Scanner, { blankRowsCount }: MetisLayout): boolean {
  while (scanner.nextLine()) {
    const isRow = scanner.nextField() || (blankRowsCount && scanner.isBlank());
    scanner.fieldEnd = scanner.start;
    if (isRow) return true;
  }
  return false;
}

/** Passes over up to `count` fields and returns how many there were. */
export function skipFields(scanner: Scanner, count: number): number {
  let skipped = 0;
  while (skipped < count && scanner.nextField()) skipped++;
  return skipped;
}

function surveyAs(scanner: Scanner, header: MetisHeader, layout: MetisLayout): MetisSurvey {
  const vertexCount = header.vertices.value;
  const survey = {
    layout,
    hits: 0,
    misses: 0,
    entries: 0,
    shortestRow: Infinity,
    longestRow: 0,
    complete: false,
  };
  const forward = new Set<number>();
  let rememberedRows = 0;
  for (let row = 0; nextMetisRow(scanner, layout); row++) {
    if (survey.hits >= ENOUGH_HITS || survey.misses >= ENOUGH_MISSES) return survey;
    if (forward.size < REMEMBERED_ENTRIES) rememberedRows = row + 1;
    let fields = skipFields(scanner, header.leadingFields);
    for (; scanner.nextField(); fields++) {
      const other = scanner.value - layout.firstId;
      survey.entries++;
      if (other < 0 || other === row || Math.max(other, row) >= vertexCount) survey.misses++;
      else if (other > row && row < rememberedRows && forward.size < 50 * REMEMBERED_ENTRIES)
        forward.add(row * vertexCount + other);
      else if (other < row && other < rememberedRows)
        survey[forward.has(other * vertexCount + row) ? 'hits' : 'misses']++;
      if (header.edgeWeights) fields += skipFields(scanner, 1);
    }
    if (fields === 0) continue;
    survey.shortestRow = Math.min(survey.shortestRow, fields);
    survey.longestRow = Math.max(survey.longestRow, fields);
  }
  return { ...survey, complete: true };
}
