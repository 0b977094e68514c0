// What a page load does for people who use a keyboard or a screen reader, done for a new view.
import { FIELDS } from '../dom/fields';

const ANNOUNCER = 'data-blockframe-announcer';

/** Screen readers speak a change to a live region only once they have noticed the region. */
const NOTICE_DELAY = 100;

let announcer: HTMLElement | undefined;
let timer: number | undefined;

function addAnnouncer(): HTMLElement {
  // A saved page may have brought back a copy.
  document.querySelector(`[${ANNOUNCER}]`)?.remove();
  const region = document.createElement('div');
  region.setAttribute(ANNOUNCER, '');
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:fixed;top:0;height:1px;overflow:hidden;clip-path:inset(50%)';
  return document.body.appendChild(region);
}

/** Has screen readers speak the text. An empty one only prepares the live region. */
export function announce(text: string): void {
  clearTimeout(timer);
  if (announcer?.isConnected) announcer.textContent = text;
  else {
    const region = (announcer = addAnnouncer());
    if (text) timer = setTimeout(() => (region.textContent = text), NOTICE_DELAY);
  }
}

/** Moves the focus to the view, and brings its top into sight. `before` had the focus earlier. */
export function focusView(root: HTMLElement, before: Element | null): void {
  const active = document.activeElement as HTMLElement | null;
  // Somebody is typing, or the view has placed the focus itself.
  if (active?.matches(FIELDS) || active?.isContentEditable) return;
  if (active === before || !root.contains(active)) {
    if (!root.hasAttribute('tabindex') && root.tabIndex < 0) root.tabIndex = -1;
    root.focus({ preventScroll: true });
  }
  if (root.getBoundingClientRect().top < 0) root.scrollIntoView({ behavior: 'instant' });
}

/** Puts the focus where a page load would: on `autofocus`, or else at the start of the page. */
export function focusPage(): void {
  const { body } = document;
  for (const element of body.querySelectorAll<HTMLElement>('[autofocus]')) {
    element.focus();
    if (document.activeElement === element) return;
  }
  // Focusing the body makes Tab start from the top, and not from where the old focus was.
  const hadTabIndex = body.hasAttribute('tabindex');
  if (!hadTabIndex) body.tabIndex = -1;
  body.focus({ preventScroll: true });
  if (!hadTabIndex) body.removeAttribute('tabindex');
}
