import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { linearSumAssignment, maximumWeightMatching } from '../../../src/library';
import { matrixOf } from '../../../src/library/matrixInput';
import { findMatrixFault } from '../../../src/matching/assignment/certificate';
import { solveMatrix } from '../../../src/matching/assignment/solveMatrix';
import { solveTwoSided } from '../../../src/matching/assignment/twoSided';
import { solveAndProveMatrix, solveAndProveWeighted } from '../../../src/matching/solveAndProve';
import { checkWeightedCertificate } from '../../../src/matching/weighted/certificate';
import { WEIGHTED_OBJECTIVES } from '../../../src/matching/weighted/solution';
import { solveWeighted } from '../../../src/matching/weighted/solve';
import { Random } from '../../support/random';
import {
  bruteForce,
  completeEdges,
  problemOf,
  WEIGHTS,
  WHOLE_WEIGHTS,
  type Edge,
} from '../../support/weighted';

const ROOT = path.join(__dirname, '../../..');

function grid(height: number, width: number, cell: (row: number, column: number) => number) {
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => cell(row, column)),
  );
}

function edgesOf(rows: number[][]) {
  return rows
    .flatMap((cells, row) => cells.map((cell, column): Edge => [row, rows.length + column, cell]))
    .filter((edge) => Number.isFinite(edge[2]));
}

function pick<Item>(random: Random, items: readonly Item[]) {
  return items[random.below(items.length)];
}

/** Noise, perhaps over a structure that makes paths long, with cells forbidden at random or so that rows are left out. */
function randomRows(random: Random, height: number, width: number, weights: typeof WHOLE_WEIGHTS) {
  const weigh = pick(random, Object.values(weights));
  const structure = pick(random, [
    () => 0,
    (r, c) => r * c,
    (r, c) => -r * c,
    (r, c) => 9 * c,
    (r, c) => (r - c) ** 2,
  ]);
  const isForbidden = pick(random, [
    () => false,
    () => random.below(2) === 0,
    (r, c) => c < r,
    (r, c) => r > height / 3 && c > width / 4,
    (r, c) => (r % 3 === 0) !== (c % 2 === 0) || r === 1,
  ]);
  return grid(height, width, (r, c) => (isForbidden(r, c) ? Infinity : weigh(random) + structure(r, c)));
}

