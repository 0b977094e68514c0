// Reads a page's head into items that can be compared with those of another page.
import { attempt } from '../core/errors';
import { parseUrl } from '../core/urls';
import { copyAttribute, is } from '../dom/nodes';
import { inertDocument } from '../dom/parsing';
import { trusted } from '../dom/trusted';

export interface HeadItem {
  /** Equal for elements that mean the same, whichever page and nonce they came with. */
  key: string;
  /** An inert copy, with an absolute `href`. */
  source: Element;
}

const JAVASCRIPT = /^\s*(module|(text|application)\/(x-)?(java|ecma|j|live)script[\d.]*)?\s*$/i;

export const STYLES = 'style,link[rel~="stylesheet" i]';

/** These take effect once, as the page loads, so no merge can add or remove them. */
export const FIXED = 'meta[http-equiv="content-security-policy" i],script[type="importmap" i]';

/** Whether a browser that has modules would run it. Any other script is a data block. */
export const isExecutable = (script: Element): boolean =>
  JAVASCRIPT.test(script.getAttribute('type') ?? '') && !script.hasAttribute('nomodule');

/** Under Trusted Types, a cloned JSON data block is reported as it enters the page. A new one is not. */
export function renewedData(element: Element): Element | undefined {
  if (!is(element, 'script[type$="json" i]:not([src])')) return;
  const script = document.createElement('script');
  for (const name of element.getAttributeNames())
    attempt(() => copyAttribute(script, element, name), 'script', element);
  script.text = trusted().createScript(element.textContent!);
  return script;
}

export const isMergeable = (element: Element): boolean =>
  !is(element, `title,noscript,meta[charset],script[nomodule],${FIXED}`) &&
  !(element.localName === 'script' && isExecutable(element));

export function readHeadItem(element: Element, base: string): HeadItem {
  const source = inertDocument().importNode(element, true);
  const absolute = (name: string): string | null => {
    const value = source.getAttribute(name);
    return (value && /^(href|src)$/.test(name) && parseUrl(value, base)?.href) || value;
  };
  if (source.hasAttribute('href')) source.setAttribute('href', absolute('href')!);
  const attributes = source
    .getAttributeNames()
    .filter((name) => name !== 'nonce')
    .sort()
    .map((name) => `${name}=${absolute(name)!.replace(/'nonce-[^']*'/g, '')}`);
  return { key: [source.localName, ...attributes, source.innerHTML].join('\n'), source };
}
