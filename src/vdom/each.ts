import { PartValue, type Mounted, type Part, type Place } from './mounted';
import { disposeChildren, renderList, type Draw, type KeyOf } from './patch';
import type { Child, Renderable } from './types';

type Each = PartValue<{ keyOf: KeyOf; view: Draw }, Iterable<unknown> | null | undefined>;

/** A copy, which subscribes once to a reactive array and which no row can change under the loop. */
const itemsOf = ({ input }: Each): unknown[] => [...(input ?? [])];

function renderEach(m: Mounted, value: Each, place?: Place): void {
  // While one such value lives, a full collection keeps their shape, and the code compiled for it.
  m.value = value;
  renderList(m, itemsOf(value), value.source.keyOf, value.source.view, place);
}

const eachPart: Part<Each> = {
  showsData: true,
  create: renderEach,
  update: (m, value) => renderEach(m, value),
  remove: disposeChildren,
  stringify: (value, namespace, write) =>
    write(
      itemsOf(value).map((item, index) => value.source.view(item, index)),
      namespace,
    ),
};

/**
 * A keyed list. A row keeps its elements for as long as its key stays, and a row that reads
 * reactive state renders again alone.
 * @example
 * each(todos, (todo) => todo.id, (todo) => html`<li>${todo.title}</li>`);
 */
export function each<Item>(
  items: Iterable<Item> | null | undefined,
  key: (item: Item, index: number) => unknown,
  render: (item: Item, index: number) => Child,
): Renderable {
  if (typeof key !== 'function' || typeof render !== 'function') {
    throw new TypeError('each(items, key, render) needs a key function and a render function.');
  }
  if (items != null && !(Symbol.iterator in Object(items))) {
    throw new TypeError(`each(items, key, render) cannot iterate over this ${typeof items}.`);
  }
  return new PartValue(eachPart, { keyOf: key, view: render } as Each['source'], items);
}