describe('the solver for matrices', () => {
  it('agrees with brute force, with and without auctions', () => {
    const random = new Random(1);
    for (let trial = 0; trial < 600; trial++) {
      const height = 1 + random.below(5);
      const rows = randomRows(random, height, height + random.below(3), WHOLE_WEIGHTS);
      if (edgesOf(rows).length === 0) continue;
      const objective = pick(random, WEIGHTED_OBJECTIVES);
      const { graph, weights } = problemOf(edgesOf(rows), objective);
      const best = bruteForce(graph, weights, objective);
      const { mate } = solveMatrix(matrixOf(rows), objective, trial % 2 ? 0 : Infinity).optimum;
      const cells = rows.flatMap((row, r) => (mate[r] < 0 ? [] : [row[mate[r] - height]]));
      const label = `${objective} ${JSON.stringify(rows)}`;
      assert.equal(
        cells.reduce((sum, cell) => sum + cell, 0),
        best.total,
        label,
      );
      if (objective !== 'max-weight') assert.equal(cells.length, best.size, label);
    }
  });

  it('agrees with the general solver, from a matrix and from a graph with priorities', () => {
    const random = new Random(2);
    let takenCount = 0;
    for (let trial = 0; trial < 150; trial++) {
      const height = 50 + random.below(40);
      const rows = randomRows(random, height, pick(random, [height, 45 + random.below(90)]), WEIGHTS);
      const objective = pick(random, WEIGHTED_OBJECTIVES);
      const { graph, weights } = problemOf(edgesOf(rows), objective);
      const priority = new Int32Array(graph.vertexCount).map(() => random.below(4));
      const figures = ({ mate, size, classes, weighted }) => ({
        bound: weighted.bound,
        rounding: weighted.rounding,
        favour: priority.reduce((sum, value, v) => sum + (mate[v] < 0 ? 0 : value), 0),
        ...(objective !== 'max-weight' && { size, classes }),
      });
      const general = solveWeighted(graph, weights, objective, { priority });
      assert.deepEqual(
        figures(solveAndProveWeighted(graph, objective, { weights, priority })),
        figures(general),
      );
      if (solveTwoSided(graph, weights, objective)) takenCount++;

      const result = linearSumAssignment(rows, { objective });
      const total = result.rows.reduce((sum, row, i) => sum + rows[row][result.columns[i]], 0);
      for (const value of [result.weight, total]) assert.ok(Math.abs(value - general.weighted.total) < 1e-6);
      assert.equal(new Set(result.columns).size, objective === 'max-weight' ? result.size : general.size);
    }
    assert.ok(takenCount > 135, `only ${takenCount} graphs were seen to be matrices`);
  });

  it('solves products of row and column, whose best is the other diagonal', () => {
    const { columns } = linearSumAssignment(grid(301, 301, (r, c) => (r + 1) * (c + 1)));
    assert.deepEqual(columns, [...columns.keys()].reverse());
  });

  it('guides the general solver through complete graphs on which all want the same partners', () => {
    const random = new Random(3);
    let guidedCount = 0;
    const counting = (...given: Parameters<typeof solveTwoSided>) => {
      const best = solveTwoSided(...given);
      if (best) guidedCount++;
      return best;
    };
    for (const [count, noise] of [
      [200, 1],
      [201, 1],
      [200, 90],
    ]) {
      const edges = completeEdges(count, (u, v) => 30_000 - u * v + random.below(noise));
      for (const objective of ['max-weight', 'pairs-max-weight'] as const) {
        const { graph, weights } = problemOf(edges, objective);
        const guided = solveWeighted(graph, weights, objective, {}, counting);
        assert.deepEqual(checkWeightedCertificate(graph, weights, guided), {
          valid: true,
          size: 100,
          weight: guided.weighted.total,
        });
      }
    }
    assert.ok(guidedCount >= 4, `only ${guidedCount} were guided`);
  });

  it('rounds halves as the checker does', () => {
    const rows = grid(40, 40, (r, c) => (r + c === 0 ? 9e13 : ((r * c) % 7) - 3.5 + (r === 5 ? 1 / 3 : 0)));
    rows[1].fill(0.49999999999999994);
    for (const objective of WEIGHTED_OBJECTIVES) {
      const { graph, weights } = problemOf(edgesOf(rows), objective);
      const { bound, rounding } = solveAndProveMatrix(matrixOf(rows), objective).weighted;
      assert.deepEqual([bound, rounding], [solveWeighted(graph, weights, objective).weighted.bound, 1]);
    }
  });

  it('leaves a graph to the general solver if its penalty cannot put pairs first', () => {
    // Only the dear diagonal pairs everyone. The cheap cells beside it pair all but one.
    const rows = grid(60, 60, (r, c) => (c < r ? Infinity : c === r ? 3e13 : 0));
    const { graph, weights } = problemOf(edgesOf(rows), 'pairs-min-weight');
    assert.equal(solveTwoSided(graph, weights, 'pairs-min-weight'), undefined);
    const { size, weight } = linearSumAssignment(rows);
    assert.deepEqual([size, weight], [60, 18e14]);
  });

  it('leaves to it a graph with an odd cycle, or with a weight to be refused', () => {
    const edges = edgesOf(grid(40, 40, () => 1));
    assert.equal(maximumWeightMatching([...edges, [0, 1, 9], [40, 41, 9]]).weight, 56);
    for (const weight of [Infinity, -Infinity, NaN]) {
      const { graph, weights } = problemOf(edges.with(41, [1, 41, weight]), 'max-weight');
      assert.throws(() => solveAndProveWeighted(graph, 'max-weight', { weights }), /between 1 and 41/);
    }
  });

  it('has a checker that finds each kind of false claim', () => {
    const rows = grid(33, 35, (r, c) => (r === c ? 1 : 5));
    const { mate, weighted } = solveAndProveMatrix(matrixOf(rows), 'pairs-min-weight');
    const { duals } = weighted;
    const fault = (claim = {}, pairs = mate) =>
      findMatrixFault(matrixOf(rows), pairs, { ...weighted, ...claim });
    const withCell = (r, c, cell) =>
      findMatrixFault(matrixOf(rows.with(r, rows[r].with(c, cell))), mate, weighted);
    assert.equal(fault(), undefined);
    for (const column of [0, 33, 34]) assert.match(withCell(7, column, 0), /row 7 gains more/);
    for (const cell of [5.5, NaN]) assert.match(withCell(7, 8, cell), /row 7/);
    for (const cell of [2, Infinity]) assert.match(withCell(7, 7, cell), /7 and 40 are paired/);
    assert.match(fault({}, mate.with(0, -1).with(33, -1)), /more pairs/);
    assert.match(fault({}, mate.with(0, 34)), /wrongly paired/);
    assert.match(fault({ objective: 'max-weight' }), /more pairs/);
    assert.match(fault({ total: 32 }), /the total/);
    assert.match(fault({ duals: { ...duals, vertexDuals: duals.vertexDuals.with(67, 9) } }), /67 is above/);
    assert.match(fault({ duals: { ...duals, vertexDuals: duals.vertexDuals.with(0, -99) } }), /out of range/);
  });

  it('proves that rows must be left out, and finds the path when they need not', () => {
    // Each row can have its own column or the next, and the last 10 rows share the last 5 columns.
    const rows = grid(50, 50, (r, c) => ((r < 40 ? c === r || c === r + 1 : c >= 45) ? c - r : Infinity));
    const { mate, weighted } = solveAndProveMatrix(matrixOf(rows), 'pairs-min-weight');
    assert.equal(mate.filter((v) => v >= 50).length, 45);
    assert.equal(weighted.total, 0);
    const opened = rows.with(mate.indexOf(-1), rows[mate.indexOf(-1)].with(0, 1e9));
    assert.match(findMatrixFault(matrixOf(opened), mate, weighted), /more pairs/);
  });

  it('takes the rows of a graph in any order, and refuses an edge within a side that it finds late', () => {
    const edges = edgesOf(grid(40, 41, (r, c) => (r * c * 7919) % 101));
    const totalOf = (listed) => {
      const { graph, weights } = problemOf(listed, 'max-weight');
      return solveTwoSided(graph, weights, 'max-weight')?.optimum.vertexDuals.reduce((a, b) => a + b);
    };
    assert.ok(totalOf(edges) > 0);
    assert.equal(totalOf(edges.toReversed()), totalOf(edges));
    const gapped = edges.filter(([u, v]) => u < 38 || v > 42);
    assert.equal(totalOf([...gapped, [38, 39, 500], [79, 80, 500]]), undefined);
  });

  it('is assembled from the .wat files as they stand', () => {
    assert.doesNotThrow(() =>
      execFileSync(process.execPath, ['scripts/assemble.mjs', '--check'], { cwd: ROOT }),
    );
  });

  it('gives the same answer where there is no WebAssembly', () => {
    const rows = grid(40, 40, (r, c) => r * c);
    const expected = linearSumAssignment(rows);
    const { WebAssembly } = globalThis;
    try {
      globalThis.WebAssembly = undefined;
      assert.deepEqual(linearSumAssignment(rows), expected);
    } finally {
      globalThis.WebAssembly = WebAssembly;
    }
  });
});

