import { decode } from './values';

/** The URL as a link in the page would read it. Throws if it is invalid. */
export const resolveUrl = (url: string): URL => new URL(url, document.baseURI);

export const withoutFragment = (url: string): string => url.split('#')[0];

/** The element that the address's fragment names, found as the browser finds it. */
export function findAnchor(): HTMLElement | null {
  const fragment = location.hash.slice(1);
  return document.getElementById(fragment) ?? document.getElementById(decode(fragment));
}
