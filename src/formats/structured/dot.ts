/**
 * Graphviz's DOT language. Parsed here because the parsers on npm recurse, build a tree of the whole file,
 * and refuse edges inside a subgraph that is itself the end of an edge.
 */
import { IntList } from '../../graph/intList';
import { LIMITS } from '../../graph/limits';
import { overLimit, Refusal } from '../../text/refusal';
import type { Scanner } from '../../text/scanner';
import type { Mention } from '../core/builder';
import { type Context, noteDirections, noteFurtherGraphs, noteWeights } from '../core/context';
import { reportLoopsAndRepeats } from '../core/repeats';
import { DotLexer, type DotToken, rangeOfToken } from './dotLexer';

/** One end of an edge: runs of the mentions made so far, each from a start up to an end. */
type Operand = readonly (readonly [number, number])[];

/** The left end of an edge whose right end is still being read. */
interface Pending {
  readonly from: Operand;
  readonly operator: DotToken;
}

interface OpenSubgraph {
  readonly name: string | undefined;
  readonly firstMention: number;
  readonly pending: Pending | undefined;
}

export function startsAsDot(scanner: Scanner): boolean {
  try {
    // The brace is not taken, so that an error after it is the reader's to report.
    const lexer = new DotLexer(scanner);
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
  private readonly mentions = new IntList();
  private readonly open: OpenSubgraph[] = [];
  /** A subgraph that is opened again under its name keeps the vertices it had. */
  private readonly named = new Map<string, [number, number][]>();
  private pending: Pending | undefined;

  constructor(
    private readonly context: Context,
    private readonly lexer: DotLexer,
  ) {}

  /** Reads up to and including the graph's closing brace. */
  read(): void {
    const { lexer } = this;
    for (;;) {
      if (lexer.token.kind === 'subgraph' || lexer.token.kind === '{') this.openSubgraph();
      else if (this.pending || lexer.token.kind === 'id') this.readVertices();
      else if (lexer.accept('graph', 'node', 'edge')) this.skipAttributes();
      else if (!lexer.accept(';', ',')) {
        lexer.expect('}', 'a statement or “}”');
        const subgraph = this.open.pop();
        if (!subgraph) return;
        this.closeSubgraph(subgraph);
      }
    }
  }

  private openSubgraph(): void {
    const { lexer } = this;
    const name = lexer.accept('subgraph') && lexer.accept('id')?.value;
    const subgraph = { name, firstMention: this.mentions.length, pending: this.pending };
    if (name !== undefined && lexer.token.kind !== '{') return this.closeSubgraph(subgraph);
    lexer.expect('{');
    this.open.push(subgraph);
    this.pending = undefined;
  }

  private closeSubgraph({ name, firstMention, pending }: OpenSubgraph): void {
    const runs = (name === undefined ? undefined : this.named.get(name)) ?? [];
    runs.push([firstMention, this.mentions.length]);
    if (name !== undefined) this.named.set(name, runs);
    this.pending = pending;
    this.finishOperand(runs);
  }

  /** `a`, `a:port`, `a, b`, or else a graph attribute such as `rankdir = LR`. */
  private readVertices(): void {
    const { lexer, mentions } = this;
    const start = mentions.length;
    do {
      const id = lexer.expectId('a vertex');
      if (!this.pending && lexer.accept('=')) return void lexer.expectId('a value');
      mentions.push(this.context.builder.mentionName(id.value, id.line, id.start, id.end));
      while (lexer.accept(':')) lexer.expectId('a port');
    } while (lexer.accept(',') && lexer.token.kind === 'id');
    this.finishOperand([[start, mentions.length]]);
  }

  private finishOperand(operand: Operand): void {
    if (this.pending) this.join(this.pending, operand);
    const operator = this.lexer.accept('--', '->');
    this.pending = operator && { from: operand, operator };
    if (operator?.kind === '->') noteDirections(this.context, rangeOfToken(operator));
    if (!operator) this.skipAttributes();
  }

  private join({ from, operator }: Pending, to: Operand): void {
    const { builder } = this.context;
    const [tails, heads] = [this.distinct(from), this.distinct(to)];
    if (builder.writtenEdges + tails.length * heads.length > LIMITS.edges) {
      throw overLimit(LIMITS.edges, 'edges', rangeOfToken(operator));
    }
    for (const tail of tails) for (const head of heads) builder.edge(tail, head);
  }

  /** One mention of each vertex in the operand. */
  private distinct(operand: Operand): Mention[] {
    const [[first, firstEnd]] = operand;
    if (operand.length === 1 && firstEnd === first + 1) return [this.mentions.items[first]];
    const byVertex = new Map<number, Mention>();
    for (const [start, end] of operand) {
      for (const mention of this.mentions.items.subarray(start, end)) {
        byVertex.set(this.context.builder.vertexOf(mention), mention);
      }
    }
    return [...byVertex.values()];
  }

  private skipAttributes(): void {
    const { lexer } = this;
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        const key = lexer.expectId('an attribute or “]”');
        if (key.value === 'weight') noteWeights(this.context, rangeOfToken(key));
        if (lexer.accept('=') && !lexer.accept('graph', 'node', 'edge')) lexer.expectId('a value');
        lexer.accept(',', ';');
      }
    }
  }
}
