// Starts and ends the directives of a tree of elements.
import { appOf, keepAttributes, namesAt, untracked } from 'blockframe';
import { attributeMappers, ownUseOf, partsOf, readUse } from './attributes';
import { setUses, usesOf, type Use } from './attributes';
import { addScopeToNode, findClosest, prefixed, walk, type AlpineElement } from './elements';
import { handleError, warnOnce } from './messages';
import type { Names } from './types';

export interface Directive {
  /** Runs while the tree is read, before any element of it starts. */
  prepare?(element: AlpineElement, use: Use): unknown;
  start?(element: AlpineElement, use: Use): unknown;
}

export const directives = new Map<string, Directive>();

/** The order of the directives on one element. `*` stands for those that are not listed. */
export const order =
  /* @__PURE__ */ 'ignore c-app ref id data anchor bind init for model modelable transition show if * teleport'.split(
    ' ',
  );

export function rankOf(type: string): number {
  const rank = order.indexOf(type);
  return rank < 0 ? order.indexOf('*') : rank;
}

const byRank = (a: Use, b: Use): number => rankOf(a.type) - rankOf(b.type);

/** What `Alpine.interceptInit` was given. */
export const initListeners: ((element: AlpineElement, skip: () => void) => unknown)[] = [];

/** The layers of data stacks that are the names of a `c-app`. */
export const islandLayers = new WeakSet<Names>();

/** The elements whose attributes have been read. A magic may have given others a use too. */
const READ = /* @__PURE__ */ Symbol('read');

type Read = AlpineElement & { [READ]?: boolean };

/** Runs one step of a directive, so that its failure stops no other. */
function run(use: Use, step: keyof Directive): void {
  const { element, type, expression } = use;
  const directive = directives.get(type);
  try {
    if (directive) directive[step]?.(element, use);
    else if (step === 'start') warnOnce(`No directive is defined for ${use.original}.`, element);
  } catch (error) {
    handleError(error, element, expression);
  }
}

function prepare(element: AlpineElement, uses: Use[], queue: Use[]): void {
  const earlier = usesOf(element);
  setUses(element, earlier ? earlier.concat(uses) : uses);
  for (const use of uses.length > 1 ? uses.sort(byRank) : uses) {
    if (element._x_ignore || element._x_ignoreSelf) return;
    run(use, 'prepare');
    queue.push(use);
  }
}

function startAll(queue: Use[]): void {
  untracked(() => {
    for (const use of queue) if (!use.hasEnded) run(use, 'start');
  });
}

/** The directives that wait for the end of the tree that is being read. */
let waiting: Use[] | undefined;

/** Starts more directives on an element: at once, or in their turn while a tree is being read. */
export function startUses(element: AlpineElement, uses: Use[]): void {
  if (waiting) return prepare(element, uses, waiting);
  const queue: Use[] = [];
  prepare(element, uses, queue);
  startAll(queue);
}

/** An element with one of these is a template that an island has yet to render. */
const ISLAND_TEMPLATE = /^c-(for|if|ifnot|else|else-if|define)$/;

const isWaitingIsland = (element: Element): boolean =>
  element.hasAttribute('c-app') && appOf(element)?.el !== element;

/** What `c-app` means to the directives inside it: one more layer of names. */
export const island: Directive = {
  start(element, use) {
    const [layer, ownStack] = [namesAt(element)!, element._x_dataStack];
    islandLayers.add(layer);
    addScopeToNode(element, layer);
    use.cleanup(() => (element._x_dataStack = ownStack));
  },
};

/** @returns Whether to go on to the elements inside. */
function read(element: Read, queue: Use[], isCopy: boolean): boolean {
  if (element[READ] || element._x_ignore || !element.hasAttributes()) return !element._x_ignore;
  const names = element.getAttributeNames();
  const isIslands = names.some((name) => name.startsWith('c-'));
  if (isIslands && (isWaitingIsland(element) || names.some((name) => ISLAND_TEMPLATE.test(name))))
    return false;
  const uses =
    isIslands && names.includes('c-app') ? [readUse(element, prefixed('c-app'), '')!] : [];
  for (const name of names) {
    const mayBeOne = attributeMappers.length || partsOf(name);
    const use = mayBeOne && readUse(element, name, element.getAttribute(name));
    if (!use) continue;
    use.isInCopy = isCopy;
    uses.push(use);
  }
  if (!uses.length) return true;
  element[READ] = true;
  const queued = queue.length;
  prepare(element, uses, queue);
  if (element._x_ignore) {
    // It may be let go and read again, so it keeps only the directives that got their turn.
    element[READ] = false;
    setUses(
      element,
      usesOf(element)!.filter((use) => !uses.includes(use) || queue.includes(use, queued)),
    );
    return false;
  }
  // What directives write is then no business of a morph.
  if (!isCopy && uses.some(({ type }) => type !== 'c-app'))
    ownUseOf(element).cleanup(keepAttributes(element));
  return true;
}

