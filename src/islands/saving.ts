// The data of islands on a page that Back may return to. None of it holds an element or an app.
import { descend } from '../core/limits';
import { isFunction, isObject, isPlainObject } from '../core/values';
import { contains, findAll } from '../dom/nodes';
import { findWithPlaced } from '../dom/placed';
import type { SavedFields } from '../dom/saved-fields';
import { isKeptRaw, toRaw } from '../reactive/raw';
import { forEachProperty, isBehaviour } from './data';
import { endedIslands, islandRootAround, islands, islandSelector, printedId } from './registry';
import { renderedIdentityOf, type Island } from './registry';
import { saveOwnFields } from './saved-fields';
import { restoreSource } from './sources';

export interface Saved {
  /** Has the data itself. An island that starts with this very object shares it with others. */
  origin: WeakSet<object>;
  /** No object, which would share its shape with the data, and so keep the data's getters alive. */
  copy: Map<string, unknown>;
  fields: SavedFields;
  /** The islands directly inside, by their identity. Those in rows have no element on a saved page. */
  inner: Map<string, Saved[]>;
}

/** From each plain object to its copy. One serves a whole page, so what was one object stays one. */
type Copies = Map<unknown, unknown>;

/** What an element of a saved page starts with. */
const savedIslands = new WeakMap<Node, Saved>();

let hasSaved = false;

const identityOf = (element: Element): string => printedId(element) + renderedIdentityOf(element);

const isCopied = (value: unknown): value is object =>
  (Array.isArray(value) || isPlainObject(value) || value instanceof Map || value instanceof Set) &&
  !isKeptRaw(value);

/** Copies plain data at every depth. Getters stay getters, and an instance of a class stays itself. */
function copyOf(given: unknown, copies: Copies): unknown {
  const value = isKeptRaw(given) ? given : toRaw(given);
  if (copies.has(value)) return copies.get(value);
  const remember = <T>(copy: T): T => (copies.set(value, copy), copy);
  if (value instanceof Date) return remember(new Date(value));
  if (!isCopied(value)) return given;
  const inner = (item: unknown): unknown =>
    isObject(item) ? descend('Objects', () => copyOf(item, copies)) : item;
  if (value instanceof Map) {
    const copy = remember(new Map());
    for (const [key, item] of value) copy.set(inner(key), inner(item));
    return copy;
  }
  if (value instanceof Set) {
    const copy = remember(new Set());
    for (const item of value) copy.add(inner(item));
    return copy;
  }
  if (Array.isArray(value)) {
    const copy = remember<unknown[]>([]);
    for (const item of value) copy.push(inner(item));
    return copy;
  }
  const copy = remember({});
  forEachProperty(value, (key, property) => {
    if ('value' in property) property.value = inner(property.value);
    Object.defineProperty(copy, key, property);
  });
  return copy;
}

/** The data's own values, without its accessors. */
function valuesOf(data: object): Map<string, unknown> {
  const values = new Map<string, unknown>();
  forEachProperty(data, (key, { writable, value }) => writable && values.set(key, value));
  return values;
}

function copyData({ final, runtime, unsaved }: Island, copies: Copies): Saved['copy'] {
  const entries = [...(final?.values ?? valuesOf(runtime.app.data))].filter(
    ([key, value]) => !(unsaved?.has(key) && unsaved.get(key) === value),
  );
  // A key that was given a reactive object shares that with others, unless it is part of saved data.
  const isShared = (value: unknown): boolean => value !== toRaw(value) && !copies.has(toRaw(value));
  for (const [, value] of entries) if (value === toRaw(value)) copyOf(value, copies);
  return new Map(
    entries.map(([key, value]) => [key, isShared(value) ? value : copyOf(value, copies)]),
  );
}

/** What an island that is about to end leaves for {@link saveIslands}. */
export function finalState({ runtime: { app } }: Island, hasDestroy: boolean): Island['final'] {
  // `destroy` may clear the data.
  return { values: hasDestroy ? valuesOf(app.data) : undefined, identity: identityOf(app.el) };
}

/** Whether a value is, or is a plain object that holds, an element, a function or an instance of a class. */
function isLiveObject(given: unknown): boolean {
  const value = toRaw(given);
  const isLive = (each: unknown): boolean =>
    isFunction(each) || (isObject(each) && !isCopied(toRaw(each)) && !(each instanceof Date));
  return isLive(value) || (isPlainObject(value) && [...valuesOf(value).values()].some(isLive));
}

