/** Loops and repeated edges are left out of the graph; this says so. */
import { nameOf } from '../../graph/names';
import { VertexSet } from '../../graph/vertexSet';
import type { Fix } from '../../text/positions';
import { cited, counted } from '../../text/wording';
import type { GraphBuilder } from './builder';
import type { Context } from './context';
import { SymmetryCheck } from './symmetry';
import { reportOtherWeights } from './weights';

export interface RepeatPolicy {
  /** Whether the format expects them, so that one notice will do. */
  readonly expected?: boolean;
  /** Whether a pair given from both of its ends is the rule, and needs no notice. */
  readonly mutual?: boolean;
  /** Repeats that say something new and get no warning. */
  readonly excused?: ReadonlySet<number>;
  /** What else an edge's line says. A repeat that says something new gets no fix, which would lose it. */
  readonly detailsOf?: (edge: number) => string;
  /** Both are asked only if there is a source map. */
  readonly fixesFor?: (edge: number) => Fix[];
}

/** The first few edges of a kind, by their index as written, and how many there are in all. */
interface Found {
  readonly edges: number[];
  total: number;
}

export function reportLoopsAndRepeats(context: Context, policy: RepeatPolicy = {}): void {
  const { builder, problems } = context;
  const { graph } = builder.finish();
  if (graph.edgeCount === builder.writtenEdges) return;
  const endpoints = builder.endpoints.view();
  const loops = findLoops(endpoints, problems.described);
  reportLoops(context, loops, policy);
  const repeatCount = builder.writtenEdges - loops.total - graph.edgeCount;
  if (repeatCount === 0) return;
  const reweighed = reportOtherWeights(context);
  if (reweighed.size === repeatCount || policy.mutual) return;
  const excused = new Set([...reweighed, ...(policy.excused ?? [])]);
  if (repeatCount >= graph.edgeCount && graph.edgeCount > 1 && isSymmetric(endpoints)) {
    problems.inform('both-ways', 'Every edge is listed both ways; each counts once.', builder.edgeRange(0));
  } else {
    reportRepeats(context, findRepeats(builder, problems.described, excused), policy);
  }
}

function reportLoops({ builder, problems }: Context, { edges, total }: Found, policy: RepeatPolicy): void {
  if (total === 0) return;
  if (policy.expected) {
    const message = `Ignored ${counted(total, 'loop')}: a vertex cannot be paired with itself.`;
    return problems.inform('loop', message, builder.edgeRange(edges[0]));
  }
  for (const edge of edges) {
    const name = nameOf(builder.finish().names, builder.endpoints.items[2 * edge]);
    const message = `This loop is ignored: ${cited(name)} cannot be paired with itself.`;
    problems.warn('loop', message, builder.edgeRange(edge), {
      fixes: builder.tracking ? policy.fixesFor?.(edge) : undefined,
    });
  }
  problems.count('loop', total - edges.length);
}

function reportRepeats({ builder, problems }: Context, { edges, total }: Found, policy: RepeatPolicy): void {
  if (total === 0) return;
  if (policy.expected) {
    const message = `Ignored ${counted(total, 'entry', 'entries')} for a pair that is already joined.`;
    return problems.inform('repeated-edge', message, builder.edgeRange(edges[0]));
  }
  const endpoints = builder.endpoints.view();
  const { names } = builder.finish();
  const originals = findOriginals(endpoints, edges, builder.table.count);
  // In the order of the text, so that finding their lines takes one pass.
  const asked =
    builder.tracking && policy.detailsOf ? [...new Set([...edges, ...originals])].sort((a, b) => a - b) : [];
  const details = new Map(asked.map((edge) => [edge, policy.detailsOf?.(edge)]));
  edges.forEach((edge, index) => {
    const [u, v] = [0, 1].map((end) => cited(nameOf(names, endpoints[2 * edge + end])));
    const range = builder.edgeRange(originals[index]);
    const joined = `${u} and ${v} are already joined on line ${range.start.line + 1}`;
    const related = { message: 'First given here.', range };
    if (details.get(edge) && details.get(edge) !== details.get(originals[index])) {
      const message = `${joined}, with another weight or attribute; the pair counts once.`;
      return problems.warn('repeated-weight', message, builder.edgeRange(edge), { related });
    }
    problems.warn('repeated-edge', `${joined}; the repeat is ignored.`, builder.edgeRange(edge), {
      related,
      fixes: builder.tracking ? policy.fixesFor?.(edge) : undefined,
    });
  });
  problems.count('repeated-edge', total - edges.length);
}

function findLoops(endpoints: Int32Array, limit: number): Found {
  const found: Found = { edges: [], total: 0 };
  for (let at = 0; at < endpoints.length; at += 2) {
    if (endpoints[at] === endpoints[at + 1] && found.total++ < limit) found.edges.push(at / 2);
  }
  return found;
}

function isSymmetric(endpoints: Int32Array): boolean {
  const symmetry = new SymmetryCheck();
  for (let at = 0; at < endpoints.length; at += 2) symmetry.add(endpoints[at], endpoints[at + 1]);
  return symmetry.holds;
}

/** Neighbours are kept in the order first given, so an edge is new just when it is next in its ends' lists. */
function findRepeats(builder: GraphBuilder, limit: number, excused?: ReadonlySet<number>): Found {
  const { offsets, neighbors } = builder.finish().graph;
  const endpoints = builder.endpoints.view();
  // Most vertices of a large graph have no repeat, and passing over them spares a cache miss an edge.
  const affected = builder.repeated;
  const next = offsets.slice();
  const found: Found = { edges: [], total: 0 };
  for (let at = 0; at < endpoints.length; at += 2) {
    const u = endpoints[at];
    const v = endpoints[at + 1];
    if (u === v || (!affected.has(u) && !affected.has(v))) continue;
    if (!affected.has(u) || (next[u] < offsets[u + 1] && neighbors[next[u]] === v)) {
      next[u]++;
      next[v]++;
    } else if (!excused?.has(at / 2) && found.total++ < limit) {
      found.edges.push(at / 2);
    }
  }
  return found;
}

/** The first edge with the same ends as each of the repeats, which are in order. */
function findOriginals(endpoints: Int32Array, repeats: number[], vertexCount: number): number[] {
  const pairOf = (edge: number): number => {
    const [u, v] = [endpoints[2 * edge], endpoints[2 * edge + 1]];
    return Math.min(u, v) * vertexCount + Math.max(u, v);
  };
  const involved = new VertexSet(vertexCount);
  for (const edge of repeats) for (const end of [0, 1]) involved.add(endpoints[2 * edge + end]);
  const first = new Map(repeats.map((edge) => [pairOf(edge), edge]));
  for (let edge = repeats[repeats.length - 1]; edge >= 0; edge--) {
    if (involved.has(endpoints[2 * edge]) && first.has(pairOf(edge))) first.set(pairOf(edge), edge);
  }
  return repeats.map((edge) => first.get(pairOf(edge)) ?? edge);
}
