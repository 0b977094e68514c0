import { resolveUrl } from '../core/urls';

/** Where the link leads, or nothing if it has no valid `href`. */
export function addressOfLink(link: Element): string | undefined {
  const href = link.getAttribute('href');
  try {
    return href === null ? undefined : resolveUrl(href).href;
  } catch {
    return undefined;
  }
}
