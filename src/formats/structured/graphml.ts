/** GraphML, with the labels of yEd. The nodes of nested graphs are vertices, and so are the nodes that hold them. */
import { type Context, noteFurtherGraphs } from '../core/context';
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

interface Key {
  readonly name: string;
  /** `node`, `edge`, `all`, … */
  readonly domain: string;
  fallback?: string;
}

/** A node or an edge that is open. */
interface Owner {
  readonly element: XmlElement;
  readonly describe: (name: string, value: Word) => void;
  labelled: boolean;
}

const YED_LABELS = new Set(['NodeLabel', 'EdgeLabel', 'Label.Text']);

export function readGraphml(context: Context): void {
  const source = new SourceText(context);
  const reader = new GraphmlReader(context, source);
  walkXml(source, reader);
  if (reader.graphs === 0)
    throw source.refusal('no-graph', 'This GraphML has no “<graph>”.', {
      from: source.start,
      to: source.start,
    });
  reader.network.finish();
}

class GraphmlReader implements XmlVisitor {
  readonly network: Network;
  graphs = 0;
  /** By domain and id, since some writers use one id in two domains. */
  private readonly keys = new Map<string, Key>();
  private readonly defaults: Key[] = [];
  private lastKey: Key | undefined;
  private readonly owners: Owner[] = [];
  private directed = false;

  constructor(
    private readonly context: Context,
    private readonly source: SourceText,
  ) {
    this.network = new Network(context, source);
  }

  open(element: XmlElement): void {
    const { name, parent, attributes } = element;
    requireRoot(this.source, element, 'graphml');
    if (name === 'graph' && !parent?.parent && ++this.graphs === 2)
      noteFurtherGraphs(this.context, this.source.range(element));
    if (this.graphs > 1) return;
    if (name === 'key') this.addKey(element);
    else if (name === 'graph') this.directed ||= attributes.get('edgedefault')?.text === 'directed';
    else if (name === 'Label') this.label(attributes.get('Text'));
    else if (parent?.name !== 'graph') return;
    else if (name === 'node') this.openNode(element);
    else if (name === 'edge') this.openEdge(element);
    else if (name === 'hyperedge') {
      const message = 'Hyperedges are left out: only edges between two nodes are read.';
      this.context.problems.doubt('hyperedge', message, this.source.range(element));
    }
  }

  close(element: XmlElement, content: Word): void {
    const owner = this.owners.at(-1);
    if (element === owner?.element) this.owners.pop();
    else if (YED_LABELS.has(element.name)) this.label(content);
    else if (element.name === 'default' && element.parent?.name === 'key' && this.lastKey) {
      this.lastKey.fallback = content.text.trim().slice(0, LONGEST_DEFAULT);
      this.defaults.push(this.lastKey);
      this.defaults
        .sort((a, b) => Number(b.name === 'weight') - Number(a.name === 'weight'))
        .splice(MOST_DEFAULTS);
    } else if (element.name === 'data' && owner && element.parent === owner.element) {
      const id = element.attributes.get('key')?.text ?? '';
      const key = this.keys.get(`${owner.element.name} ${id}`) ?? this.keys.get(`all ${id}`);
      owner.describe(key?.name ?? id, content);
    }
  }

  private addKey({ attributes }: XmlElement): void {
    const id = attributes.get('id')?.text ?? '';
    this.lastKey = {
      name: (attributes.get('attr.name')?.text ?? id).slice(0, LONGEST_DEFAULT),
      domain: attributes.get('for')?.text ?? 'all',
    };
    this.keys.set(`${this.lastKey.domain} ${id}`, this.lastKey);
  }

  private openNode(element: XmlElement): void {
    const spot = this.network.declare(required(this.source, element, 'id'));
    this.own(element, (name, value) => this.network.describeNode(spot, name, value));
  }

  private openEdge(element: XmlElement): void {
    const { network, source } = this;
    const [from, to] = ['source', 'target'].map((end) => network.mention(required(source, element, end)));
    const edge = network.join(from, to);
    const directed = element.attributes.get('directed')?.text;
    if (directed === undefined ? this.directed : directed === 'true') network.noteDirected(element);
    this.own(element, (name, value) => network.describeEdge(edge, name, value));
  }

  private own(element: XmlElement, describe: Owner['describe']): void {
    for (const { name, domain, fallback } of this.defaults) {
      if (fallback && (domain === element.name || domain === 'all'))
        describe(name, { text: fallback, from: element.from, to: element.from });
    }
    // Some writers put labels and weights in the tag itself.
    for (const [name, value] of element.attributes)
      if (!/^(?:id|source|target)$/.test(name)) describe(name, value);
    this.owners.push({ element, describe, labelled: false });
  }

  /** yEd allows several labels; the first is the one that it shows as the name. */
  private label(value: Word | undefined): void {
    const owner = this.owners.at(-1);
    if (!owner || owner.labelled || !value || value.text.trim() === '') return;
    owner.labelled = true;
    owner.describe('label', value);
  }
}
