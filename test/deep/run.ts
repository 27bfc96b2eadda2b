// Usage: npm run test:deep [-- cardinality|weighted]. Too slow for every run; the first part needs nauty's geng.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { buildGraph, type Graph } from '../../src/graph/graph';
import { solveProven } from '../support/assertions';
import { Random, randomMatching, shuffled, sparseGraph } from '../support/random';
import { checkWeightedCertificates } from './weighted';

/** The number of connected graphs on 1, 2, … 9 vertices, up to isomorphism. */
const CONNECTED_GRAPHS = [1, 1, 2, 6, 21, 112, 853, 11_117, 261_080];
const RANDOM_GRAPHS = 1_000_000;

const random = new Random(2026);
let certificates = 0;

/** Both strategies, from nothing and from a random matching; the classes are unique, so all must agree. */
function check(graph: Graph) {
  const results = [undefined, randomMatching(random, graph)].flatMap((start) => [
    solveProven(graph, { strategy: 'paper', start }),
    solveProven(graph, { strategy: 'fast', start }),
  ]);
  for (const { classes } of results) assert.deepEqual(classes, results[0].classes);
  certificates += results.length;
}

/** graph6: a byte for the order, then the upper triangle column by column, six bits a byte. */
function endpointsOf(graph6: string, vertexCount: number) {
  const endpoints = [];
  for (let v = 1, bit = 0; v < vertexCount; v++) {
    for (let u = 0; u < v; u++, bit++) {
      if ((graph6.charCodeAt(1 + Math.floor(bit / 6)) - 63) & (32 >> (bit % 6))) endpoints.push(u, v);
    }
  }
  return endpoints;
}

async function checkConnectedGraphs(geng: string, vertexCount: number) {
  const child = spawn(geng, ['-cq', String(vertexCount)], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let count = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    check(buildGraph(vertexCount, shuffled(random, vertexCount, endpointsOf(line, vertexCount))));
    count++;
  }
  await closed;
  assert.equal(count, CONNECTED_GRAPHS[vertexCount - 1]);
  console.log(`${count} connected graphs on ${vertexCount} vertices`);
}

async function checkCardinalityCertificates() {
  const geng = ['nauty-geng', 'geng'].find((name) => !spawnSync(name, ['-help']).error);
  if (!geng) throw new Error("nauty's geng was not found. On Debian: apt-get install nauty");
  for (let vertexCount = 1; vertexCount <= CONNECTED_GRAPHS.length; vertexCount++) {
    await checkConnectedGraphs(geng, vertexCount);
  }
  for (let i = 0; i < RANDOM_GRAPHS; i++) check(sparseGraph(random, i % 100 ? 60 : 2_000));
  console.log(`${RANDOM_GRAPHS} random graphs\n${certificates} certificates checked`);
}

async function main() {
  const parts = { cardinality: checkCardinalityCertificates, weighted: checkWeightedCertificates };
  const chosen = Object.entries(parts).filter(([name]) => name === (process.argv[2] ?? name));
  if (chosen.length === 0) throw new Error(`The parts are ${Object.keys(parts).join(' and ')}.`);
  for (const [, run] of chosen) await run();
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
