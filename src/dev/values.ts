// Checks the values that a view puts in its holes, and the keys of its lists.
import { isFunction, isPlainObject, type Dictionary } from '../core/values';
import { eachPart } from '../vdom/each';
import type { Mounted } from '../vdom/mounted';
import { afterRender } from '../vdom/render';
import { holeSources } from './hole-sources';
import { describeElement, warn } from './messages';
import { drawings, sourceAt } from './positions';
import { keepsErrors } from '../vdom/view-names';

export function checkAttribute(element: Element, name: string, value: unknown, m: Mounted): void {
  if (!isPlainObject(value)) return;
  if (name === 'class') checkClasses(element, value, m);
  // A simulated DOM, as in a test, may have no `CSS`.
  else if (name === 'style' && isFunction(globalThis.CSS?.supports)) checkStyle(element, value, m);
}

function checkClasses(element: Element, value: Dictionary, m: Mounted): void {
  const key = Object.keys(value).find((each) => isFunction(value[each]));
  if (key === undefined) return;
  const text = `The class "${key}" of ${describeElement(element)} is given a function, so it is always on. Call the function, or make the whole value one: class=\${() => ({ … })}.`;
  afterRender(() => warn(text, element, m));
}

function checkStyle(element: Element, value: Dictionary, m: Mounted): void {
  for (const [key, item] of Object.entries(value)) {
    const property = key.replace(/[A-Z]/g, '-$&').toLowerCase();
    const isNumber =
      typeof item === 'number' || (typeof item === 'string' && /^[\d.]+$/.test(item));
    if (!isNumber || CSS.supports(property, `${item}`)) continue;
    const unit = ['px', 'ms', 'deg'].find((each) => CSS.supports(property, item + each));
    const text = `The style "${key}" of ${describeElement(element)} is a number with no unit, which the browser ignores. Add one, as in ${key}: '${item}${unit}'.`;
    if (unit) afterRender(() => warn(text, element, m));
  }
}

/** A call, such as `save(item)`, and no function or choice that holds one. */
const CALL = /^[\w$.]+\([^]*\)$/;

/** A handler may be left out, so `undefined` is a mistake only where the view's source shows a call. */
export function checkListener(element: Element, value: unknown, m: Mounted, index = -1): void {
  if (typeof value === 'function' || value === null || !Array.isArray(m.type) || index < 0) return;
  const strings = m.type as unknown as TemplateStringsArray;
  let written: string | undefined;
  for (let at: Mounted | null = m; at && !written; at = at.parent) {
    written = holeSources(strings, sourceAt(at))?.[index];
  }
  const isCall = !!written && CALL.test(written);
  if (value === undefined ? !isCall : value === false) return;
  const name = /(\S+?)\s*=\s*["']?$/.exec(strings[index])?.[1];
  const call = isCall ? written : 'handler()';
  const text = `${name}=\${${call}} calls the handler during the render, and gives ${describeElement(element)} its result. Pass a function: ${name}=\${() => ${call}}.`;
  afterRender(() => warn(text, element, m));
}

/** What to do about errors that every build reports, by their message. */
const ADVICE: [RegExp, string][] = [
  [
    /^Cannot render this Promise/,
    'A promise cannot be a child, so a view cannot be async either. Make a resource(() => promise) outside the view, and show its value.',
  ],
  [
    /^Cannot render this Object: it is no/,
    'A plain object cannot be a child. Show one of its properties, or JSON.stringify(object).',
  ],
  [
    /^Cannot change the prop (".*"):/,
    'The prop $1 was written to, but props are read-only. Copy it into reactive state, or call a handler prop so that the parent changes it.',
  ],
];

export function adviseOnError(error: Error, element?: Element, m?: Mounted): void {
  if (m && keepsErrors(m) && !ADVICE.some(([pattern]) => pattern.test(error.message))) {
    afterRender(() => warn(`Its view has failed: ${error.message}`, element, m));
  }
  for (const [pattern, advice] of ADVICE) {
    const match = pattern.exec(error.message);
    if (match)
      afterRender(() =>
        warn(
          advice.replace('$1', () => match[1]),
          element,
          m,
        ),
      );
  }
}

function checkKeys(list: Mounted): void {
  const seen = new Set<unknown>();
  for (const row of list.children ?? []) {
    const { key } = row;
    if (key === undefined && list.part === eachPart && drawings.get(row)?.view) {
      const advice =
        'Return what tells the items apart, such as item.id, and see that each item has it.';
      return warn(
        `The key function of each() gave undefined, so rows are matched by position. ${advice}`,
        undefined,
        row,
      );
    }
    if (key != null && seen.has(key)) {
      return warn(
        `Two rows of a list have the key "${String(key)}", so one may get the other's elements. Give each item a key of its own.`,
        undefined,
        row,
      );
    }
    seen.add(key);
  }
}

const changedLists = new Set<Mounted>();

/** Checks the list, if any, that a new position is a row of: directly, or as a component with a key. */
export function checkListAround({ parent }: Mounted): void {
  const list = parent?.part === eachPart ? parent : parent?.key !== undefined && parent?.parent;
  if (!list || changedLists.has(list)) return;
  changedLists.add(list);
  afterRender(() => {
    changedLists.delete(list);
    if (list.part) checkKeys(list);
  });
}
