// The `sl*` entries of `attrs`.
import { idOf, namespaceIn } from '../dom/nodes';
import { parseHTML } from '../dom/parsing';
import { release } from '../dom/lifecycle';
import { ADOPTED, CREATED } from '../vdom/bind';
import { contentOf, Cursor } from '../vdom/cursor';
import { childrenOf } from '../vdom/vnodes';
import type { Mounted } from '../vdom/mounted';
import {
  HAS_SLING_DIRECTIVE,
  disposeChildren,
  isTextual,
  patchAttributes,
  patchChildren,
  patchLive,
  textOf,
} from '../vdom/patch';
import { fail } from '../vdom/render';
import type { Attributes, Component, VNode } from '../vdom/types';
import { positionsOfLives, type ComponentTree, type Life } from './life';
import { isListHolder, listOf, removeRows, renderRows } from './lists';

export const directiveOf = (attrs: Attributes): unknown =>
  attrs.sldirective || (attrs.slUseExisting ? 'useexisting' : attrs.slNoChanges && 'onlychildren');

export const trustedHTML = (vnode: VNode): string =>
  childrenOf(vnode).flat().filter(isTextual).map(textOf).join('');

/** The HTML that `trustchildren` last set in each element. */
const trusted = new WeakMap<Node, string>();

/** Elements whose attributes or children the renderer has not seen, since a directive kept it out. */
const unseenAttributes = new WeakSet<Node>();
const unseenChildren = new WeakSet<Node>();

/** Gives an element its `slanimatedestroy` class, and waits for the animations that this starts. */
export function leave(element: Element): unknown {
  const className = element.getAttribute('slanimatedestroy')?.trim();
  if (!className) return;
  const animations = (): Animation[] =>
    element.getAnimations?.().filter((animation) => 'animationName' in animation) ?? [];
  const before = animations();
  element.classList.add(...className.split(/\s+/));
  const started = animations().filter(
    (animation) =>
      !before.includes(animation) && animation.effect!.getComputedTiming().endTime !== Infinity,
  );
  return started.length > 0 && Promise.allSettled(started.map(({ finished }) => finished));
}

/** Empties the element and forgets its children. */
function clear(m: Mounted): void {
  const element = m.node as Element;
  disposeChildren(m);
  element.childNodes.forEach(release);
  element.replaceChildren();
  m.children = m.value = null;
  trusted.delete(element);
}

function holderOf(m: Mounted): Component | undefined {
  const [nearest] = positionsOfLives(m);
  return nearest ? (nearest.state as Life).component : (m.tree as ComponentTree).holder;
}

function renderContent(m: Mounted, vnode: VNode, directive: unknown, cursor?: Cursor): void {
  const element = m.node as Element;
  const list = listOf(vnode.attrs, holderOf(m));
  const holder = m.children?.[0];
  if (isListHolder(holder) && holder.type !== list?.name) {
    removeRows(holder.children!);
    m.children = null;
  }
  if (list) {
    if (
      !cursor &&
      !isListHolder(m.children?.[0]) &&
      (m.children || m.value || trusted.has(element))
    )
      clear(m);
    renderRows(m, list, cursor);
  } else if (directive === 'trustchildren') {
    const html = trustedHTML(vnode);
    if (trusted.get(element) === html) return;
    const content = parseHTML(html, namespaceIn(element));
    const { childNodes } = element;
    const isThere =
      cursor &&
      childNodes.length === content.childNodes.length &&
      [...content.childNodes].every((node, index) => node.isEqualNode(childNodes[index]));
    if (!isThere) {
      clear(m);
      element.append(content);
    }
    trusted.set(element, html);
  } else {
    if (trusted.has(element)) clear(m);
    patchChildren(m, childrenOf(vnode), cursor);
  }
}

/** Renders an element that has, or has had, a directive. */
export function renderSlingDirectives(
  m: Mounted,
  vnode: VNode,
  isNew: boolean,
  cursor?: Cursor,
): void {
  const element = m.node as Element;
  const { attrs } = vnode;
  const directive = directiveOf(attrs);
  const exists = !isNew && (attrs.id == null || String(attrs.id) === idOf(element));
  const skips = (name: string): boolean =>
    exists && (directive === 'useexisting' || directive === name);
  const before = m.state as unknown[];
  m.flags |= HAS_SLING_DIRECTIVE;
  if (cursor) {
    unseenAttributes.add(element);
    unseenChildren.add(element);
  }

  // Another id makes it another element, and what was drawn in the former one must go.
  if (!isNew && !exists && (directive === 'useexisting' || directive === 'onlyself')) clear(m);

  if (!skips('onlychildren')) {
    patchAttributes(
      m,
      attrs,
      isNew ? CREATED : unseenAttributes.delete(element) ? ADOPTED : undefined,
    );
  }
  try {
    if (!skips('onlyself')) {
      renderContent(
        m,
        vnode,
        directive,
        unseenChildren.delete(element) ? new Cursor(contentOf(element)) : undefined,
      );
    }
  } catch (error) {
    fail(error, m);
  }
  if (!skips('onlychildren')) patchLive(m, before);
}
