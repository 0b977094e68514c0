// A reply comes with its own nonces, but the page goes on under the policy that it was loaded with.
import { shared } from '../../core/page';

interface Nonces {
  script?: string;
  style?: string;
}

/** What a reply's Content Security Policy says about its scripts and styles. */
export interface ReplyPolicy extends Nonces {
  /** Whether a script needs a nonce even if the page's policy would let an inserted one run. */
  demandsNonce: boolean;
  /** The reply came with no policy. */
  isAbsent: boolean;
  hasHashes: boolean;
}

const META_POLICY = /<meta\s[^>]*http-equiv=["']?content-security-policy["'\s][^>]*>/i;
const NONCE_ATTRIBUTE = /(\snonce\s*=\s*["']?|"csp-nonce" content=")([\w+/=-]+)/gi;

const nonceOn = (selector: string): string | undefined =>
  [...document.querySelectorAll<HTMLElement>(selector)].find(({ nonce }) => nonce)?.nonce;

/** Read before the first reply is applied, and kept, since a visit may remove their elements. */
export const pageNonces = (): Nonces =>
  shared('nonces', () => {
    const meta = document.querySelector<HTMLMetaElement>('meta[name=csp-nonce]');
    const script = nonceOn('script[nonce]') ?? (meta?.nonce || meta?.content);
    const style = nonceOn('style[nonce],link[nonce]');
    return { script: script || style, style: style ?? script };
  });

/** The sources of the first directive that the policy has. */
const sourcesOf = (policy: string, kind: 'script' | 'style'): string =>
  [`${kind}-src-elem`, `${kind}-src`, 'default-src']
    .map((name) => RegExp(`(?:^|[;,"\\s])${name}\\s([^;,"]*)`, 'i').exec(policy)?.[1])
    .find(Boolean) ?? '';

export function readPolicy(text: string, headers?: Headers): ReplyPolicy {
  const enforced =
    headers?.get('content-security-policy') ??
    META_POLICY.exec(text.split(/<body|<\/head/i, 1)[0])?.[0].replace(/&#(39|x27);/g, "'");
  const policy = `${enforced ?? ''},${headers?.get('content-security-policy-report-only') ?? ''}`;
  const [script, style] = (['script', 'style'] as const).map(
    (kind) => /'nonce-([^']+)'/.exec(sourcesOf(policy, kind))?.[1],
  );
  const isDynamic = sourcesOf(enforced ?? '', 'script').includes("'strict-dynamic'");
  const isAbsent = policy === ',';
  return {
    script,
    style,
    isAbsent,
    hasHashes: /'sha\d+-/.test(policy),
    demandsNonce: !!pageNonces().script && (isAbsent || isDynamic),
  };
}

/**
 * Gives the page's nonces to the elements that have the reply's own, and to no others. It edits
 * the text, since a browser judges a `<style>` as soon as it is parsed.
 */
export function exchangeNonces(text: string, reply: Nonces, page: Nonces = pageNonces()): string {
  if (!page.script || !(reply.script ?? reply.style)) return text;
  return text.replace(NONCE_ATTRIBUTE, (whole, start: string, nonce: string) => {
    if (nonce === reply.script) return start + page.script;
    if (nonce === reply.style) return start + page.style;
    return nonce === page.script || nonce === page.style ? start + 'stale' : whole;
  });
}
