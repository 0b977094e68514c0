// The object in `c-app`: how it is read, and what a morph that brings another one changes.
import { logError } from '../core/app-errors';
import { isFunction, isObject, type Dictionary } from '../core/values';
import { runtimes } from '../directives/app';
import { expressionIn } from '../directives/expressions';
import { appScope, registerData, type Host, type Scope } from '../expression';
import { toRaw } from '../reactive/raw';
import type { Runtime } from '../templates/runtime';
import { readPrintedData } from './printed-data';
import { providedNames, type Island } from './registry';

export const BUILTINS = [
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

/** An object that an attribute gave. */
export interface WrittenObject {
  object: Dictionary;
  /** Makes the names in its functions those of the island. Until then they are those around it. */
  linkTo(runtime: Runtime): void;
}

/** The definition that `c-app` names, and the source of its object. */
export function readAttribute(element: Element): [definition: string, source: string] {
  const text = element.getAttribute('c-app')?.trim() ?? '';
  if (text.startsWith('{')) return ['', text];
  const [, name, props] = /^([$\p{IDS}_][$\p{IDC}-]*)\s*(?:\((.*)\))?$/su.exec(text) ?? [];
  return name ? [name, props?.trim() ?? ''] : ['', text];
}

const NOTHING = /* @__PURE__ */ Object.freeze({});

class NamesOnly implements Host {
  readonly state = NOTHING;
  readonly methods = NOTHING;
  readonly filters = NOTHING;
  readonly allowBuiltins = BUILTINS;

  constructor(
    readonly name: string,
    readonly el: Element,
    public data: Dictionary,
  ) {}

  /** Names that are not reactive themselves, as provided ones may be, show nothing of their own. */
  render(): void {}

  get refs(): Host['refs'] {
    return runtimes.get(this)?.refs;
  }
}

/** The names of an island that has no app yet. */
export function namesOnly(name: string, el: Element, data: Dictionary, outer?: Scope): Scope {
  return appScope(new NamesOnly(name, el, data), { isIsland: true, outer });
}

/** The names around an island, with those that another library has given to it. */
export function withProvided(element: Element, outer: Scope | undefined): Scope | undefined {
  const names = providedNames.get(element);
  return names ? namesOnly('island', element, names, outer) : outer;
}

/** Evaluates the object in an attribute. If that fails it is reported, and the object is empty. */
export function readObject(attribute: string, expression: string, scope: Scope): WrittenObject {
  const printed = expression ? readPrintedData(expression) : {};
  if (printed) return { object: printed, linkTo() {} };
  const host = scope.app;
  const place = `${attribute}="${expression}"`;
  const value = expressionIn({ app: host }, { place, expression })(scope, host.el);
  if (value !== undefined && !isObject(value))
    logError(host, `${place} is no object`, undefined, host.el);
  return {
    object: isObject(value) ? (value as Dictionary) : {},
    linkTo(runtime) {
      host.data = runtime.app.data;
      runtimes.set(host, runtime);
      scope.outer = runtime.scope;
      registerData(runtime.scope);
    },
  };
}

/** Whether a property is behaviour, and not a value: a method, a getter or a setter. */
export const isBehaviour = (property: PropertyDescriptor): boolean =>
  !('value' in property) || isFunction(property.value);

export function forEachProperty(
  object: object,
  visit: (key: string, property: PropertyDescriptor) => void,
): void {
  const plain = toRaw(object);
  for (const key of Object.keys(plain)) visit(key, Object.getOwnPropertyDescriptor(plain, key)!);
}

/** Each of the object's values as JSON. */
export function asJSON(object: Dictionary): Map<string, string> {
  const texts = new Map<string, string>();
  forEachProperty(object, (key, property) => {
    try {
      if (!isBehaviour(property)) texts.set(key, JSON.stringify(property.value));
    } catch {
      // It came from a name, not from the server's text.
      texts.set(key, '');
    }
  });
  return texts;
}

/** Assigns the keys that the server has changed, and takes its methods. Other keys keep the client's value. */
export function takeServerData(island: Island, incoming: Element): void {
  const { definition, runtime } = island;
  const { app, scope } = runtime;
  if (incoming.getAttribute('c-app') === app.el.getAttribute('c-app')) return;
  const around = namesOnly(app.name, app.el, {}, scope.outer);
  const { object, linkTo } = readObject('c-app', readAttribute(incoming)[1], around);
  const sent = asJSON(object);
  forEachProperty(object, (key, property) => {
    if (!isBehaviour(property)) {
      if (sent.get(key) === island.sent.get(key)) return;
      island.sent.set(key, sent.get(key)!);
      // A defined app's props reach its data only where that has a key of the same name.
      if (definition && !(key in app.data)) return;
      const wasGetter = !definition && Object.getOwnPropertyDescriptor(toRaw(app.data), key)?.get;
      if (wasGetter) delete app.data[key];
      app.data[key] = property.value;
    } else if (!definition) {
      Object.defineProperty(app.data, key, property);
      (island.unsaved ??= new Map()).set(key, property.value);
      island.sent.delete(key);
    }
  });
  if (!definition) linkTo(runtime);
}
