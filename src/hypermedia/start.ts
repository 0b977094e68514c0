import { startBehaviour, type Behaviour, type Root } from '../dom/behaviours';
import { attempt } from '../core/errors';
import { runCleanups, type Dispose } from '../core/owner';
import { has } from './elements';
import { services, startedServices } from './functions';
import { releaseInactive } from './while-connected';
import { enterStream } from './stream/streams';
import { provideStyles } from './styles';
import { enterSocket } from './stream/sockets';
import { hypermediaRoots } from './roots';
import { enterLifetime } from './ttl';
import { delegate } from './request/delegation';
import { enterTriggers } from './request/watchers';
import { listenForPrefetch } from './visit/prefetch';
import { startNavigation } from './visit/start';

/** The attributes for which an element holds something while it is in the page. */
const STARTERS: Record<string, (element: Element) => void> = {
  'mix-trigger': enterTriggers,
  'mix-from': enterTriggers,
  'mix-stream': enterStream,
  'mix-socket': enterSocket,
  'mix-ttl': enterLifetime,
};

const behaviour = (): Behaviour => ({
  attributes: Object.keys(STARTERS),
  enter(element) {
    if (has(element, 'c-pre')) return;
    for (const enter of new Set(Object.values(STARTERS))) {
      attempt(() => enter(element), 'start', element);
    }
  },
});

let startedRoots = 0;
let stopHistory: Dispose;

function setUp(root: Root): Dispose {
  hypermediaRoots().add(root);
  Object.assign(startedServices(), services);
  provideStyles(root);
  if (!startedRoots++) stopHistory = startNavigation();
  const cleanups = [
    delegate(root),
    listenForPrefetch(root),
    () => hypermediaRoots().delete(root),
    releaseInactive,
    () => --startedRoots || stopHistory(),
  ];
  return () => runCleanups(cleanups);
}

/**
 * The half of `start` that turns on `mix-*` attributes in a root, now and for whatever enters it
 * later. A bundle that calls only this holds no islands. Calling it twice is harmless.
 * @returns A function that turns them off.
 * @example
 * import { startHypermedia } from 'blockframe';
 * startHypermedia();
 */
export const startHypermedia = (root: Root = document): Dispose =>
  startBehaviour(root, behaviour(), setUp);
