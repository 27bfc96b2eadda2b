/** How much of a large graph is looked at. */
import type { Picture } from '../../src/protocol/picture';
import { isTangle } from '../layout/tangle';
import type { Showing } from '../story/timeline';
import { namedIn } from '../story/words';

export const SCOPES = ['charts', 'near', 'whole'] as const;
export type Scope = (typeof SCOPES)[number];

/** Above this, rows of levels are a grey slab even where the graph itself can be drawn. */
const MOST_SMALL_VERTICES = 400;
const MOST_SEEDS = 24;

/** Those that the picture offers, the one that it opens on first. A small graph is only ever whole. */
export function scopesOf({ graph, isExcerpt, overview }: Picture): readonly Scope[] {
  if (isExcerpt) return overview ? ['charts', 'near'] : ['near'];
  if (isTangle(graph)) return SCOPES;
  return graph.vertexCount > MOST_SMALL_VERTICES ? ['whole', 'charts', 'near'] : ['whole'];
}

/** What a close-up must hold to show a step or an explanation: those named, then the rest of what is marked. */
export function seedsOf({ sentence, frame, explained }: Showing): number[] {
  const named = namedIn(sentence);
  const marked = frame.marks.filter(({ kind }) => kind !== 'waiting').flatMap(({ ends }) => ends);
  const heads = frame.heads ? [frame.heads.left, frame.heads.right] : [];
  const all = new Set([...named, ...heads, ...marked]);
  return all.size <= (explained ? 1.5 : 1) * MOST_SEEDS ? [...all] : [...new Set([...named, ...heads])];
}
