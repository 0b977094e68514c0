// The chain of frames in which an expression's names are looked up.
import type { Dictionary } from '../core/values';

/** What expressions need of an app. Any of it may be replaced at any time. */
export interface Host {
  name: string;
  data: Dictionary;
  state: object;
  methods: Dictionary;
  filters: Dictionary;
  allowBuiltins: string[];
  el?: Element;
  refs?: Dictionary<Element | undefined>;
}

/** One frame of a linked list: a variable, or with no `variable`, an app's own names. */
export interface Scope {
  app: Host;
  variable: string | undefined;
  /** The variable's value. An app's own frame keeps the `this` of its data here. */
  value: unknown;
  outer: Scope | undefined;
  /** In an island, `state` and `name` are not the app's. */
  isIsland: boolean;
  /** The key of the `c-for` row that this frame belongs to. */
  key: unknown;
}

/** A compiled expression. It throws when it fails. */
export type Evaluate = (scope: Scope) => unknown;

/** An app's own frame. For a nested island, `outer` is the names around its element. */
export const appScope = (
  app: Host,
  { isIsland = false, outer }: { isIsland?: boolean; outer?: Scope } = {},
): Scope => ({ app, variable: undefined, value: undefined, outer, isIsland, key: undefined });

export const withVariable = (outer: Scope, variable: string, value: unknown): Scope => ({
  app: outer.app,
  variable,
  value,
  outer,
  isIsland: outer.isIsland,
  key: undefined,
});

/** Starts the variable of a frame that no name leads to, such as one for a function's parameter. */
export const HIDDEN = '#';

const ELEMENT = '#(element)';

export const isNamedFrame = ({ variable }: Scope): boolean => !!variable && variable[0] !== HIDDEN;

/** Says which element magics get. Only an expression with `needsElement` has use for it. */
export const atElement = (scope: Scope, element: Element): Scope =>
  withVariable(scope, ELEMENT, element);

/** The element that was given to {@link atElement}, or else the app's own. */
export function elementOf(scope: Scope): Element | undefined {
  while (scope.variable && scope.variable !== ELEMENT) scope = scope.outer!;
  return scope.variable ? (scope.value as Element) : scope.app.el;
}

/** The frame of the innermost app. Its `outer` is the names around that app. */
export function appFrameOf(scope: Scope): Scope {
  while (scope.variable) scope = scope.outer!;
  return scope;
}

/** The frames, innermost first. */
export function framesOf(scope: Scope | undefined): Scope[] {
  const frames: Scope[] = [];
  for (; scope; scope = scope.outer) frames.push(scope);
  return frames;
}

/** The loop variables in scope, by name. */
export function variablesOf(scope: Scope | undefined): Dictionary {
  const variables: Dictionary = {};
  for (const { variable, value } of framesOf(scope).filter(isNamedFrame).reverse()) {
    variables[variable!] = value;
  }
  return variables;
}
