// How bound values become an attribute's value, and how several add up in `class` and `style`.
import { classText, styleText } from '../vdom/attributes';
import type { Read } from './expressions';
import { withoutHiding } from './show';
import type { ElementPlan } from './types';

const SHOW = /^c-show(\.|$)/;

/** `c-bind:disabled="items.length"` means what it would in an `if`; `hidden="until-found"` keeps its text. */
export const asFlag = (value: unknown): unknown =>
  typeof value === 'string' && value ? value : value ? '' : null;

const addClasses = (base: unknown, added: unknown): unknown => classText([base, added]) || null;

const addStyles = (base: unknown, added: unknown): unknown =>
  [styleText(base), styleText(added)].filter(Boolean).join(';') || null;

/** An attribute's text in the markup, less the `display: none` that `c-show` takes over. */
export function writtenText(node: Element, name: string): string | null {
  const isShown = name === 'style' && node.getAttributeNames().some((each) => SHOW.test(each));
  return isShown ? withoutHiding(node.getAttribute(name)) : node.getAttribute(name);
}

/** Adds to what the markup, a placeholder or another `c-bind` gives the attribute. */
export function addToAttribute(plan: ElementPlan, name: 'class' | 'style', read: Read): void {
  const { node, attributes } = plan;
  const written = writtenText(node, name);
  const base = attributes.get(name) ?? (written && (() => written));
  const add = name === 'class' ? addClasses : addStyles;
  attributes.set(
    name,
    base ? (scope, target) => add(base(scope, target), read(scope, target)) : read,
  );
}
