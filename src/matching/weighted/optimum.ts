import { NONE } from '../../graph/graph';
import { IntList } from '../../graph/intList';
import type { Blossoms } from './blossoms';
import { Cycle } from './cycle';
import { checkDual } from './overflow';
import type { Duals } from './solution';

/** A best matching of a graph of gains, and the duals that prove it. */
export interface Optimum extends Omit<Duals, 'decimals'> {
  readonly mate: Int32Array;
}

/** Expands every blossom, which settles the matching inside it, and keeps those whose dual is not 0. */
export function unpack(blossoms: Blossoms, floor: number): Optimum {
  const { leader, size, dual, mate } = blossoms;
  const blossomOf = new Int32Array(leader.length).fill(NONE);
  const parents = new IntList();
  const blossomDuals: number[] = [];
  const cycle = new Cycle();
  const waiting = new IntList();
  for (let v = 0; v < leader.length; v++) if (leader[v] === v && size[v] > 1) waiting.push(v);
  while (waiting.length > 0) {
    const outer = waiting.pop();
    let around = blossomOf[outer];
    if (blossoms.ownDualOf(outer) > 0) {
      parents.push(around);
      around = blossomDuals.push(blossoms.ownDualOf(outer)) - 1;
    }
    blossoms.expand(outer, cycle);
    for (let i = 0; i < cycle.length; i++) {
      const child = cycle.leaders.items[i];
      blossomOf[child] = around;
      if (size[child] > 1) waiting.push(child);
    }
  }
  for (let v = 0; v < dual.length; v++) checkDual(dual[v]);
  return {
    mate,
    vertexDuals: dual,
    floor,
    blossomOf,
    blossomParents: parents.view().slice(),
    blossomDuals: Float64Array.from(blossomDuals),
  };
}
