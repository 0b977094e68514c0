import { namespaceIn } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import { Cursor } from './cursor';
import { PartValue, type Part } from './mounted';
import { placeNodes } from './nodes';
import { leafAt } from './patch';
import { adoptNode } from './template';
import type { Renderable } from './types';

export const rawPart: Part<PartValue<string, null>> = {
  create(m, { source }, place) {
    const nodes = [...parseHTML(source, namespaceIn(m.host)).childNodes];
    m.type = source;
    if (!(place instanceof Cursor && nodes.length)) placeNodes(m, nodes, place);
    else m.children = nodes.map((node) => leafAt(m, m.host, adoptNode(node, m.host, place)));
  },
  update: (m, { source }) => m.type === source,
};

/**
 * Shows a string as HTML. Its scripts do not run, but nothing else is sanitised: never give it
 * users' text.
 */
export function unsafeHTML(html: string | null | undefined): Renderable {
  return new PartValue(rawPart, String(html ?? ''), null);
}
