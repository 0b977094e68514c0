import { shared } from '../core/page';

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
