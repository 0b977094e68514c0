// The diff and patch loop. This is the one hand-optimised file: each trick has its reason beside it.
// Its rule is to compare with what it remembers, and to touch or read the DOM only for a change.
//
// What the fields of a `Mounted` hold, by the kind of value at its position:
//
// | Kind            | type        | value              | state              | node          | children          |
// | --------------- | ----------- | ------------------ | ------------------ | ------------- | ----------------- |
// | text            |             | the text           |                    | the text node |                   |
// | markup element  | the tagName | its text, if alone | `Known` attributes | the element   | one for each child, unless that text is all |
// | template        | its source  | the `Skeleton`     | `Memory`           | its one root  | or one for each root |
// | array, `each`   |             | `each`: the value  | an `ArrayFollower` |               | the rows          |
// | function view   |             |                    |                    |               | one: its result   |
// | component       | its set-up  |                    | its props, or life |               | one: its view's result |
// | DOM node, raw   | node, HTML  |                    |                    |               | one for each node |
//
// `key` is set on rows, `flags` on elements and templates, and `effect` and `owner` on a position
// that a view is drawn into: a row, or the one child of a function view or a component.
import { checks } from '../core/checks';
import { printWarning } from '../core/console';
import { IS_DEVELOPMENT } from '../core/development';
import { HTML, idOf, isElement, namespaceIn, namespaceOf } from '../dom/nodes';
import {
  hasCleanups,
  pauseObserver,
  resumeObserver,
  renderedElements,
  release,
} from '../dom/lifecycle';
import { MAX_DEPTH, tooDeep } from '../core/limits';
import { switchOwner } from '../core/owner';
import { beforeRearrange } from '../dom/rearranging';
import { hasLeaveHook, removeElement } from '../dom/removal';
import { Effect } from '../reactive/graph';
import { comparable } from './attributes';
import {
  ADOPTED,
  bindAttribute,
  bindLive,
  bindText,
  CREATED,
  isFirstWrite,
  isLive,
  refreshSelection,
  selections,
} from './bind';
import { contentOf, Cursor, dropOtherAttributes } from './cursor';
import { forgetHandlers, handledControls, setHandler } from './events';
import {
  childrenOf,
  isInert,
  isVNode,
  localNameOf,
  notMadeByMarkup,
  partOfVNode,
  SPELLING,
  type SpelledVNode,
} from './vnodes';
import { firstLeaf, lastLeaf, leavesOf, Mounted, PartValue, recall } from './mounted';
import type { Known, Part, Place } from './mounted';
import { exchange, inPageOrder, reorder } from './moves';
import { afterRender, fail, render } from './render';
import { nodeAfter, nodeAt } from './repair';
import { mountPoints } from './mount-points';
import { FIRST_CHILD, FIRST_ELEMENT, NEXT_ELEMENT, type Skeleton, type Binding } from './skeleton';
import type { Attributes, VNode } from './types';

// ---------------------------------------------------------------- Positions

/** Flags for the few elements that need more than a comparison on each render. */
const HAS_ID = 1;
const HAS_LIVE = 2;
export const HAS_SLING_DIRECTIVE = 4;
/** The position holds the nodes of a skeleton. */
export const IS_TEMPLATE = 8;

/** Set for the rest of a render that went too deep, or a view that holds itself twice would never end. */
let isRunaway = false;

export const isTextual = (value: unknown): boolean =>
  value === null || (typeof value !== 'object' && typeof value !== 'function');

export const textOf = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : value == null || typeof value === 'boolean'
      ? ''
      : String(value);

/** The error for an object that no part can show, unless it has a text of its own, as a Date has. */
export function checkPrintable(value: object): void {
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) return;
  const kind = value.constructor?.name ?? 'Object';
  if (typeof (value as { view?: unknown }).view === 'function')
    throw new TypeError(`Cannot render this ${kind}: a class component needs mount().`);
  throw new TypeError(`Cannot render this ${kind}: it is no text, node, template or component.`);
}

/** Components and elements may hold one written as a plain object. Holes, rows and views may not. */
function partOfWrittenElement(vnode: VNode, m: Mounted): Part {
  let holder = m.parent;
  while (holder?.part === arrayPart) holder = holder.parent;
  if ((holder === null ? m.tree : holder.part)?.showsData) throw notMadeByMarkup();
  // In a tree without class components, only another element can be the holder.
  return m.tree.recognise?.(vnode) ?? holder!.part!;
}

function partOf(value: unknown, m: Mounted): Part {
  if (value instanceof PartValue) return value.part;
  if (typeof value === 'function') return viewPart;
  if (typeof value !== 'object' || value === null) return textPart;
  if (isVNode(value)) return partOfVNode(value) ?? partOfWrittenElement(value, m);
  if (Array.isArray(value)) return arrayPart;
  return m.tree.recognise?.(value) ?? (checkPrintable(value), textPart);
}

