import { PartValue, type Mounted, type Part, type Place } from './mounted';
import { disposeChildren, draw, renderList, type Draw, type Rows } from './patch';
import type { Child, Renderable } from './types';

interface List<Item> {
  items: readonly Item[];
  keyOf: (item: Item, index: number) => unknown;
  view: Draw<Item>;
}

type Each = PartValue<Omit<List<unknown>, 'items'>, Iterable<unknown> | null | undefined>;

const rows: Rows<List<unknown>> = {
  keyOf: ({ items, keyOf }, index) => keyOf(items[index], index),
  draw: (m, { items, view }, index, place) => draw(m, view, items[index], index, place),
};

/** A copy, which subscribes once to a reactive array and which no row can change under the loop. */
const itemsOf = ({ input }: Each): unknown[] => [...(input ?? [])];

function renderEach(m: Mounted, value: Each, place?: Place): void {
  const items = itemsOf(value);
  const { keyOf, view } = value.source;
  renderList(m, rows, { items, keyOf, view }, items.length, place);
}

const eachPart: Part<Each> = {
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
