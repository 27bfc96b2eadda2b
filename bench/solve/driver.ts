// Usage: driver SOLVER FILE. Times one JavaScript solver on one graph, and reports as peers.cpp does.
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { readGraph } from '../../src/formats/readGraph';
import { neighborsOf, type Graph } from '../../src/graph/graph';
import { assertProven } from '../../src/matching/cardinality/certificate';
import { solve } from '../../src/matching/cardinality/solve';
import { median } from '../common/figures';
import { peakBytes } from '../common/peakMemory';

const WARM_UP_RUNS = 5;
const WARMED_RUNS = 7;
const load = createRequire(path.resolve('package.json'));

interface Timing {
  ms: number;
  size: number;
}

function timed<Result>(work: () => Result): [number, Result] {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

function edgesOf(graph: Graph): number[][] {
  return Array.from({ length: graph.vertexCount }, (_, u) => {
    return Array.from(neighborsOf(graph, u), (v) => [u, v]).filter(([, v]) => u < v);
  }).flat();
}

function ours(graph: Graph, strategy: 'fast' | 'paper'): Timing {
  const [ms, solution] = timed(() => solve(graph, { strategy }));
  assertProven(graph, solution);
  return { ms, size: solution.size };
}

const SOLVERS: Record<string, (graph: Graph) => Timing> = {
  fast: (graph) => ours(graph, 'fast'),
  paper: (graph) => ours(graph, 'paper'),
  warmed: (graph) => {
    const runs = Array.from({ length: WARM_UP_RUNS + WARMED_RUNS }, () => ours(graph, 'fast'));
    return { ...runs[0], ms: median(runs.slice(WARM_UP_RUNS).map(({ ms }) => ms)) };
  },
  'edmonds-blossom-fixed': (graph) => {
    const blossom = load('edmonds-blossom-fixed') as (edges: number[][], maxCardinality: boolean) => number[];
    const edges = edgesOf(graph).map((edge) => [...edge, 1]);
    const [ms, mate] = timed(() => blossom(edges, true));
    return { ms, size: mate.filter((partner) => partner >= 0).length / 2 };
  },
  'maximum-matching': (graph) => {
    const { MatchingGraph, maximumMatching } = load('maximum-matching');
    const theirs = new MatchingGraph();
    for (const [u, v] of edgesOf(graph)) theirs.mergeEdge(String(u), String(v));
    const [ms, pairs] = timed(() => maximumMatching(theirs) as unknown[]);
    return { ms, size: pairs.length };
  },
};

const [solver, file] = process.argv.slice(2);
const { graph } = readGraph(readFileSync(file), { format: 'edges' });
writeSync(1, 'ready\n');
const timing = SOLVERS[solver](graph);
console.log(JSON.stringify({ ...timing, peakBytes: peakBytes() }));
