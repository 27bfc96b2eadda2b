/** The box for finding a vertex by name. */
import { numeral } from '../../src/text/wording';
import type { Store } from '../state/store';
import { element, iconButton } from '../widgets/dom';

export class Finder {
  private readonly input = element('input', {
    type: 'text',
    'aria-label': 'Vertex name',
    placeholder: 'Find a vertex',
    spellcheck: 'false',
  });
  private readonly status = element('span', { role: 'status' });
  readonly element = element(
    'div',
    { id: 'finder', class: 'widget', role: 'search', hidden: '' },
    this.input,
    this.status,
  );
  private place = 0;

  constructor(
    private readonly store: Store,
    private readonly onFind: (vertex: number) => void,
    private readonly onClose: () => void,
  ) {
    this.element.append(iconButton('close', 'Close', () => this.close(), 'Escape'));
    this.input.addEventListener('input', () => this.find(0));
    this.input.addEventListener('keydown', ({ key, shiftKey }) => {
      if (key === 'Escape') this.close();
      if (key !== 'Enter') return;
      if (store.picture?.isExcerpt) store.centerOn(this.input.value);
      else this.find(this.place + (shiftKey ? -1 : 1));
    });
  }

  open(): void {
    this.element.hidden = false;
    this.input.focus();
    this.input.select();
  }

  private close(): void {
    this.element.hidden = true;
    this.onClose();
  }

  private find(place: number): void {
    const { picture } = this.store;
    const query = this.input.value;
    if (!picture || query === '' || picture.isExcerpt) {
      this.status.textContent = query && 'Press Enter';
      return;
    }
    const found = matchesOf(picture.names, query);
    this.place = found.length > 0 ? (place + found.length) % found.length : 0;
    this.status.textContent =
      found.length > 0 ? `${numeral(this.place + 1)} of ${numeral(found.length)}` : 'No results';
    if (found.length > 0) this.onFind(found[this.place]);
  }
}

/** The very name first, then names that start with the query, then those that hold it. */
function matchesOf(names: readonly string[], query: string): number[] {
  const exact = query.normalize('NFC');
  const wanted = exact.toLowerCase();
  const ranks = names.map((name) => {
    const lower = name.toLowerCase();
    return [name === exact, lower === wanted, lower.startsWith(wanted), lower.includes(wanted)].indexOf(true);
  });
  return [...names.keys()].filter((vertex) => ranks[vertex] >= 0).sort((a, b) => ranks[a] - ranks[b]);
}
