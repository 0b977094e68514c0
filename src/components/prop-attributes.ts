// Props that are written as attributes, on a custom element or on the tag of an HTML component.
import { isObject } from '../core/values';

/** `maxStars` is written `max-stars`. */
export const attributeOfProp = (name: string): string =>
  name.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * Reads an attribute by the type of the prop's default, which an absent one gives.
 * Throws if the text is no value of that type.
 */
export function readProp(text: string | null, fallback: unknown, name: string): unknown {
  if (text === null) return fallback;
  const refuse = (wanted: string, cause?: unknown): never => {
    throw new TypeError(`The prop "${name}" takes ${wanted}, not "${text}".`, { cause });
  };
  // Servers print a boolean as False, 0 or None too.
  if (typeof fallback === 'boolean') return !/^(false|0|no|off|none|null)$/i.test(text.trim());
  if (typeof fallback !== 'number' && !isObject(fallback)) return text;
  if (!text.trim()) return fallback;
  if (typeof fallback === 'number') return isNaN(Number(text)) ? refuse('a number') : Number(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    return refuse('JSON', cause);
  }
}
