import { namespaceIn } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import { deepClone, isObject } from '../core/values';

/** The helpers in `app.utils`. */
export interface AppUtils {
  /** The first match inside the app's element. */
  getNode<T extends Element = HTMLElement>(selector: string): T | null;
  /** All matches inside the app's element, as a static list. */
  getNodes<T extends Element = HTMLElement>(selector: string): NodeListOf<T>;
  /** Inserts HTML as the node's last content, and returns its new `innerHTML`. */
  appendIn(html: string, node: Element): string;
  /** Inserts HTML as the node's first content, and returns its new `innerHTML`. */
  prependIn(html: string, node: Element): string;
  /** Whether the key is an own property. */
  hasOwn(object: unknown, key: PropertyKey): boolean;
  /** Whether the value is an object other than `null` or an array. */
  isObject(value: unknown): boolean;
  /** Copies arrays, plain objects, Dates, Maps and Sets at every depth. */
  deepClone<T>(value: T): T;
}

const inserter =
  (side: 'append' | 'prepend'): AppUtils['appendIn'] =>
  (html, node) => {
    node[side](parseHTML(html, namespaceIn(node)));
    return node.innerHTML;
  };

export const createUtils = (el: Element): AppUtils => ({
  getNode: (selector) => el.querySelector(selector),
  getNodes: (selector) => el.querySelectorAll(selector),
  appendIn: inserter('append'),
  prependIn: inserter('prepend'),
  hasOwn: (object, key) => Object.hasOwn(object ?? {}, key),
  isObject: (value) => isObject(value) && !Array.isArray(value),
  // One argument only, so that it can be given to `map`.
  deepClone: (value) => deepClone(value),
});