/** Plain elements and text hold nothing to stop or to restart, so they are removed and copied whole. */
function markNeedsDisposal(m: Mounted | null): void {
  for (; m?.isPlain; m = m.parent) m.isPlain = false;
}

/** Renders a value at a position that has no nodes yet. A value that fails leaves an empty text. */
export function build(m: Mounted, value: unknown, place: Place): void {
  // Where nothing is left to adopt, as in an empty element, nodes are cloned and inserted whole.
  if (place instanceof Cursor && place.isOver()) place = place.next;
  try {
    if (m.depth > MAX_DEPTH) {
      isRunaway = true;
      afterRender(() => (isRunaway = false));
      throw tooDeep('Views');
    }
    const part = (m.part = isRunaway ? textPart : partOf(value, m));
    if (!part.isPlain) markNeedsDisposal(m);
    part.create(m, (isRunaway ? '' : value) as never, place);
  } catch (error) {
    fail(error, m);
    (m.part = textPart).create(m, '' as never, place);
  }
  m.tree.onMade?.(m);
}

/** Brings a position up to date. A value that fails leaves it as it was. */
export function patch(m: Mounted, value: unknown): void {
  try {
    const part = partOf(value, m);
    if (part !== m.part || part.update(m, value as never) === false) {
      part.check?.(value as never, m.host);
      replace(m, value);
    }
  } catch (error) {
    fail(error, m);
  }
}

function replace(m: Mounted, value: unknown): void {
  const leaves = leavesOf(m);
  leaves.forEach(nodeAt);
  const end = nodeAfter(leaves.at(-1)!);
  m.part!.remove?.(m);
  leaves.forEach(detach);
  m.type = m.value = m.node = m.children = m.state = null;
  m.flags = 0;
  build(m, value, end?.parentNode === m.host ? end : null);
}

/** Stops all that a position holds. Its nodes stay where they are. */
export function dispose(m: Mounted): void {
  const { part } = m;
  m.part = null;
  m.effect?.stop();
  part?.remove?.(m);
  m.owner?.end();
}

export function disposeChildren(m: Mounted): void {
  m.children?.forEach(dispose);
}

export function detach(leaf: Mounted): void {
  const node = mountPoints.get(leaf.node!)?.element ?? leaf.node!;
  removeElement(node, leaf.flags & HAS_SLING_DIRECTIVE ? leaf.tree.leave : undefined);
}

export function insert(host: Node, node: Node, place: Place): void {
  if (place === null) host.appendChild(node);
  else host.insertBefore(node, place instanceof Cursor ? place.next : place);
}

// ---------------------------------------------------------------- Views

export type Draw<Item = unknown> = (item: Item, index: number) => unknown;

/** Runs a render of one position, which reactive state has asked for. */
export function renderAlone(m: Mounted, work: () => void): void {
  if (m.tree.isStill?.()) return;
  render(m.tree, () => {
    work();
    refreshSelection(m.host);
    m.tree.afterDraw?.();
  });
}

function drawAlone(this: ViewEffect): void {
  renderAlone(this.m!, () => draw(this.m!, this.view!, this.item, this.index));
}

/** Draws one position again when reactive state that it read has changed. A row needs no closure. */
class ViewEffect extends Effect {
  m: Mounted | null = null;
  view: Draw | null = null;
  item: unknown = null;
  index = 0;

  constructor() {
    super(drawAlone);
  }
}

/** Effects that read nothing. The next row runs in one of them, so plain data allocates none. */
const spareEffects: ViewEffect[] = [];

export const isSameTemplate = (m: Mounted, value: unknown): value is PartValue =>
  m.flags === IS_TEMPLATE && value instanceof PartValue && value.source === m.type;

/** Renders what `view` returns: at `place` the first time, and as an update without one. */
export function draw<Item>(
  m: Mounted,
  view: Draw<Item>,
  item: Item,
  index: number,
  place?: Place,
): void {
  const effect = (m.effect as ViewEffect | null) ?? spareEffects.pop() ?? new ViewEffect();
  // Patching is inside too, as it reads nested lists and class objects.
  const outer = effect.begin();
  const outerOwner = switchOwner(m);
  try {
    if (IS_DEVELOPMENT) checks.viewStarts?.(m, view, item);
    const value = view(item, index);
    if (IS_DEVELOPMENT) checks.viewEnds?.(m, value);
    if (place !== undefined) build(m, value, place);
    // A row is nearly always the template that it was, which needs no search for its part.
    else if (isSameTemplate(m, value)) fillBindings(m, value.input);
    else patch(m, value);
  } catch (error) {
    fail(error, m, m.host, view === callView ? item : view);
    if (place !== undefined) build(m, '', place);
  }
  switchOwner(outerOwner);
  effect.end(outer);
  if (effect.deps !== undefined) {
    m.effect = effect;
    effect.m = m;
    effect.view = view as Draw;
    effect.item = item;
    effect.index = index;
    effect.order = m.depth;
    // One is always left, which keeps their shape when a list is emptied.
    if (spareEffects.length === 0) spareEffects.push(new ViewEffect());
  } else if (m.effect === null) spareEffects.push(effect);
}