/**
 * Runs an island's start, and notes the values that the next start must make anew: the methods, and
 * the widgets and timers that `init` has stored.
 * @param hasDestroy Only with that hook is a number taken for a timer.
 */
export function noteUnsaved(island: Island, hasDestroy: boolean, start: () => void): void {
  const { data } = island.runtime.app;
  const before = valuesOf(data);
  start();
  forEachProperty(data, (key, { value }) => {
    const isTimer = hasDestroy && Number.isInteger(value);
    const isUnsaved =
      value !== before.get(key)
        ? isTimer || isLiveObject(value)
        : isFunction(value) && !island.saved?.copy.has(key);
    if (isUnsaved) (island.unsaved ??= new Map()).set(key, value);
  });
}

/** Gives the copy the methods and getters that the new data has at the same place. */
function takeBehaviour(copy: unknown, fresh: unknown, seen = new Set<unknown>()): void {
  if (!isPlainObject(copy) || !isPlainObject(fresh) || seen.has(copy)) return;
  if (copy !== toRaw(copy) || copy === toRaw(fresh)) return;
  seen.add(copy);
  forEachProperty(fresh, (key, property) => {
    const own = Object.getOwnPropertyDescriptor(copy, key);
    if (!isBehaviour(property)) takeBehaviour(own?.value, property.value, seen);
    else if (own?.configurable && isBehaviour(own)) Object.defineProperty(copy, key, property);
  });
}

/**
 * Assigns what was saved for the island, if anything was.
 * @param except Keys that keep their new value.
 * @returns A function that assigns it again.
 */
export function restoreData(
  { saved, runtime: { app } }: Island,
  except: string[] = [],
): () => void {
  if (!saved || saved.origin.has(app.data)) return () => {};
  const copy = Object.fromEntries(saved.copy);
  const fresh = valuesOf(app.data);
  for (const key of except) delete copy[key];
  for (const key in copy) takeBehaviour(copy[key], fresh.get(key));
  const assign = (): void => void Object.assign(app.data, copy);
  assign();
  return assign;
}

/** Takes out what was saved for the island that is to start on an element. */
export function takeSaved(element: Element): Saved | undefined {
  if (!hasSaved) return undefined;
  const around = islands.get(islandRootAround(element)!)?.saved;
  const saved = around?.inner.get(identityOf(element))?.pop() ?? savedIslands.get(element);
  savedIslands.delete(element);
  return saved;
}

/** Saves the islands on these elements, outer ones first. */
function saveAll(elements: Element[]): Map<Element, Saved> {
  const copies: Copies = new Map();
  const all = new Map<Element, Saved>();
  for (const element of elements) {
    const island = islands.get(element) ?? endedIslands.get(element);
    if (!island) continue;
    const origin = new WeakSet([island.runtime.app.data]);
    const saved = {
      origin,
      copy: copyData(island, copies),
      fields: saveOwnFields(element),
      inner: new Map(),
    };
    all.set(element, saved);
    hasSaved = true;
    const siblings = all.get(islandRootAround(element)!)?.inner;
    const identity = island.final?.identity ?? identityOf(element);
    if (siblings && !siblings.get(identity)?.push(saved)) siblings.set(identity, [saved]);
  }
  // The first in the page is taken first, from the end of its list.
  for (const { inner } of all.values()) inner.forEach((list) => list.reverse());
  return all;
}

/** Makes a deep clone of an element what the server wrote, with the data for its islands to start from. */
export function saveIslands(live: Element, clone: Element): void {
  const roots = findAll(live, islandSelector());
  const saved = saveAll(findWithPlaced(live, islandSelector()));
  const keep = (element: Element, copy: Element): unknown =>
    saved.has(element) && savedIslands.set(copy, saved.get(element)!);
  if (islandRootAround(live)) return restoreSource(live, clone, keep);
  const copies = roots.length ? findAll(clone, islandSelector()) : [];
  let outermost: Element | undefined;
  roots.forEach((root, index) => {
    if (outermost && contains(outermost, root)) return;
    restoreSource((outermost = root), copies[index], keep);
  });
}
