import { shared } from '../../core/page';
import { isFunction, isObject } from '../../core/values';
import { toRaw } from '../../reactive/raw';
import type { Magic } from './context';

const numbers = new WeakMap<object, number>();
const loopsOfApp = new WeakMap<object, string[]>();

/** A number that no other object has, in any copy of the library. */
function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++shared('ids', () => ({ count: 0 })).count);
  return numbers.get(object)!;
}

/** Letters, digits and `_` alone, so that the id can stand in a selector. Other keys give other text. */
const textOf = (key: unknown): string =>
  isObject(key) || isFunction(key)
    ? `_${numberOf(toRaw(key))}`
    : String(key).replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);

/**
 * `$id(name, key)`: an id that is unique in the page. It is made of the app's element and the keys
 * of the rows, and of nothing that a morph replaces.
 */
export const id: Magic = (_element, { apps: [{ el }], rows }) => {
  const loops = loopsOfApp.get(el) ?? [];
  loopsOfApp.set(el, loops);
  let place = `c${numberOf(el)}`;
  for (const { loop, key } of rows.reverse())
    place += `-${loops.indexOf(loop) + 1 || loops.push(loop)}-${textOf(key)}`;
  return (name: string = 'id', key?: unknown) =>
    `${name}-${place}${key === undefined ? '' : `--${textOf(key)}`}`;
};