/** Gives a position one child, which stands in its place. */
export function wrap(m: Mounted): Mounted {
  const child = new Mounted(m, m.host, m.tree);
  m.children = [child];
  return child;
}

export const callView = (view: () => unknown): unknown => view();

const viewPart: Part<() => unknown> = {
  showsData: true,
  create: (m, view, place) => draw(wrap(m), callView, view, 0, place),
  update: (m, view) => draw(m.children![0], callView, view, 0),
  remove: disposeChildren,
};

// ---------------------------------------------------------------- Text

/** Nothing is rendered as an empty text node, so that every position can be found in the DOM. */
export const textPart: Part<unknown> = {
  isPlain: true,
  create(m, value, place) {
    const text = (m.value = textOf(value));
    if (place instanceof Cursor) m.node = place.text(text);
    else insert(m.host, (m.node = document.createTextNode(text)), place);
  },
  update(m, value) {
    const text = textOf(value);
    if (text === m.value) return;
    nodeAt(m);
    (m.node as Text).data = m.value = text;
  },
};

// ---------------------------------------------------------------- Lists

export type KeyOf<Item = unknown> = (item: Item, index: number) => unknown;

/** A list's items are its values, or with a `view` what that makes of them. No array of rows is made. */
type Items = readonly unknown[];

/** The key of a component. A method of that name is none. */
export const ownKey = (value: { key?: unknown }): unknown =>
  value.key != null && Object.hasOwn(value, 'key') ? value.key : undefined;

function keyOfValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  return isVNode(value) ? (value.attrs?.key ?? undefined) : ownKey(value);
}

/** Stands in for a list with no items: one empty text, under a key that no item has. */
const NO_ITEMS = [''];
const keyOfNoItem = (): unknown => NO_ITEMS;

/** From this many rows on, it is cheaper to look the page over once than to observe each change. */
const MANY_ROWS = 32;

function warnOfDuplicates(keys: unknown[]): void {
  let seen: Set<unknown> | undefined;
  for (const key of keys) {
    if (key !== undefined && (seen ??= new Set()).size === seen.add(key).size) {
      return printWarning(`Duplicate key in a list: ${String(key)}. Each row needs its own.`);
    }
  }
}

/**
 * Makes the rows from `start` up to `stop`, in the list's array of children.
 * @param offset The index of the row that `items` and `keys` begin with.
 */
function buildRows(
  list: Mounted,
  host: Node,
  items: Items,
  keys: Items,
  view: Draw | null,
  start: number,
  stop: number,
  place: Place,
  offset = 0,
): void {
  const isMany = stop - start >= MANY_ROWS && host.isConnected;
  if (isMany) pauseObserver();
  const rows = list.children!;
  for (let index = start; index < stop; index++) {
    const row = (rows[index] = new Mounted(list, host, list.tree, keys[index - offset]));
    const item = items[index - offset];
    if (view !== null) draw(row, view, item, index, place);
    else {
      // The rows of a long list are alike, and one clone is far cheaper than an element at a time.
      const model = isMany && index > start ? rows[index - 1] : undefined;
      if (!model?.part!.createFromCopy?.(row, model, item, place)) build(row, item, place);
    }
  }
  if (isMany) resumeObserver();
}

const NO_KEYS: unknown[] = [];

/** Keys come first, so that a key function that throws has changed nothing. */
function keysOf(items: Items, keyOf: KeyOf): unknown[] {
  let keys = NO_KEYS;
  for (let index = 0; index < items.length; index++) {
    const key = keyOf(items[index], index);
    if (key === undefined) continue;
    if (keys === NO_KEYS) keys = new Array(items.length);
    keys[index] = key;
  }
  return keys;
}

function createRows(
  list: Mounted,
  host: Node,
  items: Items,
  keyOf: KeyOf,
  view: Draw | null,
  place: Place,
): void {
  const keys = keysOf(items, keyOf);
  if (keys.length > 1) warnOfDuplicates(keys);
  list.children = new Array(items.length);
  buildRows(list, host, items, keys, view, 0, items.length, place);
}

/**
 * Updates rows from `start` on, for as long as they exist and, given `keyOf`, have kept their keys.
 * Every kind of update shares this one small loop, so the engine has optimised it early.
 * @returns Where it stopped.
 */
