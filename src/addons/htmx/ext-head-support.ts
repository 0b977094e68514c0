// The extension `head-support`: a reply's head is merged into the page's.
import { parsePage, placeNodes } from 'blockframe';
import { own } from './attributes';
import { fire } from './events';
import { extensions } from './extensions';
import { fragmentOf, HEAD } from './parsing';
import { scriptOptions } from './placing';
import type { Extension, Values } from './types';

let wasNamed = false;

/** Once named anywhere, it applies to every swap, even one that removes the element that named it. */
export const headSupport: Extension = { onEvent: () => (wasNamed = true) };

/** @param mode "merge" removes what the new head lacks, and "append" keeps it. */
function mergeHead(text: string | undefined, mode: string): void {
  const [markup] = HEAD.exec(text ?? '') ?? [];
  if (!markup) return;
  const { head } = parsePage(markup);
  const appends = (own(head, 'hx-head') || mode) === 'append';
  const incoming = new Map([...head.children].map((element) => [element.outerHTML, element]));
  const [added, kept, removed, copies]: Node[][] = [[], [], [], []];
  const mayRemove = (headElement: Node): boolean =>
    fire(document.body, 'htmx:removingHeadElement', { headElement });

  for (const element of [...document.head.children]) {
    const key = element.outerHTML;
    const runsAgain = own(element, 'hx-head') === 're-eval';
    const stays = incoming.has(key) || own(element, 'hx-preserve') === 'true';
    if (runsAgain && (stays || appends)) {
      removed.push(element);
      if (!stays) copies.push(element.cloneNode(true));
    } else if (stays) {
      incoming.delete(key);
      kept.push(element);
    } else if (!appends && mayRemove(element)) removed.push(element);
  }
  for (const element of [...copies, ...incoming.values()]) {
    const headElement = fragmentOf([element]);
    if (!fire(document.body, 'htmx:addingHeadElement', { headElement })) continue;
    added.push(...placeNodes(document.head, 'bottom', headElement, scriptOptions()));
  }
  for (const element of removed) if (mayRemove(element)) document.head.removeChild(element);
  fire(document.body, 'htmx:afterHeadMerge', { added, kept, removed });
}

export function listenForHeads(): void {
  const isOn = (): unknown =>
    // The published script, if the page loads it, takes this one's place.
    extensions.get('head-support')?.onEvent === headSupport.onEvent &&
    (wasNamed || document.querySelector('[hx-ext*=head-support],[data-hx-ext*=head-support]'));
  const on = (type: string, listener: (detail: Values) => unknown): void =>
    document.addEventListener(type, (event) => isOn() && listener((event as CustomEvent).detail));
  const mayMerge = (detail: Values): boolean => fire(document.body, 'htmx:beforeHeadMerge', detail);

  on('htmx:afterSwap', (detail) => {
    const { xhr, boosted } = detail;
    if (xhr && mayMerge(detail)) mergeHead(xhr.response, boosted ? 'merge' : 'append');
  });
  on('htmx:historyRestore', (detail) => {
    if (mayMerge(detail)) mergeHead(detail.serverResponse ?? detail.item.head, 'merge');
  });
  on('htmx:historyItemCreated', ({ item }) => (item.head = document.head.outerHTML));
}
