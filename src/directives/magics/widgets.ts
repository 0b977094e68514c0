// The island's `own` and `onMorph`, for a `c-app` object, which has no app to call them on. They
// return nothing, since a handler would call a function that they returned.
import { isFunction } from '../../core/values';
import type { Magic, MagicApp } from './context';

/** The functions in a `c-app` object see a stand-in for their island, and then the island. */
function startedApp(name: string, apps: MagicApp[]): Required<MagicApp> {
  const app = apps.find(({ el, own }) => own && el === apps[0].el);
  if (!app) throw new Error(`${name} needs an island that has started. Call it in init().`);
  return app as Required<MagicApp>;
}

/** `$own(node, element)`: marks a node that a widget made. It is removed when `$el` leaves. */
export const own: Magic = (element, context) => (node: Node, startedOn?: Element) => {
  const app = startedApp('$own', context.apps);
  const remove = app.own(node, startedOn ?? element);
  if (element !== app.el) context.onCleanup(remove);
};

/** `$onMorph(callback)`: calls back after a morph or a swap has changed the island, until `$el` leaves. */
export const onMorph: Magic = (_element, context) => (callback: () => unknown) => {
  if (!isFunction(callback)) throw new TypeError('$onMorph needs a callback.');
  const run = (): void => context.run(() => callback.call(context.data));
  context.onCleanup(startedApp('$onMorph', context.apps).onMorph(run));
};