function updateRows(
  rows: Mounted[],
  items: Items,
  keyOf: KeyOf | null,
  view: Draw | null,
  start: number,
): number {
  const count = rows.length < items.length ? rows.length : items.length;
  for (; start < count; start++) {
    const row = rows[start];
    const item = items[start];
    if (row === undefined) break;
    if (view === null && row.part!.updateIfAlike?.(row, item)) continue;
    if (keyOf !== null && row.key !== keyOf(item, start)) break;
    if (view === null) patch(row, item);
    else draw(row, view, item, start, undefined);
  }
  return start;
}

function patchRows(list: Mounted, host: Node, items: Items, keyOf: KeyOf, view: Draw | null): void {
  const old = list.children!;
  // Most updates keep every key in its place, and end here with nothing allocated.
  const start = updateRows(old, items, keyOf, view, 0);
  if (start < items.length || start < old.length) rearrange(list, host, items, keyOf, view, start);
}

/** Renders a list that has no element of its own: at `place` the first time, else as an update. */
export function renderList(
  list: Mounted,
  items: Items,
  keyOf: KeyOf,
  view: Draw | null,
  place?: Place,
): void {
  if (items.length === 0) renderList(list, NO_ITEMS, keyOfNoItem, null, place);
  else if (place === undefined) patchRows(list, list.host, items, keyOf, view);
  else createRows(list, list.host, items, keyOf, view, place);
}

const arrayPart: Part<unknown[]> = {
  create: (m, values, place) => renderList(m, values, keyOfValue, null, place),
  update: (m, values) => renderList(m, values, keyOfValue, null),
  remove: disposeChildren,
};

/** If two rows have only traded places, moves them, with no index of keys and no search for moves. */
function exchangeEnds(
  rows: Mounted[],
  keys: Items,
  first: number,
  last: number,
  host: Node,
): boolean {
  const row = rows[first];
  const other = rows[last];
  // Of two neighbours, only one has to move.
  if (last - first < 2 || row.key !== keys[last] || other.key !== keys[first]) return false;
  for (let index = first + 1; index < last; index++) {
    if (rows[index].key !== keys[index]) return false;
  }
  return exchange(rows, first, last, host);
}

/**
 * Handles a list whose keys differ from `start` on. From `A B C D E` to `A D X B E`: the equal ends
 * A and E are set aside, C is removed, one of B and D is moved, and then the rows are drawn from
 * left to right, which makes X and runs hooks in the order of the page.
 */
function rearrange(
  list: Mounted,
  host: Node,
  items: Items,
  keyOf: KeyOf,
  view: Draw | null,
  start: number,
): void {
  const count = items.length;
  const keys = keysOf(items, keyOf);
  beforeRearrange(list.host);
  // A drag library may have moved rows, and the moves below must start from where they are.
  const old = items === NO_ITEMS ? list.children! : inPageOrder(list.children!, host);
  if (old !== list.children) {
    list.children = old;
    start = 0;
  }
  let oldEnd = old.length;
  let end = count;
  while (oldEnd > start && end > start && old[oldEnd - 1].key === keys[end - 1]) {
    oldEnd--;
    end--;
  }
  if (oldEnd === end && exchangeEnds(old, keys, start, end - 1, host)) {
    return void updateRows(old, items, null, view, start);
  }
  const next = old.slice(0, start).concat(new Array<Mounted>(end - start), old.slice(oldEnd));

  // Rows that are where they were need no lookup, so a few moves index a few keys, not a thousand.
  const positions = new Int32Array(end - start);
  const indexOfKey = new Map<unknown, number | undefined>();
  // Equal keys form a chain, and so do rows with none: they are matched in order.
  const sameKeyAfter = new Map<number, number | undefined>();
  for (let index = oldEnd > start ? end - 1 : -1; index >= start; index--) {
    const key = keys[index];
    if (index < oldEnd && old[index].key === key) next[index] = old[index];
    else {
      if (indexOfKey.has(key)) sameKeyAfter.set(index, indexOfKey.get(key));
      indexOfKey.set(key, index);
    }
  }
  const gone: Mounted[] = [];
  let furthest = 0;
  let hasMoves = false;
  for (let from = start; from < oldEnd; from++) {
    const row = old[from];
    const to = next[from] === row ? from : indexOfKey.get(row.key);
    if (to === undefined) gone.push(row);
    else {
      if (next[to] !== row) indexOfKey.set(row.key, sameKeyAfter.get(to));
      next[to] = row;
      positions[to - start] = from + 1;
      if (to < furthest) hasMoves = true;
      else furthest = to;
    }
  }
  if (old.length - gone.length < count) warnOfDuplicates(keys);

  let after = nodeAfterRows(old, start, oldEnd);
  if (gone.length > 0) removeRows(gone, host);
  if (after?.parentNode !== host) after = null;
  list.children = next;
  if (hasMoves) reorder(next.slice(start, end), positions, host, after);

  while ((start = updateRows(next, items, null, view, start)) < count) {
    // A run of new rows shares one place: before the next row that was kept.
    let stop = start;
    while (stop < end && next[stop] === undefined) stop++;
    const place = stop < count ? nodeAt(firstLeaf(next[stop])) : after;
    buildRows(list, host, items, keys, view, start, stop, place);
    start = stop;
  }
}

