import { HTML, SVG } from './nodes';
import { trusted } from './trusted';

/**
 * Parses HTML as it would be read inside an element of that namespace. Table parts arrive intact,
 * nothing loads until the nodes enter the page, and scripts never run.
 * @example
 * list.append(parseHTML('<li>Tea</li>'));
 */
export function parseHTML(html: string, namespace = HTML): DocumentFragment {
  const template = document.createElement('template');
  const wrapper = namespace === HTML ? '' : namespace === SVG ? '<svg>' : '<math>';
  template.innerHTML = trusted().createHTML(wrapper + html);
  const { content } = template;
  if (wrapper) content.firstChild!.replaceWith(...content.firstChild!.childNodes);
  return content;
}

let inert: Document | undefined;

/** A document with no window, where no image loads and no custom element is upgraded. */
export const inertDocument = (): Document =>
  (inert ??= document.createElement('template').content.ownerDocument);

/** Moves the nodes into a fragment, of the inert document unless another is given. */
export function fragmentOf(nodes: Iterable<Node>, owner = inertDocument()): DocumentFragment {
  const fragment = owner.createDocumentFragment();
  for (const node of [...nodes]) fragment.append(node);
  return fragment;
}

/** Parses a whole page. Its scripts never run. */
export const parseDocument = (html: string): Document =>
  new DOMParser().parseFromString(trusted().createHTML(html), 'text/html');
