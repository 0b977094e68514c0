// What `c-bind` and `c-model` give to a tag with a dash in its name. If `c-define` has made that tag,
// or does so later, its props are read from here.
import { shared } from '../core/page';
import { untracked } from '../reactive/graph';

export interface Inputs {
  /** The bound values as they are, by {@link inputKey}. */
  values: Map<string, unknown>;
  /** Set by the component. */
  onChange?(): void;
  /** Set by `c-model`. Stores the component's value, and returns what the path then holds. */
  writeModel?(value: unknown): unknown;
}

let pageTemplates: Map<string, HTMLTemplateElement> | undefined;

/** A copy of each `<template c-define>`, by the name of its tag. */
export const componentTemplates = (): Map<string, HTMLTemplateElement> =>
  (pageTemplates ??= shared('componentTemplates', () => new Map()));

export const isComponentTag = (element: Element): boolean =>
  componentTemplates().size > 0 && componentTemplates().has(element.localName);

/** The same for `maxValue`, `max-value` and `maxvalue`, which is what HTML makes of the first. */
export const inputKey = (name: string): string => name.replaceAll('-', '').toLowerCase();

const inputs = new WeakMap<Node, Inputs>();

export function inputsOf(element: Node): Inputs {
  if (!inputs.has(element)) inputs.set(element, { values: new Map() });
  return inputs.get(element)!;
}

export function passInput(element: Node, name: string, value: unknown): void {
  const { values, onChange } = inputsOf(element);
  values.set(inputKey(name), value);
  if (onChange) untracked(onChange);
}

/** Gives an element in the page what was passed to its draft. */
export function copyInputs(draft: Node, live: Node): void {
  inputs.get(draft)?.values.forEach((value, key) => passInput(live, key, value));
}
