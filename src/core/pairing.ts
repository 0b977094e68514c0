// Tells a morph which live element is which incoming one, where no id does.
import { findAll, idOf } from './dom';

const BORROWED_ID = 'blockframe-pair-';

export interface Pairing {
  pair(live: Element, incoming: Element): void;
  /** Takes the borrowed ids back, from the paired elements and any copy of them under `root`. */
  unpair(root: Node): void;
}

/** Idiomorph follows ids alone, so elements that must find each other borrow one. */
export function createPairing(except?: Element): Pairing {
  const borrowers: Element[] = [];
  return {
    pair(live, incoming) {
      if (live === except || idOf(live) || idOf(incoming)) return;
      const id = BORROWED_ID + borrowers.push(live, incoming);
      live.setAttribute('id', id);
      incoming.setAttribute('id', id);
    },
    unpair(root) {
      if (!borrowers.length) return;
      for (const element of [...borrowers, ...findAll(root, `[id^=${BORROWED_ID}]`)]) {
        element.removeAttribute('id');
      }
    },
  };
}

/** Pairs the elements with no id that have the same tag and description: first with first, and so on. */
export function pairByOrder<T extends Element>(
  live: Node,
  incoming: Node,
  selector: string,
  describe: (element: T) => string,
): [live: T, incoming: T][] {
  const unnamed = (root: Node): [string, T][] =>
    findAll<T>(root, selector)
      .filter((element) => !idOf(element))
      .map((element) => [element.localName + describe(element), element]);
  const waiting = new Map<string, T[]>();
  for (const [description, element] of unnamed(live).reverse()) {
    if (!waiting.get(description)?.push(element)) waiting.set(description, [element]);
  }
  return (waiting.size ? unnamed(incoming) : []).flatMap(([description, element]) => {
    const counterpart = waiting.get(description)?.pop();
    return counterpart ? [[counterpart, element]] : [];
  });
}
