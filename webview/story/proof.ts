/** Why no matching is larger: the Tutte–Berge count. */
import { VertexClass } from '../../src/matching/cardinality/solution';
import type { Picture } from '../../src/protocol/picture';
import { counted } from '../../src/text/wording';
import { componentsOf } from '../layout/traversal';
import { bareFrame, type Frame } from './frame';
import { type Namer, say, type Sentence } from './words';

export function proofFrame(picture: Picture): Frame {
  const { graph, classes, mate } = picture;
  const oddGroups = componentsOf(graph, (vertex) => classes[vertex] === VertexClass.Optional);
  return { ...bareFrame(mate), proof: { barrier: new Set(barrierOf(picture)), oddGroups } };
}

export function proofSentence(picture: Picture, write: Namer): Sentence {
  const { vertices, pairs, barrier } = picture.totals;
  const exposed = vertices - 2 * pairs;
  // The solution was verified, so the Tutte–Berge formula holds with equality.
  const groups = counted(exposed + barrier, 'odd group');
  if (exposed === 0) return say`All ${vertices} vertices are paired, so no matching can be larger.`;
  const bound = say`so at least ${exposed} ${exposed === 1 ? 'stays' : 'stay'} unpaired`;
  const reached = say`This matching leaves exactly ${exposed}, so none is larger.`;
  if (barrier === 0) {
    return say`With nothing removed the graph has ${groups}, and an odd group cannot pair up by itself, ${bound}. ${reached}`;
  }
  const named = picture.isExcerpt ? '' : say` (${write.vertices(barrierOf(picture))})`;
  const removed = barrier === 1 ? say`one vertex${named}` : say`these ${barrier}${named}`;
  return say`Removing ${removed} leaves ${groups}, ${bound}: every odd group has a vertex to spare, and the barrier can take only ${barrier}. ${reached}`;
}

function barrierOf({ classes }: Picture): number[] {
  return [...classes.keys()].filter((vertex) => classes[vertex] === VertexClass.Barrier);
}
