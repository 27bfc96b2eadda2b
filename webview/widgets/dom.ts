/** Builds the page's elements. Text only ever becomes text nodes. */
import type { Sentence } from '../story/words';

type Attributes = Readonly<Record<string, string>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const node = element('button', { type: 'button', ...attributes }, ...children);
  node.addEventListener('click', onClick);
  return node;
}

export function icon(name: string): HTMLElement {
  return element('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
}

export function iconButton(
  name: string,
  label: string,
  onClick: () => void,
  key?: string,
): HTMLButtonElement {
  const title = key ? `${label} (${key})` : label;
  return button({ class: 'icon', 'aria-label': label, title }, onClick, icon(name));
}

export function setPressed(node: HTMLElement, pressed: boolean): void {
  node.setAttribute('aria-pressed', String(pressed));
}

/** Unlike `disabled`, this lets a button keep the keyboard's focus. */
export function setAvailable(node: HTMLElement, available: boolean): void {
  node.setAttribute('aria-disabled', String(!available));
}

/** Names are isolated, so that one written right to left cannot reorder the sentence. */
export function sentenceNodes(sentence: Sentence): (Node | string)[] {
  return sentence.map((part) => (typeof part === 'string' ? part : element('bdi', {}, part.name)));
}

export function setSentence(node: HTMLElement, sentence: Sentence): void {
  setContent(node, ...sentenceNodes(sentence));
}

/** Leaves the same words alone, so that a screen reader does not repeat them. */
export function setContent(node: HTMLElement, ...children: (Node | string)[]): void {
  const next = element('span', {}, ...children);
  if (next.textContent !== node.textContent) node.replaceChildren(next);
}
