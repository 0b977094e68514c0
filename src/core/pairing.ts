// Tells a morph which live element is which incoming one, where no id does.
import { closestAround, contains, findAll, idOf } from './dom';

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

/** The id of the nearest element around this one, inside a morph of `target`. */
export function placeOf(element: Element, target: Element): string {
  const holder = closestAround(element, '[id]');
  return holder && !contains(holder, target) && idOf(holder) !== idOf(target) ? idOf(holder)! : '';
}

/** Pairs those that have the same tag and description: first with first, and so on. */
export function zipAlike<T extends Element>(
  live: T[],
  incoming: T[],
  describe: (element: T) => string,
): [live: T, incoming: T][] {
  const waiting = new Map<string, T[]>();
  for (const element of live.reverse()) {
    const description = element.localName + describe(element);
    if (!waiting.get(description)?.push(element)) waiting.set(description, [element]);
  }
  return incoming.flatMap((element) => {
    const counterpart = waiting.get(element.localName + describe(element))?.pop();
    return counterpart ? [[counterpart, element]] : [];
  });
}

/** Pairs the elements that have no id, in the same place, unless their description is empty. */
export function pairByOrder<T extends Element>(
  target: Element,
  incoming: Node,
  selector: string,
  describe: (element: T) => string,
): [live: T, incoming: T][] {
  const unnamed = (root: Node): T[] =>
    findAll<T>(root, selector).filter((element) => !idOf(element) && describe(element));
  return zipAlike(
    unnamed(target),
    unnamed(incoming),
    (element) => describe(element) + placeOf(element, target),
  );
}
