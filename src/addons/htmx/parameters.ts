// A request's values, as a `FormData` that pages also treat as a plain object.
import { inherited } from './attributes';
import type { Parameters, Values } from './types';

/** A list repeats the name, and any other object is written as JSON. */
function append(data: FormData, name: string, value: Values): void {
  if (typeof value?.forEach === 'function') value.forEach((item: Blob) => data.append(name, item));
  else if (typeof value === 'object' && !(value instanceof Blob)) {
    data.append(name, JSON.stringify(value));
  } else data.append(name, value as Blob);
}

export function setValue(data: FormData, name: string, value: unknown): true {
  data.delete(name);
  append(data, name, value as Values);
  return true;
}

/** A `FormData` is given back as it is, so later changes to it count. */
export function toFormData(values: Values): FormData {
  if (values instanceof FormData) return values;
  const data = new FormData();
  for (const [name, value] of Object.entries(values)) append(data, name, value);
  return data;
}

/** Puts values in the place of those with the same names. */
export function override(data: FormData, values: Values): FormData {
  const winners = toFormData(values);
  for (const name of winners.keys()) data.delete(name);
  for (const [name, value] of winners) data.append(name, value);
  return data;
}

/** A name that is repeated has an array. */
export function toObject(data: FormData): Values {
  const read = (name: string): unknown => {
    const values = data.getAll(name);
    return values.length > 1 ? values : values[0];
  };
  return Object.fromEntries([...new Set(data.keys())].map((name) => [name, read(name)]));
}

/** htmx puts quotes around what is left of an object in a list. */
const encode = (part: FormDataEntryValue): string =>
  encodeURIComponent(part === '[object Object]' ? `"${part}"` : `${part}`);

export const urlEncode = (data: FormData): string =>
  [...data].map((pair) => pair.map(encode).join('=')).join('&');

function readParameter(data: FormData, name: string | symbol): unknown {
  const member = Reflect.get(data, name);
  if (typeof member === 'function') return member.bind(data);
  if (typeof name === 'symbol') return member;
  if (name === 'toJSON') return () => Object.fromEntries(data);
  const values = data.getAll(name);
  if (values.length < 2) return values[0];
  return new Proxy(values, {
    set: (list, key, value) => Reflect.set(list, key, value) && setValue(data, name, list),
  });
}

export const asParameters = (data: FormData): Parameters =>
  new Proxy(data, {
    get: readParameter,
    set: setValue,
    deleteProperty(_, name: string) {
      data.delete(name);
      return true;
    },
    ownKeys: () => Object.keys(Object.fromEntries(data)),
    getOwnPropertyDescriptor: (_, name) =>
      typeof name === 'string' && data.has(name)
        ? { value: data.getAll(name).at(-1), configurable: true, enumerable: true, writable: true }
        : undefined,
  });

/** Applies `hx-params`. */
export function filterValues(data: FormData, element: Element): FormData {
  const rule = inherited(element, 'hx-params') ?? '*';
  if (rule === '*') return data;
  const list = rule.replace(/^not /, '');
  const names = rule === 'none' ? [] : list.split(',').map((name) => name.trim());
  if (list !== rule) {
    for (const name of names) data.delete(name);
    return data;
  }
  const kept = new FormData();
  for (const name of names) append(kept, name, data.getAll(name));
  return kept;
}
