/** One graph, written in the ways that people write graphs, and what each costs to read. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { duration, median, megabytes, table, times } from '../common/figures';
import { bundle, cachePath, graphFile } from '../common/workspace';

interface Spelling {
  readonly title: string;
  readonly file: string;
  readonly top?: string;
  readonly line: (u: number, v: number) => string;
}

const SPELLINGS: readonly Spelling[] = [
  { title: 'integer pairs', file: 'integers.txt', line: (u, v) => `${u} ${v}` },
  { title: 'named vertices', file: 'named.txt', line: (u, v) => `v${u} v${v}` },
  { title: 'accents', file: 'accents.txt', line: (u, v) => `Zoë_Åström${u} Zoë_Åström${v}` },
  {
    title: 'CSV, with further columns',
    file: 'columns.csv',
    top: 'Id,Source,Target,Type,Weight\n',
    line: (u, v) => `e${u % 997},${u},${v},Undirected,${(u + v) % 10}.5`,
  },
  {
    title: 'CSV, with quoted names',
    file: 'quoted.csv',
    top: 'Date,Name,Partner\n',
    line: (u, v) => `2026-03-01,"Núñez, José ${u}","Núñez, José ${v}"`,
  },
  {
    title: 'CSV, with two numbered sides',
    file: 'sides.csv',
    top: 'Worker,Job\n',
    line: (u, v) => `${u},${v}`,
  },
];

export function spelledFiles(): string[] {
  return SPELLINGS.map(({ file, top = '', line }) => {
    const spelled = cachePath(`spelled-${file}`);
    if (existsSync(spelled)) return spelled;
    const pairs = readFileSync(graphFile('random3', 1e6, 1), 'utf8')
      .trim()
      .split('\n');
    writeFileSync(
      spelled,
      top + pairs.map((pair) => line(parseInt(pair), Number(pair.split(' ')[1]))).join('\n'),
    );
    return spelled;
  });
}

export function spellings(runCount: number): string {
  const driver = bundle(path.join(__dirname, 'timeReading.ts'));
  const measured = spelledFiles().map((file) => {
    const runs = Array.from({ length: runCount }, () =>
      JSON.parse(String(execFileSync(process.execPath, [driver, file]))),
    );
    if (runs[0].edges < 1.49e6) throw new Error(`${file} was misread: it has ${runs[0].edges} edges.`);
    return { ms: median(runs.map(({ ms }) => ms)), bytes: statSync(file).size };
  });
  const rows = measured.map(({ ms, bytes }, at) => {
    const ratio = ms / bytes / (measured[0].ms / measured[0].bytes);
    return [SPELLINGS[at].title, megabytes(bytes), duration(ms), times(ratio)];
  });
  return table(['random3, 1,000,000 vertices, as', 'file', 'read', 'for each byte'], rows);
}
