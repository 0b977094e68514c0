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

export const morphing: Extension = {
  isInlineSwap(style) {
    const options = optionsOf(style);
    return !!options && options.morphStyle !== 'innerHTML';
  },
  handleSwap(style, target, content) {
    const options = optionsOf(style);
    if (!options) return;
    const { morphStyle, ignoreActiveValue, ...others } = options;
    for (const name in others) warnUnsupported(`the morph option "${name}"`);
    const isInner = morphStyle === 'innerHTML' || target === document.body;
    const nodes = placeNodes(
      target,
      isInner ? 'morph update' : 'morph',
      fragmentOf(content.childNodes),
      scriptOptions(),
    );
    const spared = ignoreActiveValue ? document.activeElement : null;
    for (const element of nodes.filter(isElement)) showServerValues(element, spared);
    return nodes;
  },
};
