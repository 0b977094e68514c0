// These functions are sent to the browser as text, so each one stands alone.

/**
 * Where a click reaches the element, once it is scrolled into view. Throws if none would. The page
 * may change before the press: with `isGuarded`, a press that misses is kept from the page, until
 * `endGuard` tells of it.
 */
export function pointOf(selector, isGuarded) {
  const reaches = (element, target) =>
    element.contains(target) ||
    target?.contains(element) ||
    target?.closest('label')?.control === element;

  function guard(aimedAt) {
    const types = [
      'pointerdown',
      'mousedown',
      'pointerup',
      'mouseup',
      'click',
      'auxclick',
      'dblclick',
      'contextmenu',
    ];
    let hasMissed = false;
    function check(event) {
      if (!event.isTrusted) return;
      hasMissed ||=
        event.target !== aimedAt && !document.querySelector(selector)?.contains(event.target);
      if (!hasMissed) return void end();
      // After a cancelled `pointerdown`, WebKit withholds the next press's `mousedown` too.
      if (!event.type.startsWith('pointer')) event.preventDefault();
      event.stopImmediatePropagation();
    }
    function end() {
      for (const type of types) removeEventListener(type, check, true);
      delete window[Symbol.for('test.endGuard')];
      return hasMissed;
    }
    for (const type of types) addEventListener(type, check, true);
    window[Symbol.for('test.endGuard')] = end;
  }

  const element = document.querySelector(selector);
  if (!element) throw new Error('nothing matches');
  let target;
  for (const block of [null, 'nearest', 'center']) {
    if (block) element.scrollIntoView({ block, inline: block, behavior: 'instant' });
    const box = [...element.getClientRects()].find(({ width, height }) => width && height);
    if (!box) throw new Error('it is hidden or has no size');
    const x = Math.floor(box.left + box.width / 2);
    const y = Math.floor(box.top + box.height / 2);
    target = document.elementFromPoint(x, y);
    if (!reaches(element, target)) continue;
    if (isGuarded) guard(target);
    return [x, y];
  }
  throw new Error(`it is covered by ${target?.cloneNode().outerHTML}`);
}

/** Whether the guarded press missed. */
export function endGuard() {
  return window[Symbol.for('test.endGuard')]?.();
}

/** Focuses an element. A field that had no focus gets its caret at the end. */
export function focus(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error('nothing matches');
  if (document.activeElement === element) return {};
  element.focus();
  if (typeof element.selectionStart === 'number') {
    element.setSelectionRange(element.value.length, element.value.length);
  } else if (element.isContentEditable) {
    getSelection().collapse(element, element.childNodes.length);
  }
  // No script can move the caret in these.
  return { needsEndKey: ['email', 'number'].includes(element.type) && element.value !== '' };
}

export function selectContent() {
  const field = document.activeElement;
  if (field.select) field.select();
  else getSelection().selectAllChildren(field);
}

export function choose(selector, values) {
  const select = document.querySelector(selector);
  if (!select) throw new Error('nothing matches');
  const options = [...select.options];
  const missing = values.find((value) => !options.some((option) => option.value === value));
  if (missing !== undefined) throw new Error(`it has no option with the value "${missing}"`);
  select.focus();
  for (const option of options) option.selected = values.includes(option.value);
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
  return true;
}

export function textOf(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error('nothing matches');
  return [element.textContent.trim()];
}

export function markDeparture() {
  const key = Symbol.for('test.travelling');
  window[key] = true;
  const unmark = () => delete window[key];
  addEventListener('popstate', unmark, { once: true, capture: true });
  // A page that comes back from the back/forward cache still has the mark. Its first `pageshow`
  // may be yet to come, and is no arrival.
  addEventListener('pagehide', () => addEventListener('pageshow', unmark, { once: true }), {
    once: true,
  });
  return true;
}

export function travel(steps) {
  // WebKit does not reload for `go(0)` when the address has a fragment.
  if (steps) history.go(steps);
  else location.reload();
}

export function replacePage(url) {
  window.name = '';
  if (location.href === 'about:blank') {
    // Firefox would give the last test's page as the referrer.
    const policy = { name: 'referrer', content: 'no-referrer' };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  }
  location.replace(url);
}

export function hasArrived(mayBeBlank) {
  // Firefox shows a script an empty page between two real ones.
  if (location.href === 'about:blank' && !mayBeBlank) return false;
  return !window[Symbol.for('test.travelling')] && document.readyState === 'complete';
}

export async function takeProblems() {
  return [(await window[Symbol.for('test.takeProblems')]?.()) ?? []];
}
