// The swap styles, as the library's positions.
import { placeNodes, type PlaceOptions, type SwapPosition } from 'blockframe';
import { isElement, selectorFor } from './attributes';
import { addClass } from './classes';
import { config } from './config';
import { cleanUp } from './events';
import { withExtensions } from './extensions';
import { fragmentOf } from './parsing';
import { isBound, keepOldAttributes, loadOnSettling } from './settling';
import type { Settling } from './types';

/** Of an element, only the children are swapped in. */
export type Content = Element | DocumentFragment;

const POSITIONS: Record<string, SwapPosition> = {
  outerHTML: 'replace',
  beforebegin: 'before',
  afterbegin: 'top',
  beforeend: 'bottom',
  afterend: 'after',
};

/** The comments that keep the places of preserved elements during a swap. */
const places = new WeakSet<Node>();

export const scriptOptions = (): PlaceOptions => ({
  scripts: config.allowScriptTags,
  nonce: config.inlineScriptNonce,
});

function place(
  position: SwapPosition,
  target: Element,
  content: Content,
  settling: Settling,
): void {
  const parent = /update|top|bottom/.test(position) ? target : target.parentNode;
  if (!parent) return;
  const fragment = isElement(content) ? fragmentOf(content.childNodes) : content;
  keepOldAttributes(parent, fragment, settling);
  const bound: Element[] = [];
  for (let next = fragment.firstElementChild; next; next = next.nextElementSibling) {
    if (isBound(next)) bound.push(next);
    else addClass(next, config.addedClass);
  }
  if (position === 'replace') cleanUp(target);
  if (position === 'update') {
    // In htmx's order, the first comes last.
    const [first, ...others] = [...target.childNodes].filter((node) => !places.has(node));
    if (first) [...others, first].forEach(cleanUp);
  }
  const nodes = placeNodes(target, position, fragment, scriptOptions());
  for (const element of bound) addClass(element, config.addedClass);
  loadOnSettling(nodes, settling);
  if (position === 'replace') {
    settling.elts = [
      ...settling.elts.filter((each) => each !== target),
      ...nodes.filter(isElement),
    ];
  }
}

/** An extension puts the nodes in the page itself, so it needs scripts that run when they enter. */
function makeScriptsRunnable(content: Content): void {
  for (const script of content.querySelectorAll('script:not([c-pre] *)')) {
    placeNodes(script, 'replace', fragmentOf([script.cloneNode(true)]), scriptOptions());
  }
}

/** @param context The element whose extensions may know the style. */
export function swapAs(
  style: string | undefined,
  context: Element | undefined,
  target: Element,
  content: Content,
  settling: Settling,
): void {
  if (style === 'none') return;
  if (style === 'delete') {
    cleanUp(target);
    if (target.parentNode) placeNodes(target, 'replace', fragmentOf([]));
    return;
  }
  if (Object.hasOwn(POSITIONS, style!)) {
    const keepsBody = style === 'outerHTML' && target === document.body;
    return place(keepsBody ? 'update' : POSITIONS[style!], target, content, settling);
  }
  let swapped: unknown;
  withExtensions(context, (extension) => {
    if (swapped) return;
    makeScriptsRunnable(content);
    swapped = extension.handleSwap(style!, target, content, settling);
  });
  if (Array.isArray(swapped)) loadOnSettling(swapped, settling);
  if (swapped) return;
  const fallback = config.defaultSwapStyle;
  if (style === 'innerHTML' || style === fallback) place('update', target, content, settling);
  else swapAs(fallback, context, target, content, settling);
}

/** `moveBefore` keeps a frame loaded and the focus in place. WebKit lacks it. */
function move(element: Element, parent: Node, before: Node | null): void {
  const { moveBefore = parent.insertBefore } = parent as { moveBefore?: Node['insertBefore'] };
  moveBefore.call(parent, element, before);
}

/** Swaps with the page's own elements in the place of the content's `hx-preserve` ones. */
export function preserving(target: Element, content: Content, swap: () => void): void {
  const lifted: [live: Element, oldPlace: Comment, newPlace: Comment][] = [];
  for (const next of content.querySelectorAll(selectorFor('hx-preserve'))) {
    const live = content.contains(next) && document.getElementById(next.getAttribute('id') ?? '');
    // Lifting the target out would leave the swap no place in the page.
    if (!live || live.contains(target)) continue;
    const [oldPlace, newPlace] = [new Comment(), new Comment()];
    next.replaceWith(newPlace);
    live.before(oldPlace);
    places.add(oldPlace);
    move(live, document.documentElement, null);
    lifted.push([live, oldPlace, newPlace]);
  }
  try {
    swap();
  } finally {
    for (const [live, oldPlace, newPlace] of lifted) {
      const place = [newPlace, oldPlace].find((each) => each.isConnected);
      if (place) move(live, place.parentNode!, place);
      else live.remove();
      oldPlace.remove();
      newPlace.remove();
    }
  }
}
