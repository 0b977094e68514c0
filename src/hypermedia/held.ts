// The timers, observers and connections that elements hold because of an attribute.
import { isActive } from '../core/behaviours';
import { tie } from '../core/lifecycle';
import { endScope, type Scope } from '../core/scope';

interface Held {
  key: string;
  scope: Scope;
}

const held = new Map<Element, Record<string, Held | undefined>>();

/**
 * Keeps what `start` sets up running until the element leaves or the key changes. An element that
 * a morph kept, with the same key, goes on undisturbed. With no key, nothing runs.
 */
export function hold(
  element: Element,
  name: string,
  key: string | null,
  start: (scope: Scope, key: string) => void,
): void {
  const all = held.get(element) ?? {};
  if ((all[name]?.key ?? null) === key) return;
  if (all[name]) endScope(all[name].scope);
  if (key === null) return;
  const forget = (): void => {
    delete all[name];
    if (!Object.keys(all).length) held.delete(element);
  };
  const scope: Scope = [forget, tie(element, () => endScope(scope))];
  all[name] = { key, scope };
  held.set(element, all);
  start(scope, key);
}

/** Stops what is held outside the roots that are still started. */
export function releaseInactive(): void {
  for (const [element, all] of held) {
    if (!isActive(element)) for (const each of Object.values(all)) endScope(each!.scope);
  }
}
