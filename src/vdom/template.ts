// The part for any value that is a skeleton with an input: `html`, `svg` and compiled templates.
import { copyAttribute, isElement, isText } from '../dom/nodes';
import { renderedElements } from '../dom/lifecycle';
import { ADOPTED } from './bind';
import { contentOf, Cursor, dropOtherAttributes } from './cursor';
import { forgetHandlers } from './events';
import { leavesOf, Mounted, type Part, type PartValue } from './mounted';
import {
  build,
  cloneSkeleton,
  fillBindings,
  insert,
  IS_TEMPLATE,
  isSameTemplate,
  leafAt,
  releaseBindings,
  type Memory,
} from './patch';
import type { Skeleton } from './skeleton';

/** What adoption needs to know of the bindings on a node of the model. */
interface Visitor {
  /** Renders the hole that the node stands for, if it is one. */
  hole(model: Node, host: Node, cursor: Cursor): Mounted | undefined;
  /** Notes the live element, and gives the attributes that bindings will write. */
  element(model: Element, live: Element): string[];
}

/** Makes the next nodes under the cursor equal to the model, keeping the elements that agree. */
export function adoptNode(model: Node, host: Node, cursor: Cursor, visitor?: Visitor): ChildNode {
  if (isText(model)) return cursor.text(model.data);
  const existing = isElement(model) && cursor.element(model.localName);
  // A script is cloned whole: one that got its text afterwards could run.
  const isWhole = !isElement(model) || (model.localName === 'script' && !existing);
  const live = existing || (document.importNode(model, isWhole) as Element);
  if (!existing) insert(host, live, cursor);
  if (!isElement(model)) return live;
  const bound = visitor?.element(model, live) ?? [];
  if (isWhole || renderedElements.has(live)) return live;
  const names = model.getAttributeNames();
  forgetHandlers(live);
  dropOtherAttributes(live, [...names, ...bound]);
  for (const name of names) copyAttribute(live, model, name);
  const content = contentOf(live);
  const inner = new Cursor(content);
  if (!visitor?.hole(model, content, inner)) {
    for (const child of contentOf(model).childNodes) {
      if (!(isText(child) && visitor?.hole(child, content, inner)))
        adoptNode(child, content, inner, visitor);
    }
  }
  inner.finish();
  return live;
}

function adoptSkeleton(m: Mounted, skeleton: Skeleton, input: unknown[], cursor: Cursor): void {
  const { root, bindings } = (m.value = skeleton);
  const memory: Memory = (m.state = bindings.flatMap(() => [null, ADOPTED]));
  m.flags = IS_TEMPLATE;
  const visitor: Visitor = {
    hole(model, host, inner) {
      const index = bindings.findIndex((binding) => binding.node === model && binding.holds);
      if (index < 0) return undefined;
      const child = (memory[2 * index + 1] = new Mounted(m, host, m.tree));
      build(child, input[bindings[index].index], inner);
      return child;
    },
    element: (model, live) =>
      bindings.flatMap((binding, index) => {
        if (binding.node !== model) return [];
        memory[2 * index] = live;
        return binding.attribute ?? [];
      }),
  };
  if (skeleton.isSingle) m.node = adoptNode(root, m.host, cursor, visitor);
  else {
    m.children = [...root.childNodes].map(
      (model) =>
        (isText(model) && visitor.hole(model, m.host, cursor)) ||
        leafAt(m, m.host, adoptNode(model, m.host, cursor, visitor)),
    );
  }
  // The holes are done, and drawing them again would call their views twice.
  fillBindings(m, input, (binding, target) => !binding.holds && target !== null);
}

/** What belongs in the element that holds one of a template's holes. */
function siblingsOf(m: Mounted, child: Mounted): (Mounted | Node)[] {
  const { bindings } = m.value as Skeleton;
  const memory = m.state as Memory;
  const { node, holds } = bindings[memory.indexOf(child) >> 1] ?? {};
  if (holds !== 'child') return [child];
  const holes = new Map(
    bindings.map((binding, index) => [
      binding.holds === 'child' && binding.node,
      memory[2 * index + 1],
    ]),
  );
  const rendered = new Set<Node | null>(
    [...holes.values()].flatMap((hole) =>
      hole instanceof Mounted ? leavesOf(hole).map((leaf) => leaf.node) : [],
    ),
  );
  const fixed = [...child.host.childNodes].filter((live) => !rendered.has(live));
  return [...node!.parentNode!.childNodes].flatMap((model): (Mounted | Node)[] => {
    const hole = holes.get(model);
    if (hole) return hole instanceof Mounted ? [hole] : [];
    if (isText(model)) return [document.importNode(model)];
    const at = fixed.findIndex((live) => live.nodeName === model.nodeName);
    return fixed.splice(0, at + 1).slice(-1);
  });
}

/** @param skeletonOf Gives the skeleton for a value's source, as it reads inside the host. */
export function templatePart<Source, Input>(
  skeletonOf: (source: Source, host: Node) => Skeleton,
): Part<PartValue<Source, Input>> {
  return {
    showsData: true,
    check: ({ source }, host) => skeletonOf(source, host),
    create(m, { source, input }, place) {
      const skeleton = skeletonOf(source, m.host);
      m.type = source;
      if (place instanceof Cursor) adoptSkeleton(m, skeleton, input as unknown[], place);
      else cloneSkeleton(m, skeleton, input, place);
    },
    update(m, { source, input }) {
      if (m.type !== source) return false;
      fillBindings(m, input);
    },
    updateIfAlike(m, value) {
      if (!isSameTemplate(m, value)) return false;
      fillBindings(m, value.input);
      return true;
    },
    remove: releaseBindings,
    siblingsOf,
  };
}
