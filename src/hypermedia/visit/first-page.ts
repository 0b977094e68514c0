// Tells what the server wrote in the first page's head from what scripts have added to it since.
import { shared } from '../../core/page';
import { isElement } from '../../dom/nodes';
import type { ShownItem } from '../../navigation/head';
import { readHeadItem } from '../../navigation/head-items';
import { attributesOf, type Attributes } from './root-attributes';

interface FirstHead {
  items: ShownItem[];
  rootAttributes: Attributes;
  /** Adds what the parser has read but not yet reported. */
  catchUp?(): void;
}

const shownItemOf = (element: Element): ShownItem => ({
  ...readHeadItem(element, document.baseURI),
  element,
});

/** The parser's additions are reported between scripts, and a script's while it is current. */
function followParser(items: ShownItem[]): FirstHead['catchUp'] {
  const note = (records: MutationRecord[]): void => {
    if (document.currentScript) return;
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement);
    items.push(...added.map(shownItemOf));
  };
  const observer = new MutationObserver(note);
  observer.observe(document.head, { childList: true });
  // The head is complete once the body has begun.
  const bodyObserver = new MutationObserver(() => {
    if (document.body) for (const each of [observer, bodyObserver]) each.disconnect();
  });
  bodyObserver.observe(document.documentElement, { childList: true });
  return () => note(observer.takeRecords());
}

/** What is in the head at the first call counts as the server's, so call it early. */
export function firstHead(): FirstHead {
  const head = shared<FirstHead>('firstHead', () => {
    const items = [...document.head.children].map(shownItemOf);
    const catchUp = document.body ? undefined : followParser(items);
    return { items, rootAttributes: attributesOf(document.documentElement), catchUp };
  });
  // `DOMContentLoaded` may come in the parser's own task, before its additions are reported.
  head.catchUp?.();
  return head;
}
