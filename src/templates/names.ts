// What the names in an expression stand for.
import { isFunction, isObject, type Dictionary } from '../core/values';
import { logOnce } from './log';

/** What expressions need of an app. Any of it may be replaced at any time. */
export interface Host {
  name: string;
  data: Dictionary;
  state: object;
  methods: Dictionary;
  filters: Dictionary;
  allowBuiltins: string[];
}

/** One frame of a linked list: a pointer, or with no `pointer`, an app's own names. */
export interface Names {
  app: Host;
  pointer: string | undefined;
  value: unknown;
  outer: Names | undefined;
  /** In an island, `state` and `name` are not the app's. */
  isIsland: boolean;
  /** The key of the `c-for` row that this frame belongs to. */
  key: unknown;
}

/** Calls what a name or a member led to. A method comes with its app, to be passed first. */
export type Invoke = (names: Names, callee: unknown, self?: unknown, app?: Host) => unknown;

/** An app's own frame. For a nested island, `outer` is the names around its element. */
export const appNames = (
  app: Host,
  { isIsland = false, outer }: { isIsland?: boolean; outer?: Names } = {},
): Names => ({ app, pointer: undefined, value: undefined, outer, isIsland, key: undefined });

export const withPointer = (outer: Names, pointer: string, value: unknown): Names => ({
  app: outer.app,
  pointer,
  value,
  outer,
  isIsland: outer.isIsland,
  key: undefined,
});

/** The loop variables in scope, by name. */
export function pointersOf(names: Names | undefined): Dictionary {
  if (!names) return {};
  const pointers = pointersOf(names.outer);
  if (names.pointer && names.pointer !== '$refs') pointers[names.pointer] = names.value;
  return pointers;
}

/** `in` sees a class's getters, and subscribes to a reactive key that is not there yet. */
const has = (object: unknown, key: string): boolean =>
  isObject(object) && key in object && (!(key in Object.prototype) || Object.hasOwn(object, key));

const hasFunction = (table: Dictionary, key: string): boolean =>
  isFunction(table[key]) && has(table, key);

function holderOf(app: Host, name: string): object | undefined {
  if (hasFunction(app.methods, name)) return app.methods;
  if (name === 'data') return app;
  if (has(app.data, name)) return app.data;
  if (app.allowBuiltins.includes(name) && name !== 'eval' && name !== 'Function') return globalThis;
}

/** Reads a name, which calls it if it is a method. With `invoke`, hands it to that instead. */
export function resolve(names: Names, name: string, invoke?: Invoke): unknown {
  let value: unknown;
  let holder: object | undefined;
  let frame: Names | undefined = names;
  for (; frame; frame = frame.outer) {
    if (frame.pointer ? frame.pointer === name : (holder = holderOf(frame.app, name))) break;
  }
  if (frame) {
    const { app } = frame;
    value = holder ? (holder as Dictionary)[name] : frame.value;
    if (holder === app.methods) {
      return invoke
        ? invoke(names, value, holder, app)
        : (value as (app: Host) => unknown).call(holder, app);
    }
  } else if (!names.isIsland && (name === 'state' || name === 'name')) value = names.app[name];
  return invoke ? invoke(names, value, holder) : value;
}

/** The data that an assignment to the name goes to: the nearest that has the key, else the app's. */
export function dataFor(names: Names, name: string): Dictionary {
  for (let frame: Names | undefined = names; frame; frame = frame.outer) {
    if (frame.pointer === name || name === 'data') {
      throw new TypeError(`"${name}" cannot be assigned, only its members.`);
    }
    if (!frame.pointer && has(frame.app.data, name)) return frame.app.data;
  }
  return names.app.data;
}

export function applyFilter(names: Names, name: string, value: unknown, place?: string): unknown {
  for (let frame: Names | undefined = names; frame; frame = frame.outer) {
    const { app } = frame;
    if (hasFunction(app.filters, name)) {
      return (app.filters[name] as (app: Host, value: unknown) => unknown)(app, value);
    }
  }
  logOnce(names.app, `${place}: Unknown filter "${name}"`);
  return value;
}
