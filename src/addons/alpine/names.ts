// One object for all the names at an element. It is what expressions read, and their `this`.
import { namesAt, toRaw } from 'blockframe';
import { usesOf } from './attributes';
import { closestDataStack, closestRoot, findClosest, type AlpineElement } from './elements';
import type { Names } from './types';

/** By the name with its `$`. */
export const magics = new Map<PropertyKey, (element: AlpineElement) => unknown>();

/** It is a class so that islands take the merged object for the `this` of its own methods. */
class Layers {
  /**
   * @param element Where magics and the names of islands are read. Without it there are none.
   * @param extra Names that come before the magics.
   */
  constructor(
    readonly stack: Names[],
    readonly element?: AlpineElement,
    readonly extra?: Names,
  ) {}
}

function holderOf({ stack, element }: Layers, key: PropertyKey): Names | undefined {
  for (const layer of stack) if (key in toRaw(layer)) return layer;
  // Asking the reactive objects subscribes to the key, which one of them may get later.
  const holder = stack.find((layer) => key in layer);
  const islandNames = !holder && element && namesAt(element);
  return islandNames && key in islandNames ? islandNames : holder;
}

const keysOf = ({ stack, extra }: Layers): string[] => [
  ...new Set([extra ?? {}, ...stack].flatMap(Object.keys)),
];

/** A class has its setters on the prototype. */
function setterOf(object: object | null, key: PropertyKey): PropertyDescriptor['set'] {
  while (object && !Object.hasOwn(object, key)) object = Object.getPrototypeOf(object);
  return object ? Object.getOwnPropertyDescriptor(object, key)!.set : undefined;
}

const HOLDER_OF = /* @__PURE__ */ Symbol.for('blockframe.holderOf');

/** While it is set, `row.id === selected` follows its answer, so a new selection wakes only two rows. */
export const comparisons = { areShared: false };

/** The data around a row that has the key as a plain value. A getter needs the merged names as `this`. */
function sharedHolderOf(layers: Layers, key: string): Names | undefined {
  const holder = !layers.extra && !magics.has(key) ? holderOf(layers, key) : undefined;
  if (!holder || holder === layers.stack[0]) return undefined;
  return Object.getOwnPropertyDescriptor(toRaw(holder), key)?.writable ? holder : undefined;
}

const handler: ProxyHandler<Layers> = {
  get(layers, key, self) {
    const { element, extra } = layers;
    if (key === HOLDER_OF)
      return comparisons.areShared ? sharedHolderOf.bind(null, layers) : undefined;
    if (extra && key in extra) return extra[key as string];
    const magic = element && (key as string)[0] === '$' && magics.get(key);
    if (magic) return magic(element);
    if (key === 'toJSON')
      return () => Object.fromEntries(keysOf(layers).map((name) => [name, self[name]]));
    const holder = holderOf(layers, key);
    return holder && Reflect.get(holder, key, self);
  },
  set(layers, key, value, self) {
    const { stack, extra } = layers;
    // A new name goes to the outermost data.
    const holder =
      extra && key in extra ? extra : (holderOf(layers, key) ?? stack.at(-1) ?? extra ?? {});
    const setter = setterOf(toRaw(holder), key);
    if (setter) setter.call(self, value);
    else Reflect.set(holder, key, value);
    return true;
  },
  has: (layers, key) =>
    (!!layers.extra && key in layers.extra) ||
    (magics.has(key) ? !!layers.element : !!holderOf(layers, key)),
  ownKeys: keysOf,
};

export const mergeNames = (stack: Names[], element?: AlpineElement, extra?: Names): Names =>
  new Proxy(new Layers(stack, element, extra), handler);

/** An `x-data` from an object of directives leaves no attribute. */
const hasData = (element: Element): unknown => usesOf(element)?.some(({ type }) => type === 'data');

/** The data in reach of an element. Its magics are those of the nearest component. */
export const dataAt = (element: Element): Names =>
  mergeNames(
    closestDataStack(element),
    findClosest(element, hasData) ?? closestRoot(element) ?? (element as AlpineElement),
  );

/** Gives an object the magics of an element, for methods that are called on the object itself. */
export function injectMagics<T extends object>(object: T, element: AlpineElement): T {
  for (const [name, magic] of magics)
    Reflect.defineProperty(toRaw(object), name, { get: () => magic(element), configurable: true });
  return object;
}
