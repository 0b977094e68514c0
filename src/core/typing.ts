// Keeps the library's own DOM work invisible to the person who is typing.
import { focusIn } from './dom';

let quietDepth = 0;
let composing: EventTarget | undefined;
let isListening = false;

/** The elements that have been scrolled, and their ancestors. */
export const scrolled = new WeakSet<EventTarget>();

/** Fields that the user has changed, until a morph brings markup that agrees with them. */
export const touched = new WeakSet<EventTarget>();

/** Starts to follow edits, composition and scrolling. Anything that will later update the page calls it. */
export function followUser(): void {
  if (isListening) return;
  isListening = true;
  const on = (types: string, listener: (event: Event) => unknown): void =>
    types.split(' ').forEach((type) => window.addEventListener(type, listener, true));
  on('compositionstart', (event) => (composing = event.composedPath()[0]));
  on('compositionend focusout', () => (composing = undefined));
  on('scroll', (event) => event.composedPath().forEach((node) => scrolled.add(node)));
  on('input', (event) => touched.add(event.composedPath()[0]));
  // Browsers fire these at once when a focused element is moved, hidden or removed.
  on('focus blur focusin focusout change', (event) => {
    // A simulated DOM trusts no event, not even those of its own `focus()`.
    if (quietDepth && (event.isTrusted || event instanceof FocusEvent))
      event.stopImmediatePropagation();
  });
}

/** Whether an input method is composing text in this element. */
export const isComposing = (element: unknown): boolean => element === composing;

/** Runs DOM work so that the native events that it sets off reach no handler. */
export function quietly<T>(work: () => T): T {
  followUser();
  quietDepth++;
  try {
    return work();
  } finally {
    quietDepth--;
  }
}

/**
 * Notes the focus, the selection and the scroll positions under `root`, which a browser without
 * `moveBefore` forgets when a node moves. The result puts them back on the elements that survived.
 * @param mayHaveScrolled False spares it a look at every element.
 */
export function savePlace(root: Node, mayHaveScrolled = true): () => void {
  const focused = focusIn(root) as HTMLInputElement | null;
  const { value, selectionStart, selectionEnd, selectionDirection } = focused ?? {};
  const offsets = [...(mayHaveScrolled ? (root as Element).querySelectorAll('*') : [])]
    .filter((element) => scrolled.has(element))
    .map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  return () => {
    if (focused?.isConnected && document.activeElement === document.body) {
      focused.focus?.({ preventScroll: true });
    }
    const hasMoved =
      focused?.selectionStart !== selectionStart || focused?.selectionEnd !== selectionEnd;
    if (hasMoved && focused?.selectionStart != null && focused.value === value) {
      focused.setSelectionRange(selectionStart!, selectionEnd!, selectionDirection!);
    }
    for (const [element, left, top] of offsets) {
      if (element.scrollLeft !== left || element.scrollTop !== top) {
        element.scrollTo({ left, top, behavior: 'instant' });
      }
    }
  };
}
