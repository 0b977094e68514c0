// `instance.state`: proxies that hold no data, only a path into whatever value is current.
import { ARRAY_MUTATORS, ARRAY_SEARCHES } from '../reactive/proxies';
import { keepRaw } from '../reactive/raw';
import { asContainer, isArray, isContainer, read, type Container } from './data';
import { placeAt } from './merge';
import { registerView, snapshot } from './snapshot';

export interface Store {
  /** The current value. */
  peek(): unknown;
  /** Subscribes the running effect to changes of the value. */
  follow(): void;
  /** Performs a run. */
  send(changes: unknown): void;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

export function createView(store: Store, keys: string[] = [], isList = false): Container {
  const children = new Map<string, Container>();
  const peek = (): Container => asContainer(read(store.peek(), keys), isList);
  const current = (): Container => (store.follow(), peek());
  const send = (change: unknown): void => store.send(placeAt(store.peek(), keys, change));

  function editArray<Result>(edit: (copy: Container) => Result): Result {
    const copy = [...(peek() as Container & unknown[])] as Container & unknown[];
    const result = edit(copy);
    send(copy);
    return result === copy ? (view as Result) : result;
  }

  function write(_target: Container, key: string, item?: unknown): boolean {
    item = snapshot(item) ?? null;
    if (key === '__proto__') return true;
    if (isList) editArray((copy) => (copy[key] = item));
    else send({ [key]: item });
    return true;
  }

  function get(_target: Container, key: string): unknown {
    if (isList && ARRAY_MUTATORS.includes(key)) {
      return (...args: unknown[]) => editArray((copy) => (copy as Methods)[key](...args));
    }
    if (isList && ARRAY_SEARCHES.includes(key)) {
      // Finds an item by its data as well as by its view.
      return (...args: unknown[]) => (current() as Methods)[key](...(snapshot(args) as unknown[]));
    }
    const item = current()[key];
    if (!isContainer(item) || key === '__proto__') return item;
    // One view for each path, so that reading a path twice gives the same object.
    let child = children.get(key);
    if (!child || isArray(child) !== isArray(item)) {
      children.set(key, (child = createView(store, [...keys, key], isArray(item))));
    }
    return child;
  }

  const view: Container = new Proxy(asContainer(undefined, isList), {
    get,
    set: write,
    deleteProperty: write,
    has: (_target, key) => key in current(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor(target, key: string) {
      if (!Object.hasOwn(current(), key)) return;
      // A proxy must describe an array's `length` as its target does.
      const shape = Reflect.getOwnPropertyDescriptor(target, key);
      return { writable: true, enumerable: true, configurable: true, ...shape, value: view[key] };
    },
    // Either would fix the empty target, and with it what the view may report.
    defineProperty: () => false,
    preventExtensions: () => false,
  });
  registerView(view, peek);
  return keepRaw(view);
}
