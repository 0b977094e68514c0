// The entry of `blockframe/alpine`: the `Alpine` object, for pages that were written for Alpine 3.
import { toRaw } from 'blockframe';
import { attributeMappers, ownUseOf, setPrefix, type Attribute, type Use } from './attributes';
import { bind, bindObject, bindProviders, bound, extractProp } from './bind';
import { collapse } from './collapse';
import { html, text } from './content';
import { basicDirectives, dataProviders, store } from './data';
import { addScopeToNode, closestDataStack, closestRoot, findClosest } from './elements';
import { initSelectors, prefixed, rootSelectors, walk } from './elements';
import { dontAutoEvaluateFunctions, evaluate, evaluateLater, evaluateRaw } from './evaluation';
import { focusMagic } from './focus';
import { initInterceptors, interceptor } from './interceptors';
import { intersect } from './intersect';
import { loop } from './loop';
import { basicMagics } from './magics';
import { setErrorHandler, warnOnce, warnUnsupported } from './messages';
import { model, modelable } from './model';
import { morph, morphBetween } from './morph';
import { dataAt, injectMagics, magics, mergeNames } from './names';
import { deferChanges, mutateDom, pauseObserving, resumeObserving } from './observer';
import { on } from './on';
import { persist, persistMagic } from './persist';
import { debounce, entangle, nextTick, reactive, release, runnerOf } from './reactivity';
import { throttle, transaction, watch } from './reactivity';
import { show } from './show';
import { start } from './start';
import { setStyles } from './styling';
import { condition, teleport } from './templates';
import { runTransition, transition } from './transitions';
import { trap } from './trap';
import { deferInit, destroyTree, directives, initListeners, initTree } from './tree';
import { island, order, rankOf } from './tree';
import type { Any, DirectiveCallback, MagicCallback, Magics } from './types';
import type { Names, Stop, Utilities } from './types';

export type { MorphOptions } from './morph';
export type { DirectiveCallback, DirectiveParts, Evaluator, MagicCallback } from './types';
export type { Magics, Utilities } from './types';

/** They replace Alpine's engine, or serve its own morph and Livewire. */
const UNSUPPORTED =
  'clone cloneNode disableEffectScheduling onAttributesAdded setEvaluator setRawEvaluator setReactivityEngine';

const utilitiesOf = (use: Use): Utilities => ({
  Alpine,
  effect(task) {
    const runner = runnerOf(task);
    use.cleanup(() => release(runner));
    return runner;
  },
  cleanup: (callback) => use.cleanup(callback),
  evaluate: (expression, extras) => evaluate(use.element, expression, extras),
  evaluateLater: (expression) => evaluateLater(use.element, expression),
});

/** Defines `x-name`. With `before`, it starts ahead of another directive on the same element. */
function directive(name: string, callback: DirectiveCallback): { before(other: string): void } {
  const call = (step: DirectiveCallback | undefined, use: Use): unknown => {
    const { type, value, modifiers, expression, original } = use;
    const parts = { type, value, modifiers: [...modifiers], expression, original };
    return step?.(use.element, parts, utilitiesOf(use));
  };
  directives.set(name, {
    prepare: (_, use) => call(callback.inline, use),
    start: (_, use) => call(callback, use),
  });
  return {
    before(other) {
      if (directives.has(other)) order.splice(rankOf(other), 0, name);
      else warnOnce(`"${name}" cannot come before "${other}", which is not defined.`);
    },
  };
}

/** Defines `$name`. */
function magic(name: string, callback: MagicCallback): void {
  magics.set(`$${name}`, (element) =>
    callback(element, { interceptor, ...utilitiesOf(ownUseOf(element)) }),
  );
}

/** Names a component, for `x-data="name"`. */
function data<T extends object>(
  name: string,
  create: (this: Magics, ...values: Any[]) => T & ThisType<T & Magics>,
): void {
  dataProviders[name] = create;
}

/** Names a set of directives for `x-bind="name"`, or starts them on an element. */
function bindAll(target: string | HTMLElement, given: Names | ((...values: Any[]) => Names)): Stop {
  const create = (typeof given === 'function' ? given : () => given) as () => Names;
  if (typeof target !== 'string') return bindObject(target, create());
  bindProviders[target] = create;
  return () => {};
}

