// `x-text` and `x-html`.
import { onMorph, ownNode, parseHTML } from 'blockframe';
import type { AlpineElement } from './elements';
import { evaluateLater } from './evaluation';
import { mutateDom } from './observer';
import { destroyTree, startTree, type Directive } from './tree';

export const text: Directive = {
  start(element, use) {
    const read = evaluateLater(element, use.expression);
    let shown: unknown;
    function write(value: unknown): void {
      const node = element.firstChild;
      const data = `${(shown = value) ?? ''}`;
      // Changing the text node costs less than replacing it, and no observer hears of it.
      if (!data || !(node instanceof Text) || node.nextSibling) element.textContent = data;
      else if (node.data !== data) node.data = data;
    }
    use.effect(() => read(write));
    if (!use.isInCopy) use.cleanup(onMorph(element, () => write(shown)));
  },
};

/** Reads the HTML as `innerHTML` would on the element. */
function parseInside({ localName, namespaceURI }: Element, text: string): Node {
  if (/^(style|script)$/.test(localName)) return new Text(text);
  // A table gives its rows a body, and the other two hold no tags.
  if (!/^(table|textarea|title)$/.test(localName)) return parseHTML(text, namespaceURI!);
  const fragment = parseHTML(`<${localName}>${text}`, namespaceURI!);
  const wrapper = fragment.querySelector(localName)!;
  wrapper.replaceWith(...wrapper.childNodes);
  return fragment;
}

export const html: Directive = {
  start(element, use) {
    const read = evaluateLater(element, use.expression);
    let nodes = new Set<Node>();
    function write(value: unknown): void {
      for (const child of element.children) destroyTree(child);
      const holder = element instanceof HTMLTemplateElement ? element.content : element;
      holder.replaceChildren(parseInside(element, `${value ?? ''}`));
      nodes = new Set(element.childNodes);
      for (const node of nodes) {
        (node as AlpineElement)._x_isCopy = true;
        ownNode(node, element);
      }
      for (const child of [...element.children]) startTree(child, true);
    }
    const hasFallback = element.hasChildNodes();
    use.structuralEffect(() => read((value) => mutateDom(() => write(value))));
    // A morph leaves the content alone, but brings back what the server wrote in its place.
    const dropOthers = (): void =>
      [...element.childNodes].forEach((node) => nodes.has(node) || node.remove());
    if (!use.isInCopy && hasFallback) use.cleanup(onMorph(element, dropOthers));
  },
};
