/** One entry for each format: its name, its title, how to recognise it and how to read it. */
import type { Context, Reader } from './core/context';
import { type FormatName, FORMAT_TITLES } from './core/formatNames';
import { type Detection, detectFormat as detect } from './detect/detectFormat';
import { readEdges } from './edgeList/readEdgeList';
import { readCounted } from './numbered/counted';
import { readDimacs } from './numbered/dimacs';
import { readGraph6 } from './numbered/graph6';
import { readKonect } from './numbered/konect';
import { readMatrixMarket } from './numbered/matrixMarket';
import { readMetis } from './numbered/metis';
import { readPajek } from './numbered/pajek';
import { readTve } from './numbered/tve';
import { readDot } from './structured/dot';
import { readCsv } from './table/readCsv';

export interface Format {
  readonly name: FormatName;
  readonly title: string;
  readonly read: Reader;
}

const READERS: Readonly<Record<FormatName, Reader>> = {
  edges: readEdges,
  counted: readCounted,
  metis: readMetis,
  dimacs: readDimacs,
  mtx: (context) => readMatrixMarket(context, false),
  'mtx-bipartite': (context) => readMatrixMarket(context, true),
  konect: readKonect,
  csv: readCsv,
  dot: readDot,
  pajek: readPajek,
  tve: readTve,
  graph6: readGraph6,
};

export function formatNamed(name: FormatName): Format {
  return { name, title: FORMAT_TITLES[name], read: READERS[name] };
}

/**
 * The format that the content shows, or undefined for rows that are a table or an edge list. Reports any doubt, and
 * throws a `Refusal` for a file that is no graph it can read.
 */
export function recogniseFormat(context: Context): Format | undefined {
  const { format, read }: Detection = detect(context);
  if (format === 'edges' || format === 'csv') return undefined;
  return { ...formatNamed(format), ...(read && { read }) };
}
