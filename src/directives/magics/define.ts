import { isFunction, type Untyped } from '../../core/values';
import { addDefinition } from '../../expression';
import { contextAt, type Magic } from './context';

/** @param form What an expression can spell. */
function check(caller: string, name: unknown, form: RegExp, definition: unknown): void {
  if (typeof name !== 'string' || !form.test(name))
    throw new TypeError(`${caller}("${String(name)}") needs a name that an expression can spell.`);
  if (!isFunction(definition)) throw new TypeError(`${caller}("${name}") needs a function.`);
}

/**
 * Makes `$name` readable in every expression, and on `this` in the methods of the data.
 * @example
 * defineMagic('form', (element) => element.closest('form'));
 */
export function defineMagic(name: string, magic: Magic): void {
  check('defineMagic', name, /^[\p{IDC}$]+$/u, magic);
  addDefinition('magics', name.replace(/^\$?/, '$$'), (element, around) =>
    magic(element as HTMLElement, contextAt(element, around)),
  );
}

/**
 * Adds a filter to every island and AppBlock. An app's own filter of the same name comes first.
 * @example
 * defineFilter('round', (value, digits = 0) => value.toFixed(digits));
 * // <b c-text="price | round(2)"></b>
 */
export function defineFilter(
  name: string,
  filter: (value: Untyped, ...options: Untyped[]) => unknown,
): void {
  check('defineFilter', name, /^[\p{IDS}$_][\p{IDC}$-]*$/u, filter);
  if (name === 'asHTML') throw new TypeError('defineFilter("asHTML") cannot replace that filter.');
  addDefinition('filters', name, filter);
}
