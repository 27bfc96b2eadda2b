// Usage: node timeReading.cjs FILE. Prints the milliseconds from a file's bytes to its graph, and the graph's edges.
import { readFileSync } from 'node:fs';
import { readGraph } from '../../src/formats/readGraph';

const fileName = process.argv[2];
const bytes = readFileSync(fileName);
const start = performance.now();
const { graph } = readGraph(bytes, { fileName });
console.log(JSON.stringify({ ms: performance.now() - start, edges: graph.edgeCount }));
