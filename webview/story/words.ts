/** Sentences are lists of parts, so that a vertex's name is never mistaken for markup. */
import { numeral } from '../../src/text/wording';

export type Part = string | { readonly name: string; readonly vertex: number };
export type Sentence = readonly Part[];

/** Lists longer than this end in "and 12 more". */
export const LISTED = 6;
const PATH_LISTED = 14;
const LONGEST_NAME = 40;
/** The blocks of the scripts that are written right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
const LEFT_TO_RIGHT_MARK = '\u200E';
const CHARACTERS = new Intl.Segmenter();

/** A template tag that splices sentences into a sentence and writes numbers with separators. */
export function say(texts: TemplateStringsArray, ...values: (string | number | Sentence)[]): Sentence {
  return texts.flatMap((text, index): Sentence => {
    const value = values[index] ?? [];
    return [
      text,
      ...(typeof value === 'object' ? value : [typeof value === 'number' ? numeral(value) : value]),
    ];
  });
}

/** A mark follows each name written right to left, or a list or path of them would be shown backwards. */
export function plainText(sentence: Sentence): string {
  const closed = (name: string): string => (RIGHT_TO_LEFT.test(name) ? name + LEFT_TO_RIGHT_MARK : name);
  return sentence.map((part) => (typeof part === 'string' ? part : closed(part.name))).join('');
}

/** The vertices that a sentence names, in order. */
export function namedIn(sentence: Sentence): number[] {
  return [...new Set(sentence.flatMap((part) => (typeof part === 'string' ? [] : [part.vertex])))];
}

/** A long name loses its middle, since paths, addresses and numbered names differ at the end. */
export function shortened(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const characters = Array.from(CHARACTERS.segment(name), ({ segment }) => segment);
  if (characters.length <= longest) return name;
  const tail = Math.floor(longest / 3);
  return [...characters.slice(0, longest - tail - 1), '…', ...characters.slice(-tail)].join('');
}

/** Writes vertices by their own names. */
export class Namer {
  constructor(private readonly names: readonly string[]) {}

  vertex(vertex: number): Sentence {
    return [{ name: shortened(this.names[vertex], LONGEST_NAME), vertex }];
  }

  vertices(vertices: Iterable<number>): Sentence {
    return listOf([...new Set(vertices)], (vertex) => this.vertex(vertex));
  }

  /** An edge is a path of two. A long path loses its middle. */
  path(vertices: readonly number[]): Sentence {
    const half = PATH_LISTED / 2;
    if (vertices.length > PATH_LISTED) {
      return say`${this.path(vertices.slice(0, half))} … ${this.path(vertices.slice(-half))}`;
    }
    return vertices.flatMap((vertex, index) => [...(index > 0 ? ['–'] : []), ...this.vertex(vertex)]);
  }

  edges(edges: readonly (readonly number[])[]): Sentence {
    return listOf(edges, (ends) => this.path(ends));
  }
}

function listOf<Item>(items: readonly Item[], write: (item: Item) => Sentence): Sentence {
  const listed = items.length > LISTED + 1 ? items.slice(0, LISTED) : items;
  const parts = listed.map(write);
  if (listed.length < items.length) parts.push(say`${items.length - listed.length} more`);
  return parts.flatMap((part, index) => {
    return index === 0 ? part : [index === parts.length - 1 ? ' and ' : ', ', ...part];
  });
}
