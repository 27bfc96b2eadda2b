/** Says what is selected, and offers what can be done with it. */
import type { Target } from '../../src/protocol/picture';
import type { Store } from '../state/store';
import { describeTarget, type Remark } from '../story/facts';
import { button, element, sentenceNodes } from '../widgets/dom';

export class Inspector {
  private readonly facts = element('span', { id: 'selection', role: 'status' });
  private readonly actions = element('span', { class: 'actions' });
  readonly element = element('div', { id: 'inspector', class: 'widget' }, this.facts, this.actions);
  private shown = '';

  constructor(
    private readonly store: Store,
    private readonly afterAction: () => void,
  ) {}

  update(): void {
    const { selection, showing, timeline, isDrawn } = this.store;
    const known = selection && showing && timeline && isDrawn;
    // It stays in the page when empty, or a screen reader would miss its first words.
    this.element.classList.toggle('empty', !known);
    const remarks = known ? describeTarget(selection, showing, timeline) : [];
    const actions = known ? this.actionsFor(selection) : [];
    const shown = JSON.stringify([remarks, actions]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.facts.replaceChildren(
      ...remarks.flatMap((remark, at) => [at > 0 ? ' · ' : '', ...this.nodesOf(remark)]),
    );
    this.actions.replaceChildren(...actions.map(([text, action]) => this.link({}, action, text)));
  }

  private nodesOf({ words, parity }: Remark): (Node | string)[] {
    if (!parity) return sentenceNodes(words);
    const explain = (): void => this.store.explain({ vertex: this.store.selection![0], parity });
    return [
      this.link({ title: 'Show the path that gives this level (X)' }, explain, ...sentenceNodes(words)),
    ];
  }

  private link(
    attributes: Record<string, string>,
    action: () => void,
    ...words: (Node | string)[]
  ): HTMLElement {
    const perform = (): void => {
      action();
      this.afterAction();
    };
    return button({ class: 'link', ...attributes }, perform, ...words);
  }

  private actionsFor(target: Target): [string, () => void][] {
    const { store } = this;
    const { names, start, isExcerpt } = store.picture!;
    const [vertex] = target;
    const actions: [string, () => void][] = [];
    if (target.length === 1 && store.subject?.pinned?.has(names[vertex]))
      actions.push(['Unpin', () => store.unpin(vertex)]);
    if (store.scope !== 'whole' && names[vertex] !== (isExcerpt ? names[0] : store.center))
      actions.push(['Centre here', () => store.centerOn(names[vertex])]);
    if (!store.editing) return actions;
    if (target.length === 2) {
      const text = start?.[vertex] === target[1] ? 'Start free' : 'Start matched';
      actions.push([text, () => store.editor.toggleStart(target)]);
    }
    return [...actions, ['Delete', () => store.editor.delete(target)]];
  }
}
