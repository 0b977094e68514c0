// Busy signs. Each lasts as long as any request that uses it, and then leaves no trace.
import { contains, is, writeAttribute } from '../core/dom';
import { attempt } from '../core/errors';
import { holdsTies } from '../core/lifecycle';
import { endScope, type Dispose, type Scope } from '../core/scope';
import { quietly } from '../core/typing';
import type { Caller } from './callers';
import { attribute, isField, isForm, lookUp } from './elements';
import { focus, focusedNear, hasLostFocus } from './focus';

export const HIDDEN = 'mix-hidden';

/** Changes an element, and returns what puts it back. */
type Change = (element: Element, text: string) => Dispose;

interface Sign {
  element: Element;
  change: Change;
  text: string;
  undo: Dispose;
  users: number;
}

const signs = new Set<Sign>();

const attributeChange =
  (name: string): Change =>
  (element, text) => {
    const before = attribute(element, name);
    writeAttribute(element, name, text);
    return () => writeAttribute(element, name, before);
  };

const markBusy = /* @__PURE__ */ attributeChange('aria-busy');
const disable = /* @__PURE__ */ attributeChange('disabled');
const setValue = /* @__PURE__ */ attributeChange('value');

const show: Change = ({ classList }) => {
  classList.remove(HIDDEN);
  return () => classList.add(HIDDEN);
};

const hide: Change = (element) => {
  element.classList.add(HIDDEN);
  return () => {
    element.classList.remove(HIDDEN);
    if (!attribute(element, 'class')) element.removeAttribute('class');
  };
};

const caption: Change = (element, text) => {
  if (is(element, 'input')) return setValue(element, text);
  const content = document.createElement('span');
  const nodes = [...element.childNodes];
  content.hidden = true;
  content.append(...nodes);
  element.textContent = text;
  // Content that an island keeps up to date would be released if it left the page.
  if (nodes.some(holdsTies)) element.append(content);

  return () => {
    // A swap or a render may have filled the button meanwhile, and then that content is newer.
    if (!text || (element.firstChild as Text | null)?.data === text)
      element.replaceChildren(...content.childNodes);
  };
};

const signOn = (element: Element, change: Change): Sign | undefined =>
  [...signs].find((each) => each.element === element && each.change === change);

function raise(element: Element, change: Change, text = ''): Dispose {
  const sign = signOn(element, change) ?? {
    element,
    change,
    text,
    undo: change(element, text),
    users: 0,
  };
  sign.users++;
  signs.add(sign);
  return () => {
    if (--sign.users) return;
    signs.delete(sign);
    sign.undo();
  };
}

/** Works on a part of the page as it is when no request is pending. */
export function withoutSigns<T>(region: Element, work: () => T): T {
  const inside = [...signs].filter((sign) => contains(region, sign.element));
  for (const sign of inside) sign.undo();
  const result = work();
  for (const sign of inside) sign.undo = sign.change(sign.element, sign.text);
  return result;
}

/** Starts the waiting state of a request. The result ends it. */
export function beginWaiting({ element, submitter, isExtended }: Caller): Dispose {
  const button = isForm(element) ? submitter : element;
  const captionOf = (name: string): string | null =>
    (button && attribute(button, name)) ?? attribute(element, name);
  const waitingText = captionOf('mix-await');
  const finalText = captionOf('mix-default');
  // A field's content is its value, not a caption.
  const hasCaption = button && !isField(button);

  const selector = attribute(element, 'mix-wait');
  let indicator: Element | undefined;
  if (selector) attempt(() => (indicator = lookUp(selector, element)), 'mix-wait', element);
  const hides = indicator && !isExtended && !isField(element) && !contains(element, indicator);
  const disables = button && waitingText !== null;

  // Browsers take the focus from a hidden or disabled element later, when it would fire the caller.
  const focused = focusedNear(element);
  const losesFocus =
    (hides && contains(element, focused)) || (disables && contains(button, focused));
  if (losesFocus) quietly(() => focused!.blur());

  const scope: Scope = [raise(element, markBusy, 'true')];
  if (indicator) scope.push(raise(indicator, show));
  if (hides) scope.push(raise(element, hide));
  if (disables) scope.push(raise(button, disable));
  if (disables && hasCaption) scope.push(raise(button, caption, waitingText));
  scope.push(() => {
    if (hasCaption && finalText !== null && !signOn(element, markBusy)) {
      if (is(button, 'input')) setValue(button, finalText);
      else button.textContent = finalText;
    }
    if (losesFocus && hasLostFocus()) focus(focused!);
  });
  return () => endScope(scope);
}
