import { buildGraph } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import { arcWeights } from '../../graph/weights';
import { firstArcs, type GainGraph } from './gains';

/** Edges gathered one by one into a graph. An edge may be added twice. */
export class EdgeSet {
  private readonly endpoints = new IntList();
  private readonly gains: number[] = [];

  constructor(private readonly vertexCount: number) {}

  get size(): number {
    return this.gains.length;
  }

  add(u: number, v: number, gain: number): void {
    this.endpoints.push(u);
    this.endpoints.push(v);
    this.gains.push(gain);
  }

  toGraph(): GainGraph {
    const graph = buildGraph(this.vertexCount, this.endpoints.view());
    const gains = arcWeights(graph, this.endpoints.view(), this.gains, 'greatest');
    return firstArcs(graph.offsets, graph.neighbors, gains);
  }
}
