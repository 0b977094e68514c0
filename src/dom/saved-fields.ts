// What the user entered in fields that rows, conditions or components rendered. A saved page has
// only the server's markup in their place, so it is kept apart until they are rendered again.
import { holdsEdit, noteInput } from './edits';
import { readField, writeField, type Field, type FieldState } from './fields';

export type SavedFields = Map<string, FieldState>;

/** Browsers do not bring back what such a field held. */
export function isForgotten(field: Field): boolean {
  const autocomplete =
    field.getAttribute('autocomplete') ??
    // A control named "getAttribute" would hide the form's own.
    (field.form && Element.prototype.getAttribute.call(field.form, 'autocomplete'));
  return field.type === 'password' || /^\s*off\s*$/i.test(autocomplete ?? '');
}

const hasModel = (field: Field): boolean =>
  field.getAttributeNames().some((name) => name.startsWith('c-model'));

/**
 * Names each field with no `c-model` by its type, its name and its turn among those alike. Their
 * number is part of that, so that text does not move to another row when rows have come or gone.
 */
function withKeys(fields: Field[]): [key: string, field: Field][] {
  const kinds = new Map<string, Field[]>();
  for (const field of fields.filter((each) => !hasModel(each))) {
    const kind = `${field.type} ${field.name}`;
    if (!kinds.get(kind)?.push(field)) kinds.set(kind, [field]);
  }
  return [...kinds].flatMap(([kind, alike]) =>
    alike.map((field, turn): [string, Field] => [`${turn}/${alike.length} ${kind}`, field]),
  );
}

export const saveFields = (fields: Field[]): SavedFields =>
  new Map(
    withKeys(fields)
      .filter(([, field]) => holdsEdit(field) && !isForgotten(field))
      .map(([key, field]) => [key, readField(field)]),
  );

/** @param isKept Tells of a field that is to stay as it is. */
export function restoreFields(
  fields: Field[],
  saved: SavedFields,
  isKept?: (field: Field) => boolean,
): void {
  for (const [key, field] of withKeys(fields)) {
    if (!saved.has(key) || isKept?.(field)) continue;
    writeField(field, saved.get(key)!);
    noteInput(field);
  }
}
