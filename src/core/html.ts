import { HTML, SVG } from './dom';
import { shared } from './page';

interface Policy {
  createHTML(html: string): string;
  createScript(code: string): string;
  createScriptURL(url: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

/** The page's one Trusted Types policy. Only what the page's author asked for goes through it. */
export const trusted = (): Policy =>
  shared('policy', () => {
    const rules: Policy = { createHTML: String, createScript: String, createScriptURL: String };
    try {
      return trustedTypes!.createPolicy('blockframe', rules);
    } catch {
      // No Trusted Types here, or the name is not allowed: the browser then judges plain strings.
      return rules;
    }
  });

/**
 * Parses HTML as it would be read inside an element of that namespace. Table parts arrive intact,
 * nothing loads until the nodes enter the page, and scripts never run.
 */
export function parseHTML(html: string, namespace = HTML): DocumentFragment {
  const template = document.createElement('template');
  const wrapper = namespace === HTML ? '' : namespace === SVG ? '<svg>' : '<math>';
  template.innerHTML = trusted().createHTML(wrapper + html);
  const { content } = template;
  if (wrapper) content.firstChild!.replaceWith(...content.firstChild!.childNodes);
  return content;
}

/** Parses a whole page. Its scripts never run. */
export const parseDocument = (html: string): Document =>
  new DOMParser().parseFromString(trusted().createHTML(html), 'text/html');
