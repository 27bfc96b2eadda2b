/**
 * Graphviz's DOT language. Parsed here because the parsers on npm recurse, build a tree of the whole file,
 * and refuse edges inside a subgraph that is itself the end of an edge.
 */
import { LIMITS } from '../../graph/limits';
import { overLimit, Refusal } from '../../text/refusal';
import { type Context, noteDirections, noteFurtherGraphs } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { DotLexer, type DotToken, rangeOfToken } from './dotLexer';
import { Members, MentionLog } from './dotMembers';
import { EdgeAttributes } from './edgeAttributes';
import { SideAttributes } from './sideAttributes';

/** An edge statement whose next end is still being read. */
interface Pending {
  readonly from: Members;
  readonly operator: DotToken;
  /** The runs of edges that the statement has made, each from a start up to an end. Its attributes are theirs. */
  readonly edges: [number, number][];
}

type Attributes = ReadonlyMap<string, DotToken>;

const NO_ATTRIBUTES: Attributes = new Map();

interface Subgraph {
  readonly members: Members;
  /** A name is known only within the parent. Opened again, a subgraph keeps the vertices it had. */
  children?: Map<string, Subgraph>;
  /** What its `edge [...]` statements say of weights. */
  defaults?: Attributes;
}

interface OpenSubgraph {
  readonly subgraph: Subgraph;
  readonly firstMention: number;
  readonly pending: Pending | undefined;
  /** Its own, and those of the subgraphs around it. */
  defaults: Attributes;
}

