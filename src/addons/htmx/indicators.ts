// What shows that a request is pending: `hx-indicator` and `hx-disabled-elt`.
import { addClass, removeClass } from './classes';
import { config } from './config';
import { listedIn } from './selectors';

export const DISABLED_MARK = 'data-disabled-by-htmx';

/** How many pending requests have marked each element. */
const indicatorCounts = new WeakMap<Element, number>();
const disabledCounts = new WeakMap<Element, number>();

function count(counts: WeakMap<Element, number>, element: Element, change: number): number {
  const total = (counts.get(element) ?? 0) + change;
  counts.set(element, total);
  return total;
}

/** @returns A function that takes the marks off those elements that no other request has marked. */
export function showPending(element: Element): () => void {
  const indicators = listedIn(element, 'hx-indicator') ?? [element];
  const controls = listedIn(element, 'hx-disabled-elt') ?? [];
  for (const indicator of indicators) {
    count(indicatorCounts, indicator, 1);
    addClass(indicator, config.requestClass);
  }
  for (const control of controls) {
    count(disabledCounts, control, 1);
    if (control.hasAttribute('disabled')) continue;
    control.setAttribute('disabled', '');
    control.setAttribute(DISABLED_MARK, '');
  }
  return () => {
    for (const indicator of indicators.splice(0)) {
      if (!count(indicatorCounts, indicator, -1)) removeClass(indicator, config.requestClass);
    }
    for (const control of controls.splice(0)) {
      if (count(disabledCounts, control, -1) || !control.hasAttribute(DISABLED_MARK)) continue;
      control.removeAttribute('disabled');
      control.removeAttribute(DISABLED_MARK);
    }
  };
}

/** Without a nonce it is a constructed sheet, since `style-src` forbids a `<style>` but not this. */
export function addIndicatorStyles(): void {
  const { indicatorClass: indicator, requestClass: request, inlineStyleNonce: nonce } = config;
  const rules =
    `.${indicator}{opacity:0;visibility:hidden}` +
    `.${request} .${indicator},.${request}.${indicator}` +
    '{opacity:1;visibility:visible;transition:opacity .2s ease-in}';
  if (nonce) {
    const style = document.createElement('style');
    style.setAttribute('nonce', nonce);
    style.append(rules);
    return document.head.append(style);
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
}
