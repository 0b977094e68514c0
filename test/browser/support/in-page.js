// These functions are sent to the browser as text, so each one stands alone.

/** Where a click reaches the element, once it is scrolled into view. Throws if none would. */
export function pointOf(selector) {
  const element = document.querySelector(selector);
  if (!element) throw new Error('nothing matches');
  let obstacle;
  for (const block of [null, 'nearest', 'center']) {
    if (block) element.scrollIntoView({ block, inline: block, behavior: 'instant' });
    const box = [...element.getClientRects()].find(({ width, height }) => width && height);
    if (!box) throw new Error('it is hidden or has no size');
    const x = Math.floor(box.left + box.width / 2);
    const y = Math.floor(box.top + box.height / 2);
    obstacle = document.elementFromPoint(x, y);
    if (element.contains(obstacle) || obstacle?.contains(element)) return [x, y];
    if (obstacle?.closest('label')?.control === element) return [x, y];
  }
  throw new Error(`it is covered by ${obstacle?.cloneNode().outerHTML}`);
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

export function travel(steps) {
  const key = Symbol.for('test.travelling');
  window[key] = true;
  // Only a page that comes back from the back/forward cache still has the mark.
  for (const type of ['popstate', 'pageshow']) {
    addEventListener(type, () => delete window[key], { once: true, capture: true });
  }
  // WebKit does not reload for `go(0)` when the address has a fragment.
  if (steps) history.go(steps);
  else location.reload();
}

export function hasArrived() {
  return !window[Symbol.for('test.travelling')] && document.readyState === 'complete';
}

export async function takeProblems() {
  return [(await window[Symbol.for('test.takeProblems')]?.()) ?? []];
}
