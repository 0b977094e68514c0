// An element with `c-app`, or a component's tag, from its start to its end.
import { logError } from '../core/app-errors';
import { loopBreaker } from '../core/limits';
import { Owner, runWithOwner } from '../core/owner';
import type { Dictionary } from '../core/values';
import { componentTemplates, isComponentTag } from '../directives/inputs';
import { afterContent } from '../directives/starting';
import { enter } from '../dom/behaviours';
import { onDisconnect } from '../dom/lifecycle';
import { parentOf } from '../dom/nodes';
import type { Scope } from '../expression';
import { untracked } from '../reactive/graph';
import { reactive } from '../reactive/proxies';
import { islandApps, type IslandOptions } from '../templates/island-apps';
import { APP, type AppElement } from '../templates/nesting';
import { syntaxes } from '../templates/syntaxes';
import { bindElement, findRefs } from './binding';
import { bindComponent, followProps, readProps, updateSlotNames } from './component';
import { asJSON, BUILTINS, namesOnly, readAttribute, readObject, takeServerData } from './data';
import { withProvided } from './data';
import { definitions, waiting, type Definition } from './definitions';
import { callDestroy, callInit, hasHook } from './hooks';
import { endedIslands, isIslandRoot, islands, scopeOutside, type Island } from './registry';
import { providedNames } from './registry';
import { restoreOwnFields } from './saved-fields';
import { finalState, noteUnsaved, restoreData, takeSaved } from './saving';
import { restoreSource } from './sources';

/** The element whose `c-app` gives the island's data: for a component, its template. */
const dataHolderOf = (element: Element): Element =>
  isComponentTag(element) ? componentTemplates().get(element.localName)! : element;

function callDefinition(define: Definition, props: Dictionary, owner: Owner): IslandOptions {
  try {
    return runWithOwner(owner, () => define(props)) ?? {};
  } catch (error) {
    owner.end();
    throw error;
  }
}

function create(element: Element, definition: string, source: string, define: Definition): void {
  const owner = new Owner();
  const isComponent = isComponentTag(element);
  const name = definition || (isComponent ? element.localName : 'island');
  const props = isComponent ? readProps(element) : undefined;
  const namesOutside = (): Scope | undefined => withProvided(element, scopeOutside(element));
  const outer = props ? namesOnly(name, element, props.values) : namesOutside();
  const written = runWithOwner(owner, () =>
    readObject('c-app', source, namesOnly(name, element, {}, outer)),
  );
  const sent = asJSON(written.object);
  const options = callDefinition(define, written.object, owner);
  const data = reactive(options.data ?? {});
  if (props) Object.assign(data, props.values);
  if (!isComponent && endedIslands.has(element)) restoreSource(element, element);

  const runtime = islandApps.create(element, { name, allowBuiltins: BUILTINS, ...options, data });
  const { app, scope } = runtime;
  const island: Island = {
    runtime,
    boundElements: new Set(),
    definition,
    sent,
    saved: takeSaved(element),
    bind: (each) => (props ? bindComponent(each, island) : bindElement(each, island)),
    takeFrom: (incoming) => (props ? props.takeFrom(incoming) : takeServerData(island, incoming)),
  };
  let isBound = false;

  runtime.setView({
    draw() {
      if (props) updateSlotNames(island);
      else scope.outer = isBound ? namesOutside() : outer;
      if (isBound) return island.boundElements.forEach((bound) => bound.update());
      isBound = true;
      // First, so that it runs before the `c-init` and `c-effect` of the elements.
      if (!definition && hasHook(island, 'init')) afterContent(() => callInit(island, owner));
      if (!props) runtime.findRefs = (refs) => findRefs(element, refs);
      island.bind(element);
      runtime.findRefs = undefined;
    },
    stop() {
      island.final = finalState(island, hasHook(island, 'destroy'));
      islands.delete(element);
      endedIslands.set(element, island);
      callDestroy(island, owner);
      island.boundElements.forEach((bound) => bound.stop());
      island.saved = undefined;
      owner.end();
    },
  });
  islands.set(element, island);
  if (!definition) written.linkTo(runtime);
  const restore = restoreData(island, props?.passedKeys());
  if (props) followProps(props, island, owner);
  noteUnsaved(island, hasHook(island, 'destroy'), () => {
    app.render();
    if (definition) callInit(island, owner);
  });
  // What the user had on the saved page comes before what `init` has set.
  restore();
  restoreOwnFields(element, island.saved?.fields);
}

/** Tags that were not started, because their component contains itself without end. */
const refused = new WeakSet<Element>();

const runNested = /* @__PURE__ */ loopBreaker((ending) =>
  logError({ name: 'c-define' }, `Each component held another: ${ending}`),
);

function createComponent(element: Element, task: () => void): void {
  if (element.hasAttribute('c-app')) {
    const problem = 'A component has its own data, so put c-app on an element around its tag';
    logError({ name: element.localName }, problem, undefined, element);
  }
  refused.add(element);
  runNested(() => {
    refused.delete(element);
    task();
  });
}

/** Whether an island around the element has yet to start. That one has its names, and may drop it. */
function isInWaitingIsland(element: Element): boolean {
  for (let outer = waiting().size && parentOf(element); outer; outer = parentOf(outer)) {
    if (waiting().has(outer as Element)) return true;
  }
  return false;
}

/** Starts the element's island, unless it runs already or must wait for a definition or for names. */
export function startIsland(element: AppElement): void {
  if (element[APP] || !isIslandRoot(element) || !element.isConnected) return;
  if (refused.has(element) || isInWaitingIsland(element)) return;
  const [definition, source] = readAttribute(dataHolderOf(element));
  const define = definition ? definitions().get(definition) : (data: Dictionary) => ({ data });
  const hasNames =
    element.hasAttribute('c-app') || isComponentTag(element) || providedNames.has(element);
  if (define && hasNames) {
    const task = (): void => untracked(() => create(element, definition, source, define));
    waiting().delete(element);
    if (isComponentTag(element)) createComponent(element, task);
    else task();
    if (element.hasAttribute('c-app')) syntaxes.forEach((syntax) => syntax.onIsland(element));
  } else if (!waiting().has(element)) {
    waiting().set(element, () => enter(element));
    onDisconnect(element, () => waiting().delete(element));
  }
}
