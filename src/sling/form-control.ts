import { isFunction, isObject, type Dictionary } from '../core/values';
import { Source, track, trigger } from '../reactive/graph';
import { BehaviorSubject } from './subject';

/** Returns an error object such as `{ tooShort: true }`. Any other result means valid. */
export type Validator<T> = (value: T) => unknown;

/** A validated value. Views and effects that call its getters follow it. */
export interface FormControl<T> {
  getValue(): T;
  /** Stores the value, marks the control dirty, validates, then emits the value. */
  setValue(value: T): void;
  /** Replaces the validators and validates at once. */
  setValidators(validators: Validator<T>[]): void;
  /** Whether there are no errors. */
  getValid(): boolean;
  /** The error objects, in the validators' order. */
  getErrors(): Record<string, unknown>[];
  /** The first error object that has the key. */
  getError(key: string): Record<string, unknown> | null;
  getPristine(): boolean;
  getDirty(): boolean;
  /** Resets the dirty flag. The value and the errors stay. */
  setPristine(): void;
  /** The subject that emits the values. */
  getValueChanges(): BehaviorSubject<T>;
}

/**
 * Holds a value, which starts pristine and valid.
 * @example
 * const name = FormControl('');
 * name.setValidators([(text) => (text ? null : { required: true })]);
 */
export function FormControl<T>(initialValue: T): FormControl<T>;
export function FormControl<T = unknown>(): FormControl<T | null>;
export function FormControl(value: unknown = null): FormControl<unknown> {
  const changes = new Source();
  const values = BehaviorSubject(value);
  let validators: Validator<unknown>[] = [];
  let errors: Dictionary[] = [];
  let isDirty = false;

  const read = <T>(result: T): T => {
    track(changes);
    return result;
  };
  const validate = (): void => {
    trigger(changes);
    errors = validators.map((validator) => validator(value)).filter(isObject) as Dictionary[];
  };

  return {
    getValue: () => read(value),
    setValue(next) {
      value = next;
      isDirty = true;
      validate();
      values.next(next);
    },
    setValidators(list) {
      validators = list.filter(isFunction);
      validate();
    },
    getValid: () => read(!errors.length),
    getErrors: () => read([...errors]),
    getError: (key) => read(errors.find((error) => error[key] !== undefined) ?? null),
    getPristine: () => read(!isDirty),
    getDirty: () => read(isDirty),
    setPristine() {
      isDirty = false;
      trigger(changes);
    },
    getValueChanges: () => values,
  };
}
