// What a form field holds, and whether the user has changed it.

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

/** What the field's markup says. */
export function readDefault(field: Field): FieldState {
  if (!isSelect(field)) return isTickable(field) ? field.defaultChecked : field.defaultValue;
  const options = [...field.options];
  const marked = options.filter((option) => option.hasAttribute('selected'));
  // A drop-down with no marked option shows the first that can be chosen.
  const fallback = field.size > 1 ? undefined : options.find((option) => !option.disabled);
  return (field.multiple ? marked : [marked.pop() ?? fallback]).flatMap((o) => o?.value ?? []);
}

/** Writes only what differs, since any write moves the caret. */
export function writeField(field: Field, state: FieldState): void {
  if (isSelect(field)) {
    const chosen = [state].flat();
    if (field.multiple) {
      for (const option of field.options) option.selected = chosen.includes(option.value);
    } else if (field.value !== chosen[0] || field.selectedIndex < 0) {
      field.value = chosen[0] as string;
    }
  } else if (typeof state === 'boolean') {
    (field as HTMLInputElement).checked = state;
  } else if (field.value !== state && (field.type !== 'file' || !state)) {
    field.value = state as string;
  }
}

export const isEdited = (field: Field): boolean =>
  String(readField(field)) !== String(readDefault(field));

export const resetField = (field: Field): void => writeField(field, readDefault(field));
