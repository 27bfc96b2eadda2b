/** Walks an XML file, with the places of its values. Nothing is fetched, and no declared entity is expanded. */
import { SaxesParser } from 'saxes';
import type { Refusal } from '../../text/refusal';
import { cited } from '../../text/wording';
import type { Context } from '../core/context';
import { MAX_NESTING, type SourceText, type Span, type Word } from './sourceText';

/** Its span is that of its name in the opening tag. */
export interface XmlElement extends Span {
  /** Without any prefix. */
  readonly name: string;
  readonly parent: XmlElement | undefined;
  readonly attributes: ReadonlyMap<string, Word>;
}

export interface XmlVisitor {
  open(element: XmlElement): void;
  /** `content` is the text before the element's first child, or before its end. */
  close(element: XmlElement, content: Word): void;
}

interface Open {
  readonly element: XmlElement;
  readonly contentStart: number;
  contentEnd?: number;
  text: string;
}

/** Every node or edge is given each default of its file, so these keep reading linear. */
export const MOST_DEFAULTS = 32;
export const LONGEST_DEFAULT = 200;

const CHUNK = 1 << 20;
/** Faults that writers commit, and that leave no doubt about the meaning. */
const HARMLESS =
  /^disallowed character\.|^malformed comment|XML declaration must be at the start|"\]\]>" is disallowed/;
const PROLOG = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/y;
const PROLOG_BYTES = 1 << 16;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The name of the first element in lower case, if the file starts as XML does. */
export function rootOf({ scanner: { bytes }, sample: { rows } }: Context): string | undefined {
  if (!/^\s*</.test(rows[0]?.text ?? '')) return undefined;
  const head = new TextDecoder().decode(bytes.subarray(0, PROLOG_BYTES));
  let at = Math.max(head.indexOf(rows[0].text.slice(0, 20)), 0);
  for (PROLOG.lastIndex = at; PROLOG.test(head);) at = PROLOG.lastIndex;
  return /^<(?:[\w.-]+:)?([\w.-]+)/.exec(head.slice(at, at + 100))?.[1].toLowerCase();
}

export function walkXml(source: SourceText, visitor: XmlVisitor): void {
  const { text, start } = source;
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: Open[] = [];
  let attributes = new Map<string, Word>();
  let lastTagEnd = start;
  let ended = false;
  const here = (): number => Math.min(start + parser.position, text.length);
  const addText = (piece: string): void => {
    const top = open.at(-1);
    if (top && top.contentEnd === undefined) top.text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('attribute', ({ name, value }) => {
    const to = here() - 1;
    attributes.set(localName(name), { text: value, from: text.lastIndexOf(text[to], to - 1) + 1, to });
  });
  parser.on('opentag', ({ name }) => {
    lastTagEnd = here();
    const from = text.lastIndexOf('<', lastTagEnd - 1) + 1;
    if (open.length === MAX_NESTING) throw source.tooDeep(from - 1);
    const parent = open.at(-1);
    if (parent) parent.contentEnd ??= from - 1;
    const element = {
      name: localName(name),
      parent: parent?.element,
      attributes,
      from,
      to: from + name.length,
    };
    attributes = new Map();
    open.push({ element, contentStart: lastTagEnd, text: '' });
    visitor.open(element);
  });
  let lastClosed: XmlElement | undefined;
  parser.on('closetag', () => {
    const top = open.pop();
    if (!top) return;
    lastTagEnd = here();
    lastClosed = top.element;
    const to = top.contentEnd ?? Math.max(text.lastIndexOf('<', lastTagEnd - 1), top.contentStart);
    visitor.close(top.element, { text: top.text, from: top.contentStart, to });
  });
  parser.on('error', ({ message }) => {
    if (HARMLESS.test(message)) return;
    const at = ended ? text.length : here();
    const unclosed = ended ? open.at(-1)?.element : lastClosed;
    throw entityFault(source, message, lastTagEnd, at) ?? syntaxFault(source, message, at, ended, unclosed);
  });
  for (let at = start; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK));
    source.reportProgress(at);
  }
  ended = true;
  parser.close();
}

/** The parser takes all from `&` to the next `;` for an entity, so it notices a bare `&` late. */
function entityFault(source: SourceText, message: string, from: number, to: number): Refusal | undefined {
  if (!/entity|unclosed tag|unexpected end/.test(message)) return undefined;
  const found = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(?:[\w.:-]{1,99};)?/.exec(
    source.text.slice(from, to),
  );
  if (!found || /^&[#\w]*$/.test(source.text.slice(from + found.index, from + found.index + 100)))
    return undefined;
  const span = { from: from + found.index, to: from + found.index + found[0].length };
  const fault =
    found[0] === '&'
      ? 'In XML, “&” must be written “&amp;”.'
      : `The entity ${cited(found[0])} is not expanded. Write its text in its place.`;
  return source.refusal('xml-entity', fault, span);
}

function syntaxFault(
  source: SourceText,
  message: string,
  at: number,
  ended: boolean,
  unclosed?: XmlElement,
): Refusal {
  const span = { from: Math.max(at - 1, 0), to: at };
  if (ended && /must contain a root/.test(message))
    return source.refusal('cut-off', 'The XML has no element: the file seems to be cut off.', span);
  if (ended) {
    const inside = unclosed ? ` inside ${cited(`<${unclosed.name}>`)}` : '';
    return source.refusal('cut-off', `The XML ends${inside}: the file seems to be cut off.`, span);
  }
  if (unclosed && /unexpected close tag/.test(message))
    return source.refusal(
      'xml-syntax',
      `${cited(`<${unclosed.name}>`)} is not closed where it should be.`,
      unclosed,
    );
  return source.refusal(
    'xml-syntax',
    `The XML is damaged here: ${message.slice(0, 100).replace(/\.?$/, '.')}`,
    span,
  );
}

/** An attribute that the format demands. */
export function required(source: SourceText, element: XmlElement, name: string): Word {
  const value = element.attributes.get(name);
  if (value) return value;
  throw source.refusal('missing-attribute', `This ${element.name} has no “${name}”.`, element);
}

/** Refuses a file whose outermost element is not that of the format chosen. */
export function requireRoot(source: SourceText, element: XmlElement, name: string): void {
  if (element.parent || element.name.toLowerCase() === name) return;
  throw source.refusal('xml-syntax', `Expected “<${name}>”, not ${cited(`<${element.name}>`)}.`, element);
}
