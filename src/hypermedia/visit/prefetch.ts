// `mix-prefetch`: fetches a link's page when the pointer rests on the link or presses it.
import { attempt } from '../../core/errors';
import type { Dispose } from '../../core/owner';
import { isActive, type Root } from '../../dom/behaviours';
import { closest, contains, isElement } from '../../dom/nodes';
import { isOwnOrigin } from '../../http/prepare';
import { ancestryOf, has, isOn, LINK } from '../elements';
import { isAddress, pagesFor } from '../reply/pages';
import { prefetch } from '../reply/prefetched';
import { purposeOf } from '../reply/purpose';
import { opensElsewhere, readCaller, setting } from '../request/callers';
import { describeRequest } from '../request/describe';

/** A pointer that only passes over a link has left it by then. */
const REST = 75;

function prefetchLink(link: HTMLElement): void {
  const caller = isActive(link) && readCaller(link);
  if (!caller || caller.method !== 'GET' || !isOwnOrigin(caller.url ?? '')) return;
  // After a visit, the pointer rests on the new page's copy of the link that was clicked.
  const isShown = !!caller.boost && isAddress(caller.url!);
  const isAsking = setting(caller, 'mix-confirm') !== null;
  if (isShown || isAsking || opensElsewhere(link) || pagesFor(caller.url).length) return;
  const request = describeRequest(caller, purposeOf(caller));
  if (request) prefetch(request, !!caller.boost);
}

export function listenForPrefetch(root: Root): Dispose {
  let timer: number | undefined;

  function notice(event: Event): void {
    const { type, target, relatedTarget, button } = event as PointerEvent;
    const link = isElement(target) ? closest(target, LINK) : null;
    // The pointer has only moved between the link's children.
    if (link && contains(link, relatedTarget as Node | null)) return;
    clearTimeout(timer);
    if (!link || type === 'pointerout' || button > 0) return;
    const holder = ancestryOf(link).find((each) => has(each, 'mix-prefetch'));
    if (!holder || !isOn(holder, 'mix-prefetch')) return;
    const start = (): void => attempt(() => prefetchLink(link), 'mix-prefetch', link);
    if (type === 'pointerdown') start();
    else timer = setTimeout(start, REST);
  }

  // A click that came before the pointer had rested has sent its own request.
  const stopWaiting = (): void => clearTimeout(timer);
  const listeners = {
    pointerover: notice,
    pointerout: notice,
    pointerdown: notice,
    click: stopWaiting,
  };
  const entries = Object.entries(listeners);
  for (const [type, listener] of entries) root.addEventListener(type, listener, true);
  return () => {
    stopWaiting();
    for (const [type, listener] of entries) root.removeEventListener(type, listener, true);
  };
}
