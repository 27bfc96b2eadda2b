/** From bytes or text to a graph, whatever the format. */
import { LIMITS } from '../graph/limits';
import { toUtf8 } from '../text/encoding';
import { FILE_START } from '../text/positions';
import { FILE_TOO_LARGE, Refusal } from '../text/refusal';
import { sampleOf } from '../text/sample';
import { Scanner } from '../text/scanner';
import { GraphBuilder } from './core/builder';
import type { Context, Reader } from './core/context';
import { declaredFormat } from './core/formatComment';
import type { FormatName } from './core/formatNames';
import { Problems } from './core/problems';
import type { Reading, ReadOptions } from './core/reading';
import { type Detection, detectFormat } from './detect/detectFormat';
import { refuseBinary } from './detect/unsupportedFiles';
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

/** Up to this size a source map costs little, so one is always kept, for diagnostics with exact ranges and fixes. */
const ALWAYS_MAPPED_BYTES = 1 << 20;

/** Never throws: what is wrong with the input is among the reading's diagnostics. */
export function readGraph(input: string | Uint8Array, options: ReadOptions = {}): Reading {
  const problems = new Problems(options.unfolded);
  const finish = (format: FormatName, builder: GraphBuilder): Reading => {
    const reading = { format, ...builder.finish(), diagnostics: problems.inTextOrder() };
    return options.positions ? { ...reading, source: builder.source() } : reading;
  };
  let format = options.format ?? 'edges';
  try {
    const context = contextFor(input, options, problems);
    const chosen = options.format ?? declaredFormat(context.sample, problems);
    const detection: Detection = chosen ? { format: chosen } : detectFormat(context);
    format = detection.format;
    const extras = (detection.read ?? READERS[format])(context);
    return { ...finish(format, context.builder), ...extras };
  } catch (error) {
    const { code, message, range, extras } = refusalFor(error);
    problems.error(code, message, range, extras);
    return finish(format, new GraphBuilder(0, true));
  }
}

function contextFor(input: string | Uint8Array, options: ReadOptions, problems: Problems): Context {
  if (input.length > LIMITS.fileBytes) throw new Refusal('limit', FILE_TOO_LARGE, FILE_START);
  const { bytes, encoding } = toUtf8(input);
  refuseBinary(typeof input === 'string' ? bytes : input, bytes);
  if (encoding === 'windows-1252' || encoding === 'mixed') {
    const part = encoding === 'mixed' ? 'Some of the file' : 'The file';
    const message = `${part} is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.`;
    problems.inform('encoding', message, FILE_START);
  }
  const builder = new GraphBuilder(
    bytes.length,
    options.positions === true || bytes.length <= ALWAYS_MAPPED_BYTES,
  );
  return { scanner: new Scanner(bytes, options.onProgress), sample: sampleOf(bytes), builder, problems };
}

/** A `RangeError` is how JavaScript says that an array or a string cannot be had; anything else is not the input's fault. */
function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof RangeError)) throw error;
  return new Refusal(
    'out-of-memory',
    `There is not enough memory to read this file (${error.message}).`,
    FILE_START,
  );
}
