// Tells when a swap replaces an island that has changed by a fresh copy of itself.
import { findAll, idOf } from '../dom/nodes';
import { removedBy, type Position } from '../hypermedia/reply/swaps';
import { asJSON } from '../islands/data';
import { islands, islandsIn, type Island } from '../islands/registry';
import { toRaw } from '../reactive/raw';
import { warn, whenLoaded } from './messages';

/** Each island's data once it had started, as JSON by key. */
const firstData = new WeakMap<Island, Map<string, string>>();

/** The address before the swap. With another, the user has gone to a page that should start afresh. */
let address: string | undefined;

export function noteAddress(): void {
  address = location.href;
}

const dataOf = ({ runtime }: Island): Map<string, string> => asJSON(toRaw(runtime.app.data));

export function noteFirstData(element: Element): void {
  const island = islands.get(element);
  if (island && !firstData.has(island)) firstData.set(island, dataOf(island));
}

function changedKeys(island: Island): string[] {
  const first = firstData.get(island) ?? island.sent;
  return [...dataOf(island)].flatMap(([key, text]) =>
    first.has(key) && first.get(key) !== text ? key : [],
  );
}

const isCopyOf = (live: Element, incoming: Element): boolean =>
  idOf(live) === idOf(incoming) &&
  (!!idOf(live) || live.getAttribute('c-app') === incoming.getAttribute('c-app'));

/** @param submitted The reply to a form's own submit is meant to reset it. */
export function checkSwap(
  target: Element,
  position: Position,
  content: DocumentFragment,
  submitted?: Element,
): void {
  whenLoaded(noteAddress);
  if (address !== location.href) return;
  const incoming = findAll(content, '[c-app]');
  for (const island of incoming.length ? removedBy(target, position).flatMap(islandsIn) : []) {
    const { el } = island.runtime.app;
    const isReset = submitted && (el.contains(submitted) || findAll(submitted, '*').includes(el));
    const keys = !isReset && incoming.some((each) => isCopyOf(el, each)) ? changedKeys(island) : [];
    if (!keys.length) continue;
    const mend =
      position === 'update' ? 'mix-morph with mix-update' : 'mix-morph in place of mix-replace';
    warn(
      `A swap has replaced the island with a new one, so it lost its state: ${keys.join(', ')}. To keep that, use ${mend}.`,
      el,
    );
  }
}
