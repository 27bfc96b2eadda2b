import type { Reading } from '../formats/core/reading';
import { nameOf } from '../graph/names';
import { bloomsOf, levelOf, NOT_REACHED, pathsOf, type PhaseTrace } from '../matching/cardinality/trace';
import type { ProvenMatching } from '../matching/solveAndProve';
import type { Answer } from '../pairing/question';
import { escapeUnprintable } from '../text/wording';
import { inChunks } from './chunks';
import { pairWeights } from './pairRows';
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
  /** In place of the reading's own. */
  readonly doubts?: readonly string[];
}

type Spell = (vertex: number) => string;

/** The result as one JSON object. Names are always strings. With `rounds`, the top level is the given round. */
export function writeJson(
  reading: Reading,
  solution: ProvenMatching,
  options: JsonOptions = {},
): Iterable<string> {
  const { format, names, plan } = reading;
  const { answer, doubts = reading.doubts } = options;
  const { graph } = answer?.rounds.find((round) => round.solution === solution) ?? reading;
  const spell: Spell = (vertex) => json(nameOf(names, vertex));
  function* pieces(): Generator<string> {
    yield `{\n  "format": "${format}",\n  "vertices": ${graph.vertexCount},\n  "edges": ${graph.edgeCount},`;
    if (solution.weighted) yield `\n  "objective": "${solution.weighted.objective}",`;
    yield* roundFields(reading, solution, spell, '\n  ');
    if (answer?.question.seed !== undefined) yield `,\n  "seed": ${answer.question.seed}`;
    if (answer?.question.rounds !== undefined) {
      yield ',\n  "rounds": [';
      for (const round of answer.rounds) {
        yield round === answer.rounds[0] ? '\n    {' : ',\n    {';
        yield* roundFields(reading, round.solution, spell, '\n      ');
        yield '\n    }';
      }
      yield `\n  ],\n  "ranOut": ${answer.ranOut}`;
    }
    yield `,\n  "reading": ${json(plan)},\n  "doubts": `;
    yield* array(doubts, json);
    if (options.trace) yield* phases(solution.phases, spell);
    if (options.stats) yield `,\n  "stats": ${JSON.stringify(options.stats)}`;
    yield '\n}\n';
  }
  return inChunks(pieces());
}

function* roundFields(
  reading: Reading,
  solution: ProvenMatching,
  spell: Spell,
  indent: string,
): Generator<string> {
  const { size, mate, barrier, weighted } = solution;
  yield `${indent}"size": ${size},`;
  if (weighted) yield `${indent}"weight": ${json(weighted.total)},`;
  if (weighted?.rounding) yield `${indent}"rounding": ${weighted.rounding},`;
  yield `${indent}"matching": `;
  yield* array(pairsOf(mate, reading), (pair) => namesArray(pair, spell));
  const weightOf = pairWeights(reading, solution);
  if (weightOf) {
    yield `,${indent}"weights": `;
    yield* array(pairsOf(mate), ([vertex]) => String(weightOf(vertex)));
  }
  yield `,${indent}"exposed": `;
  yield* array(exposedOf(mate), spell);
  yield `,${indent}"barrier": `;
  yield* array(barrier, spell);
}

function json(value: unknown): string {
  return escapeUnprintable(JSON.stringify(value));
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
