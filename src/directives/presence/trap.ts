// While a trap is on, all around its element is inert. The focus can then leave it only for a
// guard at either end of the page, from where it is sent round to the other end of the element.
import { runCleanups, type Cleanups, type Dispose } from '../../core/owner';
import { shared } from '../../core/page';
import { closest, findAll, focusIn, idOf, is, isElement } from '../../dom/nodes';
import type { Directive, DirectiveContext } from '../types';
import { ancestorsOf, observeAncestors } from './ancestors';

interface Trap {
  element: Element;
  /** Where the focus returns to. */
  opener: Element | null;
  /** Starts to hold the focus. The result stops that. */
  hold(): Dispose;
  release?: Dispose;
}

/** The traps that are on. Only the last one holds the focus. */
const traps = (): Trap[] => shared('traps', () => []);

/** A modal dialog that opens during a trap must work, and the others show nothing. */
const NEVER_INERT = '[inert],dialog:not([open]),:modal,script,style,template';

function tryFocus(element: Element | null): boolean {
  (element as HTMLElement | null)?.focus?.();
  return !!element && focusIn(element) === element;
}

/** Focuses the first or the last element that Tab reaches. The browser knows which take the focus. */
function focusEnd(element: HTMLElement, isLast = false): void {
  const stops = findAll<HTMLElement>(element, '*').filter(
    (each) => each.tabIndex >= 0 || is(each, '[contenteditable]'),
  );
  if ((isLast ? stops.reverse() : stops).some(tryFocus)) return;
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus();
}

/** Makes all but the element inert, also what enters the page later. */
function makeRestInert(element: Element, context: DirectiveContext): Dispose {
  const undos = new Map<Element, Dispose>();
  let stopObserving: Dispose | undefined;

  function update(): void {
    stopObserving?.();
    stopObserving = observeAncestors(element, update);
    const path = ancestorsOf(element);
    const others = new Set(
      path
        .slice(0, path.indexOf(document.body) + 1)
        .flatMap((ancestor) => [...ancestor.childNodes] as Node[])
        .filter(isElement)
        .filter((other) => !path.includes(other) && !context.contains(other)),
    );
    for (const [other, undo] of undos) if (!others.has(other)) undo();
    for (const other of others) {
      if (is(other, NEVER_INERT)) continue;
      const stopKeeping = context.keepAttributes(other);
      other.toggleAttribute('inert', true);
      undos.set(other, () => {
        undos.delete(other);
        other.removeAttribute('inert');
        stopKeeping();
      });
    }
  }

  update();
  return () => {
    stopObserving!();
    for (const undo of undos.values()) undo();
  };
}

function keepFocusInside(element: HTMLElement, context: DirectiveContext): Dispose {
  // Beside the body, no morph, saved page or style sheet meets them.
  const guards = (['before', 'after'] as const).map((side) => {
    const guard = document.createElement('span');
    guard.tabIndex = 0;
    guard.style.position = 'fixed';
    document.body[side](guard);
    return guard;
  });
  const sendBack = (event: FocusEvent): void => {
    const path = event.composedPath();
    const target = event.target as Element;
    if (path.includes(element) || context.contains(target) || closest(target, ':modal')) return;
    // Shift+Tab arrives at the first guard, or at an ancestor that takes the focus.
    focusEnd(element, target === guards[0] || ancestorsOf(element).includes(target));
  };
  document.addEventListener('focusin', sendBack);
  return () => {
    document.removeEventListener('focusin', sendBack);
    for (const guard of guards) guard.remove();
  };
}

function giveFocusBack(opener: Element | null): void {
  // A swap may have replaced it, and the render under way may have yet to show it.
  const id = opener && idOf(opener);
  const focus = (): boolean => tryFocus(opener) || (!!id && tryFocus(document.getElementById(id)));
  if (opener !== document.body && !focus()) queueMicrotask(focus);
}

function turnOn(trap: Trap, context: DirectiveContext): Dispose {
  const all = traps();
  // One that is on inside it keeps the focus. Teleported content starts first, as after Back.
  const inner = all.find(({ element }) => context.contains(element));
  if (inner) {
    trap.opener = inner.opener;
    all.splice(all.indexOf(inner), 0, trap);
  } else {
    all.at(-1)?.release!();
    all.push(trap);
    trap.release = trap.hold();
  }
  return () => {
    const index = all.indexOf(trap);
    all.splice(index, 1);
    // The trap above was opened from inside this one, so it returns to where this one would have.
    if (index < all.length) return void (all[index].opener = trap.opener);
    trap.release!();
    const below = all.at(-1);
    if (below) below.release = below.hold();
    giveFocusBack(trap.opener);
  };
}

function setup(element: HTMLElement, context: DirectiveContext): void {
  if (!context.expression.trim()) throw new Error('c-trap needs a condition, as in c-trap="open".');
  context.keepAttributes(element);
  const hasFocus = (): boolean =>
    is(element, ':focus-within') || element.contains(focusIn(element));
  let turnOff: Dispose | undefined;

  // Other code may move the focus inside just before the trap turns on.
  let cameFrom = document.activeElement;
  const noteOrigin = ({ relatedTarget }: FocusEvent): void => {
    if (isElement(relatedTarget) && !context.contains(relatedTarget)) cameFrom = relatedTarget;
  };
  element.addEventListener('focusin', noteOrigin);

  function hold(): Dispose {
    const cleanups: Cleanups = [makeRestInert(element, context), keepFocusInside(element, context)];
    if (!hasFocus() && !findAll(element, '[autofocus]').some(tryFocus)) focusEnd(element);
    return () => runCleanups(cleanups);
  }

  function follow(isOn: boolean): void {
    if (isOn === !!turnOff) return;
    turnOff?.();
    const opener = hasFocus() ? cameFrom : document.activeElement;
    turnOff = isOn ? turnOn({ element, opener, hold }, context) : undefined;
  }

  context.effect(() => follow(!!context.evaluate()));
  context.onCleanup(() => {
    element.removeEventListener('focusin', noteOrigin);
    follow(false);
  });
}

/** `c-trap`: while its expression is truthy, keeps the focus inside the element. */
export const trap: Directive = { name: 'trap', modifiers: [], setup };
