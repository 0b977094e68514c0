// The directives of an element as they were written. A template drops them from what it renders.
import { findWithPlaced } from '../dom/placed';
import type { Skeleton } from '../vdom/skeleton';
import { allPositions, memoryOf } from './positions';

export interface WrittenDirective {
  element: Element;
  name: string;
  value: string;
}

const ownDirectives = (element: Element): WrittenDirective[] =>
  // A form's control hides the member that it is named after.
  [...(Reflect.get(Element.prototype, 'attributes', element) as NamedNodeMap)]
    .filter(({ name }) => name.startsWith('c-'))
    .map(({ name, value }) => ({ element, name, value }));

/** By the element of a template. */
const compiled = new WeakMap<Node, WrittenDirective[]>();

export function noteCompiled(model: Element): WrittenDirective[] {
  compiled.set(model, ownDirectives(model));
  return compiled.get(model)!;
}

/** The directives of an element and of those inside it. */
export function directivesIn(root: Element): WrittenDirective[] {
  const models = new Map<unknown, Node>();
  for (const m of allPositions()) {
    const memory = memoryOf(m);
    for (let at = 0; at < memory.length; at += 2) {
      const { node } = (m.value as Skeleton).bindings[at / 2];
      if (compiled.has(node)) models.set(memory[at], node);
    }
  }
  return findWithPlaced(root, '*').flatMap(
    (element) =>
      compiled.get(models.get(element)!)?.map((each) => ({ ...each, element })) ??
      ownDirectives(element),
  );
}
