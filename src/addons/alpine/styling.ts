// Adds classes and styles to an element. Each function returns one that takes them back.
import { isObject } from './reactivity';
import type { Any, Names, Stop } from './types';

const wordsOf = (text: unknown): string[] => String(text).match(/\S+/g) ?? [];

const nothing: Stop = () => {};

/** Text and arrays only add. An object also removes the classes whose value is falsy. */
export function setClasses(element: Element, value: Any): Stop {
  if (typeof value === 'function') return setClasses(element, value());
  const { classList } = element;
  // As in Alpine, even no text rewrites the attribute, which a selector can see.
  if (!isObject(value) || Array.isArray(value)) classList.add();
  if (!value || value === true) return nothing;
  const entries: [string, unknown][] =
    isObject(value) && !Array.isArray(value)
      ? Object.entries(value)
      : [[Array.isArray(value) ? value.join(' ') : value, true]];
  const namesThatAre = (isOn: boolean): string[] =>
    entries.flatMap(([names, flag]) => (!!flag === isOn ? wordsOf(names) : []));
  const removed = namesThatAre(false).filter((name) => classList.contains(name));
  if (removed.length) classList.remove(...removed);
  const added = namesThatAre(true).filter((name) => !classList.contains(name));
  if (added.length) classList.add(...added);
  return () => {
    if (removed.length) classList.add(...removed);
    if (added.length) classList.remove(...added);
  };
}

export const kebabCase = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();

export const camelCase = (name: string): string =>
  name.toLowerCase().replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** Text replaces all styles, and an object only those that it names. */
export function setStyles(element: HTMLElement, value: Any): Stop {
  const { style } = element;
  if (!isObject(value)) {
    // `style-src` forbids writing the attribute, but not the declarations behind it.
    const former = style.cssText;
    style.cssText = value;
    return () => void (style.cssText = former);
  }
  const former: Names = {};
  for (const [key, text] of Object.entries(value)) {
    const name = key.startsWith('--') ? key : kebabCase(key);
    former[name] = style.getPropertyValue(name);
    style.setProperty(name, text);
  }
  setTimeout(() => style.length || removeStyleAttribute(element));
  return () => void setStyles(element, former);
}

export function removeStyleAttribute(element: Element): void {
  // Chromium writes the attribute lazily, and brings it back unless it was read before its removal.
  if (element.hasAttribute('style')) element.removeAttribute('style');
}
