import type { Reading } from '../formats/core/reading';
import { nameOf } from '../graph/names';
import type { Solution } from '../matching/cardinality/solution';
import { bloomsOf, levelOf, NOT_REACHED, pathsOf, type PhaseTrace } from '../matching/cardinality/trace';
import type { Answer } from '../pairing/question';
import { escapeUnprintable } from '../text/wording';
import { inChunks } from './chunks';
import { exposedOf, pairsOf } from './pairs';

export interface Stats {
  readonly readMs: number;
  readonly solveMs: number;
  readonly verifyMs: number;
  readonly phases: number;
}

export interface JsonOptions {
  /** Include the solution's recorded phases. */
  readonly trace?: boolean;
  readonly stats?: Stats;
  /** The answer that the solution is a round of. */
  readonly answer?: Answer;
}

type Spell = (vertex: number) => string;

/** The result as one JSON object. Names are always strings. */
export function writeJson(reading: Reading, solution: Solution, options: JsonOptions = {}): Iterable<string> {
  const { format, graph, names } = reading;
  const spell: Spell = (vertex) => escapeUnprintable(JSON.stringify(nameOf(names, vertex)));
  function* pieces(): Generator<string> {
    yield `{\n  "format": "${format}",\n  "vertices": ${graph.vertexCount},\n  "edges": ${graph.edgeCount},`;
    yield `\n  "size": ${solution.size},\n  "matching": `;
    yield* array(pairsOf(solution.mate, reading), (pair) => namesArray(pair, spell));
    yield ',\n  "exposed": ';
    yield* array(exposedOf(solution.mate), spell);
    yield ',\n  "barrier": ';
    yield* array(solution.barrier, spell);
    if (options.trace) yield* phases(solution.phases, spell);
    if (options.stats) yield `,\n  "stats": ${JSON.stringify(options.stats)}`;
    yield '\n}\n';
  }
  return inChunks(pieces());
}

function* phases(traces: readonly PhaseTrace[], spell: Spell): Generator<string> {
  yield ',\n  "phases": [';
  for (const phase of traces) {
    yield `${phase === traces[0] ? '' : ','}\n    {\n      "levels": `;
    yield* array(reachedIn(phase), (vertex) => {
      const levels = [phase.evenLevel[vertex], phase.oddLevel[vertex]];
      return `[${spell(vertex)}, ${levels.map((level) => (level === NOT_REACHED ? 'null' : level)).join(', ')}]`;
    });
    yield ',\n      "blooms": ';
    yield* array(bloomsOf(phase), ({ base, peaks, vertices }) => {
      return `{"base": ${spell(base)}, "peaks": ${namesArray(peaks, spell)}, "vertices": ${namesArray(vertices, spell)}}`;
    });
    yield ',\n      "paths": ';
    yield* array(pathsOf(phase), (path) => namesArray(path, spell));
    yield '\n    }';
  }
  yield '\n  ]';
}

function* reachedIn(phase: PhaseTrace): Generator<number> {
  for (let vertex = 0; vertex < phase.mate.length; vertex++)
    if (levelOf(phase, vertex) !== NOT_REACHED) yield vertex;
}

function namesArray(vertices: readonly number[], spell: Spell): string {
  return `[${vertices.map(spell).join(', ')}]`;
}

function* array<Item>(items: Iterable<Item>, write: (item: Item) => string): Generator<string> {
  let separator = '';
  yield '[';
  for (const item of items) {
    yield separator + write(item);
    separator = ', ';
  }
  yield ']';
}
