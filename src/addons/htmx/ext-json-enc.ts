// The extension `json-enc`: sends a body as JSON.
import { toObject } from './parameters';
import { extraValues } from './scripts';
import type { Extension, Values } from './types';

/** The values as an object, in which those from `hx-vals` have kept their types. */
function typedValues(data: FormData, extra: Values): Values {
  const values = toObject(data);
  for (const name in values) if (Object.hasOwn(extra, name)) values[name] = extra[name];
  return values;
}

export const jsonEncoding: Extension = {
  onEvent(name, { detail }) {
    if (name === 'htmx:configRequest') detail.headers['Content-Type'] = 'application/json';
  },
  encodeParameters: (_xhr, data, element) =>
    JSON.stringify(typedValues(data, extraValues(element))),
};
