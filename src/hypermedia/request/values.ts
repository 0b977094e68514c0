// The names and values that a request carries.
import { isPlainObject } from '../../core/values';
import { FIELDS, isSelect, isTickable, type Field } from '../../dom/fields';
import { findAll, is } from '../../dom/nodes';
import { isField, isForm } from '../elements';
import type { Outgoing } from './outgoing';

function valuesOfField(field: Field): FormDataEntryValue[] {
  if (isSelect(field)) {
    return [...field.selectedOptions].flatMap((each) => (is(each, ':disabled') ? [] : each.value));
  }
  if (isTickable(field) && !field.checked) return [];
  const { files } = field as HTMLInputElement;
  if (field.type === 'file') return files!.length ? [...files!] : [new File([], '')];
  return [field.value];
}

/** The fields' values. Those outside a form follow the rules for those inside one. */
function readFields({ source, button }: Outgoing): FormData {
  if (isForm(source)) return new FormData(source, button);
  const data = new FormData();
  for (const field of source ? findAll<Field>(source, FIELDS) : []) {
    if (!field.name || !isField(field) || is(field, ':disabled')) continue;
    for (const value of valuesOfField(field)) data.append(field.name, value);
  }
  if (button?.name) data.append(button.name, button.value);
  return data;
}

/** Lists the values by name. A name that is repeated, or ends in `[]`, has an array. */
export function groupByName(entries: Iterable<[string, unknown]>): Map<string, unknown> {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    if (!groups.get(name)?.push(value)) groups.set(name, [value]);
  }
  return new Map(
    [...groups].map(([name, all]) => [name, all.length > 1 || name.endsWith('[]') ? all : all[0]]),
  );
}

function asFieldValue(value: unknown): string | Blob {
  if (value instanceof Blob) return value;
  if (value instanceof Date) return value.toJSON();
  return isPlainObject(value) || Array.isArray(value) ? JSON.stringify(value) : `${value}`;
}

/** In further values, an array repeats its name, an object is JSON, and `null` is left out. */
export function toFormData(outgoing: Outgoing): FormData {
  const data = readFields(outgoing);
  for (const name of outgoing.values.keys()) data.delete(name);
  for (const [name, value] of outgoing.values) {
    for (const item of [value].flat()) if (item != null) data.append(name, asFieldValue(item));
  }
  return data;
}

/** Further values keep their types. Throws if there is a file, which would be lost. */
export function toJson(data: FormData, { values }: Outgoing): string {
  const entries = [...data].filter(([name, value]) => {
    if (typeof value === 'string') return true;
    if (!value.name) return false;
    throw new Error(`The file in "${name}" cannot be sent as JSON. Send it by an ordinary form.`);
  });
  return JSON.stringify(Object.fromEntries([...groupByName(entries), ...values]));
}
