// How an island or a component inside a template gets the names around it, loop variables included.
import type { Dictionary } from '../core/values';
import { attachedBinding } from '../directives/attachments';
import { followHandlers } from '../directives/expressions';
import { enter } from '../dom/behaviours';
import { parentOf } from '../dom/nodes';
import type { Evaluate, Host, Scope } from '../expression';
import { trigger } from '../reactive/graph';
import { ALWAYS } from '../vdom/bindings';
import { afterRender } from '../vdom/render';
import { createBinding, type Binding } from '../vdom/skeleton';
import { surroundingsSources } from './syntaxes';

/** An island or an AppBlock that has an element. */
export interface RunningApp extends Host {
  el: Element;
  methods: Dictionary<((app: RunningApp) => unknown) | undefined>;
  render(): void;
  destroy(): void;
}

/** Under this key an element holds its app. It is the same in every copy of the library. */
export const APP = /* @__PURE__ */ Symbol.for('blockframe.app');

export type AppElement = Element & { [APP]?: RunningApp };

/** The names around each island and component that an app has rendered. */
export const scopesAround = new WeakMap<Element, Scope>();

/** The names at each outermost element of slotted and teleported content: those where it was written. */
export const displacedScopes = new WeakMap<Node, Scope | undefined>();

/** What a template has between the tags of each component that it rendered. */
export const slotSources = new WeakMap<Element, DocumentFragment>();

/** What was written between a component's tags. */
export interface Slots {
  /** By the slot's name, which is `''` for the default one. */
  views: Map<string, Evaluate>;
  /** The names at the tag, if it is in an island or an AppBlock. */
  scope: Scope | undefined;
}

/** By the component's app. */
export const slotsOf = new WeakMap<object, Slots>();

/** The app whose names hold at the node. */
export function appAt(node: Node | null): Host | undefined {
  for (; node; node = parentOf(node)) {
    const app = (node as AppElement)[APP];
    if (app || displacedScopes.has(node)) return app ?? displacedScopes.get(node)?.app;
  }
}

function noteSurroundings(element: Element, scope: Scope, slotSource?: DocumentFragment): void {
  if (scopesAround.get(element) !== scope) trigger(surroundingsSources.get(element));
  // An AppBlock renders the apps inside it whenever it renders.
  if (!scope.isIsland) followHandlers(scope);
  scopesAround.set(element, scope);
  if (slotSource) slotSources.set(element, slotSource);
}

/** Starts the island or component on an element, and renders it whenever the element is rendered. */
export function nestedAppBinding(node: Element, slotSource?: DocumentFragment): Binding {
  const start = attachedBinding(node, 'c-app', (element: AppElement, attachment) => {
    attachment.update = () =>
      afterRender(() => (element[APP] ? element[APP].render() : enter(element)));
    attachment.add(() => {
      if (scopesAround.get(element) === attachment.scope) scopesAround.delete(element);
    });
  });
  return createBinding({
    ...start,
    isLate: true,
    write(element: Element, scope: Scope, previous, m) {
      // A draft needs them too, to expand the island.
      noteSurroundings(element, scope, slotSource);
      return start.write(element as never, scope as never, previous, m);
    },
  });
}

/**
 * Only notes the names: for another library's directives, and for a tag with a dash that no `c-define`
 * has made yet. It keeps no state, as most such tags never will be components.
 */
export const surroundingsBinding = (node: Element, slotSource?: DocumentFragment): Binding =>
  createBinding({
    node,
    write(element: AppElement, scope: Scope) {
      noteSurroundings(element, scope, slotSource);
      if (element[APP]) afterRender(() => element[APP]?.render());
      return ALWAYS;
    },
  });
