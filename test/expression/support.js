import { runInNewContext } from 'node:vm';
import { appScope } from '../../src/expression';

/** The scope of an island with this data. */
export const scopeWith = (data = {}, { outer, ...app } = {}) =>
  appScope(
    { name: 'test', data, state: {}, methods: {}, filters: {}, allowBuiltins: [], ...app },
    { isIsland: true, outer },
  );

/** A value as text, whichever realm made it. An error counts only by its kind. */
export function describeValue(value, depth = 0) {
  if (typeof value === 'function') return 'function';
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Error') return value.name;
  if (tag === 'RegExp') return String(value);
  if (depth > 4) return tag;
  const entries = Object.entries(Object.getOwnPropertyDescriptors(value)).map(
    ([key, property]) =>
      `${key}: ${'value' in property ? describeValue(property.value, depth + 1) : 'accessor'}`,
  );
  return `${tag} { ${entries.join(', ')} }`;
}

/** What a program returns or throws, and what it logs on the way. */
export async function outcomeOf(run, data) {
  const logged = [];
  const log = (value) => (logged.push(describeValue(value)), value);
  const ending = await Promise.resolve()
    .then(() => run({ ...structuredClone(data), log }))
    .then(
      (value) => `returned ${describeValue(value)}`,
      (error) => `threw ${describeValue(error)}`,
    );
  return { ending, logged };
}

/** Runs the statements as the engine does in an async function. The data are its globals. */
export const runInEngine = (text, data, isStrict = true) =>
  runInNewContext(`(async function () { ${isStrict ? "'use strict';" : ''}\n${text}\n})()`, data);
