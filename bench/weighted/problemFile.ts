/** A weighted graph as the bytes of its arrays, so that a driver runs none of the product before the clock starts. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Graph } from '../../src/graph/graph';

export interface Problem {
  readonly graph: Graph;
  readonly weights: Float64Array;
}

export function writeProblem(file: string, { graph, weights }: Problem): void {
  const parts = [Int32Array.of(graph.vertexCount, weights.length), weights, graph.offsets, graph.neighbors];
  const bytes = parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  writeFileSync(`${file}.part`, Buffer.concat(bytes));
  renameSync(`${file}.part`, file);
}

export function readProblem(file: string): Problem {
  const { buffer, byteOffset } = readFileSync(file);
  const [vertexCount, arcCount] = new Int32Array(buffer, byteOffset, 2);
  const weights = new Float64Array(buffer, byteOffset + 8, arcCount);
  const offsets = new Int32Array(buffer, weights.byteOffset + weights.byteLength, vertexCount + 1);
  const neighbors = new Int32Array(buffer, offsets.byteOffset + offsets.byteLength, arcCount);
  return { graph: { vertexCount, edgeCount: arcCount / 2, offsets, neighbors }, weights };
}
