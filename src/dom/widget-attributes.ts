// A widget changes the attributes of its element. To tell those changes from the server's, the
// element gets a shallow copy off the page, which has only what the markup and the bindings gave it.
import type { Dispose } from '../core/owner';
import { shared } from '../core/page';
import { followWrites, idOf, writeAttribute } from './nodes';
import { inertDocument } from './parsing';

export const markupCopies = (): WeakMap<Node, Element> =>
  shared('markupCopies', () => new WeakMap());

/** The element's id in the markup. Widgets often give one to an element that has none. */
export const markupIdOf = (element: Element, copies = markupCopies()): string | null =>
  idOf(copies.get(element) ?? element);

function declarationsOf(text: string | null): CSSStyleDeclaration {
  const { style } = document.createElement('div');
  style.cssText = text ?? '';
  return style;
}

/** Changes an attribute from one text to another. Classes and styles that neither names stay. */
export function applyChange(
  element: Element,
  name: string,
  from: string | null,
  to: string | null,
): void {
  if (element.getAttribute(name) === from || !/^(class|style)$/.test(name)) {
    if (element.getAttribute(name) !== to) writeAttribute(element, name, to);
  } else if (name === 'class') {
    const [before, after] = [from, to].map((text): string[] => text?.match(/\S+/g) ?? []);
    element.classList.remove(...before.filter((token) => !after.includes(token)));
    element.classList.add(...after.filter((token) => !before.includes(token)));
  } else {
    const [before, after] = [from, to].map(declarationsOf);
    for (const property of new Set([...Array.from(before), ...Array.from(after)])) {
      const value = after.getPropertyValue(property);
      if (value === before.getPropertyValue(property)) continue;
      const { style } = element as HTMLElement;
      style.setProperty(property, value, after.getPropertyPriority(property));
    }
  }
}

/** Counts a change that a binding makes as the markup's, and not as the widget's. */
export function noteBoundChange(
  element: Element,
  name: string,
  from: string | null,
  to: string | null,
): void {
  const copy = markupCopies().get(element);
  if (copy) applyChange(copy, name, from, to);
}

function noteWrite(element: Element, name: string, text: string | null): void {
  const copy = markupCopies().get(element);
  if (copy) applyChange(copy, name, element.getAttribute(name), text);
}

/** How many widgets need each copy. */
const keepers = new WeakMap<Element, number>();

/**
 * Call it before a widget changes the element. From then on a morph writes only the attributes,
 * classes and styles that the markup has changed, so those that the widget sets stay.
 * @returns A function to call once, when the widget has undone its changes.
 * @example
 * onDisconnect(element, keepAttributes(element));
 */
export function keepWidgetAttributes(element: Element): Dispose {
  const copies = markupCopies();
  if (!copies.has(element)) copies.set(element, inertDocument().importNode(element));
  keepers.set(element, (keepers.get(element) ?? 0) + 1);
  followWrites(noteWrite);
  return () => {
    keepers.set(element, keepers.get(element)! - 1);
    if (!keepers.get(element)) copies.delete(element);
  };
}
