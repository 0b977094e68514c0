/** The URL as a link in the page would read it. Throws if it is invalid. */
export const resolveUrl = (url: string): URL => new URL(url, document.baseURI);

/** Gives nothing for an invalid URL. `URL.parse` is newer than the oldest browsers that we support. */
export function parseUrl(url: string | URL, base = document.baseURI): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

export const withoutFragment = (url: string): string => url.split('#')[0];

/** Percent-decodes as the URL standard does: a stray `%` stays, and bad UTF-8 becomes U+FFFD. */
const decodeFragment = (fragment: string): string =>
  new URLSearchParams(`=${fragment.replace(/[&+]/g, encodeURIComponent)}`).get('')!;

const elementNamed = (name: string): HTMLElement | undefined =>
  document.getElementById(name) ??
  [...document.querySelectorAll<HTMLElement>('a[name]')].find(
    (anchor) => anchor.getAttribute('name') === name,
  );

/** The element that the address's fragment names, found as the HTML standard says. */
export function findAnchor(): HTMLElement | undefined {
  const fragment = location.hash.slice(1);
  return fragment ? (elementNamed(fragment) ?? elementNamed(decodeFragment(fragment))) : undefined;
}

/** Whether the address ends in `#` or `#top`, which mean the top if no element has that name. */
export const namesTop = (): boolean =>
  location.href.includes('#') && /^(top)?$/i.test(decodeFragment(location.hash.slice(1)));
