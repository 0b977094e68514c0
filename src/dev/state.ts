// Checks how views use reactive state.
import { isObject } from '../core/values';
import { isTracking } from '../reactive/graph';
import { nextTick } from '../reactive/scheduler';
import { PartValue, type Mounted } from '../vdom/mounted';
import { afterRender } from '../vdom/render';
import { holeSources } from './hole-sources';
import { warn } from './messages';
import { drawings, runningView, sourceAt } from './positions';

/** By key, the latest plain value that was read where nothing follows it, as destructuring does. */
const copies = new Map<string, { target: WeakRef<object>; value: unknown }>();

/** For each object, by key, a view that shows a copy of that key's value. */
const shownCopies = new WeakMap<object, Map<unknown, WeakRef<Mounted>>>();

export function noteRead(target: object, key: unknown): void {
  const m = runningView();
  if (m && isTracking()) drawings.get(m)!.read.add(target);
  noteCopy(target, key);
}

export function noteCopy(target: object, key: unknown): void {
  if (typeof key !== 'string' || Array.isArray(target)) return;
  const value: unknown = Object.getOwnPropertyDescriptor(target, key)?.value;
  if (isTracking() || value === undefined || isObject(value) || !/^[a-z_$][\w$]*$/i.test(key)) {
    copies.delete(key);
  } else copies.set(key, { target: new WeakRef(target), value });
}

/** The variables that a view's holes show, and that the view itself does not declare. */
function outerVariables(m: Mounted, { source, input }: PartValue): [string, unknown?][] {
  const text = sourceAt(m);
  const holes = holeSources(source as TemplateStringsArray, text) ?? [];
  const head = text.slice(0, text.indexOf('`'));
  const readsNothing = !drawings.get(m)!.read.size;
  return holes.flatMap((hole, index): [string, unknown?][] => {
    const isBare = /^[\w$]+$/.test(hole);
    // In a longer expression the value cannot confirm the guess.
    if (!isBare && (!readsNothing || /=>|`|\bfunction\b/.test(hole))) return [];
    const names = hole.replace(/(["']).*?\1/g, '').match(/(?<![\w$.])[\w$]+/g) ?? [];
    return names
      .filter((name) => !head.split(/[^\w$]+/).includes(name))
      .map((name) => (isBare ? [name, (input as unknown[])[index]] : [name]));
  });
}

/** Notes the copies that a view shows. They are a mistake only once the state changes. */
export function noteShownCopies(m: Mounted, result: unknown): void {
  if (!copies.size || !(result instanceof PartValue) || !Array.isArray(result.source)) return;
  for (const [name, ...shown] of outerVariables(m, result)) {
    const copy = copies.get(name);
    const target = copy?.target.deref();
    if (!target || (shown.length && shown[0] !== copy!.value)) continue;
    shownCopies.set(target, (shownCopies.get(target) ?? new Map()).set(name, new WeakRef(m)));
  }
}

export function checkChange(target: object, key: unknown): void {
  const writer = runningView();
  if (writer) {
    const what = Array.isArray(target) ? 'a reactive array' : `"${String(key)}" in reactive state`;
    const advice = Array.isArray(target)
      ? 'Sort or change a copy, such as [...items].'
      : 'Move the write to a handler or an effect, or derive the value with computed().';
    const text = `The view changes ${what} while it renders, which can make it render again without end. ${advice}`;
    afterRender(() => warn(text, undefined, writer));
  }
  const reader = shownCopies.get(target)?.get(key)?.deref();
  if (!reader?.part) return;
  const { result } = drawings.get(reader)!;
  // A view that is drawn again for this change has a new copy.
  void nextTick().then(() => {
    if (!reader.part || showsOtherValues(result, drawings.get(reader)!.result)) return;
    const name = String(key);
    warn(
      `"${name}" has changed, but the view shows a copy that was destructured or read outside it, and does not follow it. Read it inside the view, as in \${state.${name}} or \${props.${name}}.`,
      undefined,
      reader,
    );
  });
}

/** Whether a later result has other text or numbers in its holes. Handlers are new each time. */
function showsOtherValues(before: unknown, after: unknown): boolean {
  const [old, now] = [before, after].map((result) => [(result as PartValue | null)?.input].flat());
  return old.some((value, index) => Object(value) !== value && value !== now[index]);
}

export function checkEffect(): void {
  const m = runningView();
  if (!m) return;
  const drawing = drawings.get(m)!;
  drawing.hasEffect = true;
  if (!drawing.hadEffect) return;
  const text =
    "Each render of the view makes a new effect, watcher or resource, and the old ones keep running. Make it once: in a component's set-up, or outside the view.";
  afterRender(() => warn(text, undefined, m));
}
