// Ties resources to nodes, so that what leaves the page leaves nothing running.
import { contains, parentOf } from './dom';
import { endScope, type Dispose, type Scope } from './scope';

interface Tie {
  scope: Scope;
  /** A node that has yet to enter the page has not left it. */
  wasConnected: boolean;
}

const ties = new Map<Node, Tie>();

/** Tied nodes and their ancestors: the only paths that `release` has to follow. */
const leadsToTie = new WeakSet<Node>();

const OWNED = /* @__PURE__ */ Symbol.for('blockframe.owned');

type Owned = Node & { [OWNED]?: boolean };

/** Elements whose content a mounted view or an app renders. Any copy's morphs leave them alone. */
export const owners = {
  has: (node: Owned): boolean => !!node[OWNED],
  add: (node: Owned): unknown => (node[OWNED] = true),
  delete: (node: Owned): unknown => (node[OWNED] = false),
};

/** The node that is being released, ahead of its removal. */
let released: Node | undefined;

export const isLeaving = (node: Node): boolean =>
  !node.isConnected || (!!released && contains(released, node));

/** What `start` adds to the one observer. */
export interface Watcher {
  roots: Iterable<Node>;
  attributes: string[];
  /** Without records, anything in the roots may be new. */
  notice(records?: MutationRecord[]): void;
}

let watcher: Watcher | undefined;
let observer: MutationObserver | undefined;

function handle(records?: MutationRecord[]): void {
  if (ties.size) sweep();
  watcher?.notice(records);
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
 * After `lookBack`, the whole page is looked over once instead.
 */
export function lookAway(): void {
  if (bulkDepth++ || !observer) return;
  const earlier = observer.takeRecords().filter((record) => record.attributeName);
  observer.disconnect();
  if (earlier.length) queueMicrotask(() => handle(earlier));
}

let isLookDue = false;

export function lookBack(): void {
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
  if (watcher || ties.size) return;
  observer?.disconnect();
  observer = undefined;
}

export function setWatcher(next: Watcher | undefined): void {
  watcher = next;
  if (next) observe();
  else stopIfIdle();
}

/** Calls `dispose` when the node leaves the page. The result undoes the tie without calling it. */
export function tie(node: Node, dispose: Dispose): Dispose {
  let entry = ties.get(node);
  if (!entry) ties.set(node, (entry = { scope: [], wasConnected: node.isConnected }));
  const { scope } = entry;
  scope.push(dispose);
  leadsToTie.add(node);
  for (let step = parentOf(node); step && !leadsToTie.has(step); step = parentOf(step)) {
    leadsToTie.add(step);
  }
  if (!observer) observe();
  return () => {
    const index = scope.indexOf(dispose);
    if (index < 0) return;
    scope.splice(index, 1);
    if (!scope.length) end(node);
  };
}

function end(node: Node): void {
  const entry = ties.get(node);
  if (!entry) return;
  ties.delete(node);
  endScope(entry.scope);
  stopIfIdle();
}

export const holdsTies = (node: Node): boolean => leadsToTie.has(node);

/** Disposes what is tied to the node or inside it, innermost first. Call it before a removal. */
export function release(node: Node): void {
  if (!leadsToTie.has(node)) return;
  const outer = released;
  released ??= node;
  for (const child of [...node.childNodes]) release(child);
  end(node);
  released = outer;
}

/** Disposes what is tied to nodes that have left the page. A node that merely moved keeps its ties. */
export function sweep(): void {
  const gone: Node[] = [];
  for (const [node, entry] of ties) {
    if (node.isConnected) entry.wasConnected = true;
    else if (entry.wasConnected) gone.push(node);
  }
  gone.reverse().forEach(end);
}
