export const FORMAT_NAMES = [
  'edges',
  'counted',
  'metis',
  'dimacs',
  'mtx',
  'mtx-bipartite',
  'konect',
  'csv',
  'dot',
  'pajek',
  'tve',
  'graph6',
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** What to call each format when speaking to a user. */
export const FORMAT_TITLES: Readonly<Record<FormatName, string>> = {
  edges: 'Edge list',
  counted: 'Counted edge list',
  metis: 'METIS',
  dimacs: 'DIMACS',
  mtx: 'Matrix Market',
  'mtx-bipartite': 'Matrix Market, rows against columns',
  konect: 'KONECT',
  csv: 'CSV',
  dot: 'Graphviz DOT',
  pajek: 'Pajek',
  tve: 't/v/e list',
  graph6: 'graph6',
};
