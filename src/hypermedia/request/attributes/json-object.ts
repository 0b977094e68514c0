import { isPlainObject, type Dictionary } from '../../../core/values';
import { attribute, isOff } from '../../elements';

/** The entries of an attribute that holds a JSON object. Throws if it holds anything else. */
export function entriesOf(element: Element, name: string): [string, Dictionary[string]][] {
  const text = attribute(element, name)?.trim();
  if (!text || isOff(text)) return [];
  let cause: unknown;
  try {
    const object: unknown = JSON.parse(text);
    if (isPlainObject(object)) return Object.entries(object);
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `${name} needs a JSON object with double quotes, as in {"page": 2}, and not: ${text}`,
    { cause },
  );
}
