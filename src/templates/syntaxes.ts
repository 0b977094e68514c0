// The attributes of other libraries that share their names with islands.
import type { Source } from '../reactive/graph';

/** The options of `defineSyntax`. */
export interface Syntax {
  /** Whether an attribute is the other library's. In a `c-for` row, `namesAt` its element has the row's variables. */
  isDirective(name: string): boolean;
  /** Called when the island of a `c-app` has started, and so has names. */
  onIsland(element: Element): void;
}

/** By the attribute that marks an element with data. */
export const syntaxes = new Map<string, Syntax>();

/** Whether the element's island has no data of its own, and gets its names from another library. */
export const isSyntaxRoot = (element: Element): boolean =>
  syntaxes.size > 0 && [...syntaxes.keys()].some((name) => element.hasAttribute(name));

export const usesSyntax = (element: Element): boolean =>
  [...syntaxes.values()].some(({ isDirective }) => element.getAttributeNames().some(isDirective));

/** For each rendered element whose names another library has read: changes when they do. */
export const surroundingsSources = new WeakMap<Node, Source>();
