// The extension `morph`: the swap styles of idiomorph, done by the library's morph.
import { compileScript, placeNodes } from 'blockframe';
import { isElement, warnUnsupported } from './attributes';
import { fragmentOf } from './parsing';
import { scriptOptions } from './placing';
import type { Extension, Values } from './types';

function optionsOf(style: string): Values | undefined {
  const [isMorph, text = 'outerHTML'] = /^morph(?::(.*))?$/.exec(style) ?? [];
  if (!isMorph) return;
  return /^(inn|out)erHTML$/.test(text) ? { morphStyle: text } : (compileScript(text)() as Values);
}

const hasModel = (field: Element): boolean =>
  field.getAttributeNames().some((name) => /^\w-model/.test(name));

/** The library's morph keeps what the user has entered, where idiomorph shows the server's values. */
function showServerValues(root: Element, spared: Element | null): void {
  for (const field of [root, ...root.querySelectorAll('input,textarea,select')]) {
    if (field === spared || hasModel(field) || field.closest('[hx-preserve],[c-preserve]'))
      continue;
    if (field instanceof HTMLSelectElement) {
      for (const option of field.options) option.selected = option.defaultSelected;
    } else if (field.matches('input,textarea')) {
      const input = field as HTMLInputElement;
      if (/checkbox|radio/.test(input.type)) input.checked = input.defaultChecked;
      else if (input.type !== 'file' && input.value !== input.defaultValue) {
        input.value = input.defaultValue;
      }
    }
  }
}

const CLOSED_MARK = 'data-closed-by-htmx';

/** The library's morph leaves open what the user has opened, where idiomorph follows the server. */
function markClosed(content: DocumentFragment): void {
  for (const element of content.querySelectorAll(':is(details,dialog):not([open])')) {
    const isBound = element.getAttributeNames().some((name) => name.endsWith(':open'));
    if (!isBound) element.setAttribute(CLOSED_MARK, '');
  }
}

function closeMarked(root: Element): void {
  for (const element of [root, ...root.querySelectorAll(`[${CLOSED_MARK}]`)]) {
    if (!element.hasAttribute(CLOSED_MARK)) continue;
    element.removeAttribute(CLOSED_MARK);
    element.removeAttribute('open');
  }
}

/** @returns A function that ends the protection of the element, which needs an id for it. */
function protect(element: Element, content: DocumentFragment): (() => void) | undefined {
  const next = content.getElementById(element.getAttribute('id') ?? '');
  if (!next || element.hasAttribute('c-preserve')) return;
  const both = [element, next];
  for (const each of both) each.setAttribute('c-preserve', '');
  return () => both.forEach((each) => each.removeAttribute('c-preserve'));
}

export const morphing: Extension = {
  // As with idiomorph, this is true of htmx's own styles too.
  isInlineSwap: (style) => optionsOf(style)?.morphStyle !== 'innerHTML',
  handleSwap(style, target, content) {
    const options = optionsOf(style);
    if (!options) return;
    const { morphStyle, ignoreActive, ignoreActiveValue, ...others } = options;
    // The focus is always restored.
    if (others.restoreFocus) delete others.restoreFocus;
    for (const name in others) warnUnsupported(`the morph option "${name}"`);
    const isInner = morphStyle === 'innerHTML' || target === document.body;
    const spared = ignoreActive || ignoreActiveValue ? document.activeElement : null;
    // Idiomorph takes no text from between the reply's top elements.
    const incoming = fragmentOf([...content.childNodes].filter((node) => !(node instanceof Text)));
    markClosed(incoming);
    const unprotect = ignoreActive && spared && protect(spared, incoming);
    const nodes = placeNodes(target, isInner ? 'morph update' : 'morph', incoming, scriptOptions());
    if (unprotect) unprotect();
    for (const element of nodes.filter(isElement)) {
      closeMarked(element);
      showServerValues(element, spared);
    }
    return nodes;
  },
};
