// Usage: node timeReads.cjs FILE [costs]. Reads the file three times, and prints the milliseconds of each and the edges.
import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph';

const bytes = readFileSync(process.argv[2]);
const costs = process.argv[3] === 'costs';
let edges = 0;
const times = Array.from({ length: 3 }, () => {
  const start = performance.now();
  edges = readGraph(bytes, { weights: costs, costs }).graph.edgeCount;
  return performance.now() - start;
});
console.log(JSON.stringify({ times, edges }));
