// What the add-on keeps on an element, and the ways up from one.
import type { Accessor, Any, Names, Stop } from './types';

/** Starts a transition. It calls `before` once its first frame is set, and `after` at its end. */
export type Move = (before?: () => void, after?: () => void) => void;

/** Plugins and pages read the members that start with `_x_`, so those have Alpine's names. */
export interface AlpineElement extends HTMLElement {
  /** The names that hold inside it, innermost first. */
  _x_dataStack?: Names[];
  _x_ignore?: boolean;
  _x_ignoreSelf?: boolean;
  _x_refs?: Names;
  _x_ids?: Record<string, number>;
  _x_id?: Record<string, string>;
  /** The value that each `x-bind` gave last. */
  _x_bindings?: Names;
  /** They take back what the last `:class` and `:style` wrote, so of two bindings the later wins. */
  _x_undoAddedClasses?: Stop;
  _x_undoAddedStyles?: Stop;
  _x_model?: Accessor & { setWithModifiers: Accessor['set'] };
  _x_forceModelUpdate?: (value: Any) => void;
  _x_isShown?: boolean;
  _x_doShow?: () => void;
  _x_doHide?: () => void;
  _x_transition?: { in: Move; out: Move };
  /** Whether a template or `x-html` has made it. */
  _x_isCopy?: boolean;
  /** The template that teleported it. */
  _x_teleportBack?: AlpineElement;
  /** The content that it has teleported. */
  _x_teleport?: AlpineElement;
}

export const settings = { prefix: 'x-' };

export const prefixed = (name = ''): string => settings.prefix + name;

// A form's controls hide its members of the same name.
const parentNodeOf = (node: Node): Node | null =>
  node instanceof HTMLFormElement
    ? Reflect.get(Node.prototype, 'parentNode', node)
    : node.parentNode;

/** The element around this one, across teleports and shadow roots. */
function outerOf(element: AlpineElement): AlpineElement | undefined {
  const parent = element._x_teleportBack ?? parentNodeOf(element);
  if (parent instanceof Element) return parent as AlpineElement;
  return parent instanceof ShadowRoot ? (parent.host as AlpineElement) : undefined;
}

export function findClosest(
  start: Element | null | undefined,
  test: (element: AlpineElement) => unknown,
): AlpineElement | undefined {
  let element = (start ?? undefined) as AlpineElement | undefined;
  while (element && !test(element)) element = outerOf(element);
  return element;
}

export function depthOf(element: Element): number {
  let depth = 0;
  findClosest(element, () => void depth++);
  return depth;
}

type Selector = () => string;

/** What marks a component. */
export const rootSelectors: Selector[] = [() => `[${prefixed('data')}]`];

/** What else starts with the page. */
export const initSelectors: Selector[] = [() => `[${prefixed('init')}]`];

export const selectorOf = (selectors: Selector[]): string => selectors.map((each) => each()).join();

export function closestRoot(
  element: Element | null,
  includesInit = false,
): AlpineElement | undefined {
  const selector = selectorOf(includesInit ? [...rootSelectors, ...initSelectors] : rootSelectors);
  return findClosest(element, (each) => each.matches(selector));
}

export function closestDataStack(start: Node): Names[] {
  let node: Node | null = start;
  while (node && !(node as AlpineElement)._x_dataStack)
    node = parentNodeOf(node) ?? (node instanceof ShadowRoot ? node.host : null);
  return (node as AlpineElement | null)?._x_dataStack ?? [];
}

/** Makes the names hold inside the element, before those at `around`. The result undoes that. */
export function addScopeToNode(element: AlpineElement, names: Names, around?: Element): () => void {
  element._x_dataStack = [names, ...closestDataStack(around ?? element)];
  return () => {
    element._x_dataStack = element._x_dataStack?.filter((each) => each !== names);
  };
}

/** Visits the elements of a tree in order, without the inside of those whose visit calls `skip`. */
export function walk(
  root: Element | ShadowRoot,
  visit: (element: AlpineElement, skip: () => void) => unknown,
): void {
  let isSkipped = false;
  const skip = (): void => void (isSkipped = true);
  function descend(node: Element | ShadowRoot): void {
    isSkipped = false;
    if (node !== root || node instanceof Element) visit(node as AlpineElement, skip);
    if (isSkipped) return;
    for (let child = node.firstElementChild; child; child = child.nextElementSibling)
      descend(child);
  }
  descend(root);
}

export const dispatch = (
  target: EventTarget,
  type: string,
  detail: unknown = {},
  options?: EventInit,
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true, ...options }),
  );
