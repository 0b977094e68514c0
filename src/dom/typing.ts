// Keeps the library's own DOM work invisible to the person who is typing.
import { noteInput, noteReset } from './edits';
import { focusIn } from './nodes';

let silencedDepth = 0;
let composing: EventTarget | undefined;
let isListening = false;

/** The elements that have been scrolled, and their ancestors. */
export const scrolled = new WeakSet<EventTarget>();

/** Starts to follow edits, composition and scrolling. Anything that will later update the page calls it. */
export function followUser(): void {
  if (isListening) return;
  isListening = true;
  const on = (types: string, listener: (event: Event) => unknown): void =>
    types.split(' ').forEach((type) => window.addEventListener(type, listener, true));
  on('compositionstart', (event) => (composing = event.composedPath()[0]));
  on('compositionend focusout', () => (composing = undefined));
  on('scroll', (event) => event.composedPath().forEach((node) => scrolled.add(node)));
  on('input', (event) => noteInput(event.composedPath()[0]));
  on('reset', (event) => noteReset(event.target!));
  // Browsers fire these at once when a focused element is moved, hidden or removed.
  on('focus blur focusin focusout change', (event) => {
    // A simulated DOM trusts no event, not even those of its own `focus()`.
    if (silencedDepth && (event.isTrusted || event instanceof FocusEvent))
      event.stopImmediatePropagation();
  });
}

/** Whether an input method is composing text in this element. */
export const isComposing = (element: unknown): boolean => element === composing;

/** Runs DOM work so that the native events that it sets off reach no handler. */
export function withoutFocusEvents<T>(work: () => T): T {
  followUser();
  silencedDepth++;
  try {
    return work();
  } finally {
    silencedDepth--;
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
    // Focusing forces a layout, even if it is the body that has the focus and keeps it.
    const { activeElement, body } = document;
    if (focused?.isConnected && activeElement === body && focused !== body) {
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
