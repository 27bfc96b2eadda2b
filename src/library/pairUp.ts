import { NONE } from '../graph/graph';
import { nameOf } from '../graph/names';
import { OBJECTIVES, type Objective } from '../matching/solveAndProve';
import { answerQuestion } from '../pairing/answerQuestion';
import { unknownNameWarnings } from '../pairing/lookUp';
import { type Answer, LARGEST_SEED, MOST_ROUNDS, needsWeights, type Question } from '../pairing/question';
import { Reasons, type Why } from '../pairing/reasons';
import { exposedOf, pairsOf } from '../results/pairs';
import { checkChoice, checkIterable, checkOptions, isList, show } from './checks';
import { type Listed, type ListOptions, listedEdges, listedFile } from './pairingInput';
import type { ParsedGraph } from './parseGraph';

export interface PairingOptions<Vertex> extends ListOptions<Vertex> {
  /** `pairs`, the default, is the most pairs whatever their weights. */
  readonly objective?: Objective;
  /** Keep a pair only if it is given both ways round. */
  readonly mutual?: boolean;
  /** Anyone may pair with anyone (of the other side, if there are sides), except as the edges list. */
  readonly complement?: boolean;
  /** Pairs that may not be used. */
  readonly except?: Iterable<readonly Vertex[]>;
  /** Vertices, once for each earlier round that they sat out. Where it costs nothing, others sit out first. */
  readonly satOut?: Iterable<Vertex>;
  /** How many rounds to make, with no pair repeated. */
  readonly rounds?: number;
  /** A whole number, 0 or more: draws one of the best matchings, the same each time. */
  readonly seed?: number;
}

export interface PairingRound<Vertex> {
  /** The number of pairs. */
  readonly size: number;
  /** The first side first, or else each pair the way round that it was given. */
  readonly matching: [Vertex, Vertex][];
  readonly exposed: Vertex[];
  /** The total, under a weighted objective. */
  readonly weight?: number;
  /** In plain sentences, for one of `exposed`. */
  why(vertex: Vertex): Why;
}

/** The top level is the first round. */
export interface PairingResult<Vertex> extends PairingRound<Vertex> {
  readonly rounds: PairingRound<Vertex>[];
  /** There are fewer rounds than were asked for, because the next would have had no pair. */
  readonly ranOut: boolean;
  readonly warnings: string[];
}

const QUESTION_OPTIONS = ['objective', 'mutual', 'complement', 'except', 'satOut', 'rounds', 'seed'];

/** Answers a pairing problem on a parsed file, or on pairs or `[a, b, weight]` triples. Each round is proven best. */
export function pairUp(
  file: ParsedGraph,
  options?: Omit<PairingOptions<string>, keyof ListOptions<string>>,
): PairingResult<string>;
export function pairUp<Vertex extends string | number = string>(
  edges: Iterable<readonly [Vertex, Vertex, number?]>,
  options?: PairingOptions<Vertex>,
): PairingResult<Vertex>;
export function pairUp<Vertex extends string | number>(
  edges: Iterable<readonly (Vertex | number)[]>,
  options?: PairingOptions<Vertex>,
): PairingResult<Vertex>;
export function pairUp(
  source: unknown,
  options: PairingOptions<string | number> = {},
): PairingResult<string | number> {
  checkOptions(options, [...QUESTION_OPTIONS, 'vertices', 'sides']);
  const asked = checkedQuestion(options);
  const listed =
    listedFile(source, options, needsWeights(asked)) ?? listedEdges(source, options, needsWeights(asked));
  const [history, unknown] = historyOf(options, listed);
  const spell = (vertex: number): string => String(listed.valueOf(vertex));
  const cite = (vertex: number): string => show(listed.valueOf(vertex));
  const answer = answerQuestion(listed.input, { ...asked, ...history }, { lean: true, cite });
  const rounds = answer.rounds.map((_, round) => publicRound(listed, answer, round));
  const warnings = [
    ...unknownNameWarnings(unknown, listed.input.graph.vertexCount, spell),
    ...answer.warnings,
  ];
  return { ...rounds[0], rounds, ranOut: answer.ranOut, warnings };
}

function checkedQuestion({ objective, mutual, complement, rounds, seed }: PairingOptions<unknown>): Question {
  checkChoice(objective, 'options.objective', OBJECTIVES);
  checkChoice(mutual, 'options.mutual', [true, false]);
  checkChoice(complement, 'options.complement', [true, false]);
  checkWhole(rounds, 'options.rounds', 1, MOST_ROUNDS);
  checkWhole(seed, 'options.seed', 0, LARGEST_SEED);
  return { objective, mutual, complement, rounds, seed };
}

function checkWhole(value: number | undefined, name: string, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, but is ${show(value)}.`);
}

/** The history in the names of the input, and the values in it that are no vertices. */
function historyOf<Vertex>(
  { except = [], satOut = [] }: PairingOptions<Vertex>,
  listed: Listed<Vertex>,
): [Question, string[]] {
  checkIterable(except, 'options.except', 'pairs');
  checkIterable(satOut, 'options.satOut', 'vertices');
  const unknown = new Set<string>();
  const namesOf = (value: Vertex): string[] => {
    const vertex = listed.find(value);
    if (vertex === NONE) unknown.add(String(value));
    return vertex === NONE ? [] : [nameOf(listed.input.names, vertex)];
  };
  const pairs = Array.from(except, (pair, index) => {
    if (isList(pair) && pair.length === 2) return [...namesOf(pair[0]), ...namesOf(pair[1])];
    throw new TypeError(`options.except[${index}] must be a pair of vertices, but is ${show(pair)}.`);
  });
  const known = pairs.filter((pair): pair is [string, string] => pair.length === 2);
  return [{ except: known, satOut: Array.from(satOut).flatMap(namesOf) }, [...unknown]];
}

function publicRound<Vertex>(
  { input, valueOf, find }: Listed<Vertex>,
  answer: Answer,
  round: number,
): PairingRound<Vertex> {
  const { size, mate, weighted } = answer.rounds[round].solution;
  const order = answer.question.complement ? { side: input.side } : input;
  let reasons: Reasons | undefined;
  return {
    size,
    matching: Array.from(pairsOf(mate, order), ([u, v]): [Vertex, Vertex] => [valueOf(u), valueOf(v)]),
    exposed: Array.from(exposedOf(mate), valueOf),
    ...(weighted && { weight: weighted.total }),
    why: (value) => {
      if (mate[find(value)] !== NONE) throw new RangeError(`${show(value)} is not left over in this round.`);
      reasons ??= new Reasons(answer, round, { nameOf: (vertex) => String(valueOf(vertex)) }, input.side);
      return reasons.why(find(value));
    },
  };
}
