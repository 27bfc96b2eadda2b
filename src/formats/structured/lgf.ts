/** LEMON's graph format: sections such as `@nodes` and `@arcs`, each a table below a row of titles. */
import { counted, numeral } from '../../text/wording';
import { type Context, noteFurtherGraphs } from '../core/context';
import { fieldsIn, linesOf } from './fields';
import { Network } from './network';
import { SourceText, type Word } from './sourceText';

const NODE_SECTION = /^@(?:nodes|nodeset|red_nodes|blue_nodes)$/;
const EDGE_SECTION = /^@(?:arcs|edges|edgeset|uedgeset)$/;

interface Section {
  readonly heading: Word;
  readonly kind: 'nodes' | 'edges' | 'other';
  titles?: readonly string[];
}

export function isLgf({ sample: { rows } }: Context): boolean {
  const isHeading = (pattern: RegExp, at: number): boolean =>
    pattern.test(rows[at].text.trim().split(/\s/, 1)[0]);
  return (
    rows.length > 1 &&
    /^\s*@\w+(?:\s+\S+)?\s*$/.test(rows[0].text) &&
    rows.some((_, at) => isHeading(NODE_SECTION, at))
  );
}

export function readLgf(context: Context): void {
  new LgfReader(context, new SourceText(context)).read();
}

class LgfReader {
  private readonly network: Network;
  private readonly seen = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly source: SourceText,
  ) {
    this.network = new Network(context, source);
  }

  read(): void {
    const { source } = this;
    let section: Section | undefined;
    for (const line of linesOf(source, source.start)) {
      if (line.text.startsWith('#')) continue;
      if (line.text.startsWith('@')) section = this.openSection(fieldsIn(source, line, 1)[0]);
      else if (!section) throw source.expected('lgf-syntax', 'a section such as “@nodes”', line.from);
      else if (section.kind !== 'other') this.readRow(section, line);
    }
    if (!this.seen.has('edges')) {
      const message = 'This LGF has no “@arcs” or “@edges”: it may be cut off.';
      this.context.problems.doubt('cut-off', message, source.range({ from: source.start, to: source.start }));
    }
    this.network.finish();
  }

  /** Like LEMON, this reads the first section of each kind. */
  private openSection(heading: Word): Section {
    const kind = NODE_SECTION.test(heading.text)
      ? 'nodes'
      : EDGE_SECTION.test(heading.text)
        ? 'edges'
        : 'other';
    const role = kind === 'nodes' ? heading.text : kind;
    if (kind !== 'other' && this.seen.has(role)) {
      noteFurtherGraphs(this.context, this.source.range(heading));
      return { heading, kind: 'other' };
    }
    this.seen.add(role);
    if (heading.text === '@arcs') this.network.noteDirected(heading);
    return { heading, kind };
  }

  private readRow(section: Section, line: Word): void {
    const { network, source } = this;
    const fields = fieldsIn(source, line);
    // A lone hyphen stands for no titles; some writers leave the row out instead.
    const isEdge =
      section.kind === 'edges' && fields.length === 2 && fields.every(({ text }) => network.has(text));
    if (!section.titles && isEdge) section.titles = [];
    if (!section.titles)
      return void (section.titles = line.text === '-' ? [] : fields.map(({ text }) => text));
    const { titles } = section;
    const needed = titles.length + (section.kind === 'edges' ? 2 : 0);
    if (fields.length !== needed) {
      const message = `This row has ${counted(fields.length, 'field')}, where its titles call for ${numeral(needed)}.`;
      this.context.problems.error('lgf-syntax', message, source.range(line));
    } else if (section.kind === 'nodes') this.addNode(section.heading.text, titles, fields);
    else this.addEdge(titles, fields);
  }

  /** In LGF `label` is the id. Red and blue nodes are numbered apart. */
  private addNode(heading: string, titles: readonly string[], fields: readonly Word[]): void {
    const { network } = this;
    const id = fields[Math.max(titles.indexOf('label'), 0)];
    const side = heading === '@blue_nodes' ? 1 : 0;
    const spot = network.declare(id, side);
    titles.forEach((title, at) => title !== 'label' && network.describeNode(spot, title, fields[at]));
    if (/red|blue/.test(heading)) network.describeNode(spot, 'bipartite', { ...id, text: String(side) });
  }

  private addEdge(titles: readonly string[], [from, to, ...values]: readonly Word[]): void {
    const { network } = this;
    const edge = network.join(
      network.mention(from),
      network.mention(to, this.seen.has('@blue_nodes') ? 1 : 0),
    );
    titles.forEach((title, at) => title !== 'label' && network.describeEdge(edge, title, values[at]));
  }
}
