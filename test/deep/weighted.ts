import assert from 'node:assert/strict';
import { solveAndProveWeighted } from '../../src/matching/solveAndProve';
import { WEIGHTED_OBJECTIVES } from '../../src/matching/weighted/solution';
import { Random } from '../support/random';
import { problemOf, randomEdges, WEIGHTS } from '../support/weighted';

const CERTIFICATES = 1_000_000;

/** Mostly small graphs; some large enough for trees to grow together, and some dense enough to be priced. */
function shapeOf(random: Random, index: number) {
  if (index % 500 === 0) return { vertexCount: 2 + random.below(2_000), degree: 1.5 + 6 * random.fraction() };
  if (index % 500 === 1) return { vertexCount: 70 + random.below(30), degree: 120 };
  return { vertexCount: 2 + random.below(40), degree: 1.5 + 5 * random.fraction() };
}

export function checkWeightedCertificates() {
  const random = new Random(2027);
  const kinds = Object.values(WEIGHTS);
  let certificates = 0;
  let withBlossoms = 0;
  for (let index = 0; certificates < CERTIFICATES; index++) {
    const { vertexCount, degree } = shapeOf(random, index);
    const edges = randomEdges(random, vertexCount, degree, kinds[random.below(kinds.length)]);
    for (const objective of WEIGHTED_OBJECTIVES) {
      const { graph, weights } = problemOf(edges, objective);
      const priority = index % 11 ? undefined : random.permutation(graph.vertexCount);
      const { weighted } = solveAndProveWeighted(graph, objective, { weights, priority });
      certificates++;
      if (weighted.duals.blossomDuals.length > 0) withBlossoms++;
    }
  }
  assert.ok(withBlossoms > certificates / 4);
  console.log(`${certificates} weighted certificates checked, ${withBlossoms} with blossoms`);
}
