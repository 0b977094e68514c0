// Makes the document's head that of another page. Elements that scripts added are left alone.
import { is } from '../dom/nodes';
import { renewedData, STYLES, type HeadItem } from './head-items';

/** An item, with its element in the document. */
export interface ShownItem extends HeadItem {
  element: Element;
}

export interface HeadMerge {
  /** Settles once the new style sheets have loaded or failed. Unset if there are none. */
  loading?: Promise<unknown>;
  /** Changes the head at once. */
  commit(): ShownItem[];
  cancel(): void;
}

const LOADED_STYLES =
  'link[rel~="stylesheet" i][href]:not([href=""],[disabled],[rel~="alternate" i],[type]:not([type="text/css" i]))';

const loadsSheet = (element: Element): boolean =>
  is(element, LOADED_STYLES) || (is(element, 'style') && element.textContent!.includes('@import'));

/**
 * Finds the shown element for each item that has one. Order decides the cascade, and moving a
 * style sheet loads it again, so one that is out of order counts as new.
 */
function match(shown: ShownItem[], items: HeadItem[]): (Element | undefined)[] {
  const indexes = new Map<string, number[]>();
  shown.forEach(({ key, element }, index) => {
    if (element.isConnected && !indexes.get(key)?.push(index)) indexes.set(key, [index]);
  });
  let lastStyle = -1;
  return items.map(({ key, source }) => {
    const index = indexes.get(key)?.shift() ?? -1;
    if (!is(source, STYLES)) return shown[index]?.element;
    return index > lastStyle ? shown[(lastStyle = index)].element : undefined;
  });
}

/** Not by the `media` or `disabled` attribute, since WebKit loads the sheet again when one changes. */
function setSheetDisabled(element: Element, isDisabled: boolean): void {
  const { sheet } = element as HTMLLinkElement;
  if (sheet && !is(element, '[rel~="alternate" i]')) sheet.disabled = isDisabled;
}

/** Starts to load the new style sheets, which have no effect until the commit. */
export function prepareHead(shown: ShownItem[], items: HeadItem[]): HeadMerge {
  const kept = match(shown, items);
  const next = items.map((item, index) => ({
    ...item,
    element: kept[index] ?? renewedData(item.source) ?? document.importNode(item.source, true),
  }));
  const added = next.filter((_, index) => !kept[index]);
  const loads: Promise<unknown>[] = [];

  // From the last to the first, so that each goes before the sheet that follows it. The last goes
  // after the server's last, which keeps it ahead of those that scripts have appended.
  const shownStyles = shown.filter(({ element }) => element.isConnected && is(element, STYLES));
  let following: Node | null = shownStyles.at(-1)?.element.nextSibling ?? null;
  for (let index = next.length; index--;) {
    const { element } = next[index];
    if (!is(element, STYLES)) continue;
    if (!kept[index]) {
      const disable = (): void => setSheetDisabled(element, true);
      if (loadsSheet(element)) loads.push(loadOf(element).then(disable));
      document.head.insertBefore(
        element,
        following?.parentNode === document.head ? following : null,
      );
      disable();
    }
    following = element;
  }

  return {
    loading: loads.length ? Promise.all(loads) : undefined,
    commit() {
      const staying = new Set(kept);
      for (const { element } of shown) {
        if (!staying.has(element)) element.remove();
      }
      for (const { element } of added) {
        if (is(element, STYLES)) setSheetDisabled(element, false);
        else document.head.append(element);
      }
      return next;
    },
    cancel: () => added.forEach(({ element }) => element.remove()),
  };
}

const loadOf = (element: Element): Promise<unknown> =>
  new Promise((resolve) => {
    for (const type of ['load', 'error']) element.addEventListener(type, resolve, { once: true });
  });
