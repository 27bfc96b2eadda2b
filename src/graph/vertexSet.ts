import { scratchInts } from './scratch';

/** A set of vertices at one bit each, which stays in the cache even for ten million. */
export class VertexSet {
  private readonly words: Int32Array;

  constructor(vertexCount: number) {
    this.words = scratchInts((vertexCount + 31) >> 5);
  }

  add(vertex: number): void {
    this.words[vertex >> 5] |= 1 << vertex;
  }

  has(vertex: number): boolean {
    return (this.words[vertex >> 5] & (1 << vertex)) !== 0;
  }
}
