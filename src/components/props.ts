// A component's props: read-only, and reactive key by key.
import { checks } from '../core/checks';
import { IS_DEVELOPMENT } from '../core/development';
import type { Dictionary } from '../core/values';
import { isTracking, Source, track, trigger } from '../reactive/graph';

type Handler = (...args: unknown[]) => unknown;

const isHandler = (name: string, value: unknown): boolean =>
  typeof value === 'function' && name.startsWith('on');

/** Stands for the set of names. */
const NAMES = /* @__PURE__ */ Symbol();

function refuseWrite(_values: unknown, name: PropertyKey): never {
  throw new TypeError(
    `Cannot change the prop "${String(name)}": props are read-only. ` +
      'Copy it into reactive state, or let the parent change it.',
  );
}

/** The handler of the proxy that a set-up gets, so a row needs no closures for its traps. */
export class Props implements ProxyHandler<Dictionary> {
  readonly proxy: Dictionary;
  private readonly values: Dictionary;
  /** Made by the first tracked read, since a set-up often reads its props only once. */
  private sources?: Map<PropertyKey, Source>;
  /** For each `on…` prop that was read, a function that calls its latest value. */
  private stableHandlers?: Dictionary<Handler>;

  constructor(given: object | undefined) {
    this.values = { ...given };
    this.proxy = new Proxy(this.values, this);
  }

  /** Takes the parent's latest values, and tells the readers of those that differ. */
  update(given: Dictionary = {}): void {
    const { values, sources } = this;
    for (const name in values) {
      if (name in given) continue;
      delete values[name];
      trigger(sources?.get(name));
      trigger(sources?.get(NAMES));
    }
    for (const name in given) {
      const value = given[name];
      const previous = values[name];
      const isNew = previous === undefined && !(name in values);
      if (!isNew && Object.is(value, previous)) continue;
      values[name] = value;
      if (IS_DEVELOPMENT) checks.keyChanged?.(values, name);
      if (isNew) trigger(sources?.get(NAMES));
      if (!isHandler(name, value) || !isHandler(name, previous)) trigger(sources?.get(name));
    }
  }

  get(values: Dictionary, name: string | symbol): unknown {
    if (typeof name === 'symbol') return undefined;
    if (IS_DEVELOPMENT) checks.propRead?.(values, name);
    this.track(name);
    if (!isHandler(name, values[name])) return values[name];
    return ((this.stableHandlers ??= {})[name] ??= function (this: unknown, ...args) {
      return (values[name] as Handler | undefined)?.apply(this, args);
    });
  }

  has(values: Dictionary, name: string | symbol): boolean {
    this.track(NAMES);
    return name in values;
  }

  ownKeys(values: Dictionary): string[] {
    this.track(NAMES);
    return Object.keys(values);
  }

  /** An assignment ends here too, since the proxy has no `set` trap. */
  defineProperty(values: Dictionary, name: string | symbol): boolean {
    return refuseWrite(values, name);
  }

  deleteProperty(values: Dictionary, name: string | symbol): boolean {
    return refuseWrite(values, name);
  }

  private track(name: PropertyKey): void {
    if (!isTracking()) return;
    this.sources ??= new Map();
    let source = this.sources.get(name);
    if (source === undefined) this.sources.set(name, (source = new Source()));
    track(source);
  }
}
