// Puts nodes in the page.
import { checks } from '../../core/checks';
import { IS_DEVELOPMENT } from '../../core/development';
import { arrive } from '../../dom/behaviours';
import { findAll, isElement, isText, parentOf, SVG, writeAttribute } from '../../dom/nodes';
import { removeElement, removeElements } from '../../dom/removal';
import { morph } from '../../morph/morph';
import { withoutFocusEvents } from '../../dom/typing';
import { renewedData } from '../../navigation/head-items';
import { attribute, isOff } from '../elements';
import { markAdded } from './added';
import { followFocus } from './focus';
import { withoutBusyIndicators } from '../request/busy-indicators';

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
  /update|bottom|top/.test(position) ? target : (parentOf(target) as Element);

export function positionOf(element: Element): Position | undefined {
  const isGiven = (name: string): boolean => {
    const value = attribute(element, 'mix-' + name);
    return value !== null && !isOff(value);
  };
  const position = POSITIONS.find(isGiven);
  return position === 'morph' && isGiven('update') ? 'morph update' : position;
}

/** The parser gives a table's rows a body. */
function wrapRows(content: DocumentFragment): void {
  const body = document.createElement('tbody');
  body.append(...content.childNodes);
  content.append(body);
}

/** Removes what would run or load, although a page load would leave it alone or it may not run. */
export function disarm(content: Node): void {
  for (const element of findAll(content, 'noscript,script')) {
    // WebKit runs the copy of an SVG script that a morph or the history makes.
    if (element.namespaceURI === SVG) element.remove();
    // Replies are parsed with scripts off, which makes the inside of a <noscript> live markup.
    else if (element.localName === 'noscript') element.textContent = '';
    else {
      const data = renewedData(element);
      if (data) element.replaceWith(data);
    }
  }
}

/** The nodes that a swap removes. A morph decides that for itself. */
export const removedBy = (target: Element, position: Position): Node[] =>
  position === 'update' ? [...target.childNodes] : position === 'replace' ? [target] : [];

export function morphInto(
  target: Element,
  children: boolean,
  content: DocumentFragment,
  submitted?: HTMLFormElement,
  added?: (node: Node) => void,
): Node[] {
  // The line breaks around an element would pile up beside the target, one set for each morph.
  for (const edge of children ? [] : [content.firstChild, content.lastChild]) {
    if (isText(edge) && !edge.data.trim()) edge.remove();
  }
  const options = { children, submitted, added };
  // The markup knows nothing of other requests that are pending, and would remove their indicators.
  return withoutBusyIndicators(target, () => morph(target, content, options));
}

export function insert(target: Element, position: Position, content: DocumentFragment): Node[] {
  const parent = parentFor(target, position);
  const nodes = [...content.childNodes];
  // WebKit would focus an inserted one again a frame later, wherever the user is typing by then.
  const autofocused = findAll(content, '[autofocus]');
  const values = autofocused.map((element) => element.getAttribute('autofocus'));
  for (const element of autofocused) writeAttribute(element, 'autofocus', null);
  withoutFocusEvents(() => {
    // New nodes go before those that stay for their leave animation, so an id finds the new one.
    if (position === 'update') {
      removeElements(removedBy(target, position), target);
      Element.prototype.prepend.call(target, content);
    } else if (position === 'replace') {
      // The clean-ups may remove the target's neighbours, so a node of ours keeps its place.
      const marker = parent.insertBefore(document.createTextNode(''), target);
      removeElement(target);
      marker.replaceWith(content);
    } else parent.insertBefore(content, insertionPoints[position]!(target));
  });
  autofocused.forEach((element, index) => writeAttribute(element, 'autofocus', values[index]));
  arrive(nodes, parent);
  return nodes;
}

/**
 * Does one swap. Call `finishAdding` after it.
 * @param submitted The form whose own submit this answers.
 * @returns The nodes that now stand for the content.
 */
export function place(
  target: Element,
  position: Position,
  content: DocumentFragment,
  submitted?: HTMLFormElement,
): Node[] {
  if (IS_DEVELOPMENT) checks.swap?.(target, position, content, submitted);
  const parent = parentFor(target, position);
  if (parent.localName === 'table' && content.firstElementChild?.localName === 'tr') {
    wrapRows(content);
  }
  disarm(content);
  const settleFocus = followFocus(target);
  let autofocus: Element | null | undefined = content.querySelector('[autofocus]');
  let nodes: Node[];
  if (position.startsWith('morph')) {
    const known = autofocus ? findAll(target, '[autofocus]') : [];
    nodes = morphInto(target, parent === target, content, submitted, markAdded);
    autofocus &&= nodes
      .flatMap((node) => findAll(node, '[autofocus]'))
      .find((element) => !known.includes(element));
  } else {
    nodes = insert(target, position, content);
    // After the bindings, which would take the class for the server's.
    nodes.forEach(markAdded);
  }
  settleFocus((parent !== target && nodes.find(isElement)) || parent, autofocus);
  return nodes;
}
