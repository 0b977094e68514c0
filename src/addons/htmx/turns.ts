// An element has one request at a time, and so have the elements that name it in `hx-sync`.
import { inherited } from './attributes';
import { fire } from './events';
import { selectFor } from './selectors';
import { stateOf } from './state';
import { triggerBehind } from './triggers';

export interface Turn {
  xhr?: XMLHttpRequest;
  isAbortable: boolean;
  /** Lets the next queued request go. Calling it twice is harmless. */
  end(): void;
}

/**
 * @param retry Makes the request again, if it is queued.
 * @returns Nothing if the request is dropped or queued.
 */
export function takeTurn(
  element: Element,
  event: Event | undefined,
  retry: () => void,
): Turn | undefined {
  const sync = inherited(element, 'hx-sync');
  const [selector, strategy] = sync?.split(':').map((part) => part.trim()) ?? [];
  const holder = sync ? selectFor(element, 'hx-sync', selector) : element;
  if (!holder) throw new TypeError(`hx-sync="${sync}" matches nothing.`);
  const state = stateOf(holder);
  const [mode, keeps = 'last'] = (strategy || (sync ? 'drop' : '')).split(/\s+/);

  if (state.turn && (mode === 'abort' || (mode === 'drop' && !state.turn.isAbortable))) return;
  if (mode === 'replace' || state.turn?.isAbortable) fire(holder, 'htmx:abort');
  if (state.turn && !state.turn.isAbortable) {
    const kept = mode === 'queue' ? keeps : (triggerBehind(element, event)?.queue ?? 'last');
    const queue = (state.queue ??= []);
    if (kept === 'last') queue.splice(0, queue.length, retry);
    else if (kept === 'all' || (kept === 'first' && !queue.length)) queue.push(retry);
    return;
  }

  const turn: Turn = {
    isAbortable: mode === 'abort',
    end() {
      if (state.turn !== turn) return;
      state.turn = undefined;
      state.queue?.shift()?.();
    },
  };
  return (state.turn = turn);
}

export function abortTurn(event: Event): void {
  stateOf((event as CustomEvent).detail?.elt ?? event.target).turn?.xhr?.abort();
}
