import { attempt } from '../core/errors';
import { copyAttribute } from '../dom/nodes';
import { applyChange } from '../dom/widget-attributes';

/** @returns Whether the live element changed. */
function morphAttribute(live: Element, next: Element, markup: Element, name: string): boolean {
  const before = live.getAttribute(name);
  attempt(
    () => {
      if (markup !== live && /^(class|style)$/.test(name)) {
        applyChange(live, name, markup.getAttribute(name), next.getAttribute(name));
      } else copyAttribute(live, next, name);
      if (markup !== live) copyAttribute(markup, next, name);
    },
    'morph',
    live,
  );
  return live.getAttribute(name) !== before;
}

/**
 * Writes the attributes in which the incoming element differs from the live one's markup.
 * @param markup The live element, or its copy without what a widget has set.
 * @returns Whether the live element changed.
 */
export function morphAttributes(live: Element, next: Element, markup = live): boolean {
  let hasChanged = false;
  for (const name of next.getAttributeNames()) {
    if (markup.getAttribute(name) === next.getAttribute(name)) continue;
    hasChanged = morphAttribute(live, next, markup, name) || hasChanged;
  }
  for (const name of markup.getAttributeNames()) {
    // The browser mirrors what the user opened in `open`.
    if (name === 'open' || next.hasAttribute(name)) continue;
    hasChanged = morphAttribute(live, next, markup, name) || hasChanged;
  }
  return hasChanged;
}