/** Calls each plugin with `Alpine`. */
function plugin(plugins: ((alpine: Any) => unknown) | ((alpine: Any) => unknown)[]): void {
  for (const install of [plugins].flat()) install(Alpine);
}

const withoutWalker =
  (visit: typeof initTree, name: string) =>
  (root: Element | ShadowRoot, ...rest: unknown[]): void => {
    if (rest.some((each) => typeof each === 'function'))
      warnUnsupported(`A walker for Alpine.${name}`);
    visit(root);
  };

const api = {
  /** The release of Alpine that the add-on is compared with. */
  version: '3.17.6',
  start,
  data,
  store,
  bind: bindAll,
  directive,
  magic,
  plugin,
  prefix: setPrefix,
  prefixed,
  reactive,
  raw: <T>(value: T): T => toRaw(value),
  effect: runnerOf,
  release,
  transaction,
  watch,
  entangle,
  nextTick,
  debounce,
  throttle,
  evaluate,
  evaluateLater,
  evaluateRaw,
  dontAutoEvaluateFunctions,
  setErrorHandler,
  $data: dataAt,
  $persist: persistMagic,
  persist,
  initTree: /* @__PURE__ */ withoutWalker(initTree, 'initTree'),
  destroyTree: /* @__PURE__ */ withoutWalker(destroyTree, 'destroyTree'),
  deferInit,
  mutateDom,
  deferMutations: (): void => deferChanges(true),
  flushAndStopDeferringMutations: (): void => deferChanges(false),
  stopObservingMutations: pauseObserving,
  startObservingMutations: resumeObserving,
  morph,
  morphBetween,
  walk,
  bound,
  extractProp,
  findClosest,
  closestRoot,
  closestDataStack,
  addScopeToNode,
  mergeProxies: (objects: Names[]): Names => mergeNames(objects),
  injectMagics,
  interceptor,
  initInterceptors,
  setStyles,
  transition: runTransition,
  addRootSelector: (selector: () => string): unknown => rootSelectors.push(selector),
  addInitSelector: (selector: () => string): unknown => initSelectors.push(selector),
  interceptInit: (listener: (element: HTMLElement, skip: () => void) => unknown): unknown =>
    initListeners.push(listener),
  mapAttributes: (map: (attribute: Attribute) => Attribute): unknown => attributeMappers.push(map),
  onElRemoved(element: HTMLElement, callback: Stop): void {
    if (callback) ownUseOf(element).cleanup(callback);
    else warnUnsupported('Alpine.onElRemoved without an element');
  },
  onAttributeRemoved: (element: HTMLElement, name: string, callback: Stop): void =>
    ownUseOf(element, name).cleanup(callback),
  // The library's morph starts no directive on a copy, so no code ever runs "during a clone".
  skipDuringClone: <T>(callback: T): T => callback,
  onlyDuringClone: (): Stop => () => {},
  interceptClone: (): void => {},
};

/** Fills the tables. */
function installBuiltIns(): typeof api {
  const builtIn = { bind, on, text, html, model, modelable, show, transition, teleport };
  const plugins = { collapse, intersect, trap };
  const all = {
    ...basicDirectives,
    ...builtIn,
    ...plugins,
    'c-app': island,
    if: condition,
    for: loop,
  };
  for (const [name, row] of Object.entries(all)) directives.set(name, row);
  const allMagics = { ...basicMagics, focus: focusMagic, persist: () => persistMagic };
  for (const [name, read] of Object.entries(allMagics)) magics.set(`$${name}`, read);
  for (const name of UNSUPPORTED.split(' '))
    (api as Names)[name] = () => warnUnsupported(`Alpine.${name}`);
  // A page may still load the morph plugin, whose functions need Alpine's own engine.
  for (const [name, own] of Object.entries({ morph, morphBetween }))
    Object.defineProperty(api, name, { get: () => own, set() {} });
  return api;
}

/**
 * Runs pages that were written for Alpine 3. Nothing happens before `Alpine.start()`.
 * @example
 * import Alpine from 'blockframe/alpine';
 * Alpine.data('counter', () => ({ count: 0 }));
 * Alpine.start();
 */
export const Alpine = /* @__PURE__ */ installBuiltIns();

export default Alpine;
