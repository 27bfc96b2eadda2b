import type { Graph } from '../graph/graph';
import * as certificate from '../matching/cardinality/certificate';
import { checkGraph, checkList } from './checks';

/**
 * Checks in almost linear time that `mate` (each vertex's mate, or −1) is a matching of the graph and that
 * `barrier` proves it maximum. The matching may come from anywhere.
 */
export function checkCertificate(
  graph: Graph,
  mate: ArrayLike<number>,
  barrier: ArrayLike<number>,
): certificate.Verdict {
  checkGraph(graph);
  checkList(mate, 'mate', "each vertex's mate");
  checkList(barrier, 'barrier', 'vertices');
  return certificate.checkCertificate(graph, mate, barrier);
}
