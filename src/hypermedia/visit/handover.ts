// Shows a reply in a freshly loaded page, where it cannot be fetched again or would come back
// without its flash message. The reply waits in session storage while the browser loads a page that
// has the library in its head. The library then gives the parser the reply in place of the rest.
import { withoutFragment } from '../../core/urls';
import { findAll, is } from '../../dom/nodes';
import { parseDocument } from '../../dom/parsing';
import { trusted } from '../../dom/trusted';
import { exchangeNonces, pageNonces, type ReplyPolicy } from '../reply/nonces';
import { keyOfScript } from '../reply/scripts';
import { isOwnScript } from './own-script';

const KEY = 'blockframe-page';

/** A load that takes longer is taken for another. */
const LIFETIME = 60_000;

const BLOCKING = 'script[src]:not([async],[defer],[type=module])';

/** A reply, cut after the library's script tag. */
export interface Parts {
  /** What comes before, less the library: the URLs and texts of its scripts and styles. */
  opening: string;
  title?: string;
  rest: string;
}

interface Waiting extends Parts {
  address: string;
  policy: ReplyPolicy;
  time: number;
}

/** A new deployment may have put another hash in the file's name. */
const isLibrary = (script: Element, base: string): boolean => {
  const key = keyOfScript(script, base);
  return isOwnScript(key) || /\/(blockframe|framework)[.-][^/]*$/.test(key.split('?')[0]);
};

/** @returns Nothing unless the library's script tag is in the head and stops the parser. */
export function splitAtLibrary(text: string, address: string): Parts | undefined {
  const [head] = text.split(/<body[\s>]/i, 1);
  // A `<style>` with a nonce that the page does not know would be reported as it is parsed.
  const inert = (html: string): string => html.replace(/(<\/?)style\b/gi, '$1noframes');
  for (const { index, 0: endTag } of head.matchAll(/<\/script\s*>/gi)) {
    const end = index + endTag.length;
    const page = parseDocument(inert(head.slice(0, end)));
    const parts = findAll(page.head, 'script,noframes,link[rel~="stylesheet" i]');
    const script = parts.pop();
    if (!script || !is(script, BLOCKING) || !isLibrary(script, address)) continue;
    const opening = parts.map(
      (part) => part.getAttribute('src') ?? part.getAttribute('href') ?? part.textContent,
    );
    const title = page.head.querySelector('title')?.textContent ?? undefined;
    return { opening: opening.join(), title, rest: text.slice(end) };
  }
}

/** Leaves the reply for the next load of the address, and tells whether storage took it. */
export function handOver(parts: Parts, policy: ReplyPolicy, address: string): boolean {
  const waiting: Waiting = {
    ...parts,
    policy,
    address: withoutFragment(address),
    time: Date.now(),
  };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(waiting));
    return true;
  } catch {
    return false;
  }
}

function takeWaiting(): Waiting | undefined {
  try {
    const text = sessionStorage.getItem(KEY);
    if (text === null) return;
    sessionStorage.removeItem(KEY);
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function takeHandedOverPage(script: HTMLScriptElement): void {
  if (document.body || !is(script, BLOCKING)) return;
  const waiting = takeWaiting();
  if (waiting?.address !== withoutFragment(location.href)) return;
  const { title, rest, policy, time } = waiting;
  // Without this load's nonce, the reply's scripts would be blocked.
  if (Date.now() - time > LIFETIME || (policy.script && !pageNonces().script)) return;
  if (title !== undefined) document.title = title;
  // The parser takes all that follows a <plaintext> as its text.
  const ending = `<plaintext hidden id="${KEY}">`;
  document.addEventListener('readystatechange', () => document.getElementById(KEY)?.remove());
  document.write(trusted().createHTML(exchangeNonces(rest, policy) + ending));
}
