// What the holes of an `html` template mean, in the DOM and in strings alike.
import { isFunction, isObject } from '../core/values';
import { classText, styleText } from './attributes';
import { HOLE, scan, type Hole, type Scan } from './scanner';

export type Strings = readonly string[];

/** Computes once for each template literal and namespace. */
export function memoize<T>(compute: (strings: Strings, namespace: string) => T): typeof compute {
  const results = new WeakMap<Strings, Record<string, T>>();
  return (strings, namespace) => {
    const known = results.get(strings) ?? {};
    if (!known[namespace]) {
      known[namespace] = compute(strings, namespace);
      results.set(strings, known);
    }
    return known[namespace];
  };
}

export const scanOnce = /* @__PURE__ */ memoize<Scan>(scan);

/** How a value reads in the middle of an attribute's text. */
export const showIn =
  (name: string) =>
  (value: unknown): string =>
    isObject(value) && /^(class|style)$/.test(name)
      ? (name === 'class' ? classText(value) : styleText(value))!
      : value == null || (value === false && name === 'class')
        ? ''
        : String(value);

export const isListener = (name: string): boolean => /^on./i.test(name);

export const isSpecialName = (name: string): boolean =>
  name[0] === '.' || name === 'ref' || isListener(name);

/** Listeners, refs and properties take a value as it is, so no text can stand beside it. */
export function takesValue({ name, source }: Hole): boolean {
  const isSpecial = isSpecialName(name);
  if (isSpecial && source !== HOLE) {
    throw new SyntaxError(`"${name}" takes one value, with no text around it: ${name}=\${value}.`);
  }
  return isSpecial;
}

/** What a value, or a function that stands for one, is now. */
export const currentValue = (value: unknown): unknown => (isFunction(value) ? value() : value);

/** The browser's own events are in lower case, while a custom one keeps its spelling. */
export const eventOf = (element: Element, name: string): string =>
  (name.toLowerCase() in element ? name.toLowerCase() : name).slice('on'.length);
