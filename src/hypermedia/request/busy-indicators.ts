// The changes that show a pending request. Each lasts as long as any request that uses it. If a
// binding or a script writes the same thing meanwhile, the indicator is shown again on top of that,
// and that is what the element has afterwards.
import { contains, is, writeAttribute } from '../../dom/nodes';
import { hasCleanups } from '../../dom/lifecycle';
import type { Dispose } from '../../core/owner';
import { withoutFocusEvents } from '../../dom/typing';
import { attribute } from '../elements';
import { focus, focusedNear, hasLostFocus } from '../reply/focus';

export const HIDDEN = 'mix-hidden';

/** One way to show that an element is busy. */
export interface Change {
  /** Returns the undo, which is told whether other code has written over the change. */
  apply(element: Element, text: string): (isOverwritten?: boolean) => void;
  /** The attribute that it writes. With none, it writes the element's children. */
  attribute?: string;
  /** The element cannot have the focus meanwhile. */
  takesFocus?: boolean;
}

interface Indicator {
  element: Element;
  change: Change;
  text: string;
  /** Unset while the indicator is lifted. */
  undo?: (isOverwritten?: boolean) => void;
  /** The element that lost the focus to it. */
  focused?: Element;
  users: number;
}

const indicators = new Map<Element, Map<Change, Indicator>>();
let observer: MutationObserver | undefined;

const attributeChange = (name: string, takesFocus?: boolean): Change => ({
  attribute: name,
  takesFocus,
  apply(element, text) {
    const before = attribute(element, name);
    writeAttribute(element, name, text);
    return (isOverwritten) => isOverwritten || writeAttribute(element, name, before);
  },
});

export const MARK_BUSY = /* @__PURE__ */ attributeChange('aria-busy');
export const DISABLE = /* @__PURE__ */ attributeChange('disabled', true);
const SET_VALUE = /* @__PURE__ */ attributeChange('value');

export const SHOW: Change = {
  attribute: 'class',
  apply({ classList }) {
    classList.remove(HIDDEN);
    return () => classList.add(HIDDEN);
  },
};

export const HIDE: Change = {
  attribute: 'class',
  takesFocus: true,
  apply(element) {
    element.classList.add(HIDDEN);
    return () => {
      element.classList.remove(HIDDEN);
      if (!attribute(element, 'class')) element.removeAttribute('class');
    };
  },
};

const SET_CONTENT: Change = {
  apply(element, text) {
    const caption = document.createTextNode(text);
    const content = document.createElement('span');
    const nodes = [...element.childNodes];
    content.hidden = true;
    content.append(...nodes);
    element.append(caption);
    // Content that an island keeps up to date would be released if it left the page.
    if (nodes.some(hasCleanups)) element.append(content);
    observer!.observe(caption, { characterData: true });
    return () => {
      content.remove();
      // If a swap or a binding has replaced or edited the caption, that content is newer.
      if (caption.parentNode === element && caption.data === text) {
        caption.replaceWith(...content.childNodes);
      }
    };
  },
};

/** The change that gives a button another caption. */
export const captionChange = (button: Element): Change =>
  is(button, 'input') ? SET_VALUE : SET_CONTENT;

export const isShown = (element: Element, change: Change): boolean =>
  !!indicators.get(element)?.has(change);

function apply(indicator: Indicator): void {
  indicator.undo = indicator.change.apply(indicator.element, indicator.text);
}

function showAgain(records: MutationRecord[]): void {
  const overwritten = new Set<Indicator>();
  for (const { type, target, attributeName } of records) {
    const element = (type === 'characterData' ? target.parentNode : target) as Element;
    for (const indicator of indicators.get(element)?.values() ?? []) {
      if (indicator.undo && (indicator.change.attribute ?? null) === attributeName) {
        overwritten.add(indicator);
      }
    }
  }
  for (const indicator of overwritten) {
    indicator.undo!(true);
    apply(indicator);
  }
  observer!.takeRecords();
}

/** Takes in what other code has written so far, and keeps these writes from passing for such. */
function writeIndicators(write: () => void): void {
  observer ??= new MutationObserver(showAgain);
  showAgain(observer.takeRecords());
  write();
  observer.takeRecords();
}

function add(element: Element, change: Change, text: string): Indicator {
  const indicator: Indicator = { element, change, text, users: 0 };
  const focused = change.takesFocus ? focusedNear(element) : null;
  if (contains(element, focused)) {
    // The browser would take the focus away later, and that blur would fire the caller.
    withoutFocusEvents(() => focused!.blur());
    indicator.focused = focused!;
  }
  writeIndicators(() => apply(indicator));
  indicators.set(element, (indicators.get(element) ?? new Map()).set(change, indicator));
  observer!.observe(element, { attributes: true, childList: true });
  return indicator;
}

function remove(indicator: Indicator): void {
  const { element, change, focused } = indicator;
  writeIndicators(() => indicator.undo?.());
  const own = indicators.get(element)!;
  own.delete(change);
  if (!own.size) indicators.delete(element);
  if (!indicators.size) observer!.disconnect();
  if (focused && hasLostFocus()) focus(focused);
}

/** Shows an indicator for one more request. Call the result once, when that request has ended. */
export function showIndicator(element: Element, change: Change, text = ''): Dispose {
  const indicator = indicators.get(element)?.get(change) ?? add(element, change, text);
  indicator.users++;
  return () => void (--indicator.users || remove(indicator));
}

function whileLifted<T>(isLifted: (indicator: Indicator) => boolean, work: () => T): T {
  const lifted = [...indicators.values()]
    .flatMap((own) => [...own.values()])
    .filter((indicator) => indicator.undo && isLifted(indicator));
  if (!lifted.length) return work();
  writeIndicators(() => {
    for (const indicator of lifted) {
      indicator.undo!();
      indicator.undo = undefined;
    }
  });
  try {
    return work();
  } finally {
    writeIndicators(() => lifted.forEach(apply));
  }
}

/** Works on a part of the page as it is when no request is pending. */
export const withoutBusyIndicators = <T>(region: Element, work: () => T): T =>
  whileLifted(({ element }) => contains(region, element), work);

/** Reads controls as the page has them, since one that a request disabled still has a value to send. */
export const withoutBusyControls = <T>(work: () => T): T =>
  whileLifted(({ change }) => change === DISABLE || change === SET_VALUE, work);
