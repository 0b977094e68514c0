// What a page load does for people who use a keyboard or a screen reader, done for a new view.
import { FIELDS } from '../core/fields';

let announcer: HTMLElement | undefined;

/** Screen readers speak changes to a live region only if it was there before, so start it empty. */
export function announce(text: string): void {
  if (!announcer?.isConnected) {
    announcer = document.body.appendChild(document.createElement('div'));
    announcer.setAttribute('aria-live', 'polite');
    announcer.style.cssText =
      'position:fixed;top:0;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  announcer.textContent = text;
}

/** Moves the focus to the view, and brings its top into sight. `before` had the focus earlier. */
export function focusView(root: HTMLElement, before: Element | null): void {
  const active = document.activeElement as HTMLElement | null;
  // Somebody is typing, or the view has placed the focus itself.
  if (active?.matches(FIELDS) || active?.isContentEditable) return;
  if (active === before || !root.contains(active)) {
    if (!root.hasAttribute('tabindex')) root.tabIndex = -1;
    root.focus({ preventScroll: true });
  }
  if (root.getBoundingClientRect().top < 0) root.scrollIntoView({ behavior: 'instant' });
}
