// Maps and Sets keep their content out of a proxy's reach, so their methods are replaced.
import { CONTENT, KEYS, triggerKey } from './keys';
import type { Access } from './proxies';
import { toRaw } from './raw';

/** A Set is handled as a Map from each item to itself. */
type Collection = Map<unknown, unknown> & Pick<Set<unknown>, 'add'>;
type Method = (this: Collection, ...args: never[]) => unknown;

export function collectionHandler(access: Access): ProxyHandler<Collection> {
  const { wrap, unwrap, trackKey, refuses } = access;

  /** A collection that was filled from reactive state may hold the proxy in place of the object. */
  const storedKey = (target: Collection, key: unknown): unknown =>
    [key, wrap(key), toRaw(key)].find((spelling) => target.has(spelling)) ?? unwrap(key);

  function store(view: Collection, key: unknown, value?: unknown): Collection {
    if (refuses?.(key)) return view;
    const target = toRaw(view);
    const stored = storedKey(target, key);
    const isNew = !target.has(stored);
    if (isNew || (target.get && !Object.is(unwrap(target.get(stored)), unwrap(value)))) {
      if (target.add) target.add(stored);
      else target.set(stored, unwrap(value));
      triggerKey(target, toRaw(stored), isNew);
    }
    return view;
  }

  const lookUp = (name: 'get' | 'has'): Method =>
    function (key: unknown) {
      const target = toRaw(this);
      trackKey(target, toRaw(key));
      return wrap(target[name](storedKey(target, key)));
    };

  const iterate = (name: 'keys' | 'values' | 'entries'): Method =>
    function* () {
      const target = toRaw(this);
      trackKey(target, name === 'keys' ? KEYS : CONTENT);
      for (const item of target[name]()) {
        yield name === 'entries' ? (item as unknown[]).map(wrap) : wrap(item);
      }
    };

  const methods: Record<PropertyKey, Method> = {
    get: lookUp('get'),
    has: lookUp('has'),
    keys: iterate('keys'),
    values: iterate('values'),
    entries: iterate('entries'),
    [Symbol.iterator]() {
      return this instanceof Map ? this.entries() : (this as Collection).values();
    },
    forEach(visit: (...args: unknown[]) => void, self: unknown) {
      for (const [key, value] of this.entries()) visit.call(self, value, key, this);
    },
    set(key: unknown, value: unknown) {
      return store(this, key, value);
    },
    add(item: unknown) {
      return store(this, item);
    },
    delete(key: unknown) {
      if (refuses?.(key)) return false;
      const target = toRaw(this);
      const wasThere = target.delete(storedKey(target, key));
      if (wasThere) triggerKey(target, toRaw(key), true);
      return wasThere;
    },
    clear() {
      for (const key of [...toRaw(this).keys()]) this.delete(key);
    },
    getOrInsert(key: unknown, value: unknown) {
      return (this.has(key) ? this : this.set(key, value)).get(key);
    },
    getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown) {
      return (this.has(key) ? this : this.set(key, compute(key))).get(key);
    },
  };

  return {
    get(target, key, view) {
      if (key === 'size') trackKey(target, KEYS);
      const member = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      if (Object.hasOwn(methods, key)) return methods[key];
      // `union` and its kin only read, and need a real Set.
      return target instanceof Set && Object.hasOwn(Set.prototype, key)
        ? member.bind(new Set(view))
        : member;
    },
  };
}