/** The node that follows the rows from `start` up to `end`. */
function nodeAfterRows(rows: Mounted[], start: number, end: number): Node | null {
  // A repair removes foreign text, so it must not come after such a node was chosen as a place.
  for (let index = start && start - 1; index <= end && index < rows.length; index++) {
    const row = rows[index];
    if (row.node === null || row.part === textPart || row.flags & HAS_ID) {
      leavesOf(row).forEach(nodeAt);
    }
  }
  if (end < rows.length) return nodeAt(firstLeaf(rows[end]));
  return end > 0 ? nodeAfter(lastLeaf(rows[end - 1])) : null;
}

/** Whether a row's node comes right after that of the row before it, as no drag has moved it. */
const followsItsNeighbour = (rows: Mounted[], index: number): boolean =>
  index <= 0 ||
  index >= rows.length ||
  lastLeaf(rows[index - 1]).node!.nextSibling === firstLeaf(rows[index]).node;

/** Lets two rows trade places if that gives them these keys, and looks at no other. */
export function exchangeRows(
  list: Mounted,
  index: number,
  key: unknown,
  otherIndex: number,
  otherKey: unknown,
): boolean {
  const rows = list.children!;
  const first = Math.min(index, otherIndex);
  const last = Math.max(index, otherIndex);
  if (last - first < 2 || last >= rows.length || key === otherKey) return false;
  if (rows[otherIndex].key !== key || rows[index].key !== otherKey) return false;
  if (![first, first + 1, last, last + 1].every((at) => followsItsNeighbour(rows, at)))
    return false;
  beforeRearrange(list.host);
  return exchange(rows, first, last, list.host);
}

/** Replaces the rows that have `oldKeys` by new ones, unless the list is not as the caller expects. */
export function spliceRows(
  list: Mounted,
  start: number,
  oldKeys: Items,
  items: Items,
  keys: Items,
  view: Draw,
): boolean {
  const { children, host } = list;
  const rows = children!;
  const end = start + oldKeys.length;
  // A list that is empty, or is emptied, has a stand-in row.
  if (end > rows.length || oldKeys.length === rows.length || rows[0].key === NO_ITEMS) return false;
  if (oldKeys.some((key, at) => rows[start + at].key !== key)) return false;
  if (!followsItsNeighbour(rows, start) || !followsItsNeighbour(rows, end)) return false;
  beforeRearrange(list.host);
  const after = nodeAfterRows(rows, start, end);
  if (end > start) removeRows(rows.splice(start, end - start), host);
  if (items.length === 0) return true;
  // A push, the commonest addition, copies no rows.
  if (start < rows.length)
    list.children = rows
      .slice(0, start)
      .concat(new Array<Mounted>(items.length), rows.slice(start));
  const place = after?.parentNode === host ? after : null;
  buildRows(list, host, items, keys, view, start, start + items.length, place, start);
  return true;
}

/** The texts and comments next to a leaf, the nearest first: at most a comment and its white space. */
function marksBeside({ node }: Mounted, side: 'previousSibling' | 'nextSibling'): Node[] {
  const marks: Node[] = [];
  for (let mark = node![side]; mark && !isElement(mark) && marks.length < 2; mark = mark[side])
    marks.push(mark);
  return marks;
}

function removeRows(gone: Mounted[], host: Node): void {
  const isMany = gone.length >= MANY_ROWS;
  if (isMany) pauseObserver();
  const leaves: Mounted[] = [];
  for (const row of gone) leavesOf(row, leaves);
  gone.forEach(dispose);
  // Emptying the host in one call is much cheaper than a call for each row. The white space
  // and the comments that a template has around its list are simply put back.
  const around =
    leaves.length > 1
      ? [
          ...marksBeside(leaves[0], 'previousSibling').reverse(),
          ...marksBeside(leaves.at(-1)!, 'nextSibling'),
        ]
      : [];
  if (
    leaves.length > 1 &&
    host.childNodes.length === leaves.length + around.length &&
    leaves.every(
      (leaf) =>
        !(leaf.flags & HAS_SLING_DIRECTIVE) &&
        !hasLeaveHook(leaf.node!) &&
        leaf.node!.parentNode === host,
    )
  ) {
    if (hasCleanups(host)) for (const leaf of leaves) release(leaf.node!);
    (host as Element).replaceChildren(...around);
  } else leaves.forEach(detach);
  if (isMany) resumeObserver();
}

// ---------------------------------------------------------------- Elements from `markup`

const NO_ATTRIBUTES: Known = [];

