// The parts of a reply that go to targets of their own: `hx-swap-oob` and `hx-select-oob`.
import { own, selectorFor } from './attributes';
import { config } from './config';
import { fire, fireError } from './events';
import { withExtensions } from './extensions';
import { fragmentOf } from './parsing';
import { preserving, swapAs } from './placing';
import { selectAll } from './selectors';
import type { Settling } from './types';

function unmark(element: Element): void {
  element.removeAttribute('hx-swap-oob');
  element.removeAttribute('data-hx-swap-oob');
}

function takesElementItself(style: string, target: Element): boolean {
  let isInline = style === 'outerHTML';
  withExtensions(target, (extension) => (isInline ||= !!extension.isInlineSwap(style)));
  return isInline;
}

/** @param value "true", a style, or a style with a selector after a colon. */
export function swapOutOfBand(
  value: string,
  element: Element,
  settling: Settling,
  root: Node = document,
): void {
  const [, written = value, selector = '#' + CSS.escape(element.getAttribute('id') || 'null')] =
    /^(.+?):(.*)/s.exec(value) ?? [];
  const style = value === 'true' ? 'outerHTML' : written;
  unmark(element);
  element.remove();
  const targets = selectAll(root, selector);
  if (!targets.length) {
    fireError(document.body, 'htmx:oobErrorNoTarget', { content: element, target: selector });
  }
  for (const target of targets) {
    const copy = element.cloneNode(true) as Element;
    const fragment = takesElementItself(style, target) ? fragmentOf([copy]) : copy;
    const detail = { shouldSwap: true, target, fragment };
    if (!fire(target, 'htmx:oobBeforeSwap', detail)) continue;
    if (detail.shouldSwap) {
      preserving(detail.target, fragment, () =>
        swapAs(style, detail.target, detail.target, fragment, settling),
      );
    }
    for (const each of settling.elts) fire(each, 'htmx:oobAfterSwap', detail);
  }
}

/** @returns Whether there were any. */
function swapMarked(content: DocumentFragment, settling: Settling, root: Node): boolean {
  const marked = content.querySelectorAll(selectorFor('hx-swap-oob'));
  for (const element of marked) {
    const value = own(element, 'hx-swap-oob');
    if (!config.allowNestedOobSwaps && element.parentElement) unmark(element);
    else if (value !== null) swapOutOfBand(value, element, settling, root);
  }
  return marked.length > 0;
}

/** Takes those parts out of the reply. @param selected What `hx-select-oob` says. */
export function swapAllOutOfBand(
  reply: DocumentFragment,
  selected: string | null | undefined,
  settling: Settling,
  root: Node,
): void {
  for (const item of selected ? selected.split(',') : []) {
    const [id, style] = item.split(':');
    const element = reply.querySelector(id.trim().replace(/^#?/, '#'));
    if (element) swapOutOfBand(style || 'true', element, settling, root);
  }
  swapMarked(reply, settling, root);
  // A template lets a row or a cell stand beside other markup.
  for (const template of reply.querySelectorAll('template')) {
    if (template.content && swapMarked(template.content, settling, root)) template.remove();
  }
}
