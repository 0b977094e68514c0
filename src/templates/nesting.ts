// How an island inside a template gets the names around it, loop variables included.
import { enter } from '../core/behaviours';
import { afterRender } from '../vdom/render';
import type { Slot } from '../vdom/skeleton';
import type { App } from './app';
import { attachedSlot } from './attachments';
import type { Names } from './names';

/** Under this key an element holds its app. It is the same in every copy of the library. */
export const APP = /* @__PURE__ */ Symbol.for('blockframe.app');

export type AppElement = Element & { [APP]?: App };

/** The names around each island that a template has rendered. */
export const namesAround = new WeakMap<Element, Names>();

export function islandSlot(node: Element): Slot {
  const slot = attachedSlot(node, 'c-app', (element: AppElement, attachment) => {
    attachment.update = () =>
      afterRender(() => (element[APP] ? element[APP].render() : enter(element)));
  });
  const { write } = slot;
  slot.write = (element: Element, names: Names, previous, m) => {
    // A draft needs them too, to expand the island.
    namesAround.set(element, names);
    return write(element as never, names as never, previous, m);
  };
  return slot;
}