/** Walking the known names beside `for…in` compares without looking a name up. */
function attributesAreSame(known: Known, attrs: Attributes): boolean {
  let index = 0;
  for (const name in attrs) {
    if (known[index++] !== name) return false;
    const value = attrs[name];
    if (known[index] !== value) {
      if (typeof value !== 'function' || typeof known[index] !== 'function') return false;
      // The element's property looks the handler up here, so this is all that a new one costs.
      known[index] = value;
    }
    index++;
  }
  return index === known.length;
}

function patchAttribute(m: Mounted, name: string, value: unknown, previous: unknown): void {
  const isHandler = typeof value === 'function';
  const wasHandler = typeof previous === 'function';
  try {
    if (wasHandler && !isHandler) setHandler(m, name, false);
    if (name !== 'key' && !(isHandler && (wasHandler || previous === CREATED))) {
      bindAttribute(
        m.node as Element,
        name,
        isHandler ? null : value,
        wasHandler ? null : previous,
      );
    }
    if (isHandler && !wasHandler) setHandler(m, name, true);
  } catch (error) {
    fail(error, m);
  }
}

/** @param unknown What stands for the previous value of an attribute that is not remembered. */
export function patchAttributes(m: Mounted, attrs: Attributes, unknown?: unknown): void {
  const element = m.node as Element;
  const known = m.state as Known;
  let next = NO_ATTRIBUTES;
  if (unknown === ADOPTED) {
    forgetHandlers(element);
    dropOtherAttributes(element, Object.keys(attrs ?? {}));
  }
  for (const name in attrs) {
    const value = name === 'key' ? attrs[name] : comparable(name, attrs[name]);
    const previous = recall(known, name, unknown);
    if (value !== previous) patchAttribute(m, name, value, previous);
    if (name === 'id') m.flags |= HAS_ID;
    else if (name === 'value' || name === 'checked' || name === 'selected') m.flags |= HAS_LIVE;
    if (next === NO_ATTRIBUTES) next = [name, value];
    else next.push(name, value);
  }
  for (let index = 0; index < known.length; index += 2) {
    const name = known[index] as string;
    if (recall(next, name, next) === next) patchAttribute(m, name, null, known[index + 1]);
  }
  m.state = next;
}

/** What the user entered stays, unless the value changed or the control's own handler has just run. */
export function patchLive(m: Mounted, before: Known): void {
  const element = m.node as Element;
  const select = element as HTMLSelectElement;
  const wasHandled = handledControls.delete(element);
  for (const name of ['value', 'checked', 'selected']) {
    const value = recall(m.state as Known, name);
    const hasChanged = value !== recall(before, name);
    // A select's value counts as unwritten while the option for it has yet to arrive.
    const isDue = wasHandled || select.selectedIndex < 0 || selections.has(select);
    if ((hasChanged || (isDue && value !== undefined)) && isLive(element, name)) {
      bindLive(element, name, value);
      if (value == null || select.value === String(value)) selections.delete(select);
    }
  }
}

export function patchChildren(m: Mounted, values: readonly unknown[], cursor?: Cursor): void {
  const host = m.type === 'TEMPLATE' ? contentOf(m.node as Element) : m.node!;
  if (m.children !== null) return patchRows(m, host, values, keyOfValue, null);
  // Most elements hold one text or nothing. These get no child positions at all.
  if (cursor === undefined && values.length < 2 && isTextual(values[0])) {
    const text = textOf(values[0]);
    if (text === (m.value ?? '')) return;
    if (m.value === null) host.textContent = text;
    else bindText(host, text);
    m.value = text;
    return;
  }
  if (m.value) host.textContent = '';
  createRows(m, host, values, keyOfValue, null, cursor && !cursor.isOver() ? cursor : null);
  cursor?.finish();
}

/** Whether an attribute may be a directive. One character test each is cheaper than six lookups. */
function mayHaveSlingDirective(attrs: Attributes): boolean {
  for (const name in attrs)
    if (name.charCodeAt(1) === 108 && name[0] === 's' && name !== 'slot') return true;
  return false;
}

function renderElement(m: Mounted, vnode: VNode, isNew: boolean, cursor?: Cursor): void {
  const { attrs } = vnode;
  const before = m.state as Known;
  if (
    (m.flags & HAS_SLING_DIRECTIVE || mayHaveSlingDirective(attrs)) &&
    m.tree.renderSlingDirectives
  ) {
    markNeedsDisposal(m);
    return m.tree.renderSlingDirectives(m, vnode, isNew, cursor);
  }
  patchAttributes(m, attrs, isNew ? CREATED : cursor && ADOPTED);
  patchChildren(m, childrenOf(vnode), cursor);
  // Last, because a select ignores a value that none of its options has yet.
  if (m.flags & HAS_LIVE) patchLive(m, before);
}

