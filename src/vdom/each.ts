import { isReactiveArray } from '../reactive/arrays';
import { ArrayFollower, type RowSource } from './array-follower';
import { PartValue, type Mounted, type Part, type Place } from './mounted';
import { disposeChildren, renderList } from './patch';
import type { Child, Renderable } from './types';

export type Each = PartValue<RowSource, Iterable<unknown> | null | undefined>;

/** A copy, which no row can change under the loop. */
export const itemsOf = ({ input }: Each): unknown[] => [...(input ?? [])];

function renderEach(m: Mounted, value: Each, place?: Place): void {
  m.value = value;
  const { source, input } = value;
  let follower = m.state as ArrayFollower | null;
  if (follower?.array !== input) {
    follower?.stop();
    m.state = follower = isReactiveArray(input) ? new ArrayFollower(m, input) : null;
  }
  if (follower) follower.renderAll(source, place);
  else renderList(m, itemsOf(value), source.keyOf, source.view, place);
}

export const eachPart: Part<Each> = {
  showsData: true,
  create: renderEach,
  update: (m, value) => renderEach(m, value),
  remove(m) {
    (m.state as ArrayFollower | null)?.stop();
    disposeChildren(m);
  },
};

/**
 * A keyed list. A row keeps its elements for as long as its key stays, and a row that reads
 * reactive state renders again alone. A change to a reactive array touches only the rows concerned.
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
