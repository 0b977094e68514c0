import type { Behaviour, Root } from '../core/behaviours';
import { attempt } from '../core/errors';
import { followHistory } from '../core/history';
import { parseHTML } from '../core/html';
import { endScope, type Dispose } from '../core/scope';
import { attribute, has } from './elements';
import { services, startedServices } from './functions';
import { hold, releaseInactive } from './held';
import { nameFirstEntry, returnToPage } from './pages';
import { enterStream } from './streams';
import { provideStyles } from './styles';
import { place } from './swaps';
import { delegate, enterTriggers } from './triggers';
import { beginVisits, returnToVisit } from './visits';

/** Timers take a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

function enterLifetime(element: Element): void {
  hold(element, 'ttl', attribute(element, 'mix-ttl')?.trim() || null, (scope, text) => {
    if (!(Number(text) <= LONGEST_DELAY)) return;
    const timer = setTimeout(() => place(element, 'replace', parseHTML('')), Number(text));
    scope.push(() => clearTimeout(timer));
  });
}

/** The attributes that need more than a delegated listener. */
export const hypermedia: Behaviour = {
  attributes: ['mix-trigger', 'mix-stream', 'mix-ttl'],
  enter(element) {
    if (has(element, 'c-pre')) return;
    enterTriggers(element);
    enterStream(element);
    enterLifetime(element);
  },
};

let startedRoots = 0;
let stopHistory: Dispose;

/** Turns on callers in a root. Stop it after the root is no longer watched. */
export function startHypermedia(root: Root): Dispose {
  Object.assign(startedServices(), services);
  provideStyles(root);
  if (!startedRoots++) {
    attempt(nameFirstEntry, 'start');
    beginVisits();
    stopHistory = followHistory((move) => {
      if (move.isNew) return;
      returnToVisit(move);
      returnToPage(move);
    });
  }
  const scope = [delegate(root), releaseInactive, () => --startedRoots || stopHistory()];
  return () => endScope(scope);
}
