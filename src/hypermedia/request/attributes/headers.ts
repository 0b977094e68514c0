// `mix-headers`: more headers, from the caller and its ancestors. The nearest name wins.
import { isObject } from '../../../core/values';
import { ancestryOf } from '../../elements';
import type { Caller } from '../callers';
import type { Outgoing } from '../outgoing';
import { entriesOf } from './json-object';

/** The headers that these elements give, the later winning in any letter case. `null` drops one. */
function headersOf(holders: Element[]): Record<string, string> {
  const headers = new Map<string, [string, string]>();
  for (const [name, value] of holders.flatMap((holder) => entriesOf(holder, 'mix-headers'))) {
    const text = isObject(value) ? JSON.stringify(value) : `${value}`;
    if (value === null) headers.delete(name.toLowerCase());
    else headers.set(name.toLowerCase(), [name, text]);
  }
  return Object.fromEntries(headers.values());
}

/** The headers of an element and its ancestors, for a request to the page's own origin. */
export const attributeHeaders = (element: Element): Record<string, string> =>
  headersOf(ancestryOf(element).reverse());

/** An ancestor's headers often hold a token, so other origins get only the caller's own. */
export function addHeaders(outgoing: Outgoing, { element }: Caller): void {
  outgoing.headers = attributeHeaders(element);
  outgoing.publicHeaders = headersOf([element]);
}