/** @param isCopy Whether the tree is a template's copy, and not the server's markup. */
export function startTree(root: Element | ShadowRoot, isCopy = false): void {
  const [outer, queue] = [waiting, (waiting = [])];
  try {
    walk(root, (element, skip) => {
      if (!(element as Read)[READ]) for (const listener of initListeners) listener(element, skip);
      if (!read(element, queue, isCopy)) skip();
    });
  } finally {
    waiting = outer;
  }
  startAll(queue);
}

/** For each element of a template that has directives: its place among the descendants, and those. */
type Plan = [index: number, uses: Use[]][];

/** @returns Nothing if what a copy holds can be known only from the copy. */
function planOf(model: Element): Plan | undefined {
  const plan: Plan = [];
  for (const [index, element] of [model, ...model.querySelectorAll('*')].entries()) {
    const names = element.getAttributeNames();
    const uses = names.flatMap(
      (name) => readUse(element as AlpineElement, name, element.getAttribute(name)) ?? [],
    );
    const isOpen =
      element.localName.includes('-') ||
      names.some((name) => name === 'is' || name.startsWith('c-')) ||
      uses.some(({ type }) => type !== 'ref' && directives.get(type)?.prepare);
    if (isOpen) return undefined;
    if (uses.length) plan.push([index - 1, uses.sort(byRank)]);
  }
  return plan;
}

/** Starts the copies of one template element, whose attributes are then read once for all. */
export function startCopies(model: Element, copies: AlpineElement[]): void {
  const plan = copies.length > 1 && !initListeners.length && planOf(model);
  if (!plan) return copies.forEach((copy) => startTree(copy, true));
  // All are found first, since a directive of one row may change another.
  const insides = copies.map((copy) => copy.querySelectorAll('*'));
  copies.forEach((copy, row) => {
    const queue: Use[] = [];
    for (const [index, models] of plan) {
      const element = (index < 0 ? copy : insides[row][index]) as Read;
      if (element[READ]) continue;
      element[READ] = true;
      prepare(
        element,
        models.map((use) => use.copyFor(element)),
        queue,
      );
    }
    startAll(queue);
  });
}

/** Whether the element is under `x-ignore`, or in an island that has yet to start. */
const isLeftAlone = (node: Element | ShadowRoot): boolean =>
  !!findClosest(
    node instanceof Element ? node : node.host,
    (each) => each._x_ignore || isWaitingIsland(each),
  );

export function initTree(root: Element | ShadowRoot): void {
  if (!isLeftAlone(root)) startTree(root);
}

/** How many promises each element waits for. */
const prerequisites = new WeakMap<Element, number>();

/** Keeps a tree from starting until the promise has settled. */
export async function deferInit(element: AlpineElement, promise: unknown): Promise<void> {
  const count = (step: number): number => {
    const total = (prerequisites.get(element) ?? 0) + step;
    prerequisites.set(element, total);
    return total;
  };
  // What `x-ignore` holds stays held.
  if (element._x_ignore && !count(0)) return;
  element._x_ignore = true;
  count(1);
  try {
    await promise;
  } catch (error) {
    handleError(error, element);
  } finally {
    element._x_ignore = count(-1) > 0;
    if (element.isConnected) initTree(element);
  }
}

function end(use: Use): void {
  try {
    use.end();
  } catch (error) {
    handleError(error, use.element, use.expression);
  }
}

export function destroyTree(root: Element | ShadowRoot): void {
  untracked(() =>
    walk(root, (element: Read) => {
      const uses = usesOf(element);
      if (!uses) return;
      for (const use of uses) end(use);
      setUses(element, undefined);
      element[READ] = false;
    }),
  );
}

/** Ends what an attribute has started, and starts what it says now. */
function followAttribute(element: Read, name: string): void {
  const text = element.getAttribute(name);
  const fresh = text === null ? undefined : readUse(element, name, text);
  const uses = usesOf(element) ?? [];
  const old = uses.filter((use) => use.original === name);
  if (fresh ? old.some((use) => use.expression === fresh.expression) : !old.length) return;
  setUses(
    element,
    uses.filter((use) => !old.includes(use)),
  );
  old.forEach(end);
  if (!fresh || isLeftAlone(element)) return;
  const queue: Use[] = [];
  if (element[READ]) prepare(element, [fresh], queue);
  else read(element, queue, false);
  startAll(queue);
}

/** Follows what other code has done to the page. An element that has only moved goes on as it is. */
export function followChanges(records: MutationRecord[]): void {
  const added = new Set<Element>();
  const removed = new Set<Element>();
  for (const { addedNodes, removedNodes, attributeName } of records) {
    if (attributeName) continue;
    for (const node of addedNodes) if (node instanceof Element) added.add(node);
    for (const node of removedNodes) if (node instanceof Element) removed.add(node);
  }
  for (const { target, attributeName: name } of records) {
    const element = target as Read;
    if (!name || !element.isConnected) continue;
    if (!attributeMappers.length && !partsOf(name) && !usesOf(element)) continue;
    // A new element starts below, after those around it.
    if (element[READ] || !findClosest(element, (each) => added.has(each)))
      followAttribute(element, name);
  }
  for (const element of removed) if (!element.isConnected) destroyTree(element);
  for (const element of added) if (element.isConnected) initTree(element);
}
