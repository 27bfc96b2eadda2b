import { count, duration, table, times } from '../common/figures';
import type { Measurement } from './measure';
import type { Case } from './rows';
import { SOLVERS, type SolverName } from './solvers';

export interface Row extends Case {
  readonly results: Partial<Record<SolverName, Measurement>>;
}

/** LEMON's time over ours. A capped peer makes it a lower bound. */
export interface Lead {
  readonly ratio: number;
  readonly isBound: boolean;
}

export function cellText(result: Measurement | undefined): string {
  if (result === undefined) return '–';
  if (result.kind === 'crashed') return 'crashed';
  return `${result.kind === 'capped' ? '> ' : ''}${duration(result.ms)}`;
}

export function leadOf({ results: { lemon, fast } }: Row): Lead | undefined {
  if (fast?.kind !== 'finished' || lemon === undefined || lemon.kind === 'crashed') return undefined;
  return { ratio: lemon.ms / fast.ms, isBound: lemon.kind === 'capped' };
}

export function leadText(lead: Lead | undefined): string {
  return lead ? `${lead.isBound ? '> ' : ''}${times(lead.ratio)}` : '–';
}

/** A row for each graph and a column for each solver that was run. */
export function solverTable(rows: readonly Row[]): string {
  const names = (Object.keys(SOLVERS) as SolverName[]).filter((name) =>
    rows.some((row) => row.results[name]),
  );
  const body = rows.map(({ shape, order, size, results }) => {
    const { fast } = results;
    const cells = names.map((name) => {
      const result = results[name];
      const isWrong = result?.kind === 'finished' && fast?.kind === 'finished' && result.size !== fast.size;
      return cellText(result) + (isWrong ? ` (wrong: ${count(result.size)} pairs)` : '');
    });
    return [`${shape}, ${order}`, count(size), ...cells];
  });
  return table(['graph', 'vertices', ...names.map((name) => SOLVERS[name].title)], body);
}