export function isDot({ scanner, sample }: Context): boolean {
  if (!/^\s*(?:strict|graph|digraph|\/\*)/i.test(sample.rows[0]?.text ?? '')) return false;
  try {
    // The brace is not taken, so that an error after it is the reader's to report.
    const lexer = new DotLexer(scanner.fork());
    readHeading(lexer);
    return lexer.token.kind === '{';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

export function readDot(context: Context): void {
  const lexer = new DotLexer(context.scanner);
  const repeatsExpected = readHeading(lexer);
  lexer.expect('{');
  new Statements(context, lexer).read();
  lexer.accept(';');
  if (lexer.token.kind !== 'end') {
    const next = lexer.accept('strict', 'graph', 'digraph') ?? lexer.expect('end', 'the end of the file');
    noteFurtherGraphs(context, rangeOfToken(next));
  }
  reportLoopsAndRepeats(context, { expected: repeatsExpected });
}

/** Returns whether the graph is strict or directed: in those an edge given twice is no slip. */
function readHeading(lexer: DotLexer): boolean {
  const strict = lexer.accept('strict');
  const directed = lexer.accept('digraph');
  if (!directed) lexer.expect('graph', '“graph” or “digraph”');
  lexer.accept('id');
  return (strict ?? directed) !== undefined;
}

class Statements {
  private readonly log: MentionLog;
  private readonly attributes: EdgeAttributes;
  private readonly sides = new SideAttributes();
  private readonly outer: OpenSubgraph[] = [];
  private current: OpenSubgraph;
  private pending: Pending | undefined;

  constructor(
    private readonly context: Context,
    private readonly lexer: DotLexer,
  ) {
    this.log = new MentionLog(context.builder);
    this.attributes = new EdgeAttributes(context);
    this.current = {
      subgraph: { members: new Members(this.log) },
      firstMention: 0,
      pending: undefined,
      defaults: NO_ATTRIBUTES,
    };
  }

  /** Reads up to and including the graph's closing brace. */
  read(): void {
    const { lexer } = this;
    for (;;) {
      if (lexer.token.kind === 'subgraph' || lexer.token.kind === '{') this.openSubgraph();
      else if (this.pending || lexer.token.kind === 'id') this.readVertices();
      else if (lexer.accept('edge')) this.readDefaults();
      else if (lexer.accept('graph', 'node')) this.readAttributes();
      else if (!lexer.accept(';', ',')) {
        lexer.expect('}', 'a statement or “}”');
        if (this.outer.length === 0) break;
        this.closeSubgraph();
      }
    }
    this.attributes.weigh();
    this.sides.assign(this.context);
  }

  private openSubgraph(): void {
    const { lexer, current } = this;
    const name = lexer.accept('subgraph') && lexer.accept('id')?.value;
    const known = name === undefined ? undefined : current.subgraph.children?.get(name);
    const subgraph = known ?? { members: new Members(this.log) };
    if (name !== undefined) (current.subgraph.children ??= new Map()).set(name, subgraph);
    if (name !== undefined && lexer.token.kind !== '{') return this.finishOperand(subgraph.members);
    lexer.expect('{');
    const defaults = subgraph.defaults
      ? new Map([...current.defaults, ...subgraph.defaults])
      : current.defaults;
    this.outer.push(current);
    this.current = { subgraph, firstMention: this.log.length, pending: this.pending, defaults };
    this.pending = undefined;
  }

  private closeSubgraph(): void {
    const { subgraph, firstMention, pending } = this.current;
    this.current = this.outer.pop() ?? this.current;
    subgraph.members.addSince(firstMention);
    this.pending = pending;
    this.finishOperand(subgraph.members);
  }

  /** `a`, `a:port`, `a, b`, or else a graph attribute such as `rankdir = LR`. */
  private readVertices(): void {
    const { lexer, log } = this;
    const start = log.length;
    do {
      const id = lexer.expectId('a vertex');
      if (!this.pending && lexer.accept('=')) return void lexer.expectId('a value');
      log.add(this.context.builder.mentionName(id.value, id.line, id.start, id.end));
      while (lexer.accept(':')) lexer.expectId('a port');
    } while (lexer.accept(',') && lexer.token.kind === 'id');
    const operand = new Members(log);
    operand.addSince(start);
    if (this.pending || lexer.token.kind !== '[') return this.finishOperand(operand);
    const vertex = this.context.builder.vertexOf(operand.distinct()[0]);
    for (const [name, { value }] of this.readAttributes()) this.sides.add(vertex, name, value);
  }

  private finishOperand(operand: Members): void {
    const edges = this.pending?.edges ?? [];
    if (this.pending) this.join(this.pending, operand);
    const operator = this.lexer.accept('--', '->');
    this.pending = operator && { from: operand, operator, edges };
    if (operator?.kind === '->') noteDirections(this.context, rangeOfToken(operator));
    if (operator) return;
    const { defaults } = this.current;
    const own = this.readAttributes();
    if (defaults.size + own.size === 0) return;
    for (const [name, token] of [...defaults, ...own]) this.describeEdges(edges, name, token);
  }

  /** What cannot be a weight is noted once, so that its name is known. */
  private describeEdges(runs: Pending['edges'], name: string, token: DotToken): void {
    const { attributes } = this;
    for (const [start, end] of runs) {
      for (let edge = start; edge < end; edge++) {
        attributes.add(edge, name, token.value, () => rangeOfToken(token));
        if (!attributes.mayWeigh(name) || !this.context.builder.wantsWeights) return;
      }
    }
  }

  private join({ from, operator, edges }: Pending, to: Members): void {
    const { builder } = this.context;
    if (from.isEmpty || to.isEmpty) return;
    const tails = from.distinct();
    const heads = to.distinct();
    if (builder.writtenEdges + tails.length * heads.length > LIMITS.edges) {
      throw overLimit(LIMITS.edges, 'edges', rangeOfToken(operator));
    }
    edges.push([builder.writtenEdges, builder.writtenEdges + tails.length * heads.length]);
    for (const tail of tails) for (const head of heads) builder.edge(tail, head);
  }

  private readDefaults(): void {
    const { current } = this;
    const weights = [...this.readAttributes()].flatMap(([name, token]) =>
      this.attributes.mayWeigh(name) ? [[name.toLowerCase(), token] as const] : [],
    );
    if (weights.length === 0) return;
    current.subgraph.defaults = new Map([...(current.subgraph.defaults ?? []), ...weights]);
    current.defaults = new Map([...current.defaults, ...weights]);
  }

  private readAttributes(): Attributes {
    const { lexer } = this;
    if (lexer.token.kind !== '[') return NO_ATTRIBUTES;
    const attributes = new Map<string, DotToken>();
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const key = lexer.expectId('an attribute or “]”');
        if (lexer.accept('='))
          attributes.set(key.value, lexer.accept('graph', 'node', 'edge') ?? lexer.expectId('a value'));
        lexer.accept(',', ';');
      }
    }
    return attributes;
  }
}
