// Reads and writes what a form field holds.
import { copyAttribute } from './nodes';

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The text of a field, whether a box is ticked, or the values chosen in a select. */
export type FieldState = string | boolean | string[];

export const FIELDS = 'input,textarea,select';

export const isFormField = ({ localName }: Element): boolean =>
  /^(input|textarea|select)$/.test(localName);

export const isSelect = (field: Element): field is HTMLSelectElement =>
  field.localName === 'select';

export const isTickable = (
  field: Element,
): field is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  /^(checkbox|radio)$/.test((field as Field).type);

export function readField(field: Field): FieldState {
  if (isSelect(field)) return [...field.options].flatMap((o) => (o.selected ? o.value : []));
  return isTickable(field) ? field.checked : field.value;
}

/** The browser cleans a value up by its type: `#FF0000` becomes `#ff0000`, and an empty range `50`. */
function valueAfterReset(field: HTMLInputElement | HTMLTextAreaElement): string {
  const copy = document.createElement(field.localName as 'input');
  for (const name of ['min', 'max', 'step', 'multiple', 'alpha', 'colorspace', 'type']) {
    copyAttribute(copy, field, name);
  }
  // A range counts its steps from the attribute.
  copy.defaultValue = field.defaultValue;
  if (field.type !== 'file') copy.value = field.defaultValue;
  return copy.value;
}

/** What the field would hold after its form was reset. */
export function readDefault(field: Field): FieldState {
  if (isTickable(field)) return field.defaultChecked;
  if (!isSelect(field)) {
    return field.value === field.defaultValue ? field.value : valueAfterReset(field);
  }
  const options = [...field.options];
  const marked = options.filter((option) => option.hasAttribute('selected'));
  // A drop-down with no marked option shows the first that can be chosen.
  const fallback =
    field.size > 1
      ? undefined
      : options.find((option) => !option.closest('option[disabled],optgroup[disabled]'));
  return (field.multiple ? marked : [marked.pop() ?? fallback]).flatMap((o) => o?.value ?? []);
}

/** Writes only what differs, since any write moves the caret. */
export function writeField(field: Field, state: FieldState): void {
  if (isSelect(field)) {
    const chosen = [state].flat();
    if (field.multiple) {
      const values = new Set(chosen);
      for (const option of [...field.options]) {
        if (option.selected !== values.has(option.value)) option.selected = !option.selected;
      }
    } else if (field.value !== chosen[0] || field.selectedIndex < 0) {
      field.value = chosen[0] as string;
    }
  } else if (typeof state === 'boolean') {
    (field as HTMLInputElement).checked = state;
  } else if (field.value !== state && (field.type !== 'file' || !state)) {
    field.value = state as string;
  }
}

export const isSameState = (a: FieldState, b: FieldState): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** Whether the field holds something else than its markup says. */
export const isEdited = (field: Field): boolean =>
  !isSameState(readField(field), readDefault(field));

export const resetField = (field: Field): void => writeField(field, readDefault(field));
