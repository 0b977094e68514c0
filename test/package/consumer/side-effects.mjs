// Loads the package in the way that the argument names, and prints whatever that touched.
import { createHook } from 'node:async_hooks';
import { createRequire } from 'node:module';

const touched = [];

for (const name of [
  'window',
  'document',
  'location',
  'history',
  'navigator',
  'Node',
  'Element',
  'HTMLElement',
  'MutationObserver',
  'XMLHttpRequest',
  'trustedTypes',
]) {
  const get = () => void touched.push(`read ${name}`);
  Object.defineProperty(globalThis, name, { get, configurable: true });
}

const builtIns = {
  globalThis,
  Object: Object.prototype,
  Array: Array.prototype,
  Promise: Promise.prototype,
};
const survey = () =>
  Object.entries(builtIns).flatMap(([owner, object]) =>
    Reflect.ownKeys(object).map((key) => {
      const { get, value } = Object.getOwnPropertyDescriptor(object, key);
      return [`${owner} ${String(key)}`, get ?? value];
    }),
  );

createHook({
  init: (_, type) =>
    /Timeout|Immediate|Microtask|MESSAGEPORT/.test(type) && touched.push(`started ${type}`),
}).enable();

const before = new Map(survey());
await (process.argv[2] === 'import'
  ? import('blockframe')
  : createRequire(import.meta.url)('blockframe'));
for (const [name, value] of survey()) {
  if (!before.has(name) || !Object.is(before.get(name), value)) touched.push(`set ${name}`);
}
console.log(JSON.stringify(touched));
