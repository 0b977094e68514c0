// Puts nodes in the page.
import { arrive } from '../core/behaviours';
import { findAll, isElement, isText, removeNode, SVG, writeAttribute } from '../core/dom';
import { release } from '../core/lifecycle';
import { morph } from '../core/morph';
import { quietly } from '../core/typing';
import { has } from './elements';
import { followFocus } from './focus';
import { withoutSigns } from './waiting';

/**
 * Where a reply's nodes go: the name of a position attribute without `mix-`. `'morph update'`
 * stands for the two attributes together, and morphs the target's children.
 */
export type Position = 'morph update' | (typeof POSITIONS)[number];

/** Of several, the first here wins. */
export const POSITIONS = [
  'morph',
  'replace',
  'bottom',
  'top',
  'after',
  'before',
  'update',
] as const;

/** For the positions that keep what is there: the node that the new ones go before. */
const insertionPoints: Partial<Record<Position, (target: Element) => Node | null>> = {
  bottom: () => null,
  top: (target) => target.firstChild,
  after: (target) => target.nextSibling,
  before: (target) => target,
};

export const overwrites = (position: Position): boolean => !insertionPoints[position];

/** The element that will hold the new nodes. */
export const parentFor = (target: Element, position: Position): Element =>
  /update|bottom|top/.test(position) ? target : (target.parentNode as Element);

export function positionOf(element: Element): Position | undefined {
  const position = POSITIONS.find((name) => has(element, 'mix-' + name));
  return position === 'morph' && has(element, 'mix-update') ? 'morph update' : position;
}

/** The parser gives a table's rows a body. */
function wrapRows(content: DocumentFragment): void {
  const body = document.createElement('tbody');
  body.append(...content.childNodes);
  content.append(body);
}

function disarm(content: DocumentFragment): void {
  for (const element of findAll(content, 'noscript,script')) {
    // WebKit runs the copy of an SVG script that a morph or the history makes.
    if (element.namespaceURI === SVG) element.remove();
    // Replies are parsed with scripts off, which makes the inside of a <noscript> live markup.
    else if (element.localName === 'noscript') element.textContent = '';
  }
}

/**
 * @param submitted The form whose own submit this answers.
 * @returns The nodes that now stand for the content.
 */
export function place(
  target: Element,
  position: Position,
  content: DocumentFragment,
  submitted?: HTMLFormElement,
): Node[] {
  const parent = parentFor(target, position);
  const isMorph = position.startsWith('morph');
  if (parent.localName === 'table' && content.firstElementChild?.localName === 'tr') {
    wrapRows(content);
  }
  disarm(content);
  const settleFocus = followFocus(target);
  let autofocus = content.querySelector('[autofocus]') as Element | null | undefined;
  let nodes: Node[];

  if (isMorph) {
    // The line breaks around an element would pile up beside the target, one set for each morph.
    for (const edge of parent === target ? [] : [content.firstChild, content.lastChild]) {
      if (isText(edge) && !edge.data.trim()) edge.remove();
    }
    const known = findAll(parent, '[autofocus]');
    // The markup knows nothing of other requests that are pending, and would take their signs.
    const options = { children: parent === target, submitted };
    nodes = withoutSigns(target, () => morph(target, content, options));
    autofocus &&= nodes
      .flatMap((node) => findAll(node, '[autofocus]'))
      .find((element) => !known.includes(element));
  } else {
    nodes = [...content.childNodes];
    // WebKit would focus an inserted one again a frame later, wherever the user is typing by then.
    const eager = findAll(content, '[autofocus]');
    for (const element of eager) writeAttribute(element, 'autofocus', null);
    quietly(() => {
      if (position === 'update') {
        [...target.childNodes].forEach(release);
        Element.prototype.replaceChildren.call(target, content);
      } else if (position === 'replace') {
        release(target);
        if (nodes.length) parent.replaceChild(content, target);
        else removeNode(target);
      } else parent.insertBefore(content, insertionPoints[position]!(target));
    });
    for (const element of eager) writeAttribute(element, 'autofocus', '');
    arrive(nodes);
  }

  settleFocus((parent !== target && nodes.find(isElement)) || parent, autofocus);
  return nodes;
}
