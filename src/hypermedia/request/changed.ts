// The trigger modifier `changed`: whether a caller's values differ from those that it last sent.
import { FIELDS, isEdited, readField, type Field } from '../../dom/fields';
import { findAll, nameOf } from '../../dom/nodes';
import { ancestryOf, attribute, isField, isForm } from '../elements';
import { lookUpAll } from '../selectors';

const lastSent = new WeakMap<Element, string>();

const fieldsIn = (holder: Element): Element[] =>
  isForm(holder)
    ? [...Reflect.get(HTMLFormElement.prototype, 'elements', holder)]
    : [holder, ...findAll(holder, FIELDS)];

/** A custom element with a value counts as a field. */
const holdsValue = (element: Element): boolean =>
  isField(element) || (nameOf(element).includes('-') && 'value' in element);

/** The fields that the caller sends or listens to, named or not. */
function fieldsOf(element: Element): Field[] {
  const others = ['mix-data', 'mix-from'].flatMap((name) => {
    const selector = attribute(element, name);
    return selector ? lookUpAll(selector, element) : [];
  });
  return [element, ...others].flatMap(fieldsIn).filter(holdsValue) as Field[];
}

const differsFromMarkup = (field: Field): boolean =>
  isField(field) ? isEdited(field) : `${field.value}` !== (attribute(field, 'value') ?? '');

const describe = (element: Element): string =>
  JSON.stringify([
    fieldsOf(element).map(readField),
    ancestryOf(element).flatMap((holder) => attribute(holder, 'mix-vals') ?? []),
  ]);

/** Until something is sent, the fields are compared with their markup. */
export function hasChanged(element: Element): boolean {
  const sent = lastSent.get(element);
  if (sent !== undefined) return describe(element) !== sent;
  const fields = fieldsOf(element);
  return !fields.length || fields.some(differsFromMarkup);
}

/** @returns A function to call if the request fails, so that the same values may be sent again. */
export function noteSentValues(element: Element): () => void {
  if (!/changed/i.test(attribute(element, 'mix-trigger') ?? '')) return () => {};
  const values = describe(element);
  lastSent.set(element, values);
  return () => void (lastSent.get(element) === values && lastSent.set(element, ''));
}
