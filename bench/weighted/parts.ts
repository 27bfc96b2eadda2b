/** The benchmark's three tables. Each part makes its inputs, and returns the function that measures them. */
import { WEIGHTED_OBJECTIVES } from '../../src/matching/weighted/solution';
import type { Family } from '../common/families';
import { count, duration, geometricMean, megabytes, table, times } from '../common/figures';
import { measureRow, type Solver, type Timings } from './measureRow';
import { readProblem } from './problemFile';
import { denseFile, sparseFile, type DenseFamily } from './problems';

export interface Settings {
  readonly families: readonly Family[];
  readonly runs: number;
  readonly seed: number;
}

export const PARTS = { sparse, dense, large };

const DENSE_ROWS: [DenseFamily, number, Solver[]][] = [
  ['points', 2000, ['lemon']],
  ['points', 500, ['warmed', 'lemon', 'edmonds-blossom-fixed']],
  ['swiss', 256, ['warmed', 'lemon', 'edmonds-blossom-fixed']],
  ['swiss-ranked', 256, ['warmed', 'lemon', 'edmonds-blossom-fixed']],
];

const leadOn = (peer: Solver, timings: Timings) => timings[peer]!.ms / timings.ours!.ms;
const titled = (objective: string) => `\`${objective}\``;

function sparse({ families, runs, seed }: Settings) {
  const rows = [1e6, 5].flatMap((heaviest) =>
    families.map((family) => ({
      title: `${family}, 1…${count(heaviest)}`,
      file: sparseFile(family, 1e5, heaviest, seed),
    })),
  );
  return () => {
    const leads: number[] = [];
    const body = rows.map(({ title, file }) => {
      const cells = WEIGHTED_OBJECTIVES.map((objective) => {
        const timings = measureRow(file, objective, ['lemon'], runs);
        leads.push(leadOn('lemon', timings));
        return `${duration(timings.ours!.ms)} / ${duration(timings.lemon!.ms)} (${times(leads.at(-1)!)})`;
      });
      console.error(title, ...cells);
      return [title, ...cells];
    });
    return [
      '### 100,000 vertices: ours / LEMON (lead)',
      table(['family, weights', ...WEIGHTED_OBJECTIVES.map(titled)], body),
      `Lead on LEMON: ${times(geometricMean(leads))} in the geometric mean, ${times(Math.min(...leads))} at the least.`,
    ].join('\n\n');
  };
}

function dense({ runs, seed }: Settings) {
  const files = DENSE_ROWS.map(([family, size]) => denseFile(family, size, seed));
  return () => {
    const body = DENSE_ROWS.map(([family, size, peers], i) => {
      const timings = measureRow(files[i], 'pairs-min-weight', peers, runs);
      const cell = (peer: Solver) =>
        timings[peer] ? `${duration(timings[peer].ms)} (${times(leadOn(peer, timings))})` : '–';
      const { ms, checkMs } = timings.ours!;
      return [
        `${family}, ${count(size)}`,
        duration(ms),
        duration(checkMs!),
        timings.warmed ? duration(timings.warmed.ms) : '–',
        cell('lemon'),
        cell('edmonds-blossom-fixed'),
      ];
    });
    const header = [
      'family, vertices',
      'ours',
      'its check',
      'ours, warmed up',
      'LEMON (lead)',
      '`edmonds-blossom-fixed` (lead)',
    ];
    return `### All pairs, under \`pairs-min-weight\`\n\n${table(header, body)}`;
  };
}

function large({ families, seed }: Settings) {
  const files = families.map((family) => sparseFile(family, 1e6, 1e6, seed));
  const objectives = ['max-weight', 'pairs-min-weight'] as const;
  return () => {
    const body = families.map((family, i) => {
      const { edgeCount } = readProblem(files[i]).graph;
      const cells = objectives.map((objective) => {
        const { ms, peakBytes } = measureRow(files[i], objective, [], 1).ours!;
        return `${duration(ms)}, ${megabytes(peakBytes)} (${Math.round(peakBytes / edgeCount)})`;
      });
      return [family, count(edgeCount), ...cells];
    });
    return `### 1,000,000 vertices: time, peak memory (bytes an edge)\n\n${table(['family', 'edges', ...objectives.map(titled)], body)}`;
  };
}