describe('linearSumAssignment', () => {
  const costs = [
    [4, 1, 3],
    [2, 0.1, 5],
    [3, 2, 2.2],
  ];

  it('takes rows, typed rows or a flat list', () => {
    const expected = { size: 3, weight: 5.2, rows: [0, 1, 2], columns: [1, 0, 2] };
    assert.deepEqual(linearSumAssignment(costs), expected);
    assert.deepEqual(linearSumAssignment(costs.map((row) => Float64Array.from(row))), expected);
    assert.deepEqual(linearSumAssignment(costs.flat(), { columnCount: 3 }), expected);
    assert.deepEqual(linearSumAssignment(Float64Array.from(costs.flat()), { columnCount: 3 }), expected);
    const large = grid(50, 30, (r, c) => (r * c * 7919) % 101);
    assert.deepEqual(
      linearSumAssignment(Uint8Array.from(large.flat()), { columnCount: 30 }),
      linearSumAssignment(large),
    );
  });

  it('maximises, and then either infinity forbids', () => {
    assert.equal(linearSumAssignment(costs, { maximize: true }).weight, 11);
    const rows = grid(40, 40, (r, c) => (r === c ? 1 : r < c ? Infinity : -Infinity));
    assert.equal(linearSumAssignment(rows, { maximize: true }).weight, 40);
  });

  it('assigns as many rows as it can', () => {
    assert.deepEqual(
      linearSumAssignment([
        [2, Infinity],
        [1, Infinity],
      ]),
      { size: 1, weight: 1, rows: [1], columns: [0] },
    );
    for (const empty of [[], [[]], new Float64Array(0), grid(40, 40, () => Infinity)]) {
      assert.deepEqual(linearSumAssignment(empty), { size: 0, weight: 0, rows: [], columns: [] });
    }
  });

  it('names the cell that is wrong', () => {
    for (const [height, width] of [
      [3, 4],
      [40, 41],
      [41, 40],
    ]) {
      const rows = grid(height, width, () => 1);
      const withRow = (row) => () => linearSumAssignment(rows.with(2, row));
      for (const cell of [NaN, -Infinity, null, undefined, '1', 1n]) {
        assert.throws(withRow(rows[2].with(1, cell as number)), /cell at row 2, column 1 holds/);
      }
      assert.throws(withRow(rows[2].with(1, 1e30)), /cell at row 2, column 1 weighs 1e\+30/);
      assert.throws(withRow([1, 1]), /cell at row 2, column 2 is missing/);
      assert.throws(withRow([...rows[2], 1]), new RegExp(`row 2, column ${width} is one too many`));
      assert.throws(withRow(7), /Row 2 must be a list of numbers/);
    }
    assert.throws(() => linearSumAssignment([1, 2, 3], { columnCount: 2 }), /row 1, column 1 is missing/);
    assert.throws(
      () => linearSumAssignment(new Int8Array(5), { columnCount: 2 }),
      /row 2, column 1 is missing/,
    );
    assert.throws(() => linearSumAssignment([1, null, 3, 4], { columnCount: 2 }), /row 0, column 1 holds/);
  });

  it('refuses options that it cannot follow', () => {
    assert.throws(() => linearSumAssignment([1, 2, 3, 4]), /options.columnCount/);
    assert.throws(() => linearSumAssignment(costs, { maximize: true, objective: 'max-weight' }), /not both/);
    assert.throws(() => linearSumAssignment(costs, { maximise: true } as object), /no option "maximise"/);
  });
});
