import { toggleElement } from '../dom/toggling';
import type { Scope } from '../expression';
import { styleText } from '../vdom/attributes';
import { bindAttribute, isFirstWrite } from '../vdom/bind';
import { createBinding, type Binding } from '../vdom/skeleton';
import { expressionIn, type Read } from './expressions';
import type { Directive } from './types';

/** What the binding remembers when it writes the element's `style` too. */
interface Shown {
  isShown: boolean;
  style: string | null;
}

const DISPLAY = /(?<=^|;)\s*display\s*:\s*([^;!]*?)\s*(?:!\s*(important)\s*)?(?=;|$)/gi;

/** Drops `display: none`, which a server prints to keep the element hidden until it is bound. */
export const withoutHiding = (style: unknown): string =>
  (styleText(style) ?? '').replace(DISPLAY, (whole, value) => (/^none$/i.test(value) ? '' : whole));

type Display = readonly [value: string, priority: string];

function displayIn(style: string | null): Display {
  const [, value = '', priority = ''] = [...(style ?? '').matchAll(DISPLAY)].at(-1) ?? [];
  return [value, priority.toLowerCase()];
}

function setDisplay(element: Element, [value, priority]: Display): void {
  const { style } = element as HTMLElement;
  if (style.display === value && (!priority || style.getPropertyPriority('display'))) return;
  if (value) style.setProperty('display', value, priority);
  else style.removeProperty('display');
}

function showBinding(node: Element, isShown: Read, hidden: Display): Binding {
  const shown = displayIn(withoutHiding(node.getAttribute('style')));
  return createBinding({
    node,
    read: (scope: Scope, target: Element) => !!isShown(scope, target),
    write(element: Element, value: boolean, previous) {
      const apply = (): void => setDisplay(element, value ? shown : hidden);
      if (isFirstWrite(previous)) apply();
      else toggleElement(element, value, apply);
      return value;
    },
  });
}

/** One binding for both, since a write of the style would otherwise undo the hiding. */
const showAndStyleBinding = (node: Element, isShown: Read, style: Read, hidden: Display): Binding =>
  createBinding({
    node,
    read: (scope: Scope, target: Element): Shown => ({
      style: styleText(style(scope, target)),
      isShown: !!isShown(scope, target),
    }),
    write(element: HTMLElement, next: Shown, previous) {
      const isFirst = isFirstWrite(previous);
      const state = isFirst ? next : (previous as Shown);
      // A transition may call this later, when the style has changed again.
      const apply = (): void =>
        setDisplay(element, state.isShown ? displayIn(state.style) : hidden);
      if (isFirst || next.style !== state.style) {
        const isHidden = !state.isShown && element.style.display === 'none';
        bindAttribute(element, 'style', next.style, isFirst ? previous : state.style);
        state.style = next.style;
        if (isFirst || isHidden) apply();
      }
      if (next.isShown !== state.isShown)
        toggleElement(element, (state.isShown = next.isShown), apply);
      return state;
    },
  });

/** `c-show`: hides the element with `display: none`. */
export const show: Directive = {
  name: 'show',
  modifiers: ['important'],
  // After `c-bind`, whose style it takes over.
  order: 1,
  compile(use, { node, compiler, attributes, bindings }) {
    const isShown = expressionIn(compiler, use);
    const hidden: Display = ['none', use.modifiers.length ? 'important' : ''];
    const style = attributes.get('style');
    attributes.delete('style');
    bindings.push(
      style
        ? showAndStyleBinding(node, isShown, style, hidden)
        : showBinding(node, isShown, hidden),
    );
  },
};