/** Leaves the element to the view that is mounted on it, if there is one and the id still agrees. */
function yieldToNestedMount(m: Mounted, vnode: VNode, element: Element): boolean {
  if (!renderedElements.has(element) || idOf(element) !== String(vnode.attrs?.id)) return false;
  disposeChildren(m);
  m.children = null;
  m.node = element;
  m.flags |= HAS_ID;
  return true;
}

/** Whether the value is a vnode for this child of an element, and it needs no special care. */
const isSameElement = (m: Mounted, value: unknown): value is VNode =>
  m.flags === 0 &&
  typeof value === 'object' &&
  value !== null &&
  (value as VNode).tagName === m.type &&
  (value as VNode).attrs !== undefined &&
  m.parent!.part === elementPart;

const canCopy = (model: Mounted, value: unknown, place: Place): boolean =>
  model.isPlain &&
  model.tree.onMade === undefined &&
  model.children !== null &&
  !(place instanceof Cursor) &&
  isSameElement(model, value);

/** Makes `m` a copy of a plain position, given a clone of its node. */
function copyTree(m: Mounted, model: Mounted, node: ChildNode): void {
  const known = model.state as Known | null;
  m.part = model.part;
  m.type = model.type;
  m.value = model.value;
  m.flags = model.flags;
  m.node = node;
  // Only a handler is ever changed in place, so the copies share the attributes that have none.
  m.state = known;
  for (let index = 1; known !== null && index < known.length; index += 2) {
    if (typeof known[index] !== 'function') continue;
    m.state = known.slice();
    setHandler(m, known[index - 1] as string, true);
  }
  const { children } = model;
  if (children === null) return;
  const copies = (m.children = new Array<Mounted>(children.length));
  let child: ChildNode | null = null;
  for (let index = 0; index < children.length; index++) {
    child = child === null ? node.firstChild! : child.nextSibling!;
    copyTree(
      (copies[index] = new Mounted(m, node, m.tree, children[index].key)),
      children[index],
      child,
    );
  }
}

export const elementPart: Part<VNode> = {
  isPlain: true,
  check: localNameOf,
  updateIfAlike(m, value) {
    // The key is among the attributes, so most elements need only this one comparison.
    if (!isSameElement(m, value) || !attributesAreSame(m.state as Known, value.attrs)) return false;
    patchChildren(m, childrenOf(value));
    return true;
  },
  createFromCopy(m, model, value, place) {
    if (!canCopy(model, value, place)) return false;
    copyTree(m, model, model.node!.cloneNode(true) as ChildNode);
    patch(m, value);
    insert(m.host, m.node!, place);
    return true;
  },
  create(m, vnode, place) {
    const { host } = m;
    let name = localNameOf(vnode);
    const namespace = namespaceOf(name, namespaceIn(host));
    if (namespace !== HTML) name = (vnode as SpelledVNode)[SPELLING] ?? name;
    m.type = vnode.tagName;
    if (!isInert(name)) markNeedsDisposal(m);
    m.state = NO_ATTRIBUTES;
    const existing =
      place instanceof Cursor ? place.element(name, mayHaveSlingDirective(vnode.attrs)) : undefined;
    if (existing !== undefined) {
      m.node = existing;
      if ((mountPoints.get(existing)?.tree ?? m.tree) !== m.tree) {
        if (yieldToNestedMount(m, vnode, existing)) return;
        release(existing);
        mountPoints.delete(existing);
      }
      return renderElement(m, vnode, false, new Cursor(contentOf(existing)));
    }
    m.node =
      namespace === HTML ? document.createElement(name) : document.createElementNS(namespace, name);
    // Filled before it is inserted, so that the page sees one change.
    renderElement(m, vnode, true);
    insert(host, m.node, place);
  },
  update(m, vnode) {
    const { flags } = m;
    const mountPoint = flags & HAS_ID ? mountPoints.get(m.node!) : undefined;
    if (mountPoint !== undefined && mountPoint.tree !== m.tree)
      return yieldToNestedMount(m, vnode, mountPoint.element);
    if (m.type !== vnode.tagName) return false;
    if (flags <= HAS_ID && attributesAreSame(m.state as Known, vnode.attrs)) {
      patchChildren(m, childrenOf(vnode));
    } else renderElement(m, vnode, false);
  },
  remove(m) {
    if (!m.isPlain) disposeChildren(m);
  },
};

// ---------------------------------------------------------------- Templates

/** For each binding, its node and what its `write` last returned. One array, so a row is two objects. */
export type Memory = unknown[];

