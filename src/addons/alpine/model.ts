// `x-model` and `x-modelable`.
import { onMorph } from 'blockframe';
import type { Use } from './attributes';
import { isCheckbox, isRadio, orEmpty, setChecked, setValue } from './bind';
import { findClosest, type AlpineElement } from './elements';
import { assignerOf, evaluateLater, valueOf } from './evaluation';
import { beforeSubmit, listen, paced } from './on';
import { entangle, nextTick } from './reactivity';
import type { Directive } from './tree';
import type { Accessor, Any } from './types';

function toBoolean(text: string): boolean | null {
  return text ? !/^(0|false|off|no)$/.test(text) : null;
}

/** Applies `.number` and `.boolean`. Text that is no number stays text. */
function convert(use: Use, text: Any): unknown {
  if (!use.has('number')) return use.has('boolean') && text !== false ? toBoolean(text) : text;
  const number = text ? parseFloat(text) : null;
  return Number.isNaN(number) ? text : number;
}

/** The value for the data, given what it holds now. */
function readField(use: Use, field: Any, current: Any): unknown {
  const element: Any = use.element;
  if (isCheckbox(element)) {
    if (!Array.isArray(current)) return field.checked;
    const item = convert(use, field.value);
    if (!field.checked) return current.filter((other) => other != item);
    return current.includes(item) ? current : [...current, item];
  }
  if (element.localName === 'select' && element.multiple)
    return [...field.selectedOptions].map(({ value, text }) => convert(use, value || text));
  if (isRadio(element) && !field.checked) return current === '' ? convert(use, current) : current;
  const value = convert(use, field.value);
  return use.has('trim') && !use.has('number') && typeof value === 'string' ? value.trim() : value;
}

function writeField(field: Any, value: Any): void {
  if (isCheckbox(field)) setChecked(field, value);
  else if (!isRadio(field)) setValue(field, value);
  else
    field.checked =
      typeof value === 'boolean' ? toBoolean(field.value) === value : field.value == value;
}

const isAccessor = (value: Any): value is Accessor =>
  typeof value?.get === 'function' && typeof value.set === 'function';

/** The place that the expression names, or the `{ get, set }` that it gives. */
function modelOf(element: AlpineElement, use: Use): Accessor {
  const { expression } = use;
  const at = use.has('parent') ? findClosest(element, (each) => each !== element)! : element;
  const read = evaluateLater(at, expression);
  let assign: (value: unknown) => void;
  return {
    get() {
      const value = valueOf(read);
      return isAccessor(value) ? value.get() : value;
    },
    set(value) {
      const current = valueOf(read);
      if (isAccessor(current)) return current.set(value);
      assign ??= assignerOf(at, typeof expression === 'string' ? expression : current);
      assign(value);
    },
  };
}

/** The events after which the data takes the field's value. */
function eventsOf(field: Any, use: Use): string[] {
  const asked = [
    (use.has('change') || use.has('lazy')) && 'change',
    use.has('blur') && 'blur',
    use.has('enter') && 'keydown',
  ].filter((type) => type !== false);
  const isChoice = field.localName === 'select' || /^(checkbox|radio)$/.test(field.type);
  return asked.length ? asked : [isChoice ? 'change' : 'input'];
}

/** For each element with a model: stops its listeners, and gives the model for `x-modelable`. */
const handOvers = new WeakMap<Element, () => Accessor>();

function followForm(form: HTMLFormElement, use: Use, take: () => void): void {
  // The fields have their defaults only after the event.
  const onReset = (): unknown => nextTick(take);
  form.addEventListener('reset', onReset);
  use.cleanup(() => form.removeEventListener('reset', onReset));
  if (!use.has('blur')) return;
  const waiting = beforeSubmit.get(form) ?? new Set();
  beforeSubmit.set(form, waiting.add(take));
  use.cleanup(() => waiting.delete(take));
}

function startModel(element: AlpineElement, use: Use): void {
  const field: Any = element;
  const model = modelOf(element, use);
  const setWithModifiers = paced(use, model.set);
  const take = (source = field): void => model.set(readField(use, source, model.get()));
  const show = (): void => element._x_forceModelUpdate!(model.get());
  if (field.type === 'radio' && typeof use.expression === 'string' && !field.hasAttribute('name'))
    field.name = use.expression;

  const stops = eventsOf(field, use).map((type) =>
    listen(use, type, (event) => {
      if (event instanceof CustomEvent) model.set(event.detail ?? (event.target as Any).value);
      else take(event.target);
    }),
  );
  handOvers.set(element, () => {
    for (const stop of stops) stop();
    return { get: model.get, set: setWithModifiers };
  });
  if (field.form) followForm(field.form, use, () => take());
  if (use.has('fill')) {
    const value = model.get();
    const isList = isCheckbox(field) ? Array.isArray(value) : field.type === 'select-multiple';
    if (isList || value == null || value === '') take();
  }

  element._x_model = { ...model, setWithModifiers };
  element._x_forceModelUpdate = (value) => writeField(field, orEmpty(value, use.expression));
  if (field.localName === 'select') {
    // The option for the value may come later, as from an `x-for`.
    const observer = new MutationObserver(show);
    observer.observe(element, { childList: true, subtree: true });
    use.cleanup(() => observer.disconnect());
  }
  // What the user is typing may not have reached the data yet.
  use.cleanup(onMorph(element, () => element.matches(':focus:read-write') || show()));
  use.effect(() => {
    if (use.has('unintrusive') && document.activeElement === element) model.get();
    else show();
  });
}

export const model: Directive = { start: startModel };

export const modelable: Directive = {
  start(element, use) {
    const read = evaluateLater(element, use.expression);
    const inner = { get: () => valueOf(read), set: assignerOf(element, use.expression) };
    // The `x-model` may be one that starts later, from an object.
    queueMicrotask(() => {
      const outer = handOvers.get(element)?.();
      if (outer) use.cleanup(entangle(outer, inner));
    });
  },
};
