/** Mermaid's flowcharts. Parsed here because Mermaid's own parser needs a DOM and keeps no positions. */
import type { Sample, SampleLine } from '../../text/sample';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { MermaidLexer, type Link } from './mermaidLexer';
import { Network, type Spot } from './network';
import { SourceText, type Word } from './sourceText';

const HEADING = /(?:flowchart(?:-elk)?|graph)\b(?:[ \t]+(?:(?:TB|TD|BT|RL|LR|BR)\b|[<>^v](?=[\s;])))?/iy;
const HEADING_LINE = /^\s*(?:flowchart(?:-elk)?|graph)(?:\s+(TB|TD|BT|RL|LR)\b|\s*(?:;|%%|$))/;
const FENCE = /^\s*(?:```|~~~|:::)\s*mermaid\s*$/;
const STYLING = /(?:style|classDef|class|click|linkStyle|direction)[ \t]+(?=[^\s&=.<~-])/y;
const DESCRIPTION = /acc(?:Title|Descr)[ \t]*:[^\r\n]*|accDescr\s*\{[^}]*\}/y;

/** The line that starts the flowchart: at the top, below front matter and directives, or in Markdown's first diagram. */
export function flowchartHeadingOf({ comments, rows }: Sample): SampleLine | undefined {
  let at = rows.findIndex(({ text }) => FENCE.test(text)) + 1;
  const skipTo = (end: RegExp): number => rows.findIndex(({ text }, row) => row >= at && end.test(text)) + 1;
  if (rows[at]?.text.trim() === '---') {
    at++;
    at = skipTo(/^\s*---\s*$/);
  }
  if (
    !HEADING_LINE.test(rows[at]?.text ?? '') &&
    (at > 0 || comments.some(({ text }) => text.includes('%%{')))
  )
    at = skipTo(/\}\s*%%/);
  const heading = HEADING_LINE.exec(rows[at]?.text ?? '');
  // Without a direction, “graph” could be a vertex.
  const hasLinks = rows.slice(at).some(({ text }) => /--[->]|==>|\.->/.test(text));
  return heading && (heading[1] || hasLinks) ? rows[at] : undefined;
}

export function readMermaid(context: Context): void {
  const source = new SourceText(context);
  const heading = flowchartHeadingOf(context.sample);
  const lexer = new MermaidLexer(source, heading ? source.startOfLine(heading.line) : source.start);
  lexer.skipToStatement();
  if (!lexer.accept(HEADING)) throw lexer.expected('“flowchart” or “graph”');
  new Flowchart(context, source, lexer).read();
}

class Flowchart {
  private readonly network: Network;
  private readonly subgraphs = new Map<string, Word>();
  private readonly open: Word[] = [];
  private readonly linkIds = new Set<string>();
  /** The first place where each id is the end of a link. */
  private readonly linked = new Map<string, Word>();

  constructor(
    private readonly context: Context,
    private readonly source: SourceText,
    private readonly lexer: MermaidLexer,
  ) {
    this.network = new Network(context, source);
  }

  read(): void {
    const { lexer, open } = this;
    while (lexer.skipToStatement() && !lexer.accept(/```|~~~(?=\s*$)|:::(?=\s)/my)) {
      if (lexer.accept(STYLING)) lexer.skipStatement();
      else if (lexer.accept(DESCRIPTION)) continue;
      else if (open.length > 0 && lexer.accept(/end(?=[\s;]|$)/y)) open.pop();
      else if (!this.readSubgraph()) this.readChain();
    }
    const unclosed = open.at(-1);
    if (unclosed) throw this.source.unclosed('subgraph', unclosed.from);
    this.doubtLinkedSubgraphs();
    this.network.finish();
  }

  private readSubgraph(): boolean {
    const { lexer } = this;
    const keyword = lexer.accept(/subgraph(?=[\s;]|$)/y);
    if (!keyword) return false;
    this.open.push(keyword);
    lexer.skipSpaces();
    const id = lexer.id();
    lexer.skipSpaces();
    const title = lexer.shape();
    if (id) this.subgraphs.set(id.text, title ?? id);
    lexer.skipStatement();
    return true;
  }

  /** Groups of nodes with links between them, as in `a & b --> c --- d`. */
  private readChain(): void {
    const { lexer } = this;
    let tails = this.readGroup();
    for (let link = lexer.link(); link; link = lexer.link()) {
      const heads = this.readGroup();
      this.join(tails, link, heads);
      tails = heads;
    }
    if (!lexer.atEndOfStatement()) throw lexer.expected('a link such as “-->”, or the end of the line');
  }

  private readGroup(): (readonly [Word, Spot])[] {
    const { lexer, network } = this;
    const group: (readonly [Word, Spot])[] = [];
    do {
      lexer.skipSpaces();
      const id = lexer.id();
      if (!id) throw lexer.expected('a node');
      if (id.text === 'end')
        throw this.source.refusal(
          'mermaid-syntax',
          'In Mermaid, “end” closes a subgraph and cannot be a node.',
          id,
        );
      const label = lexer.decorations();
      // What looks like a node may style a link that has that id.
      if (this.linkIds.has(id.text)) continue;
      const spot = network.mention(id);
      if (label) network.describeNode(spot, 'label', label);
      group.push([id, spot]);
    } while (lexer.accept(/[ \t]*&/y));
    return group;
  }

  private join(tails: (readonly [Word, Spot])[], link: Link, heads: (readonly [Word, Spot])[]): void {
    const { network, source } = this;
    if (link.id !== undefined) this.linkIds.add(link.id);
    if (link.invisible) {
      const message = 'Invisible links (“~~~”) only arrange the picture, and are not read as edges.';
      return this.context.problems.inform('invisible-link', message, source.range(link));
    }
    if (link.directed) network.noteDirected(link);
    network.makeRoom(tails.length * heads.length, link);
    for (const [id] of [...tails, ...heads]) if (!this.linked.has(id.text)) this.linked.set(id.text, id);
    for (const [, tail] of tails) {
      for (const [, head] of heads) {
        const edge = network.join(tail, head);
        if (link.label) network.describeEdge(edge, 'label', link.label);
      }
    }
  }

  private doubtLinkedSubgraphs(): void {
    for (const [id, title] of this.subgraphs) {
      const end = this.linked.get(id);
      if (!end) continue;
      this.network.describeNode(this.network.spotOf(id), 'label', title);
      const message = `A link ends at the subgraph ${cited(title.text)}, which is read as one vertex, apart from those inside it.`;
      this.context.problems.doubt('linked-subgraph', message, this.source.range(end));
    }
  }
}
