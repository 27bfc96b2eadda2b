/** Keeps one vertex that each phase paired, so that a phase with no record still has a place to be looked at. */
import { NONE } from '../../graph/graph';
import { findAll } from './solution';

export class Newcomers {
  /** One for the starting matching and one for each phase; NONE where nothing was paired. */
  readonly vertices: number[];
  private exposed: Int32Array;

  /** `mate` is the matching that the phases go on to change. */
  constructor(private readonly mate: Int32Array) {
    this.vertices = [mate.findIndex((partner) => partner !== NONE)];
    this.exposed = findAll(mate, NONE);
  }

  notePhase(): void {
    const { mate, exposed } = this;
    this.vertices.push(exposed.find((vertex) => mate[vertex] !== NONE) ?? NONE);
    this.exposed = exposed.filter((vertex) => mate[vertex] === NONE);
  }
}
