import { isElement } from '../dom/nodes';
import { ownedNodes } from '../dom/widgets';
import { placedByPortal } from '../vdom/cursor';
import { leavesOf, Mounted, PartValue, type Part } from '../vdom/mounted';
import { build, detach, dispose, insert, patch } from '../vdom/patch';
import { afterRender, fail, render } from '../vdom/render';
import type { Child, Renderable } from '../vdom/types';
import { followNewPositions } from './new-positions';
import { lookUpTarget, type Target } from './targets';

type Portal = PartValue<Target, Child>;

/** The position's own node is an empty text. The content is not among its children, as it is elsewhere. */
interface State {
  latest: Portal;
  content?: Mounted;
}

function findHost(target: Target): Element | null {
  const found = lookUpTarget(target);
  try {
    return found ?? document.querySelector(target as string);
  } catch {
    // An id need not be a valid selector.
    return null;
  }
}

function open(m: Mounted, host: Element): void {
  const state = m.state as State;
  // Events in a shadow tree may not reach the document, where listeners would wait for them.
  if (host.getRootNode() instanceof ShadowRoot) m.tree.delegates = false;
  build((state.content = new Mounted(m, host, m.tree)), state.latest.input, null);
}

/** The target may be an element of the very render that holds the portal. */
function openAfterRender(m: Mounted, state: State): void {
  if (m.state !== state || m.part === null) return;
  const target = state.latest.source;
  const host = findHost(target);
  if (host) render(m.tree, () => open(m, host));
  else fail(new Error(`portal() has nowhere to render: the page has no element "${target}".`), m);
}

export const portalPart: Part<Portal> = {
  showsData: true,
  isElsewhere: true,
  create(m, latest, place) {
    const state: State = (m.state = { latest });
    m.type = latest.source;
    insert(m.host, (m.node = document.createTextNode('')), place);
    followNewPositions(m);
    const host = findHost(latest.source);
    if (host) open(m, host);
    else afterRender(() => openAfterRender(m, state));
  },
  update(m, latest) {
    const state = m.state as State;
    if (m.type !== latest.source || !state.content) return false;
    state.latest = latest;
    patch(state.content, latest.input);
  },
  remove(m) {
    const { content } = m.state as State;
    if (!content) return;
    const leaves = leavesOf(content);
    dispose(content);
    leaves.forEach(detach);
  },
  siblingsOf: (_m, content) => [content],
  onMadeBelow(m, made) {
    if (made.host !== (m.state as State).content?.host) return;
    for (const { node } of leavesOf(made)) {
      placedByPortal.add(node!);
      // The server's markup for the target lacks these nodes, and a morph would remove them.
      ownedNodes().set(node!, made.host as Element);
    }
  },
};

/**
 * Renders a view at the end of another element, with the context and the life of the place where
 * it is written. The server prints nothing for it.
 * @param target An element, an id or a selector.
 * @example
 * html`<button>Delete</button>${portal(document.body, () => state.isAsking && Confirm())}`;
 */
export function portal(target: Target, view: Child): Renderable {
  if (typeof target !== 'string' && !isElement(target)) {
    throw new TypeError(
      `portal(target, view) needs an element, an id or a selector, not ${target}.`,
    );
  }
  return new PartValue(portalPart, target, view);
}
