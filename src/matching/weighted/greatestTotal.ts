import { Blossoms } from './blossoms';
import type { GainGraph } from './gains';
import { optimise } from './optimise';
import { unpack, type Optimum } from './optimum';
import { halveGreatestGains, warmStart } from './warmStart';

/** A matching with the greatest total gain, however many pairs it has. */
export function greatestTotal(graph: GainGraph): Optimum {
  const blossoms = new Blossoms(graph.vertexCount);
  halveGreatestGains(graph, blossoms.dual, 0);
  optimise(graph, blossoms, warmStart(graph, blossoms, graph.vertexCount, 0), true);
  return unpack(blossoms, 0);
}
