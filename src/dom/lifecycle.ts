// Runs clean-ups when their nodes leave the page, whoever removes them.
import { contains, parentOf } from './nodes';
import { runCleanups, type Dispose, type Cleanups } from '../core/owner';

interface Watched {
  cleanups: Cleanups;
  /** A node that has yet to enter the page has not left it. */
  wasConnected: boolean;
}

const watchedNodes = new Map<Node, Watched>();

/** Watched nodes and their ancestors: the only paths that `release` has to follow. */
const leadsToWatched = new WeakSet<Node>();

/** Watched nodes off the page or in a shadow tree, where the observer may miss what happens to them. */
const outsideDocument = new Set<Node>();

const OWNED = /* @__PURE__ */ Symbol.for('blockframe.owned');

type Owned = Node & { [OWNED]?: boolean };

/** Elements whose content a mounted view or an app renders. Any copy's morphs leave them alone. */
export const renderedElements = {
  has: (node: Owned): boolean => !!node[OWNED],
  add: (node: Owned): unknown => (node[OWNED] = true),
  delete: (node: Owned): unknown => (node[OWNED] = false),
};

/** The node that is being released, ahead of its removal. */
let released: Node | undefined;

/** Whether the node is off the page, or inside one that is being released. */
export const isReleased = (node: Node): boolean =>
  !node.isConnected || (!!released && contains(released, node));

/** What `start` adds to the one observer. */
export interface Watcher {
  roots: Iterable<Node>;
  attributes: string[];
  /** Without records, anything in the roots may be new. */
  notice(records?: MutationRecord[]): void;
}

/** They hear what the one observer sees, while it runs. Without records, anything may be new. */
export const changeListeners = new Set<(records?: MutationRecord[]) => void>();

let watcher: Watcher | undefined;
let observer: MutationObserver | undefined;

/** Whether other code has removed or moved a watched node. `release` unmarks what the library removes. */
function hasLostWatched(records: MutationRecord[]): boolean {
  for (const { removedNodes } of records) {
    for (let index = 0; index < removedNodes.length; index++) {
      if (leadsToWatched.has(removedNodes[index])) return true;
    }
  }
  return false;
}

function handle(records?: MutationRecord[]): void {
  if (watchedNodes.size) sweep(records && !hasLostWatched(records) ? outsideDocument : undefined);
  watcher?.notice(records);
  for (const listener of changeListeners) listener(records);
}

function observe(): void {
  const attributeFilter = watcher?.attributes;
  observer ??= new MutationObserver(handle);
  for (const root of [document, ...(watcher?.roots ?? [])]) {
    observer.observe(root, {
      childList: true,
      subtree: true,
      ...(attributeFilter?.length && { attributes: true, attributeFilter }),
    });
  }
}

let bulkDepth = 0;

/**
 * Stops observing for a bulk change, which would cost a record and more for each of its nodes.
 * After `resumeObserver`, the whole page is looked over once instead.
 */
export function pauseObserver(): void {
  if (bulkDepth++ || !observer) return;
  const earlier = observer.takeRecords().filter((record) => record.attributeName);
  observer.disconnect();
  if (earlier.length) queueMicrotask(() => handle(earlier));
}

let isLookDue = false;

export function resumeObserver(): void {
  if (--bulkDepth || !observer) return;
  observe();
  if (isLookDue) return;
  isLookDue = true;
  queueMicrotask(() => {
    isLookDue = false;
    handle();
  });
}

function stopIfIdle(): void {
  if (watcher || watchedNodes.size) return;
  observer?.disconnect();
  observer = undefined;
}

export function setWatcher(next: Watcher | undefined): void {
  watcher = next;
  if (next) observe();
  else stopIfIdle();
}

/** Marks a node and its ancestors, up to one that is marked, or in `seen` if that is given. */
function markPath(node: Node, seen: WeakSet<Node> = leadsToWatched): void {
  leadsToWatched.add(node);
  for (let step = parentOf(node); step && !seen.has(step); step = parentOf(step)) {
    seen.add(step);
    leadsToWatched.add(step);
  }
}

/** Call it after moving a node to another parent, so that `release` finds it there at once. */
export function noteMove(node: Node): void {
  if (leadsToWatched.has(node)) markPath(node);
}

/**
 * Calls `dispose` when the node leaves the page. The result cancels that without calling it.
 * @example
 * onDisconnect(element, () => chart.destroy());
 */
export function onDisconnect(node: Node, dispose: Dispose): Dispose {
  let entry = watchedNodes.get(node);
  if (!entry) watchedNodes.set(node, (entry = { cleanups: [], wasConnected: node.isConnected }));
  if (!contains(document, node)) outsideDocument.add(node);
  const { cleanups } = entry;
  cleanups.push(dispose);
  markPath(node);
  if (!observer) observe();
  return () => {
    const index = cleanups.indexOf(dispose);
    if (index < 0) return;
    cleanups.splice(index, 1);
    if (!cleanups.length) end(node);
  };
}

function end(node: Node): void {
  const entry = watchedNodes.get(node);
  if (!entry) return;
  watchedNodes.delete(node);
  outsideDocument.delete(node);
  runCleanups(entry.cleanups);
  stopIfIdle();
}

export const hasCleanups = (node: Node): boolean => leadsToWatched.has(node);

/** Runs the clean-ups of a node and of those inside it, innermost first. Call it before a removal. */
export function release(node: Node): void {
  if (!leadsToWatched.delete(node)) return;
  const outer = released;
  released ??= node;
  for (const child of [...node.childNodes]) release(child);
  end(node);
  released = outer;
}

/** Runs the clean-ups of those nodes that have left the page. A node that merely moved keeps them. */
function sweep(nodes: Iterable<Node> = watchedNodes.keys()): void {
  const gone: Node[] = [];
  const seen = new WeakSet<Node>();
  for (const node of nodes) {
    const entry = watchedNodes.get(node)!;
    if (node.isConnected) {
      entry.wasConnected = true;
      markPath(node, seen);
      if (contains(document, node)) outsideDocument.delete(node);
      else outsideDocument.add(node);
    } else if (entry.wasConnected) gone.push(node);
  }
  gone.reverse().forEach(end);
}
