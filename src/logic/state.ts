// `instance.state`: proxies that hold no data, only a path into whatever value is current.
import { ARRAY_MUTATORS, ARRAY_SEARCHES } from '../reactive/arrays';
import { keepRaw } from '../reactive/raw';
import { asContainer, isArray, isContainer, read, type Container } from './data';
import { placeAt } from './merge';
import { registerView, snapshot } from './snapshot';

export interface Store {
  /** The current value. */
  read(): unknown;
  /** Subscribes the running effect to changes of the value. */
  track(): void;
  /** Performs a run. */
  send(changes: unknown): void;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** The traps of one view. It is a class because a long list has a view for each item. */
class ViewHandler implements ProxyHandler<Container> {
  readonly view: Container;
  /** One view for each key, so that reading a path twice gives the same object. */
  private children?: Record<string, ViewHandler>;

  constructor(
    private readonly store: Store,
    private readonly keys: string[],
    private readonly isList: boolean,
  ) {
    this.view = keepRaw(new Proxy(asContainer(undefined, isList), this));
    registerView(this.view, this);
  }

  /** The data at this view's path. Reading it subscribes nothing. */
  data(): Container {
    return asContainer(read(this.store.read(), this.keys), this.isList);
  }

  private trackedData(): Container {
    this.store.track();
    return this.data();
  }

  private send(change: unknown): void {
    this.store.send(placeAt(this.store.read(), this.keys, change));
  }

  private editArray(edit: (copy: Container) => unknown): unknown {
    const copy = [...(this.data() as Container & unknown[])] as Container & unknown[];
    const result = edit(copy);
    this.send(copy);
    return result === copy ? this.view : result;
  }

  /** A member as the user reads it: an object or an array comes as a view. */
  private wrap(key: string, item: unknown): unknown {
    if (!isContainer(item) || key === '__proto__') return item;
    const children = (this.children ??= Object.create(null) as Record<string, ViewHandler>);
    if (children[key]?.isList !== isArray(item)) {
      children[key] = new ViewHandler(this.store, [...this.keys, key], isArray(item));
    }
    return children[key].view;
  }

  get(_target: Container, key: string): unknown {
    if (this.isList && ARRAY_MUTATORS.includes(key)) {
      return (...args: unknown[]) => this.editArray((copy) => (copy as Methods)[key](...args));
    }
    if (this.isList && ARRAY_SEARCHES.includes(key)) {
      // Finds an item by its data as well as by its view.
      return (...args: unknown[]) =>
        (this.trackedData() as Methods)[key](...(snapshot(args) as unknown[]));
    }
    return this.wrap(key, this.trackedData()[key]);
  }

  set(_target: Container, key: string, item?: unknown): boolean {
    if (key === '__proto__') return true;
    const data = snapshot(item, this.data()[key]) ?? null;
    if (this.isList) this.editArray((copy) => (copy[key] = data));
    else this.send({ [key]: data });
    return true;
  }

  deleteProperty(target: Container, key: string): boolean {
    return this.set(target, key);
  }

  has(_target: Container, key: string): boolean {
    return key in this.trackedData();
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.trackedData());
  }

  getOwnPropertyDescriptor(_target: Container, key: string): PropertyDescriptor | undefined {
    const data = this.trackedData();
    if (!Object.hasOwn(data, key)) return;
    // A proxy must describe an array's `length` as its target does.
    const isOrdinary = !this.isList || key !== 'length';
    const value = this.wrap(key, data[key]);
    return { value, writable: true, enumerable: isOrdinary, configurable: isOrdinary };
  }

  // Both are refused: they would change the empty target, which limits what the traps may return.
  defineProperty(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }
}

export const createView = (store: Store): Container => new ViewHandler(store, [], false).view;
