import type { Dispose } from '../core/owner';
import { isFunction } from '../core/values';
import { namespaceIn } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import { removeElement } from '../dom/removal';
import { toText } from './expressions';
import type { Directive } from './types';

/** `c-html`: shows a string as HTML. Its scripts do not run, and its directives are not bound. */
export const html: Directive = {
  name: 'html',
  modifiers: [],
  ownsContent: true,
  setup(element, { expression, evaluate, effect, own, onMorph }) {
    if (element.localName === 'script') throw new Error('It cannot fill a <script>.');
    let shown: string | undefined;
    let nodes = new Map<Node, Dispose>();
    const removeOtherNodes = (): void => {
      for (const node of [...element.childNodes]) if (!nodes.has(node)) removeElement(node);
    };
    effect(() => {
      const value: unknown = evaluate();
      const markup = toText(isFunction(value) ? evaluate(`(${expression})()`) : value);
      if (markup === shown) return;
      shown = markup;
      nodes.forEach((remove) => remove());
      const content = parseHTML(markup, namespaceIn(element));
      nodes = new Map([...content.childNodes].map((node) => [node, own(node)]));
      removeOtherNodes();
      element.append(content);
    });
    // A morph brings back what the server wrote in the element. A swap that replaced a node may stay.
    onMorph(() => {
      if ([...nodes.keys()].every((node) => node.parentNode === element)) removeOtherNodes();
    });
  },
};
