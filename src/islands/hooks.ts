// An island's `init` and `destroy`: methods of its `c-app` object, or those that `defineApp` gave.
import { guard } from '../core/app-errors';
import { runCleanups, runWithOwner, type Owner } from '../core/owner';
import { isFunction } from '../core/values';
import { keepWidgetAttributes } from '../dom/widgets';
import { dataInReach } from '../expression';
import { toRaw } from '../reactive/raw';
import type { Island } from './registry';

function hookOf({ definition, runtime }: Island, name: string): (() => unknown) | undefined {
  const { app, scope } = runtime;
  if (definition) return app.methods[name] && (() => app.methods[name]!(app));
  const method: unknown = Object.getOwnPropertyDescriptor(toRaw(app.data), name)?.value;
  if (isFunction(method)) return () => method.call(dataInReach(scope));
}

function callHook(island: Island, name: string, owner: Owner): void {
  const { app } = island.runtime;
  const hook = hookOf(island, name);
  if (hook) guard(app, `${name} failed`, () => runWithOwner(owner, hook), app.el);
}

export const hasHook = (island: Island, name: 'init' | 'destroy'): boolean =>
  !!hookOf(island, name);

export function callInit(island: Island, owner: Owner): void {
  if (!hookOf(island, 'init')) return;
  const { runtime } = island;
  // A widget also changes the attributes of the element that it is started on, before `own` is called.
  const elements = new Set([runtime.app.el, ...Object.values(toRaw(runtime.refs))]);
  const stops = [...elements].map((element) => keepWidgetAttributes(element!));
  callHook(island, 'init', owner);
  if (!runtime.hasWidget) runCleanups(stops);
}

export const callDestroy = (island: Island, owner: Owner): void =>
  callHook(island, 'destroy', owner);
