import { attempt } from '../core/errors';
import { isObject, type Dictionary } from '../core/values';
import { isFormField, isTickable, type Field } from '../dom/fields';
import { Effect, untracked } from '../reactive/graph';
import { ADOPTED, isCustomElement, wasEditedEarly } from '../vdom/bind';
import { createModel, MODEL_MODIFIERS, modelEvents, type Model } from '../vdom/model';
import type { Mounted } from '../vdom/mounted';
import { afterBindings, afterRender } from '../vdom/render';
import { createBinding, type Binding } from '../vdom/skeleton';
import { BindingValue } from '../vdom/spread';

/** The modifiers of `c-model`, for {@link bind}. */
export interface BindOptions {
  /** Stores on `change`, and not on each key. */
  lazy?: boolean;
  trim?: boolean;
  /** Stores a number, as `type="number"` does by itself. */
  number?: boolean;
  boolean?: boolean;
  /** Stores after this many milliseconds with no input. */
  debounce?: number;
  /** Stores at most once in this many milliseconds. */
  throttle?: number;
}

export type Bound = [object: object, key: PropertyKey, options: BindOptions];

/** One field's binding to a key. It has an effect of its own, so typing renders no view. */
class BoundField {
  private readonly model: Model;
  private readonly effect = new Effect(() => this.show(), Infinity);
  private readonly listener: (event: Event) => void;
  private isStopped = false;

  constructor(
    private readonly field: Field,
    private bound: Bound,
    m: Mounted,
  ) {
    const source = {
      read: () => (this.bound[0] as Dictionary)[this.bound[1] as string],
      write: (value: unknown) => this.write(value),
      // In a class component, this is what causes a pass.
      afterWrite: () => m.tree.afterHandler?.(m, undefined, false),
    };
    this.model = createModel(field, source, modifiersOf(bound[2]));
    this.listener = (event) =>
      attempt(() => untracked(() => this.model.hear(event)), 'handler', field);
    // Capturing, so that the field's own handlers see the new value.
    for (const type of modelEvents(field)) field.addEventListener(type, this.listener, true);
  }

  /** Text that waits to be stored belongs to the key that it was typed for. */
  moveTo(bound: Bound): void {
    if (bound[0] !== this.bound[0] || bound[1] !== this.bound[1]) untracked(this.model.flush);
    this.bound = bound;
  }

  /** Stores what the field holds. */
  take(): void {
    untracked(() => this.write(this.model.entered()));
  }

  show(): void {
    if (!this.isStopped) this.effect.read(this.model.show);
  }

  stop(): void {
    this.isStopped = true;
    attempt(() => untracked(this.model.flush), 'handler', this.field);
    for (const type of modelEvents(this.field))
      this.field.removeEventListener(type, this.listener, true);
    this.effect.stop();
    this.model.stop();
  }

  private write(value: unknown): void {
    const [object, key] = this.bound;
    (object as Dictionary)[key as string] = value;
  }
}

function modifiersOf(options: BindOptions): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (!MODEL_MODIFIERS.includes(name)) throw new TypeError(`bind() has no option "${name}".`);
    return typeof value === 'number' ? [name, `${value}`] : value ? name : [];
  });
}

function fieldBinding(node: Element): Binding {
  if (!isFormField(node) && !isCustomElement(node)) {
    throw new TypeError(`bind() belongs on a form field, not on <${node.localName}>.`);
  }
  return createBinding({
    node,
    isLate: true,
    write(field: Field, value: BindingValue<Bound> | undefined, previous, m) {
      if (!value) return previous;
      const bound =
        previous instanceof BoundField ? previous : new BoundField(field, value.input, m);
      bound.moveTo(value.input);
      // What the user entered before the page was hydrated goes into the data.
      const hasEdit = previous === ADOPTED && wasEditedEarly(field);
      // A box stands for its `value`, which may be written after this binding. A whole group of
      // radios is read before any of them is ticked.
      if (hasEdit) afterBindings(() => bound.take());
      if (hasEdit || isTickable(field)) afterRender(() => bound.show());
      else bound.show();
      return bound;
    },
    release: (bound: BoundField) => bound.stop(),
  });
}

/**
 * Binds a form field to a key of an object, both ways, by the rules of `c-model`.
 * @example
 * html`<input type="number" ${bind(order, 'quantity')}>`;
 */
export function bind<T extends object>(object: T, key: keyof T, options: BindOptions = {}): object {
  if (!isObject(object)) throw new TypeError(`bind(object, key) needs an object, not ${object}.`);
  return { bind: new BindingValue<Bound>(fieldBinding, [object, key, options]) };
}
