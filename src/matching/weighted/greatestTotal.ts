import { Blossoms } from './blossoms';
import type { GainGraph } from './gains';
import { optimise } from './optimise';
import { unpack, type Optimum } from './optimum';

/** A matching with the greatest total gain, however many pairs it has. */
export function greatestTotal(graph: GainGraph): Optimum {
  const blossoms = new Blossoms(graph.vertexCount);
  optimise(graph, blossoms, graph.vertexCount, true);
  return unpack(blossoms, 0);
}
