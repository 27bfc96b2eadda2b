// Usage: weightedDriver ours|warmed|edmonds-blossom-fixed OBJECTIVE FILE. Times one solver on one problem.
import { createRequire } from 'node:module';
import path from 'node:path';
import { weightOf } from '../../src/graph/weights';
import { solveAndProveWeighted, type WeightedObjective } from '../../src/matching/solveAndProve';
import { median } from '../common/figures';
import { peakBytes } from '../common/peakMemory';
import { readProblem } from './problemFile';

const WARM_UP_RUNS = 20;

const [solver, objective, file] = process.argv.slice(2) as [string, WeightedObjective, string];
const { graph, weights } = readProblem(file);

function ours() {
  const start = performance.now();
  let ms = 0;
  const onSolved = () => (ms = performance.now() - start);
  const { size, weighted } = solveAndProveWeighted(graph, objective, { weights, onSolved });
  return { ms, checkMs: performance.now() - start - ms, size, total: weighted.total };
}

function warmed() {
  const runs = Array.from({ length: 2 * WARM_UP_RUNS }, ours).slice(WARM_UP_RUNS);
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) };
}

function theirs() {
  const blossom = createRequire(path.resolve('package.json'))(solver);
  const sign = objective === 'pairs-min-weight' ? -1 : 1;
  const edges = [];
  for (let v = 0; v < graph.vertexCount; v++) {
    for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
      if (graph.neighbors[arc] > v) edges.push([v, graph.neighbors[arc], (sign * weights[arc]) | 0]);
    }
  }
  const start = performance.now();
  const mate: number[] = blossom(edges, objective !== 'max-weight');
  const ms = performance.now() - start;
  const scores = mate.flatMap((u, v) => (u > v ? [weightOf(graph, weights, u, v)] : []));
  return { ms, size: scores.length, total: scores.reduce((sum, score) => sum + score, 0) };
}

console.log(JSON.stringify({ ...({ ours, warmed }[solver] ?? theirs)(), peakBytes: peakBytes() }));
