import { IntList } from '../../graph/intList';
import type { Blossoms } from './blossoms';
import type { GainGraph } from './gains';
import { Search } from './search';

export function optimise(graph: GainGraph, blossoms: Blossoms, roots: Int32Array, hasFloor: boolean): void {
  const search = new Search(graph, blossoms, hasFloor);
  for (const budget of [100]) {
    const left = new IntList();
    for (let i = 0; i < roots.length; i++) {
      if (search.isRoot(roots[i]) && !search.growAlone(roots[i], budget)) left.push(roots[i]);
    }
    roots = left.view();
  }
  search.growTogether(roots);
}
