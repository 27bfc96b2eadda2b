/** Gephi's GEXF. Times are ignored: every node and edge of a dynamic graph is read. */
import type { Context } from '../core/context';
import { Network } from './network';
import { SourceText, type Word } from './sourceText';
import {
  LONGEST_DEFAULT,
  MOST_DEFAULTS,
  required,
  requireRoot,
  walkXml,
  type XmlElement,
  type XmlVisitor,
} from './xml';

/** Gephi leaves out a weight of 1. */
const IMPLIED_WEIGHT = 1;

type Describe = (name: string, value: Word) => void;

export function readGexf(context: Context): void {
  const source = new SourceText(context);
  const reader = new GexfReader(context, source);
  walkXml(source, reader);
  if (!reader.hasGraph)
    throw source.refusal('no-graph', 'This GEXF has no “<graph>”.', { from: source.start, to: source.start });
  reader.network.finish(IMPLIED_WEIGHT);
}

class GexfReader implements XmlVisitor {
  readonly network: Network;
  hasGraph = false;
  /** The titles of attributes, by class and id. */
  private readonly titles = new Map<string, string>();
  private readonly defaults: { kind: string; title: string; text: string }[] = [];
  private readonly owners: { element: XmlElement; describe: Describe }[] = [];
  private edgeType = 'undirected';

  constructor(
    private readonly context: Context,
    private readonly source: SourceText,
  ) {
    this.network = new Network(context, source);
  }

  open(element: XmlElement): void {
    const { network, source } = this;
    const { name, attributes } = element;
    requireRoot(source, element, 'gexf');
    if (name === 'graph') {
      this.hasGraph = true;
      this.edgeType = attributes.get('defaultedgetype')?.text ?? this.edgeType;
    } else if (name === 'attribute') {
      this.titles.set(`${classOf(element)} ${attributes.get('id')?.text}`, titleOf(element));
    } else if (name === 'node') {
      const spot = network.declare(required(source, element, 'id'));
      this.own(element, 'label', (title, value) => network.describeNode(spot, title, value));
    } else if (name === 'edge') {
      const [from, to] = ['source', 'target'].map((end) => network.mention(required(source, element, end)));
      const edge = network.join(from, to);
      if ((attributes.get('type')?.text ?? this.edgeType) === 'directed') network.noteDirected(element);
      network.repeatsExpected ||= attributes.has('kind');
      this.own(element, 'weight', (title, value) => network.describeEdge(edge, title, value));
    } else if (name === 'attvalue') this.addValue(element);
  }

  close(element: XmlElement, { text }: Word): void {
    const { name, parent } = element;
    if (element === this.owners.at(-1)?.element) this.owners.pop();
    else if (name === 'default' && parent?.name === 'attribute' && this.defaults.length < MOST_DEFAULTS)
      this.defaults.push({
        kind: classOf(parent),
        title: titleOf(parent),
        text: text.trim().slice(0, LONGEST_DEFAULT),
      });
  }

  /** `builtIn` is the attribute that the tag itself may have. */
  private own(element: XmlElement, builtIn: string, describe: Describe): void {
    for (const { kind, title, text } of this.defaults)
      if (kind === element.name) describe(title, { text, from: element.from, to: element.from });
    const value = element.attributes.get(builtIn);
    if (value) describe(builtIn, value);
    this.owners.push({ element, describe });
  }

  private addValue(element: XmlElement): void {
    const { attributes } = element;
    const owner = this.owners.at(-1);
    const [id, value] = [attributes.get('for') ?? attributes.get('id'), attributes.get('value')];
    if (!owner || !id || !value) return;
    const title = this.titles.get(`${owner.element.name} ${id.text}`) ?? id.text;
    const isTimed = ['start', 'end', 'timestamp'].some((name) => attributes.has(name));
    if (isTimed && title.toLowerCase() === 'weight' && this.context.builder.wantsWeights) {
      const message = 'The weights change over time; the last of each edge is taken.';
      this.context.problems.doubt('timed-weight', message, this.source.range(element));
    }
    owner.describe(title, value);
  }
}

function classOf(attribute: XmlElement): string {
  return attribute.parent?.attributes.get('class')?.text ?? 'node';
}

function titleOf({ attributes }: XmlElement): string {
  return (attributes.get('title') ?? attributes.get('id'))?.text.slice(0, LONGEST_DEFAULT) ?? '';
}