/** An update of a template: a comparison for each binding, and nothing else unless one differs. */
export function fillBindings(
  m: Mounted,
  input: unknown,
  only?: (binding: Binding, target: unknown) => boolean,
): void {
  const { bindings } = m.value as Skeleton;
  const memory = m.state as Memory;
  for (let index = 0, at = 1; index < bindings.length; index++, at += 2) {
    const binding = bindings[index];
    if (only !== undefined && !only(binding, memory[at - 1])) continue;
    try {
      const { read } = binding;
      const value =
        read !== null
          ? read(input as never, memory[at - 1] as never)
          : binding.index < 0
            ? input
            : (input as Items)[binding.index];
      const previous = memory[at];
      // Inline handlers are new on every render. Events look them up here, so that is all they cost.
      const isHandler =
        binding.event !== undefined && (value === input || typeof value === 'function');
      // Neither test looks inside the previous value, which has long since left the cache.
      if (isHandler && !isFirstWrite(previous)) memory[at] = value;
      else if (!Object.is(value, previous)) {
        memory[at] = binding.write(memory[at - 1] as never, value as never, previous, m);
      }
    } catch (error) {
      fail(error, m);
    }
  }
}

/** Cloning is several times cheaper than making each element, and the steps skip all static nodes. */
export function cloneSkeleton(
  m: Mounted,
  skeleton: Skeleton,
  input: unknown,
  place: Node | null,
): void {
  const { steps, stops, ownCopy } = skeleton;
  // Cloning within a document takes about an eighth less than importing.
  const root =
    ownCopy === null ? document.importNode(skeleton.root, true) : ownCopy.cloneNode(true);
  const reached = new Array<Node>(steps.length / 2 + 1);
  reached[0] = root;
  for (let index = 0; index < steps.length; index += 2) {
    const from = reached[steps[index]] as Element;
    const move = steps[index + 1];
    reached[index / 2 + 1] = (
      move === NEXT_ELEMENT
        ? from.nextElementSibling
        : move === FIRST_ELEMENT
          ? from.firstElementChild
          : move === FIRST_CHILD
            ? from.firstChild
            : from.nextSibling
    )!;
  }
  const memory: Memory = (m.state = new Array(2 * stops.length));
  for (let index = 0; index < stops.length; index++) {
    memory[2 * index] = reached[stops[index]];
    memory[2 * index + 1] = CREATED;
  }
  m.value = skeleton;
  m.flags = IS_TEMPLATE;
  if (skeleton.isSingle) {
    m.node = root as Element;
    fillBindings(m, input);
    insert(m.host, root, place);
  } else {
    // Each top node is a position of its own, since a binding among them may come to hold anything.
    m.children = [...root.childNodes].map((node) => {
      const at = node.nodeType === 3 ? memory.indexOf(node) : -1;
      return at < 0 ? leafAt(m, m.host, node) : (memory[at + 1] = leafAt(m, m.host, node));
    });
    insert(m.host, root, place);
    fillBindings(m, input);
  }
}

/** A position for a node that exists. An empty text is one that a binding can go on to patch. */
export function leafAt(parent: Mounted, host: Node, node: ChildNode): Mounted {
  const leaf = new Mounted(parent, host, parent.tree);
  leaf.part = textPart;
  leaf.node = node;
  leaf.value = node.nodeValue;
  return leaf;
}

export function releaseBindings(m: Mounted): void {
  const { bindings } = m.value as Skeleton;
  const memory = m.state as Memory;
  for (let index = 0; index < bindings.length; index++) {
    const remembered = memory[2 * index + 1];
    // Text, the common case, has nothing to release.
    if (typeof remembered === 'object' && remembered !== null) {
      bindings[index].release?.(remembered as never, memory[2 * index] as never);
    }
  }
}

function releaseChild(remembered: unknown): void {
  if (remembered instanceof Mounted) dispose(remembered);
}

/** A hole among other nodes. The skeleton has an empty text node there. */
export const childBinding: Pick<Binding, 'holds' | 'write' | 'release'> = {
  holds: 'child',
  release: releaseChild,
  write(node: Text, value: unknown, previous, m) {
    const child = previous instanceof Mounted ? previous : leafAt(m, node.parentNode!, node);
    patch(child, value);
    return child;
  },
};

/** A hole that is all of an element's content. While that is text, it needs no position and no node object. */
export const contentBinding: Pick<Binding, 'holds' | 'write' | 'release'> = {
  holds: 'content',
  release: releaseChild,
  write(element: Element, value: unknown, previous, m) {
    // Another view has been mounted here since.
    if (
      previous !== CREATED &&
      renderedElements.has(element) &&
      mountPoints.get(element)?.tree !== m.tree
    ) {
      return previous;
    }
    if (previous instanceof Mounted) {
      patch(previous, value);
      return previous;
    }
    if (isTextual(value)) {
      if (previous === CREATED) element.textContent = textOf(value);
      else bindText(element, textOf(value));
      return value;
    }
    const child = new Mounted(m, element, m.tree);
    if (previous !== CREATED) {
      partOf(value, child).check?.(value as never, element);
      element.textContent = '';
    }
    build(child, value, null);
    return child;
  },
};
