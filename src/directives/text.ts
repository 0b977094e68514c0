import type { Scope } from '../expression';
import { bindText, CREATED, isFirstWrite } from '../vdom/bind';
import { createBinding } from '../vdom/skeleton';
import { callIfFunction, expressionIn, toText } from './expressions';
import type { Directive } from './types';

const convert = (value: unknown, scope: Scope): string => toText(callIfFunction(value, scope));

function write(element: Element, value: unknown, previous: unknown): unknown {
  const shown = toText(value);
  if (!isFirstWrite(previous)) bindText(element, shown);
  else if (previous === CREATED || element.firstElementChild || element.textContent !== shown)
    element.textContent = shown;
  return value;
}

/** `c-text`: sets the element's text. */
export const text: Directive = {
  name: 'text',
  modifiers: [],
  ownsContent: true,
  compile(use, { node, compiler, bindings }) {
    // A script that got its text afterwards could run.
    if (node.localName === 'script') return;
    bindings.push(createBinding({ node, read: expressionIn(compiler, use, convert), write }));
  },
};
