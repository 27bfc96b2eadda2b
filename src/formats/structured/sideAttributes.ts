/** NetworkX marks the sides of a graph with `bipartite`, and igraph with `type`. */
import type { Context } from '../core/context';

const NAMES = ['bipartite', 'side', 'type'];
const SECOND_SIDE = /^(?:1|1\.0|true)$/i;

export class SideAttributes {
  private readonly values = NAMES.map((): string[] => []);

  add(vertex: number, name: string, text: string): void {
    const values = this.values[NAMES.indexOf(name.toLowerCase())];
    if (values) values[vertex] = text.trim();
  }

  /** An attribute gives sides if it has two values, every vertex has one, and every edge joins the two. */
  assign({ builder, choices }: Context): void {
    if (choices.sides === false) return;
    const ends = builder.endpoints.view();
    for (const values of this.values) {
      const kinds = [...new Set<string | undefined>(values)];
      if (values.length !== builder.table.count || kinds.length !== 2 || kinds.includes(undefined)) continue;
      if (ends.some((vertex, at) => at % 2 === 0 && values[vertex] === values[ends[at + 1]])) continue;
      const second = kinds.includes('2')
        ? '2'
        : (kinds.find((kind) => SECOND_SIDE.test(kind ?? '')) ?? kinds[1]);
      return values.forEach((value, vertex) => builder.setSide(vertex, value === second ? 1 : 0));
    }
  }
}
