/** Words for the result as a whole. */
import { bloomCountOf } from '../../src/matching/cardinality/trace';
import type { Picture, Totals } from '../../src/protocol/picture';
import { counted, numeral } from '../../src/text/wording';
import { exposedIn, pairsIn } from './frame';
import { LISTED, type Namer, say, type Sentence } from './words';

/** The parts of the summary line, the size of the matching first. */
export function summaryOf({ vertices, edges, pairs }: Totals): string[] {
  const exposed = vertices - 2 * pairs;
  const left = exposed === 0 ? 'perfect' : `${numeral(exposed)} exposed`;
  return [
    counted(pairs, 'pair'),
    left,
    `${counted(vertices, 'vertex', 'vertices')}, ${counted(edges, 'edge')}`,
  ];
}

/** Says which phase the levels are from, since that is not always the one that saw the final matching. */
export function resultSentence(picture: Picture, write: Namer): Sentence {
  const { phases, resultPhase, totals, strategy } = picture;
  const trace = phases[resultPhase]?.trace;
  const outcome = outcomeOf(picture, write);
  const only = strategy === 'fast' ? ' The fast strategy records no other phase.' : '';
  if (!trace)
    return say`${outcome} With no exposed vertex to search from, there are no levels or blooms.${only}`;
  const shown = bloomCountOf(trace) > 0 ? 'levels and blooms' : 'levels';
  if (trace.pathCount > 0) {
    return say`${outcome} The ${shown} are from phase ${trace.number} of ${totals.phases}, before it added ${counted(trace.pathCount, 'pair')}.`;
  }
  return say`${outcome} The ${shown} are from phase ${trace.number}, the last search, which found no augmenting path.${only}`;
}

/** Who is with whom, in none of the algorithm's terms. */
export function pairsSentence(picture: Picture, write: Namer): Sentence {
  const pairs = pairsIn(picture.mate);
  const lead = `${pairs.length === 1 ? 'Pair' : 'Pairs'}${picture.isExcerpt ? ' shown' : ''}`;
  const listed = pairs.length > 0 ? say` ${lead}: ${write.edges(pairs)}.` : '';
  return say`${outcomeOf(picture, write)}${listed}`;
}

function outcomeOf({ totals, mate, isExcerpt }: Picture, write: Namer): Sentence {
  const count = totals.vertices - 2 * totals.pairs;
  if (count === 0) return say`Every vertex is paired.`;
  const who =
    isExcerpt || count > LISTED ? counted(count, 'vertex', 'vertices') : write.vertices(exposedIn(mate));
  return say`${who} ${count === 1 ? 'stays' : 'stay'} unpaired.`;
}
