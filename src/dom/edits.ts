// Which fields hold something of the user's, which an update must not overwrite.
import type { Dispose } from '../core/owner';
import { isEdited, isFormField, isSameState, isSelect, readField, writeField } from './fields';
import type { Field, FieldState } from './fields';

/** Fields that the user has changed, until a reset or a morph makes them agree with their markup. */
const touched = new WeakSet<EventTarget>();

/** What the fields of each form held when it was last sent. */
const sentStates = new WeakMap<HTMLFormElement, Map<Field, FieldState>>();

// The getter is called on the prototype, since a control named "elements" hides the form's own.
const fieldsOf = (form: HTMLFormElement): Field[] =>
  [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Field>)].filter(
    isFormField,
  );

export const noteInput = (field: EventTarget): unknown => touched.add(field);

export const forgetEdit = (field: Field): unknown => touched.delete(field);

export function noteReset(form: EventTarget): void {
  if (!(form instanceof HTMLFormElement)) return;
  fieldsOf(form).forEach(forgetEdit);
  // Whatever is entered after a reset has not been sent, even if it is the same text.
  sentStates.get(form)?.clear();
}

/** Whether the field differs from its markup, or the user has changed it and then changed it back. */
export const holdsEdit = (field: Field): boolean => touched.has(field) || isEdited(field);

/**
 * Call it when a form's values are read for a request. The reply's morph then keeps whatever the
 * user enters from now on.
 * @returns A function to call if the request fails, since the values then count as not sent.
 */
export function markSent(form: HTMLFormElement): Dispose {
  const states = new Map(fieldsOf(form).map((field) => [field, readField(field)]));
  sentStates.set(form, states);
  return () => void (sentStates.get(form) === states && sentStates.delete(form));
}

/** Whether the field still holds what was last sent. */
export function isAsSent(field: Field): boolean {
  const sent = sentStates.get(field.form!)?.get(field);
  return sent !== undefined && isSameState(sent, readField(field));
}

export const isChangedSinceSent = (field: Field): boolean =>
  sentStates.has(field.form!) && !isAsSent(field) && holdsEdit(field);

/** Gives a copy of a field all that the field holds. `cloneNode` leaves out choices and files. */
export function copyField(field: Field, copy: Field): void {
  if (isSelect(field)) {
    const { options } = copy as HTMLSelectElement;
    if (!field.multiple) (copy as HTMLSelectElement).selectedIndex = field.selectedIndex;
    else {
      [...field.options].forEach(({ selected }, index) => {
        if (options[index] && options[index].selected !== selected)
          options[index].selected = selected;
      });
    }
  } else if (field.type === 'file') {
    (copy as HTMLInputElement).files = (field as HTMLInputElement).files;
  } else if (!isSameState(readField(field), readField(copy))) writeField(copy, readField(field));
  if (touched.has(field)) touched.add(copy);
}
