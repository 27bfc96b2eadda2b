/** From bytes or text to a graph, whatever the format. */
import { LIMITS } from '../graph/limits';
import { toUtf8 } from '../text/encoding';
import { FILE_START } from '../text/positions';
import { FILE_TOO_LARGE, Refusal } from '../text/refusal';
import { sampleOf } from '../text/sample';
import { Scanner } from '../text/scanner';
import { GraphBuilder } from './core/builder';
import type { Context, Reader, Settled } from './core/context';
import { declarationsIn } from './core/declarations';
import { declaredFormat } from './core/formatComment';
import type { FormatName } from './core/formatNames';
import { choicesOf } from './core/plan';
import { Problems } from './core/problems';
import type { Declaration, Reading, ReadOptions } from './core/reading';
import { reportBadWeights } from './core/weights';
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
const NO_TABLE = { titles: [], firstRows: [], otherColumns: [] };

/** Never throws: what is wrong with the input is among the reading's diagnostics. */
export function readGraph(input: string | Uint8Array, options: ReadOptions = {}): Reading {
  const problems = new Problems(options.unfolded);
  const settled: Settled = { plan: {} };
  let format = options.format ?? 'edges';
  let declared: Declaration[] = [];
  const finish = (builder: GraphBuilder): Reading => {
    const [weights, side] = [builder.weights(), builder.sides()];
    const { plan, table, sheets } = settled;
    return {
      format,
      ...builder.finish(),
      plan: { format, ...plan, ...(side && { sides: true }) },
      doubts: problems.doubts,
      written: builder.endpoints.view(),
      hasWeights: builder.hasWeights,
      declared,
      diagnostics: problems.inTextOrder(),
      ...(weights && { weights }),
      ...(side && { side }),
      ...((table ?? sheets) && { table: { ...NO_TABLE, ...table, sheets: sheets ?? [] } }),
      ...(options.positions && { source: builder.source() }),
    };
  };
  try {
    const context = contextFor(input, options, problems, settled);
    declared = declarationsIn(context.sample);
    const chosen = options.format ?? declaredFormat(context.sample, problems);
    const detection: Detection = chosen ? { format: chosen } : detectFormat(context);
    format = detection.format;
    const extras = (detection.read ?? READERS[format])(context);
    reportBadWeights(context);
    return { ...finish(context.builder), ...extras };
  } catch (error) {
    const { code, message, range, extras } = refusalFor(error);
    problems.error(code, message, range, extras);
    return finish(new GraphBuilder(0, true));
  }
}

function contextFor(
  input: string | Uint8Array,
  options: ReadOptions,
  problems: Problems,
  settled: Settled,
): Context {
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
    options.weights,
  );
  return {
    scanner: new Scanner(bytes, options.onProgress),
    sample: sampleOf(bytes),
    builder,
    problems,
    choices: choicesOf(options),
    options,
    settled,
  };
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
