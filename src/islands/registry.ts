// The islands of the page, and how to find one. A `c-define` component is an island too.
import type { Dictionary } from '../core/values';
import { rowKeysOf } from '../directives/attachments';
import { componentTemplates, isComponentTag } from '../directives/inputs';
import { findAll, idOf, isElement, parentOf } from '../dom/nodes';
import { ownedNodes } from '../dom/widgets';
import { appFrameOf, type Scope } from '../expression';
import { displacedScopes, scopesAround } from '../templates/nesting';
import { isSyntaxRoot, syntaxes } from '../templates/syntaxes';
import type { Binder } from './bound-element';
import type { Saved } from './saving';

export interface Island extends Binder {
  /** The name that it was defined under, or `''`. */
  definition: string;
  /** What the server last sent in `c-app`: each key's value as JSON. */
  sent: Map<string, string>;
  /** Values that only this start can use, such as methods and widgets, by key. Back does not restore them. */
  unsaved?: Map<string, unknown>;
  /** What it started from, after Back. */
  saved?: Saved;
  /** Set when it ends, for a page that is saved afterwards. */
  final?: { values?: Map<string, unknown>; identity: string };
  /** Binds its element, or the one that a morph brings for it. */
  bind(element: Element): void;
  /** Takes the data or the props of the element that a morph brings. */
  takeFrom(incoming: Element): void;
}

export const islands = new WeakMap<Node, Island>();

/** The names that another library has given to the island on an element. */
export const providedNames = new WeakMap<Node, Dictionary>();

/** The last island of each element that has had one, and so no longer holds just what the server wrote. */
export const endedIslands = new WeakMap<Node, Island>();

/** Matches the elements that are, or will be, islands. */
export const islandSelector = (): string =>
  [
    '[c-app]:not([c-define])',
    ...[...syntaxes.keys()].map((name) => `[${name}]`),
    ...componentTemplates().keys(),
  ]
    .join()
    .replaceAll('.', '\\.');

export const isIslandRoot = (element: Element): boolean =>
  (element.hasAttribute('c-app') && !element.hasAttribute('c-define')) ||
  isComponentTag(element) ||
  isSyntaxRoot(element);

/** The island whose names hold inside the node. */
export function islandAt(node: Node | null): Island | undefined {
  for (; isElement(node) && !node.hasAttribute('c-pre'); node = parentOf(node)) {
    if (isIslandRoot(node)) return islands.get(node);
    if (displacedScopes.has(node)) return islands.get(displacedScopes.get(node)?.app.el as Node);
  }
}

/** Teleported content counts as standing where it was written. */
const writtenParentOf = (node: Node): Node | null =>
  (displacedScopes.has(node) && ownedNodes().get(node)) || parentOf(node);

/** The nearest element around this one that is an island, whichever names hold there. */
export function islandRootAround(element: Element): Element | undefined {
  for (let node = writtenParentOf(element); isElement(node); node = writtenParentOf(node)) {
    if (isIslandRoot(node)) return node;
  }
}

/** The names at the place where an island's element stands. */
export const scopeOutside = (element: Element): Scope | undefined =>
  scopesAround.get(element) ??
  (displacedScopes.has(element)
    ? displacedScopes.get(element)
    : islandAt(parentOf(element))?.runtime.scope);

/** The running islands under a node, inner ones first. */
export const islandsIn = (root: Node): Island[] =>
  findAll(root, islandSelector())
    .flatMap((element) => islands.get(element) ?? [])
    .reverse();

/** An id that a directive writes is not in the server's markup. */
export const printedId = (element: Element): string | null =>
  element.hasAttribute('c-bind:id') ? null : idOf(element);

/** Tells an island from its like in one app: by whether a region rendered it, and by its rows' keys. */
export function renderedIdentityOf(element: Element): string {
  const scope = scopesAround.get(element);
  if (!scope) return '';
  return (isComponentTag(element) ? '' : 'rendered') + rowKeysOf(scope, appFrameOf(scope));
}
