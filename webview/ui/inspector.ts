/** Says what is selected, and offers what can be done with it. */
import type { Target } from '../../src/protocol/picture';
import type { Store } from '../state/store';
import { describeTarget } from '../story/facts';
import { button, element, setSentence } from '../widgets/dom';

export class Inspector {
  private readonly facts = element('span', { id: 'selection', role: 'status' });
  private readonly actions = element('span', { class: 'actions' });
  readonly element = element('div', { id: 'inspector', class: 'widget' }, this.facts, this.actions);
  private offered = '';

  constructor(
    private readonly store: Store,
    private readonly afterAction: () => void,
  ) {}

  update(): void {
    const { selection, showing, timeline } = this.store;
    const known = selection && showing && timeline;
    // It stays in the page when empty, or a screen reader would miss its first words.
    this.element.classList.toggle('empty', !known);
    setSentence(this.facts, known ? describeTarget(selection, showing, timeline.write) : []);
    const actions = known ? this.actionsFor(selection) : [];
    const offered = JSON.stringify([selection, actions]);
    if (offered === this.offered) return;
    this.offered = offered;
    const perform = (action: () => void): void => {
      action();
      this.afterAction();
    };
    this.actions.replaceChildren(
      ...actions.map(([text, action]) => button({ class: 'link' }, () => perform(action), text)),
    );
  }

  private actionsFor(target: Target): [string, () => void][] {
    const { store } = this;
    const { names, start, isExcerpt } = store.picture!;
    const [vertex] = target;
    const actions: [string, () => void][] = [];
    if (target.length === 1 && store.subject?.pinned?.has(names[vertex]))
      actions.push(['Unpin', () => store.unpin(vertex)]);
    if (isExcerpt && vertex !== 0)
      actions.push(['Centre here', () => store.post({ type: 'center', name: names[vertex] })]);
    if (!store.editing) return actions;
    if (target.length === 2) {
      const text = start?.[vertex] === target[1] ? 'Start free' : 'Start matched';
      actions.push([text, () => store.editor.toggleStart(target)]);
    }
    return [...actions, ['Delete', () => store.editor.delete(target)]];
  }
}
