// An element with `c-app`, from its start to its end.
import { enter } from '../../core/behaviours';
import { closest, findAll, idOf, isElement, parentOf } from '../../core/dom';
import { tie } from '../../core/lifecycle';
import { shared } from '../../core/page';
import { endScope, inScope, type Scope } from '../../core/scope';
import { isObject, type Dictionary } from '../../core/values';
import { untracked } from '../../reactive/graph';
import { reactive } from '../../reactive/proxies';
import { expressionIn } from '../app';
import { AppBlock, ISLAND, type AppConfig, type CreateView } from '../app-block';
import { identityOf } from '../attachments';
import { guard, logError } from '../log';
import { appNames, type Host, type Names } from '../names';
import { APP, namesAround, type AppElement } from '../nesting';
import type { AppOptions } from '../types';
import { bindElement, restoreSource, type Binder } from './binding';
import { copyData, savedIslands, takeInner, type Saved } from './saving';

export interface Island extends Binder {
  app: AppBlock;
  /** The name that it was defined under, or `''`. */
  definition: string;
  /** What the server last sent in `c-app`: each key's value as JSON. */
  sent: Dictionary<string>;
  /** What it started from, after Back. */
  saved?: Saved;
}

type Definition = (props: Dictionary) => AppOptions<Dictionary, AppBlock> | undefined;

const BUILTINS = [
  'Math',
  'Number',
  'String',
  'Boolean',
  'Date',
  'JSON',
  'parseInt',
  'parseFloat',
  'encodeURIComponent',
];

export const islands = new WeakMap<Node, Island>();

/** Elements that have been an island, and so no longer hold just what the server wrote. */
const formerIslands = new WeakSet<Element>();

export const definitions = (): Map<string, Definition> => shared('apps', () => new Map());

/** For each island whose definition has yet to come, the function that tries it again. */
export const waiting = (): Map<Element, () => void> => shared('waitingApps', () => new Map());

/** The definition that `c-app` names, and the source of its object. */
export function readAttribute(element: Element): [definition: string, source: string] {
  const text = element.getAttribute('c-app')!.trim();
  const [, name, props] = /^([$\p{IDS}_][$\p{IDC}-]*)\s*(?:\((.*)\))?$/su.exec(text) ?? [];
  return name ? [name, props?.trim() ?? ''] : ['', text];
}

/** The island whose names hold inside the node. */
export function islandAt(node: Node | null): Island | undefined {
  const element = isElement(node) ? closest(node, '[c-app],[c-pre]') : null;
  return element && !element.hasAttribute('c-pre') ? islands.get(element) : undefined;
}

/** The running islands under a node, inner ones first. */
export const islandsIn = (root: Node): Island[] =>
  findAll(root, '[c-app]')
    .flatMap((element) => islands.get(element) ?? [])
    .reverse();

/** An id that a directive writes is not in the server's markup. */
export const printedId = (element: Element): string | null =>
  element.hasAttribute('c-bind:id') ? null : idOf(element);

const fullIdentityOf = (element: Element): string => printedId(element) + identityOf(element);

export const saveIsland = (island: Island): Saved => ({
  original: island.app.data,
  copy: copyData(island.app.data),
  inner: islandsIn(island.app.el)
    .filter(({ app }) => islandAt(app.el.parentNode) === island)
    .reverse()
    .map((inner) => [fullIdentityOf(inner.app.el), saveIsland(inner)]),
});

const namesOutside = (element: Element): Names | undefined =>
  namesAround.get(element) ?? islandAt(element.parentNode)?.names;

/** Evaluates the object in `c-app`. If that fails it is logged, and the island has no data. */
export function readObject(element: Element, outer: Names | undefined): Dictionary {
  const [definition, source] = readAttribute(element);
  if (!source) return {};
  const name = definition || 'island';
  const host: Host = {
    name,
    data: {},
    state: {},
    methods: {},
    filters: {},
    allowBuiltins: BUILTINS,
  };
  const value = expressionIn(host, 'c-app', source)(appNames(host, { isIsland: true, outer }));
  if (value !== undefined && !isObject(value))
    logError(host, `c-app="${source}" is no object`, undefined, element);
  return isObject(value) ? (value as Dictionary) : {};
}

export function asJSON(object: Dictionary): Dictionary<string> {
  const write = (value: unknown): string => {
    try {
      return JSON.stringify(value);
    } catch {
      // It came from a name, not from the server's text.
      return '';
    }
  };
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, write(value)]));
}

function create(element: Element, definition: string, define: Definition): void {
  const scope: Scope = [];
  const object = readObject(element, namesOutside(element));
  const sent = asJSON(object);
  let options: ReturnType<Definition>;
  try {
    options = inScope(scope, () => define(object));
  } catch (error) {
    endScope(scope);
    throw error;
  }
  const data = reactive(options?.data ?? {});
  const around = islandAt(element.parentNode)?.saved;
  const saved = (around && takeInner(around, fullIdentityOf(element))) ?? savedIslands.get(element);
  const restoreData = (): unknown => saved?.original === data || Object.assign(data, saved?.copy);
  savedIslands.delete(element);
  restoreData();
  let island!: Island;
  let isBound = false;

  const createView: CreateView = (names, compiler) => {
    island = {
      app: compiler.app as unknown as AppBlock,
      names,
      compiler,
      bindings: new Set(),
      definition,
      sent,
      saved,
    };
    return {
      draw() {
        names.outer!.outer = namesOutside(element);
        if (isBound) return island.bindings.forEach((binding) => binding.update());
        isBound = true;
        bindElement(element, island);
      },
      stop() {
        islands.delete(element);
        callHook('destroy');
        island.bindings.forEach((binding) => binding.stop());
        endScope(scope);
      },
    };
  };
  const callHook = (name: string): void =>
    guard(app, `${name} failed`, () => inScope(scope, () => app.methods[name]?.(app)), element);

  if (formerIslands.has(element)) restoreSource(element, element);
  formerIslands.add(element);
  const config = {
    name: definition || 'island',
    allowBuiltins: BUILTINS,
    ...options,
    el: element,
    data,
    [ISLAND]: createView,
  };
  const app = new AppBlock(config as AppConfig);
  islands.set(element, island);
  app.render();
  callHook('init');
  restoreData();
}

/** Starts the element's island, unless it runs already or must wait for a definition. */
export function startIsland(element: AppElement): void {
  if (element[APP] || !element.hasAttribute('c-app') || !element.isConnected) return;
  // It starts after the island around it, whose names it needs and which may repeat or drop it.
  for (let outer = waiting().size && parentOf(element); outer; outer = parentOf(outer)) {
    if (waiting().has(outer as Element)) return;
  }
  const [definition] = readAttribute(element);
  const define = definition ? definitions().get(definition) : (data: Dictionary) => ({ data });
  if (define) {
    waiting().delete(element);
    untracked(() => create(element, definition, define));
  } else if (!waiting().has(element)) {
    waiting().set(element, () => enter(element));
    tie(element, () => waiting().delete(element));
  }
}
