/** The lines that go to standard error. */
import { FORMAT_TITLES } from '../formats/core/formatNames';
import { quoteName } from '../formats/core/quoteName';
import type { Diagnostic, Reading } from '../formats/core/reading';
import { nameOf } from '../graph/names';
import type { Solution } from '../matching/cardinality/solution';
import { bloomsOf, pathsOf } from '../matching/cardinality/trace';
import type { Stats } from '../results/json';
import { counted, numeral } from '../text/wording';

export function diagnosticLine(file: string, { range: { start }, severity, message }: Diagnostic): string {
  return `${file}:${start.line + 1}:${start.character + 1}: ${severity}: ${message}`;
}

export function summaryLine({ format, graph }: Reading, { size }: Solution): string {
  const result = `${counted(size, 'pair')}, ${numeral(graph.vertexCount - 2 * size)} exposed`;
  const input = `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`;
  return `${result}, proven maximum (${FORMAT_TITLES[format]}: ${input})`;
}

export function statsLine({ readMs, solveMs, verifyMs, phases }: Stats): string {
  return `Read in ${readMs} ms, solved in ${solveMs} ms (${counted(phases, 'phase')}), verified in ${verifyMs} ms`;
}

export function* traceLines({ names }: Reading, { phases }: Solution): Generator<string> {
  const spell = (vertex: number): string => quoteName(nameOf(names, vertex));
  for (const phase of phases) {
    yield `Phase ${phase.number}: ${counted(phase.pathCount, 'augmenting path')}`;
    for (let vertex = 0; vertex < phase.mate.length; vertex++) {
      const levels = [phase.evenLevel[vertex], phase.oddLevel[vertex]];
      const reached = ['even', 'odd'].flatMap((parity, index) =>
        levels[index] < 0 ? [] : `${parity} ${levels[index]}`,
      );
      if (reached.length > 0) yield `  level ${spell(vertex)}: ${reached.join(', ')}`;
    }
    for (const { base, peaks, vertices } of bloomsOf(phase)) {
      yield `  bloom with base ${spell(base)} and peaks ${peaks.map(spell).join(', ')}: ${vertices.map(spell).join(' ')}`;
    }
    for (const path of pathsOf(phase)) yield `  path ${path.map(spell).join(' ')}`;
  }
}
